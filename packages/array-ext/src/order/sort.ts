import {
  checkSyncBlock,
  type Fold,
  growable,
  type Maker,
  NATIVE,
  order,
  orderBy,
  put,
  runFold,
  type Answer,
  trim,
} from "@ruby-collections/kernel/internal";
import { checkSource, toA } from "../collect.js";
import { checkEditable } from "../edit/in-place.js";
import { replace } from "../edit/replace.js";
import type { Comparator, Test } from "../types.js";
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
  return sortAs(NATIVE, source, block);
}

export function sortAs<T>(make: Maker, source: Iterable<T>, block?: Comparator<T>): T[] {
  if (block != null) checkSyncBlock(block);
  const elements = toA(source);
  return arrange(make, elements, elements, orderBy(block));
}

/**
 * Returns the elements in the order of the block's results, calling it once for each. An array result sorts by several
 * keys. Wrap a key in `desc` to reverse it, and in `nilFirst` or `nilLast` if it may be nil. Ruby's `Enumerable#sort_by`.
 *
 * @throws ArgumentError when two keys cannot be compared, as nil and a number cannot.
 * @example
 * sortBy(["ccc", "a", "bb"], (word) => word.length); // => ["a", "bb", "ccc"]
 */
export function sortBy<T, R = unknown, P = never>(source: Iterable<T>, block: (element: T) => Answer<R, P>): T[] {
  return sortByAs(NATIVE, source, block);
}

export function sortByAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): T[] {
  const { elements, keys } = withKeys(source, block);
  return arrange(make, elements, keys, order);
}

export interface Keyed<T> {
  elements: T[];
  keys: unknown[];
}

/** Lists the elements, and beside them the block's result for each. */
export function withKeys<T>(source: Iterable<T>, block: Test<T>): Keyed<T> {
  checkSyncBlock(block);
  if (!Array.isArray(source)) return runFold(source, withKeysFold(block, checkSource(source)));
  const elements = NATIVE.list<T>(source.length);
  const keys = NATIVE.list(source.length);
  let count = 0;
  for (; count < source.length; count++) {
    put(elements, count, source[count]);
    put(keys, count, block(source[count]));
  }
  // The block may have shortened the source.
  return { elements: trim(elements, count), keys: trim(keys, count) };
}

export function withKeysFold<T>(block: Test<T>, expected = 0): Fold<T, Keyed<T>> {
  const elements = growable<T>(NATIVE, expected);
  const keys = growable(NATIVE, expected);
  let count = 0;
  return {
    ask: block,
    visit(element, key) {
      put(elements, count, element);
      put(keys, count++, key);
    },
    result: () => ({ elements: trim(elements, count), keys: trim(keys, count) }),
  };
}

/**
 * Sorts in place, in Ruby's order or the block's; `sort` returns a copy. An error leaves the array as it was.
 * Ruby's `Array#sort!`.
 *
 * @example
 * sortBang([2, 1]); // => [1, 2]
 */
export function sortBang<T>(array: T[], block?: Comparator<T>): T[] {
  checkEditable(array);
  return replace(array, sort(array, block));
}

/**
 * Sorts in place by the block's results; `sortBy` returns a copy. Ruby's `Array#sort_by!`.
 *
 * @example
 * sortByBang([1, 2], (n) => -n); // => [2, 1]
 */
export function sortByBang<T, R = unknown, P = never>(array: T[], block: (element: T) => Answer<R, P>): T[] {
  checkEditable(array);
  checkSyncBlock(block);
  return array.length > 1 ? replace(array, sortBy(array, block)) : array;
}
