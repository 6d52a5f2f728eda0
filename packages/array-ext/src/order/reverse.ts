import { type Maker, NATIVE, toInteger } from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { replace } from "../edit/replace.js";

/**
 * Returns a reversed copy. Ruby's `Array#reverse`.
 *
 * @example
 * reverse([1, 2]); // => [2, 1]
 */
export function reverse<T>(array: readonly T[]): T[] {
  return reverseAs(NATIVE, array);
}

export function reverseAs<T>(make: Maker, array: readonly T[]): T[] {
  checkArray(array);
  const result = make.list<T>(array.length);
  for (let i = 0; i < result.length; i++) result[i] = array[result.length - 1 - i];
  return result;
}

/**
 * Reverses in place; `reverse` returns a copy. Ruby's `Array#reverse!`.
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
export function rotate<T>(array: readonly T[], count?: number): T[] {
  return rotateAs(NATIVE, array, arguments.length > 1 ? count : 1);
}

export function rotateAs<T>(make: Maker, array: readonly T[], count: unknown): T[] {
  checkArray(array);
  const size = array.length;
  const start = (toInteger(count) % size) + size;
  const result = make.list<T>(size);
  for (let i = 0; i < size; i++) result[i] = array[(start + i) % size];
  return result;
}

/**
 * Rotates in place; `rotate` returns a copy. Ruby's `Array#rotate!`.
 *
 * @example
 * rotateBang([1, 2, 3], -1); // => [3, 1, 2]
 */
export function rotateBang<T>(array: T[], count?: number): T[];
export function rotateBang<T>(array: T[], ...args: [number?]): T[] {
  return replace(array, rotate(array, ...args));
}
