import { IndexError } from "@ruby-collections/kernel";
import { outOfBounds, toInteger, toOffset } from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";

/**
 * Returns the element at an index, or else the default or the block's result. Ruby's `Array#fetch`.
 *
 * @remarks Returns the value, and throws if there is none.
 * @throws IndexError when the index is out of bounds and there is no fallback.
 * @example
 * fetch(["a", "b"], -1); // => "b"
 * fetch(["a", "b"], 5); // throws IndexError: index 5 outside of array bounds: -2...2
 */
export function fetch<T>(array: readonly T[], index: number): T;
/** Returns the value, or the block's result if there is none. */
export function fetch<T, D>(array: readonly T[], index: number, block: (index: number) => D): T | D;
/** Returns the value, or `fallback` if there is none. */
export function fetch<T, D>(array: readonly T[], index: number, fallback: D): T | D;
export function fetch(array: readonly unknown[], index: number, ...fallbacks: unknown[]): unknown {
  checkArray(array);
  const offset = toOffset(index, array.length);
  return offset >= 0 && offset < array.length ? array[offset] : fetchMissing(array, index, ...fallbacks);
}

function fetchMissing(array: readonly unknown[], index: number, ...fallbacks: unknown[]): unknown {
  if (fallbacks.length === 0)
    throw new IndexError(outOfBounds(toInteger(index), array.length), { key: index, receiver: array });
  const fallback = fallbacks[fallbacks.length - 1];
  return typeof fallback === "function" ? fallback(index) : fallback;
}

/**
 * Returns the element at an index, counting from the end when it is negative. Ruby's `Array#at`.
 *
 * @example
 * at(["a", "b"], -1); // => "b"
 */
export function at<T>(array: readonly T[], index: number): T | undefined {
  checkArray(array);
  const offset = toOffset(index, array.length);
  return offset >= 0 && offset < array.length ? array[offset] : undefined;
}
