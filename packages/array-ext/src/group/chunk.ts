import { ArgumentError, equal } from "@ruby-collections/kernel";
import {
  type Answer,
  arityError,
  checkSyncBlock,
  type Iteration,
  type Key,
  listOf,
  type Maker,
  matcher,
  NATIVE,
  put,
  type Stage,
  staged,
} from "@ruby-collections/kernel/internal";
import { iterationOf } from "../iterate/drive.js";
import type { Pattern, Test } from "../types.js";

/**
 * Yields `[key, run]` for each run of elements with an equal key. A key of nil or `"_separator"` drops its element,
 * and `"_alone"` puts it in a run of its own. For lodash's `chunk`, which cuts by size, use `eachSlice`.
 * Ruby's `Enumerable#chunk`.
 *
 * @example
 * [...chunk([1, 3, 2], (n) => n % 2)]; // => [[1, [1, 3]], [0, [2]]]
 */
export function chunk<T, K, P = never>(
  source: Iterable<T>,
  block: (element: T) => Key<K, P>,
): Iteration<[NonNullable<K>, T[]]>;
export function chunk<T>(source: Iterable<T>, block: Test<T>): Iteration<[unknown, T[]]> {
  checkSyncBlock(block);
  return iterationOf(staged(source, chunkStage(NATIVE, block)));
}

export function chunkStage<T>(make: Maker, block: Test<T>): Stage<T, [unknown, T[]]> {
  return (emit) => {
    let open: [unknown, T[]] | undefined;
    const end = (): boolean | void => open && emit(open);
    const visit = (element: T, key: unknown): boolean | void => {
      if (open && equal(open[0], key)) return put(open[1], open[1].length, element);
      if (end() === true) return true;
      open = undefined;
      if (key === "_alone") return emit([key, listOf(make, element)]);
      if (key != null && key !== "_separator") open = [key, listOf(make, element)];
    };
    return { ask: block, visit, end };
  };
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
): Iteration<T[]> {
  return iterationOf(staged(source, sliceWhenStage(NATIVE, block)));
}

export function sliceWhenStage<T>(make: Maker, block: (before: T, after: T) => unknown): Stage<T, T[]> {
  requireBlock(block);
  return runsStage<T>(make, "starts a run", (element, run) => run && block(run[run.length - 1], element));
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
): Iteration<T[]> {
  return iterationOf(staged(source, chunkWhileStage(NATIVE, block)));
}

export function chunkWhileStage<T>(make: Maker, block: (before: T, after: T) => unknown): Stage<T, T[]> {
  requireBlock(block);
  return runsStage<T>(make, "continues the run", (element, run) => run && block(run[run.length - 1], element));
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
  return iterationOf(staged(source, sliceBeforeStage(NATIVE, args)));
}

export function sliceBeforeStage<T>(make: Maker, args: unknown[]): Stage<T, T[]> {
  return runsStage<T>(make, "starts a run", patternOf(args));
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
  return iterationOf(staged(source, sliceAfterStage(NATIVE, args)));
}

export function sliceAfterStage<T>(make: Maker, args: unknown[]): Stage<T, T[]> {
  return runsStage<T>(make, "ends the run", patternOf(args));
}

function requireBlock(block: unknown): void {
  if (block == null) throw new ArgumentError("tried to create Proc object without a block");
  checkSyncBlock(block);
}

function patternOf(args: unknown[]): (element: unknown) => unknown {
  if (args.length !== 1) throw arityError(args.length, "1");
  return matcher(args[0]);
}

/** @param meaning What an element does if it passes the test. */
function runsStage<T>(
  make: Maker,
  meaning: "starts a run" | "continues the run" | "ends the run",
  test: (element: T, run: T[] | undefined) => unknown,
): Stage<T, T[]> {
  return (emit) => {
    let run: T[] | undefined;
    const end = (): boolean | void => {
      const finished = run;
      run = undefined;
      return finished && emit(finished);
    };
    const visit = (element: T, passes: unknown): boolean | void => {
      if (meaning === (passes ? "starts a run" : "continues the run") && end() === true) return true;
      if (run) put(run, run.length, element);
      else run = listOf(make, element);
      if (passes && meaning === "ends the run") return end();
    };
    return { ask: (element) => test(element, run), visit, end };
  };
}
