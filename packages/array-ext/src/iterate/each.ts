import {
  checkBlock,
  cursor,
  Cursor,
  DONE,
  elementsOf,
  Feed,
  Indexed,
  type Iteration,
  put,
  runFold,
  type Stage,
  staged,
  toInteger,
  type Visit,
  walk,
} from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { toA } from "../collect.js";
import { drive, eachFold, iterationOf, passEach } from "./drive.js";

/**
 * Passes each element to the block, and returns the source. Ruby's `Array#each`.
 *
 * @example
 * const seen: number[] = [];
 * each([1, 2], (n) => seen.push(n));
 * seen; // => [1, 2]
 */
export function each<S extends Iterable<T>, T>(source: S & Iterable<T>, block: (element: T) => unknown): S {
  passEach(source, block);
  return source;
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
): S;
export function eachWithIndex<S extends Iterable<T>, T>(
  source: S & Iterable<T>,
  block: (element: T, index: number) => unknown,
): S {
  checkBlock(block);
  const elements = elementsOf<T>(source);
  if (Array.isArray(elements)) eachWithIndexLoop(elements, block);
  else runFold(elements, eachFold(counting(block, 0)));
  return source;
}

export function eachWithIndexLoop<T>(array: T[], block: (element: T, index: number) => unknown): T[] {
  for (let i = 0; i < array.length; i++) block(array[i], i);
  return array;
}

/** Makes a block for one element of a block that also wants a count. */
export function counting<T, R>(block: (element: T, index: number) => R, index: number): (element: T) => R {
  return (element) => block(element, index++);
}

class ArrayWithIndices<T> extends Indexed<[T, number]> {
  declare readonly array: T[];
  declare readonly offset: number;

  constructor(array: T[], offset: number) {
    super();
    this.array = array;
    this.offset = offset;
  }

  count(): number {
    return this.array.length;
  }

  at(index: number): [T, number] {
    return [this.array[index], index + this.offset];
  }
}

/** The elements as `[element, index]` pairs. */
export function withIndices<T>(source: Iterable<T>, offset: number): Feed<[T, number]> {
  return Array.isArray(source) ? new ArrayWithIndices(source, offset) : staged(source, withIndexStage(offset));
}

/** Emits `[element, index]` pairs. With a block, it passes it the two, and emits the element alone. */
export function withIndexStage<T>(offset: number): Stage<T, [T, number]>;
export function withIndexStage<T>(offset: number, block?: (element: T, index: number) => unknown): Stage<T, unknown>;
export function withIndexStage<T>(offset: number, block?: (element: T, index: number) => unknown): Stage<T, unknown> {
  return (emit) => {
    let index = offset;
    if (block) return { ask: counting(block, offset), visit: (element) => emit(element) };
    return { visit: (element) => emit([element, index++]) };
  };
}

/**
 * Passes each element and `memo` to the block, and returns `memo`. Ruby's `Enumerable#each_with_object`.
 *
 * @example
 * eachWithObject([1, 2], [0], (n, memo) => memo.push(n * 2)); // => [0, 2, 4]
 */
export function eachWithObject<T, M>(source: Iterable<T>, memo: M, block: (element: T, memo: M) => unknown): M;
export function eachWithObject<T, M>(source: Iterable<T>, memo: M, block: (element: T, memo: M) => unknown): M {
  checkBlock(block);
  const elements = elementsOf(source);
  if (Array.isArray(elements)) eachWithObjectLoop(elements, memo, block);
  else runFold(elements, eachFold(passing(block, memo)));
  return memo;
}

export function eachWithObjectLoop<T, M>(array: T[], memo: M, block: (element: T, memo: M) => unknown): M {
  for (let i = 0; i < array.length; i++) block(array[i], memo);
  return memo;
}

/** Makes a block for one element of a block that also wants a memo. */
export function passing<T, M, R>(block: (element: T, memo: M) => R, memo: M): (element: T) => R {
  return (element) => block(element, memo);
}

/**
 * Passes each index to the block, or returns an iterator of the indices. Ruby's `Array#each_index`.
 *
 * @remarks Without a block, returns an iterator of the indices.
 * @example
 * [...eachIndex(["a", "b"])]; // => [0, 1]
 */
export function eachIndex(array: readonly unknown[]): Iteration<number>;
export function eachIndex<S extends readonly unknown[]>(array: S, block: (index: number) => unknown): S;
export function eachIndex(array: readonly unknown[], block?: (index: number) => unknown): unknown {
  checkArray(array);
  return drive(array, new Indices(array), block);
}

export class Indices extends Indexed<number> {
  declare readonly array: readonly unknown[];

  constructor(array: readonly unknown[]) {
    super();
    this.array = array;
  }

  count(): number {
    return this.array.length;
  }

  at(index: number): number {
    return index;
  }
}

/**
 * Passes the elements to the block from last to first, or returns an iterator. Ruby's `Enumerable#reverse_each`.
 *
 * @remarks Without a block, returns an iterator of the elements from last to first.
 * @example
 * [...reverseEach([1, 2])]; // => [2, 1]
 */
export function reverseEach<T>(source: Iterable<T>): Iteration<T>;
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
 * @remarks Without a block, returns an iterator of the elements, repeated `times` times or for ever.
 * @example
 * take(cycle([1, 2]), 5); // => [1, 2, 1, 2, 1]
 */
export function cycle<T>(source: Iterable<T>, times?: number | null): Iteration<T>;
/** Passes the elements to the block, over and over. */
export function cycle<T>(source: Iterable<T>, block: (element: T) => unknown): undefined;
/** Passes the elements to the block, `times` times over. */
export function cycle<T>(source: Iterable<T>, times: number | null, block: (element: T) => unknown): undefined;
export function cycle<T>(source: Iterable<T>, first?: unknown, second?: unknown): unknown {
  if (typeof first === "function") return cycle(source, null, first as never);
  return drive(undefined, laps(source, first == null ? Infinity : toInteger(first)), second as undefined);
}

function laps<T>(source: Iterable<T>, times: number): Cursor<T> {
  // Any other source is read only once, as it may not start again.
  const lap: T[] = Array.isArray(source) ? source : [];
  let firstLap = lap !== source && times > 0 ? cursor(source) : undefined;
  let index = firstLap ? Infinity : 0;
  const pull = (): T | typeof DONE => {
    if (firstLap) {
      const element = firstLap.pull();
      if (element !== DONE) {
        put(lap, lap.length, element);
        return element;
      }
      firstLap = undefined;
    }
    if (index >= lap.length) {
      index = 0;
      times--;
    }
    return times > 0 && lap.length > 0 ? lap[index++] : DONE;
  };
  return new Cursor(pull, () => firstLap?.return());
}

/**
 * Returns an iterator over each source in turn. Ruby's `Enumerable#chain`.
 *
 * @example
 * [...chain([1], new Set([2]))]; // => [1, 2]
 */
export function chain<S extends Iterable<unknown>[]>(
  ...sources: S
): Iteration<S[number] extends Iterable<infer T> ? T : never>;
export function chain(...sources: Iterable<unknown>[]): Iteration<unknown> {
  return iterationOf(new Concatenated(sources));
}

/** The elements of each source in turn. There may be no end to the sources, or to any one of them. */
export class Concatenated<T> extends Feed<T> {
  declare readonly sources: Iterable<Iterable<T>>;

  constructor(sources: Iterable<Iterable<T>>) {
    super();
    this.sources = sources;
  }

  walk(visit: Visit<T>): boolean {
    return walk(this.sources, (source) => walk(source, visit));
  }

  [Symbol.iterator](): Cursor<T> {
    const { sources } = this;
    return cursor(
      (function* () {
        for (const source of cursor(sources)) yield* cursor(source);
      })(),
    );
  }
}

/** Passes each element to the block, and emits it unchanged. */
export function tapStage<T>(block: (element: T) => unknown): Stage<T, T> {
  return (emit) => ({ ask: block, visit: (element) => emit(element) });
}
