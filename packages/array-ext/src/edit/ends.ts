import { checkSize } from "@ruby-collections/kernel";
import { first, last } from "../access/take.js";
import { checkArray } from "../arguments.js";
import { checkEditable, splice } from "./in-place.js";

/**
 * Adds values at the end, and returns the array. Ruby's `Array#append`.
 *
 * @example
 * append([1], 2, 3); // => [1, 2, 3]
 */
export function append<T>(array: T[], ...values: NoInfer<T>[]): T[] {
  checkEditable(array);
  splice(array, array.length, 0, values);
  return array;
}

/**
 * Adds values at the front, and returns the array. Ruby's `Array#prepend`.
 *
 * @example
 * prepend([3], 1, 2); // => [1, 2, 3]
 */
export function prepend<T>(array: T[], ...values: NoInfer<T>[]): T[] {
  checkEditable(array);
  splice(array, 0, 0, values);
  return array;
}

/**
 * Adds the elements of other arrays at the end, in place. Ruby's `Array#concat`.
 *
 * @example
 * concat([1], [2], [3, 4]); // => [1, 2, 3, 4]
 */
export function concat<T>(array: T[], ...others: (readonly NoInfer<T>[])[]): T[] {
  checkEditable(array);
  others.forEach(checkArray);
  // Measured first, since one of the others may be the array itself.
  const lengths = others.map((other) => other.length);
  checkSize(lengths.reduce((total, length) => total + length, array.length));
  others.forEach((other, n) => {
    for (let i = 0; i < lengths[n]; i++) array[array.length] = other[i];
  });
  return array;
}

/**
 * Removes and returns the last element, or an array of the last `count`. Ruby's `Array#pop`.
 *
 * @example
 * pop([1, 2, 3], 2); // => [2, 3]
 */
export function pop<T>(array: T[]): T | undefined;
export function pop<T>(array: T[], count: number): T[];
export function pop(array: unknown[], ...args: number[]): unknown {
  checkEditable(array);
  if (args.length === 0) return array.pop();
  const removed = last(array, args[0]);
  array.length -= removed.length;
  return removed;
}

/**
 * Removes and returns the first element, or an array of the first `count`. Ruby's `Array#shift`.
 *
 * @example
 * shift([1, 2, 3], 2); // => [1, 2]
 */
export function shift<T>(array: T[]): T | undefined;
export function shift<T>(array: T[], count: number): T[];
export function shift(array: unknown[], ...args: number[]): unknown {
  checkEditable(array);
  if (args.length === 0) return array.shift();
  const removed = first(array, args[0]);
  splice(array, 0, removed.length, []);
  return removed;
}
