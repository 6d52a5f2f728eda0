import { checkBlock, Cursor, cursor, DONE, toInteger, walk } from "@ruby-collections/kernel";
import { checkArray } from "../arguments.js";
import { add, toA } from "../build.js";
import { drive } from "./drive.js";

/**
 * Passes each element to the block, and returns the source. Ruby's `Array#each`.
 *
 * @example
 * const seen: number[] = [];
 * each([1, 2], (n) => seen.push(n));
 * seen; // => [1, 2]
 */
export function each<S extends Iterable<T>, T>(source: S & Iterable<T>, block: (element: T) => unknown): S {
  checkBlock(block);
  return drive(source, source, block) as S;
}

/**
 * Passes each element and its index to the block, and returns the source. Ruby's `Enumerable#each_with_index`.
 *
 * @example
 * const labels: string[] = [];
 * eachWithIndex(["a", "b"], (letter, i) => labels.push(letter + i));
 * labels; // => ["a0", "b1"]
 */
export function eachWithIndex<S extends Iterable<T>, T>(
  source: S & Iterable<T>,
  block: (element: T, index: number) => unknown,
): S {
  checkBlock(block);
  let index = 0;
  // Not through `each`, whose extra call for every element doubles the time.
  walk(source, (element) => void block(element, index++));
  return source;
}

/**
 * Passes each element and `memo` to the block, and returns `memo`. Ruby's `Enumerable#each_with_object`.
 *
 * @example
 * eachWithObject([1, 2], [0], (n, memo) => memo.push(n * 2)); // => [0, 2, 4]
 */
export function eachWithObject<T, M>(source: Iterable<T>, memo: M, block: (element: T, memo: M) => unknown): M {
  checkBlock(block);
  walk(source, (element) => void block(element, memo));
  return memo;
}

/**
 * Passes each index to the block, or returns an iterator of the indices. Ruby's `Array#each_index`.
 *
 * @example
 * [...eachIndex(["a", "b"])]; // => [0, 1]
 */
export function eachIndex(array: readonly unknown[]): IterableIterator<number>;
export function eachIndex<S extends readonly unknown[]>(array: S, block: (index: number) => unknown): S;
export function eachIndex(array: readonly unknown[], block?: (index: number) => unknown): unknown {
  checkArray(array);
  let index = 0;
  return drive(array, new Cursor(() => (index < array.length ? index++ : DONE)), block);
}

/**
 * Passes the elements to the block from last to first, or returns an iterator. Ruby's `Enumerable#reverse_each`.
 *
 * @example
 * [...reverseEach([1, 2])]; // => [2, 1]
 */
export function reverseEach<T>(source: Iterable<T>): IterableIterator<T>;
export function reverseEach<S extends Iterable<T>, T>(source: S & Iterable<T>, block: (element: T) => unknown): S;
export function reverseEach<T>(source: Iterable<T>, block?: (element: T) => unknown): unknown {
  const array = Array.isArray(source) ? source : toA(source);
  let index = Infinity;
  // The block may shorten the array.
  return drive(source, new Cursor(() => ((index = Math.min(index, array.length)) > 0 ? array[--index] : DONE)), block);
}

/**
 * Goes through the elements `times` times, or for ever. Returns an iterator, or with a block, nothing.
 * Ruby's `Enumerable#cycle`.
 *
 * @example
 * take(cycle([1, 2]), 5); // => [1, 2, 1, 2, 1]
 */
export function cycle<T>(source: Iterable<T>, times?: number | null): IterableIterator<T>;
export function cycle<T>(source: Iterable<T>, block: (element: T) => unknown): undefined;
export function cycle<T>(source: Iterable<T>, times: number | null, block: (element: T) => unknown): undefined;
export function cycle<T>(source: Iterable<T>, first?: unknown, second?: unknown): unknown {
  if (typeof first === "function") return cycle(source, null, first as never);
  return drive(undefined, laps(source, first == null ? Infinity : toInteger(first)), second as undefined);
}

function* laps<T>(source: Iterable<T>, times: number): Generator<T> {
  // Any other source is read only once, as it may not start again.
  const lap: T[] = Array.isArray(source) ? source : [];
  if (lap !== source && times-- > 0) {
    for (const element of cursor(source)) {
      add(lap, element);
      yield element;
    }
  }
  while (times-- > 0 && lap.length > 0) yield* cursor(lap);
}

/**
 * Returns an iterator over each source in turn. Ruby's `Enumerable#chain`.
 *
 * @example
 * [...chain([1], new Set([2]))]; // => [1, 2]
 */
export function chain<S extends Iterable<unknown>[]>(
  ...sources: S
): IterableIterator<S[number] extends Iterable<infer T> ? T : never>;
export function* chain(...sources: Iterable<unknown>[]): IterableIterator<unknown> {
  for (const source of sources) yield* cursor(source);
}
