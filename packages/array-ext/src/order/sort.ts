import { checkBlock, checkSize, order, orderBy, sureSize } from "@ruby-collections/kernel";
import { batches, toA } from "../build.js";
import { checkEditable } from "../edit/in-place.js";
import { replace } from "../edit/replace.js";
import type { Comparator } from "../types.js";
import { arrange } from "./arrange.js";

/**
 * Returns the elements in Ruby's order, or the block's. Numbers sort as numbers, and ties keep their order.
 * Ruby's `Enumerable#sort`.
 *
 * @throws ArgumentError when two elements cannot be compared.
 * @example
 * sort([10, 9, 1]); // => [1, 9, 10]
 */
export function sort<T>(source: Iterable<T>, block?: Comparator<T>): T[] {
  if (block != null) checkBlock(block);
  const elements = toA(source);
  return arrange(elements, elements, orderBy(block));
}

/**
 * Returns the elements in the order of the block's results, calling it once for each. Ruby's `Enumerable#sort_by`.
 *
 * @example
 * sortBy(["ccc", "a", "bb"], (word) => word.length); // => ["a", "bb", "ccc"]
 */
export function sortBy<T>(source: Iterable<T>, block: (element: T) => unknown): T[] {
  return arrange(...withKeys(source, block), order);
}

export function withKeys<T>(source: Iterable<T>, block: (element: T) => unknown): [elements: T[], keys: unknown[]] {
  checkBlock(block);
  const elements = new Array<T>(checkSize(sureSize(source)));
  const keys = new Array<unknown>(elements.length);
  let count = 0;
  for (const batch of batches(source)) {
    for (let i = 0; i < batch.length; i++, count++) keys[count] = block((elements[count] = batch[i]));
    checkSize(count);
  }
  // The block may have shortened the source.
  if (count < keys.length) elements.length = keys.length = count;
  return [elements, keys];
}

/**
 * Sorts in place. An error leaves the array as it was. Ruby's `Array#sort!`.
 *
 * @example
 * sortBang([2, 1]); // => [1, 2]
 */
export function sortBang<T>(array: T[], block?: Comparator<T>): T[] {
  checkEditable(array);
  return replace(array, sort(array, block));
}

/**
 * Sorts in place by the block's results. Ruby's `Array#sort_by!`.
 *
 * @example
 * sortByBang([1, 2], (n) => -n); // => [2, 1]
 */
export function sortByBang<T>(array: T[], block: (element: T) => unknown): T[] {
  checkEditable(array);
  checkBlock(block);
  return array.length > 1 ? replace(array, sortBy(array, block)) : array;
}
