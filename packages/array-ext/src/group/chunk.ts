import { ArgumentError, equal } from "@ruby-collections/kernel";
import {
  type Answer,
  arityError,
  checkSyncBlock,
  type EntryHint,
  type Feed,
  type Iteration,
  type Key,
  listOf,
  type Maker,
  matcher,
  NATIVE,
  put,
  Staged,
} from "@ruby-collections/kernel/internal";
import { iterationOf } from "../iterate/drive.js";
import type { Pattern } from "../types.js";

/**
 * Yields `[key, run]` for each run of elements with an equal key. A key of nil or `"_separator"` drops its element,
 * and `"_alone"` puts it in a run of its own. Ruby's `Enumerable#chunk`.
 *
 * @example
 * [...chunk([1, 3, 2], (n) => n % 2)]; // => [[1, [1, 3]], [0, [2]]]
 */
export function chunk<T, K, P = never>(
  source: Iterable<T>,
  block: ((element: T) => Key<K, P>) | EntryHint<T>,
): Iteration<[NonNullable<K>, T[]]>;
export function chunk<T, K>(source: Iterable<T>, block: (element: T) => K): Iteration<[NonNullable<K>, T[]]> {
  return iterationOf(chunks(NATIVE, source, block));
}

export function chunks<T, K>(make: Maker, source: Iterable<T>, block: (element: T) => K): Feed<[NonNullable<K>, T[]]> {
  checkSyncBlock(block);
  return new Staged<T, [NonNullable<K>, T[]]>(source, (emit) => {
    let open: [NonNullable<K>, T[]] | undefined;
    const end = (): boolean | void => open && emit(open);
    const visit = (element: T): boolean | void => {
      const key = block(element);
      if (open && equal(open[0], key)) return put(open[1], open[1].length, element);
      if (end() === true) return true;
      open = undefined;
      if (key === "_alone") return emit([key!, listOf(make, element)]);
      if (key != null && key !== "_separator") open = [key, listOf(make, element)];
    };
    return { visit, end };
  });
}

/**
 * Yields runs, starting a new one between neighbours that pass the block. Ruby's `Enumerable#slice_when`.
 *
 * @example
 * [...sliceWhen([1, 2, 4], (a, b) => b > a + 1)]; // => [[1, 2], [4]]
 */
export function sliceWhen<T, R = unknown, P = never>(
  source: Iterable<T>,
  block: (before: T, after: T) => Answer<R, P>,
): Iteration<T[]>;
export function sliceWhen<T>(source: Iterable<T>, block: (before: T, after: T) => unknown): Iteration<T[]> {
  return iterationOf(slicesWhen(NATIVE, source, block));
}

export function slicesWhen<T>(make: Maker, source: Iterable<T>, block: (before: T, after: T) => unknown): Feed<T[]> {
  requireBlock(block);
  return runs(make, source, (element, run) => run && block(run[run.length - 1], element));
}

/**
 * Yields runs in which all neighbours pass the block. Ruby's `Enumerable#chunk_while`.
 *
 * @example
 * [...chunkWhile([1, 2, 4], (a, b) => b === a + 1)]; // => [[1, 2], [4]]
 */
export function chunkWhile<T, R = unknown, P = never>(
  source: Iterable<T>,
  block: (before: T, after: T) => Answer<R, P>,
): Iteration<T[]>;
export function chunkWhile<T>(source: Iterable<T>, block: (before: T, after: T) => unknown): Iteration<T[]> {
  return iterationOf(chunksWhile(NATIVE, source, block));
}

export function chunksWhile<T>(make: Maker, source: Iterable<T>, block: (before: T, after: T) => unknown): Feed<T[]> {
  requireBlock(block);
  return runs(make, source, (element, run) => run && !block(run[run.length - 1], element));
}

/**
 * Yields runs that begin at each element matching a block or pattern. Ruby's `Enumerable#slice_before`.
 *
 * @example
 * [...sliceBefore(["#a", "x", "#b"], /^#/)]; // => [["#a", "x"], ["#b"]]
 */
export function sliceBefore<T, R = unknown, P = never>(
  source: Iterable<T>,
  pattern: Pattern<NoInfer<T>, Answer<R, P>>,
): Iteration<T[]>;
export function sliceBefore<T>(source: Iterable<T>, ...args: unknown[]): Iteration<T[]> {
  return iterationOf(slicesBefore(NATIVE, source, args));
}

export function slicesBefore<T>(make: Maker, source: Iterable<T>, args: unknown[]): Feed<T[]> {
  return runs(make, source, patternOf(args));
}

/**
 * Yields runs that end at each element matching a block or pattern. Ruby's `Enumerable#slice_after`.
 *
 * @example
 * [...sliceAfter([1, 0, 2], 0)]; // => [[1, 0], [2]]
 */
export function sliceAfter<T, R = unknown, P = never>(
  source: Iterable<T>,
  pattern: Pattern<NoInfer<T>, Answer<R, P>>,
): Iteration<T[]>;
export function sliceAfter<T>(source: Iterable<T>, ...args: unknown[]): Iteration<T[]> {
  return iterationOf(slicesAfter(NATIVE, source, args));
}

export function slicesAfter<T>(make: Maker, source: Iterable<T>, args: unknown[]): Feed<T[]> {
  return runs(make, source, undefined, patternOf(args));
}

function requireBlock(block: unknown): void {
  if (block == null) throw new ArgumentError("tried to create Proc object without a block");
  checkSyncBlock(block);
}

function patternOf(args: unknown[]): (element: unknown) => unknown {
  if (args.length !== 1) throw arityError(args.length, "1");
  return matcher(args[0]);
}

function runs<T>(
  make: Maker,
  source: Iterable<T>,
  starts?: (element: T, run: T[] | undefined) => unknown,
  ends?: (element: T) => unknown,
): Feed<T[]> {
  return new Staged<T, T[]>(source, (emit) => {
    let run: T[] | undefined;
    const end = (): boolean | void => {
      const finished = run;
      run = undefined;
      return finished && emit(finished);
    };
    const visit = (element: T): boolean | void => {
      if (starts?.(element, run) && end() === true) return true;
      if (run) put(run, run.length, element);
      else run = listOf(make, element);
      if (ends?.(element)) return end();
    };
    return { visit, end };
  });
}
