import {
  type Answer,
  checkBlock,
  checkSize,
  checkSyncBlock,
  elementsOf,
  type Feed,
  type Fold,
  listAs,
  type Maker,
  NATIVE,
  refuseEndless,
  runFold,
  type Stage,
  staged,
  testOf,
  type Unmarked,
} from "@ruby-collections/kernel/internal";
import { checkSource, collect, toAFold } from "../collect.js";
import type { Matched, Pattern, Test, Verdict } from "../types.js";
import { mapStage } from "./map.js";

/**
 * Returns the elements that pass the block. Ruby's `Enumerable#select`.
 *
 * @remarks With a type guard, narrows the type of the result.
 * @example
 * select([1, 2, 3], (n) => n > 1); // => [2, 3]
 */
export function select<T, U extends T>(source: Iterable<T>, block: (element: T) => element is U): U[];
export function select<T, R = unknown, P = never>(source: Iterable<T>, block: (element: T) => Answer<R, P>): T[];
export function select<T>(source: Iterable<T>, block: (element: T) => unknown): T[] {
  return selectAs(NATIVE, source, block);
}

export function selectAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): T[] {
  checkSyncBlock(block);
  const elements = elementsOf(source);
  if (Array.isArray(elements)) return listAs(make, selectLoop(elements, block));
  return collect(make, staged(elements, selectStage(block)));
}

export function selectLoop<T>(array: T[], block: Test<T>): T[] {
  const kept: T[] = [];
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (block(element)) checkSize(kept.push(element));
  }
  return kept;
}

export function rejectAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): T[] {
  checkSyncBlock(block);
  const elements = elementsOf(source);
  if (Array.isArray(elements)) return listAs(make, rejectLoop(elements, block));
  return collect(make, staged(elements, rejectStage(block)));
}

export function rejectLoop<T>(array: T[], block: Test<T>): T[] {
  const kept: T[] = [];
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (!block(element)) checkSize(kept.push(element));
  }
  return kept;
}

export const selectStage = <T>(block: Test<T>): Stage<T, T> => filterStage(block, "passes");
export const rejectStage = <T>(block: Test<T>): Stage<T, T> => filterStage(block, "fails");

function filterStage<T>(block: Test<T>, verdict: Verdict): Stage<T, T> {
  const failing = verdict === "fails";
  return (emit) => ({ ask: block, visit: (element, answer) => !answer === failing && emit(element) });
}

/**
 * Returns the elements that fail the block. Ruby's `Enumerable#reject`.
 *
 * @remarks With a type guard, narrows the type of the result.
 * @example
 * reject([1, 2, 3], (n) => n > 1); // => [1]
 */
export function reject<T, U extends T>(source: Iterable<T>, block: (element: T) => element is U): Unmarked<T, U>[];
export function reject<T, R = unknown, P = never>(source: Iterable<T>, block: (element: T) => Answer<R, P>): T[];
export function reject<T>(source: Iterable<T>, block: (element: T) => unknown): T[] {
  return rejectAs(NATIVE, source, block);
}

/**
 * Returns the elements that are not nil. Ruby's `Enumerable#compact`.
 *
 * @example
 * compact([0, null, "", undefined]); // => [0, ""]
 */
export function compact<T>(source: Iterable<T>): NonNullable<T>[] {
  return compactAs(NATIVE, source) as NonNullable<T>[];
}

export function compactAs<T>(make: Maker, source: Iterable<T>): T[] {
  if (!Array.isArray(source)) checkSource(source);
  return rejectAs<T>(make, source, isNil);
}

export function isNil(value: unknown): boolean {
  return value == null;
}

/**
 * Returns the elements that pass the block, and those that fail it. Ruby's `Enumerable#partition`.
 *
 * @remarks With a type guard, narrows the type of the result.
 * @example
 * partition([1, 2, 3], (n) => n > 1); // => [[2, 3], [1]]
 */
export function partition<T, U extends T>(
  source: Iterable<T>,
  block: (element: T) => element is U,
): [U[], Unmarked<T, U>[]];
export function partition<T, R = unknown, P = never>(
  source: Iterable<T>,
  block: (element: T) => Answer<R, P>,
): [T[], T[]];
export function partition<T>(source: Iterable<T>, block: (element: T) => unknown): [T[], T[]] {
  return partitionAs(NATIVE, source, block);
}

export function partitionAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): [T[], T[]] {
  checkSyncBlock(block);
  checkSource(source);
  const elements = elementsOf(source);
  if (Array.isArray(elements)) return halvesAs(make, partitionLoop(elements, block));
  return runFold(elements, partitionFold(make, block));
}

export function partitionLoop<T>(array: T[], block: Test<T>): [T[], T[]] {
  checkSize(array.length);
  const passed: T[] = [];
  const failed: T[] = [];
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    checkSize(block(element) ? passed.push(element) : failed.push(element));
  }
  return [passed, failed];
}

export function halvesAs<T>(make: Maker, halves: [T[], T[]]): [T[], T[]] {
  return make.pair(listAs(make, halves[0]), listAs(make, halves[1]));
}

export function partitionFold<T>(make: Maker, block: Test<T>): Fold<T, [T[], T[]]> {
  const [passed, failed] = [toAFold<T>(make), toAFold<T>(make)];
  return {
    ask: block,
    visit: (element, passes) => (passes ? passed : failed).visit(element, undefined),
    result: () => make.pair(passed.result(), failed.result()),
  };
}

/**
 * Returns the elements that match a pattern, or the block's results for them. Ruby's `Enumerable#grep`.
 *
 * @remarks Returns the elements that match.
 * @example
 * grep([1, "a", 2], Number, (n) => n * 2); // => [2, 4]
 */
export function grep<T, P extends Pattern<T>>(source: Iterable<T>, pattern: P): Matched<T, P>[];
/** Returns the block's result for each element that matches. */
export function grep<T, P extends Pattern<T>, U = Matched<T, P>>(
  source: Iterable<T>,
  pattern: P,
  block?: (element: Matched<T, P>) => U,
): U[];
export function grep(source: Iterable<unknown>, pattern: unknown, block?: Test<never>): unknown[] {
  return grepAs(NATIVE, source, pattern, "passes", block);
}

/**
 * Returns the elements that do not match a pattern, or the block's results for them. Ruby's `Enumerable#grep_v`.
 *
 * @remarks Returns the elements that do not match.
 * @example
 * grepV(["ab", "c"], /a/); // => ["c"]
 */
export function grepV<T, R = unknown, P = never>(source: Iterable<T>, pattern: Pattern<NoInfer<T>, Answer<R, P>>): T[];
/** Returns the block's result for each element that does not match. */
export function grepV<T, U = T, R = unknown, P = never>(
  source: Iterable<T>,
  pattern: Pattern<NoInfer<T>, Answer<R, P>>,
  block?: (element: T) => U,
): U[];
export function grepV<T, U = T>(source: Iterable<T>, pattern: Pattern<T>, block?: (element: T) => U): U[] {
  return grepAs(NATIVE, source, pattern, "fails", block) as U[];
}

export function grepAs(
  make: Maker,
  source: Iterable<unknown>,
  pattern: unknown,
  verdict: Verdict,
  block?: Test<never>,
): unknown[] {
  if (block == null && typeof pattern !== "function") refuseEndless(source);
  if (block == null) return (verdict === "passes" ? selectAs : rejectAs)(make, source, testOf(pattern));
  return collect(make, grepMatches(source, pattern, verdict, block));
}

export function grepMatches(
  source: Iterable<unknown>,
  pattern: unknown,
  verdict: Verdict,
  block?: Test<never>,
): Feed<unknown> {
  if (block != null) checkBlock(block);
  const matching = staged(source, filterStage(testOf(pattern), verdict));
  return block ? staged(matching, mapStage(block as Test<unknown>)) : matching;
}
