import { checkSize, toCount } from "@ruby-collections/kernel";
import { checkArray } from "../arguments.js";
import { copy } from "../build.js";
import { concat } from "../edit/ends.js";
import { join } from "./flatten.js";

/**
 * Returns a shallow copy that is not frozen. Ruby's `Array#dup`.
 *
 * @example
 * dup([1, 2]); // => [1, 2]
 */
export function dup<T>(array: readonly T[]): T[] {
  checkArray(array);
  return copy(array);
}

/**
 * Returns a new array with the elements of both. Ruby's `Array#+`.
 *
 * @example
 * plus([1], ["a"]); // => [1, "a"]
 */
export function plus<T, U>(array: readonly T[], other: readonly U[]): (T | U)[] {
  return concat<T | U>([], array, other);
}

/**
 * Repeats the elements, or joins them when given a string. Ruby's `Array#*`.
 *
 * @example
 * repeat([1, 2], 2); // => [1, 2, 1, 2]
 */
export function repeat<T>(array: readonly T[], times: number): T[];
export function repeat(array: readonly unknown[], separator: string): string;
export function repeat(array: readonly unknown[], times: number | string): unknown {
  if (typeof times === "string") return join(array, times);
  checkArray(array);
  const result = new Array<unknown>(checkSize(toCount(times, "negative argument") * array.length));
  for (let i = 0; i < result.length; i++) result[i] = array[i % array.length];
  return result;
}
