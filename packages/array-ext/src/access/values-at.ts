import { checkSize, popBlock, toInteger } from "@ruby-collections/kernel";
import { checkArray } from "../arguments.js";
import type { IndexRange } from "../types.js";
import { at, fetch } from "./fetch.js";
import { isPlainRange, strictSpan } from "./spans.js";

/**
 * Returns the elements at the given indices and ranges, with `undefined` for those out of bounds.
 * Ruby's `Array#values_at`.
 *
 * @example
 * valuesAt(["a", "b", "c"], -1, { begin: 0, end: 1 }, 9); // => ["c", "a", "b", undefined]
 */
export function valuesAt<T>(array: readonly T[], ...selectors: (number | IndexRange)[]): (T | undefined)[] {
  checkArray(array);
  // The list of arguments is ours, so each index gives way to its element.
  const result: unknown[] = selectors;
  for (let i = 0; i < result.length; i++) {
    const index = result[i];
    if (typeof index !== "number" || index >>> 0 !== index)
      return result.concat(selected(array, result.splice(i))) as T[];
    result[i] = array[index];
  }
  return result as T[];
}

// Apart, since a closure over `array` would slow the loop above.
function selected(array: readonly unknown[], selectors: unknown[]): unknown[] {
  return expand(selectors, array.length).map((index) => at(array, index));
}

/**
 * Returns the elements at the given indices and ranges. Ruby's `Array#fetch_values`.
 *
 * @throws IndexError at the first index out of bounds, unless a block supplies its value.
 * @example
 * fetchValues(["a", "b"], -1, 5, (i) => `#${i}`); // => ["b", "#5"]
 */
export function fetchValues<T>(array: readonly T[], ...selectors: (number | IndexRange)[]): T[];
export function fetchValues<T, D>(
  array: readonly T[],
  ...args: [...selectors: (number | IndexRange)[], block: (index: number) => D]
): (T | D)[];
export function fetchValues(array: readonly unknown[], ...selectors: unknown[]): unknown[] {
  checkArray(array);
  const block = popBlock(selectors);
  return expand(selectors, array.length).map((index) => (block ? fetch(array, index, block) : fetch(array, index)));
}

/** Replaces each range by its indices. */
function expand(selectors: unknown[], size: number): number[] {
  if (!selectors.some(isPlainRange)) return selectors as number[];
  const lengthOf = (selector: unknown): number =>
    isPlainRange(selector) ? strictSpan(selector, size)[1] : (toInteger(selector), 1);
  checkSize(selectors.reduce((total: number, selector) => total + lengthOf(selector), 0));
  const indices: number[] = [];
  for (const selector of selectors) {
    if (isPlainRange(selector)) {
      const [start, length] = strictSpan(selector, size);
      for (let i = 0; i < length; i++) indices.push(start + (selector.descending ? length - 1 - i : i));
    } else {
      indices.push(selector as number);
    }
  }
  return indices;
}
