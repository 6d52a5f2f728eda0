import { checkBlock, matcher, walk } from "@ruby-collections/kernel";
import { batches, checkSource } from "../build.js";
import { Builder } from "../builder.js";
import type { Matched, Pattern } from "../types.js";

/**
 * Returns the elements that pass the block. Ruby's `Enumerable#select`.
 *
 * @example
 * select([1, 2, 3], (n) => n > 1); // => [2, 3]
 */
export function select<T, U extends T>(source: Iterable<T>, block: (element: T) => element is U): U[];
export function select<T>(source: Iterable<T>, block: (element: T) => unknown): T[];
export function select<T>(source: Iterable<T>, block: (element: T) => unknown): T[] {
  checkBlock(block);
  const result = new Builder<T>();
  for (const batch of batches(source)) {
    for (let i = 0; i < batch.length; i++) {
      const element = batch[i];
      if (block(element)) result.add(element);
    }
  }
  return result.finish();
}

/**
 * Returns the elements that fail the block. Ruby's `Enumerable#reject`.
 *
 * @example
 * reject([1, 2, 3], (n) => n > 1); // => [1]
 */
export function reject<T, U extends T>(source: Iterable<T>, block: (element: T) => element is U): Exclude<T, U>[];
export function reject<T>(source: Iterable<T>, block: (element: T) => unknown): T[];
export function reject<T>(source: Iterable<T>, block: (element: T) => unknown): T[] {
  checkBlock(block);
  return select(source, (element) => !block(element));
}

/**
 * Returns the elements that are not nil. Ruby's `Enumerable#compact`.
 *
 * @example
 * compact([0, null, "", undefined]); // => [0, ""]
 */
export function compact<T>(source: Iterable<T>): NonNullable<T>[] {
  if (!Array.isArray(source)) checkSource(source);
  return select(source, (element) => element != null) as NonNullable<T>[];
}

/**
 * Returns the elements that pass the block, and those that fail it. Ruby's `Enumerable#partition`.
 *
 * @example
 * partition([1, 2, 3], (n) => n > 1); // => [[2, 3], [1]]
 */
export function partition<T, U extends T>(
  source: Iterable<T>,
  block: (element: T) => element is U,
): [U[], Exclude<T, U>[]];
export function partition<T>(source: Iterable<T>, block: (element: T) => unknown): [T[], T[]];
export function partition<T>(source: Iterable<T>, block: (element: T) => unknown): [T[], T[]] {
  checkBlock(block);
  checkSource(source);
  const passed = new Builder<T>();
  const failed = new Builder<T>();
  for (const batch of batches(source)) {
    for (let i = 0; i < batch.length; i++) {
      const element = batch[i];
      if (block(element)) passed.add(element);
      else failed.add(element);
    }
  }
  return [passed.finish(), failed.finish()];
}

/**
 * Returns the elements that match a pattern, or the block's results for them. Ruby's `Enumerable#grep`.
 *
 * @example
 * grep([1, "a", 2], Number, (n) => n * 2); // => [2, 4]
 */
export function grep<T, P extends Pattern<T>, U = Matched<T, P>>(
  source: Iterable<T>,
  pattern: P,
  block?: (element: Matched<T, P>) => U,
): U[] {
  return sift(source, pattern, true, block);
}

/**
 * Returns the elements that do not match a pattern, or the block's results for them. Ruby's `Enumerable#grep_v`.
 *
 * @example
 * grepV(["ab", "c"], /a/); // => ["c"]
 */
export function grepV<T, U = T>(source: Iterable<T>, pattern: Pattern<T>, block?: (element: T) => U): U[] {
  return sift(source, pattern, false, block);
}

function sift<U>(source: Iterable<unknown>, pattern: unknown, wanted: boolean, block?: (element: never) => U): U[] {
  if (block != null) checkBlock(block);
  const matches = matcher(pattern);
  const result = new Builder<U>();
  walk(source, (element) => {
    if (!!matches(element) === wanted) result.add(block ? block(element as never) : (element as U));
  });
  return result.finish();
}
