import { className } from "../values/kinds.js";
import { isNumeric, order } from "./compare.js";

/**
 * Reads the result of a `bsearch` block: negative to look lower, positive to look higher, 0 for a hit.
 * `true` looks lower, and the caller keeps the element as its best so far.
 *
 * @example
 * [true, false, 0].map(direction); // => [-1, 1, 0]
 */
export function direction(verdict: unknown): number {
  if (isNumeric(verdict)) return order(verdict, 0);
  if (verdict == null || typeof verdict === "boolean") return verdict ? -1 : 1;
  throw new TypeError(`wrong argument type ${className(verdict)} (must be numeric, true, false or nil)`);
}
