import { popBlock, walk } from "@ruby-collections/kernel";
import type { Total } from "../types.js";
import { addValues } from "./arithmetic.js";

/**
 * Adds the elements, or the block's results, to an initial value that is 0 by default. Rounding errors are
 * compensated. Strings and arrays need an initial value of their kind. Ruby's `Enumerable#sum`.
 *
 * @example
 * sum([0.1, 0.2, 0.3]); // => 0.6
 * sum(["a", "bb"], (word) => word.length); // => 3
 */
export function sum(source: Iterable<number>): number;
export function sum(source: Iterable<number | bigint>): number | bigint;
export function sum<T>(source: Iterable<T>, block: (element: T) => number): number;
export function sum<T>(source: Iterable<T>, block: (element: T) => number | bigint): number | bigint;
export function sum<T extends number | bigint | string | readonly unknown[]>(
  source: Iterable<T>,
  initial: NoInfer<Total<T>>,
): Total<T>;
export function sum<T, U extends number | bigint | string | readonly unknown[]>(
  source: Iterable<T>,
  initial: NoInfer<Total<U>>,
  block: (element: T) => U,
): Total<U>;
export function sum(source: Iterable<unknown>, ...args: unknown[]): unknown {
  const block = popBlock(args);
  let total = args.length > 0 ? args[0] : 0;
  // Ruby does not compensate an array's sum that starts from a fraction.
  const compensated = !Array.isArray(source) || typeof total !== "number" || Number.isInteger(total);
  let lost = 0;
  walk(source, (element) => {
    const value = block ? block(element) : element;
    const next = addValues(total, value);
    if (compensated && typeof next === "number") lost += roundingError(Number(total), Number(value), next);
    total = next;
  });
  return typeof total === "number" ? settle(total, lost) : total;
}

/** What `a + b` lost when it was rounded to `rounded`, exactly. */
function roundingError(a: number, b: number, rounded: number): number {
  const kept = rounded - a;
  return a - (rounded - kept) + (b - kept);
}

// Past an infinity the error is NaN, and means nothing.
function settle(total: number, lost: number): number {
  return Number.isFinite(total) ? total + lost : total;
}
