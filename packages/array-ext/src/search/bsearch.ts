import { checkSyncBlock, direction } from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";

/**
 * Like `bsearch`, but returns the index. Ruby's `Array#bsearch_index`.
 *
 * @example
 * bsearchIndex([1, 4, 9], (n) => n >= 4); // => 1
 */
export function bsearchIndex<T>(
  array: readonly T[],
  block: (element: T) => boolean | number | undefined,
): number | undefined {
  checkArray(array);
  checkSyncBlock(block);
  let best: number | undefined;
  for (let low = 0, high = array.length; low < high;) {
    const middle = Math.floor((low + high) / 2);
    const verdict = block(array[middle]);
    const side = direction(verdict);
    if (side === 0) return middle;
    if (verdict === true) best = middle;
    if (side < 0) high = middle;
    else low = middle + 1;
  }
  return best;
}

/**
 * Searches a sorted array by halving. A boolean block finds the first element that passes; a numeric one finds
 * an element for which it gives 0, and is positive for those before it. Ruby's `Array#bsearch`.
 *
 * @example
 * bsearch([1, 4, 9], (n) => n >= 2); // => 4
 */
export function bsearch<T>(array: readonly T[], block: (element: T) => boolean | number | undefined): T | undefined {
  const index = bsearchIndex(array, block);
  return index === undefined ? undefined : array[index];
}
