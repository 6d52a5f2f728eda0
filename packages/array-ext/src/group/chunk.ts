import { ArgumentError, arityError, checkBlock, cursor, equal, matcher } from "@ruby-collections/kernel";
import { add } from "../build.js";
import type { Pattern } from "../types.js";

/**
 * Yields `[key, run]` for each run of elements with an equal key. A key of nil or `"_separator"` drops its element,
 * and `"_alone"` puts it in a run of its own. Ruby's `Enumerable#chunk`.
 *
 * @example
 * [...chunk([1, 3, 2], (n) => n % 2)]; // => [[1, [1, 3]], [0, [2]]]
 */
export function chunk<T, K>(source: Iterable<T>, block: (element: T) => K): IterableIterator<[NonNullable<K>, T[]]> {
  checkBlock(block);
  return (function* () {
    let open: [NonNullable<K>, T[]] | undefined;
    for (const element of cursor(source)) {
      const key = block(element);
      if (open && equal(open[0], key)) {
        add(open[1], element);
        continue;
      }
      if (open) yield open;
      if (key === "_alone") yield [key!, [element]];
      open = key == null || key === "_separator" || key === "_alone" ? undefined : [key, [element]];
    }
    if (open) yield open;
  })();
}

/**
 * Yields runs, starting a new one between neighbours that pass the block. Ruby's `Enumerable#slice_when`.
 *
 * @example
 * [...sliceWhen([1, 2, 4], (a, b) => b > a + 1)]; // => [[1, 2], [4]]
 */
export function sliceWhen<T>(source: Iterable<T>, block: (before: T, after: T) => unknown): IterableIterator<T[]> {
  requireBlock(block);
  return runs(source, (element, run) => run.length > 0 && block(run[run.length - 1], element));
}

/**
 * Yields runs in which all neighbours pass the block. Ruby's `Enumerable#chunk_while`.
 *
 * @example
 * [...chunkWhile([1, 2, 4], (a, b) => b === a + 1)]; // => [[1, 2], [4]]
 */
export function chunkWhile<T>(source: Iterable<T>, block: (before: T, after: T) => unknown): IterableIterator<T[]> {
  requireBlock(block);
  return sliceWhen(source, (before, after) => !block(before, after));
}

/**
 * Yields runs that begin at each element matching a block or pattern. Ruby's `Enumerable#slice_before`.
 *
 * @example
 * [...sliceBefore(["#a", "x", "#b"], /^#/)]; // => [["#a", "x"], ["#b"]]
 */
export function sliceBefore<T>(source: Iterable<T>, pattern: Pattern<T>): IterableIterator<T[]>;
export function sliceBefore<T>(source: Iterable<T>, ...args: unknown[]): IterableIterator<T[]> {
  return runs(source, patternOf(args));
}

/**
 * Yields runs that end at each element matching a block or pattern. Ruby's `Enumerable#slice_after`.
 *
 * @example
 * [...sliceAfter([1, 0, 2], 0)]; // => [[1, 0], [2]]
 */
export function sliceAfter<T>(source: Iterable<T>, pattern: Pattern<T>): IterableIterator<T[]>;
export function sliceAfter<T>(source: Iterable<T>, ...args: unknown[]): IterableIterator<T[]> {
  return runs(source, undefined, patternOf(args));
}

function requireBlock(block: unknown): void {
  if (block == null) throw new ArgumentError("tried to create Proc object without a block");
  checkBlock(block);
}

function patternOf(args: unknown[]): (element: unknown) => unknown {
  if (args.length !== 1) throw arityError(args.length, "1");
  return matcher(args[0]);
}

function* runs<T>(
  source: Iterable<T>,
  starts?: (element: T, run: T[]) => unknown,
  ends?: (element: T) => unknown,
): Generator<T[]> {
  let run: T[] = [];
  for (const element of cursor(source)) {
    if (starts?.(element, run) && run.length > 0) {
      yield run;
      run = [];
    }
    add(run, element);
    if (ends?.(element)) {
      yield run;
      run = [];
    }
  }
  if (run.length > 0) yield run;
}
