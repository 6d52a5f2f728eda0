import { copyAs, type Maker, NATIVE, toCount } from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { join } from "./flatten.js";

/**
 * Returns a shallow copy that is not frozen. Ruby's `Array#dup`.
 *
 * @example
 * dup([1, 2]); // => [1, 2]
 */
export function dup<T>(array: readonly T[]): T[] {
  checkArray(array);
  return copyAs(NATIVE, array);
}

/**
 * Returns a new array with the elements of both. Ruby's `Array#+`.
 *
 * @example
 * plus([1], ["a"]); // => [1, "a"]
 */
export function plus<T, U>(array: readonly T[], other: readonly U[]): (T | U)[] {
  return plusAs<T | U>(NATIVE, array, other);
}

export function plusAs<T>(make: Maker, array: readonly T[], other: readonly T[]): T[] {
  checkArray(array);
  checkArray(other);
  const result = make.list<T>(array.length + other.length);
  for (let i = 0; i < array.length; i++) result[i] = array[i];
  for (let i = 0; i < other.length; i++) result[array.length + i] = other[i];
  return result;
}

/**
 * Repeats the elements, or joins them when given a string. Ruby's `Array#*`.
 *
 * @remarks Repeats the elements.
 * @example
 * repeat([1, 2], 2); // => [1, 2, 1, 2]
 */
export function repeat<T>(array: readonly T[], times: number): T[];
/** Joins the elements into a string. */
export function repeat(array: readonly unknown[], separator: string): string;
export function repeat(array: readonly unknown[], times: number | string): unknown {
  return repeatAs(NATIVE, array, times);
}

export function repeatAs(make: Maker, array: readonly unknown[], times: unknown): unknown {
  if (typeof times === "string") return join(array, times);
  checkArray(array);
  const result = make.list(toCount(times, "negative argument") * array.length);
  for (let i = 0; i < result.length; i++) result[i] = array[i % array.length];
  return result;
}
