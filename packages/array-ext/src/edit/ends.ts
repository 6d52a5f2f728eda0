import { checkSize, copyAs, type Maker, NATIVE } from "@ruby-collections/kernel/internal";
import { firstAs, lastAs } from "../access/take.js";
import { checkArray } from "../arguments.js";
import { checkEditable, splice } from "./in-place.js";
import { isWatched, pushWatched } from "./watched.js";

/**
 * Adds values at the end in place, and returns the array; `including` returns a copy. Ruby's `Array#append`.
 *
 * @example
 * append([1], 2, 3); // => [1, 2, 3]
 */
export function append<T>(array: T[], ...values: NoInfer<T>[]): T[] {
  checkEditable(array);
  checkSize(array.length + values.length);
  addAll(array, values, values.length);
  return array;
}

/**
 * Adds values at the front in place, and returns the array. Ruby's `Array#prepend`.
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
  others.forEach((other, n) => addAll(array, other, lengths[n]));
  return array;
}

function addAll<T>(array: T[], items: readonly T[], count: number): void {
  if (isWatched(array)) pushWatched(array, copyAs(NATIVE, items, 0, count));
  else for (let i = 0; i < count; i++) array[array.length] = items[i];
}

/**
 * Removes in place, and returns, the last element or an array of the last `count`. Ruby's `Array#pop`.
 *
 * @remarks Removes the last element, and returns it.
 * @example
 * pop([1, 2, 3], 2); // => [2, 3]
 */
export function pop<T>(array: T[]): T | undefined;
/** Removes the last `count` elements, and returns a list of them. */
export function pop<T>(array: T[], count: number): T[];
export function pop(array: unknown[], count?: number): unknown {
  if (arguments.length > 1) return popAs(NATIVE, array, count);
  checkEditable(array);
  return array.pop();
}

export function popAs<T>(make: Maker, array: T[], count: unknown): T[] {
  checkEditable(array);
  const removed = lastAs(make, array, count);
  splice(array, array.length - removed.length, removed.length, []);
  return removed;
}

/**
 * Removes in place, and returns, the first element or an array of the first `count`; `drop` returns a copy.
 * Ruby's `Array#shift`.
 *
 * @remarks Removes the first element, and returns it.
 * @example
 * shift([1, 2, 3], 2); // => [1, 2]
 */
export function shift<T>(array: T[]): T | undefined;
/** Removes the first `count` elements, and returns a list of them. */
export function shift<T>(array: T[], count: number): T[];
export function shift(array: unknown[], count?: number): unknown {
  if (arguments.length > 1) return shiftAs(NATIVE, array, count);
  checkEditable(array);
  return array.shift();
}

export function shiftAs<T>(make: Maker, array: T[], count: unknown): T[] {
  checkEditable(array);
  const removed = firstAs(make, array, count);
  splice(array, 0, removed.length, []);
  return removed;
}
