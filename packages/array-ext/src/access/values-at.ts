import { checkSize, listInPlaceOf, type Maker, NATIVE, popBlock, toInteger } from "@ruby-collections/kernel/internal";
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
  return valuesAtAs(NATIVE, array, selectors);
}

export function valuesAtAs<T>(make: Maker, array: readonly T[], selectors: unknown[]): (T | undefined)[] {
  checkArray(array);
  const found = pickWhole(make, array, selectors, true);
  if (found) return found;
  const indices = indicesOf(selectors, array.length);
  const result = listInPlaceOf<T | undefined>(make, indices);
  for (let i = 0; i < indices.length; i++) result[i] = at(array, indices[i]);
  return result;
}

/**
 * Returns the elements at the given indices and ranges. Ruby's `Array#fetch_values`.
 *
 * @remarks Returns the values, and throws at the first one that is missing.
 * @throws IndexError at the first index out of bounds, unless a block supplies its value.
 * @example
 * fetchValues(["a", "b"], -1, 5, (i) => `#${i}`); // => ["b", "#5"]
 */
export function fetchValues<T>(array: readonly T[], ...selectors: (number | IndexRange)[]): T[];
/** Returns the values, and uses the block's result for each one that is missing. */
export function fetchValues<T, D>(
  array: readonly T[],
  ...args: [...selectors: (number | IndexRange)[], block: (index: number) => D]
): (T | D)[];
export function fetchValues(array: readonly unknown[], ...selectors: unknown[]): unknown[] {
  return fetchValuesAs(NATIVE, array, selectors);
}

export function fetchValuesAs(make: Maker, array: readonly unknown[], selectors: unknown[]): unknown[] {
  checkArray(array);
  const block = popBlock(selectors);
  const found = !block && pickWhole(make, array, selectors, false);
  if (found) return found;
  const indices = indicesOf(selectors, array.length);
  const result = listInPlaceOf(make, indices);
  for (let i = 0; i < indices.length; i++)
    result[i] = block ? fetch(array, indices[i], block) : fetch(array, indices[i]);
  return result;
}

/** The usual call, with whole indices. It gives up on any other selector, and unless lenient, on an index out of bounds. */
function pickWhole<T>(
  make: Maker,
  array: readonly T[],
  selectors: unknown[],
  lenient: boolean,
): (T | undefined)[] | undefined {
  const size = array.length;
  const result = make === NATIVE ? Array<T | undefined>(selectors.length) : make.list<T | undefined>(selectors.length);
  for (let i = 0; i < selectors.length; i++) {
    const index = selectors[i];
    if (typeof index !== "number" || (index | 0) !== index) return undefined;
    const offset = index < 0 ? index + size : index;
    const inBounds = offset >= 0 && offset < size;
    if (!inBounds && !lenient) return undefined;
    result[i] = inBounds ? array[offset] : undefined;
  }
  return result;
}

function indicesOf(selectors: unknown[], size: number): number[] {
  for (let i = 0; i < selectors.length; i++)
    if (typeof selectors[i] === "object" && isPlainRange(selectors[i])) return expand(selectors, size);
  return selectors as number[];
}

/** Replaces each range by its indices. */
function expand(selectors: unknown[], size: number): number[] {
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
