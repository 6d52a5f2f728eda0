import { toInteger } from "@ruby-collections/kernel";
import { checkArray } from "../arguments.js";
import { replace } from "../edit/replace.js";
import { dup } from "../transform/copy.js";

/**
 * Returns a reversed copy. Ruby's `Array#reverse`.
 *
 * @example
 * reverse([1, 2]); // => [2, 1]
 */
export function reverse<T>(array: readonly T[]): T[] {
  return dup(array).reverse();
}

/**
 * Reverses in place. Ruby's `Array#reverse!`.
 *
 * @example
 * reverseBang([1, 2]); // => [2, 1]
 */
export function reverseBang<T>(array: T[]): T[] {
  return replace(array, reverse(array));
}

/**
 * Returns a copy that starts at index `count`, 1 by default, and wraps round. Ruby's `Array#rotate`.
 *
 * @example
 * rotate([1, 2, 3]); // => [2, 3, 1]
 */
export function rotate<T>(array: readonly T[], count?: number): T[];
export function rotate<T>(array: readonly T[], ...args: unknown[]): T[] {
  checkArray(array);
  const size = array.length;
  const start = ((args.length > 0 ? toInteger(args[0]) : 1) % size) + size;
  return dup(array).map((_, i) => array[(start + i) % size]);
}

/**
 * Rotates in place. Ruby's `Array#rotate!`.
 *
 * @example
 * rotateBang([1, 2, 3], -1); // => [3, 1, 2]
 */
export function rotateBang<T>(array: T[], count?: number): T[];
export function rotateBang<T>(array: T[], ...args: [number?]): T[] {
  return replace(array, rotate(array, ...args));
}
