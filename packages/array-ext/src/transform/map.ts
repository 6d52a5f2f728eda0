import { checkBlock, checkSize, walk } from "@ruby-collections/kernel";
import { isTruthy } from "../arguments.js";
import { checkSource } from "../build.js";
import { Builder } from "../builder.js";
import { edit, splice } from "../edit/in-place.js";

/**
 * Returns the block's result for each element. The block gets no index. Ruby's `Enumerable#map`.
 *
 * @example
 * map(new Set([1, 2]), (n) => n * 2); // => [2, 4]
 */
export function map<T, U>(source: Iterable<T>, block: (element: T) => U): U[] {
  checkBlock(block);
  checkSource(source);
  const result = new Builder<U>();
  walk(source, (element) => result.add(block(element)));
  return result.finish();
}

/**
 * Replaces each element by the block's result. Ruby's `Array#map!`.
 *
 * @example
 * mapBang([1, 2], (n) => n * 2); // => [2, 4]
 */
export function mapBang<T>(array: T[], block: (element: T) => NoInfer<T>): T[] {
  checkBlock(block);
  return edit(array, () => {
    for (let i = 0; i < array.length; i++) {
      const result = block(array[i]);
      if (i < array.length) array[i] = result;
      else splice(array, i, 0, [result]);
    }
    return array;
  });
}

/**
 * Joins the arrays that the block returns. Any other result is kept as it is. Ruby's `Enumerable#flat_map`.
 *
 * @example
 * flatMap([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export function flatMap<T, U>(source: Iterable<T>, block: (element: T) => U | readonly U[]): U[] {
  checkBlock(block);
  const result = new Builder<U>();
  walk(source, (element) => {
    const part = block(element);
    if (!Array.isArray(part)) return result.add(part as U);
    checkSize(part.length);
    for (let i = 0; i < part.length; i++) result.add(part[i]);
  });
  return result.finish();
}

/**
 * Returns the block's results that are neither nil nor `false`. `0` and `""` stay. Ruby's `Enumerable#filter_map`.
 *
 * @example
 * filterMap([0, 1, 2], (n) => n < 2 && n * 10); // => [0, 10]
 */
export function filterMap<T, U>(source: Iterable<T>, block: (element: T) => U): Exclude<U, false | null | undefined>[];
export function filterMap<T>(source: Iterable<T>, block: (element: T) => unknown): unknown[] {
  checkBlock(block);
  const result = new Builder<unknown>();
  walk(source, (element) => {
    const value = block(element);
    if (isTruthy(value)) result.add(value);
  });
  return result.finish();
}
