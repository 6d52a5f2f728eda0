import { compare } from "../order/compare.js";
import { ascending, type RangeLike } from "./shape.js";

/**
 * Tells whether a value lies between the ends of a range.
 *
 * @example
 * covers({ begin: 1, end: 3, excludeEnd: true }, 3); // => false
 */
export function covers(range: RangeLike, value: unknown): boolean {
  const { begin, end, excludeBegin, excludeEnd } = ascending(range);
  return (begin == null || inOrder(begin, value, excludeBegin)) && (end == null || inOrder(value, end, excludeEnd));
}

function inOrder(low: unknown, high: unknown, strictly: boolean | undefined): boolean {
  const result = compare(low, high);
  return result === -1 || (result === 0 && !strictly);
}
