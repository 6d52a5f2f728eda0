import { checkBlock, checkSize, sureSize, walk, toCount } from "@ruby-collections/kernel";
import { checkArray } from "../arguments.js";
import { add, copy } from "../build.js";

/**
 * Returns the first element, or an array of the first `count`. Ruby's `Enumerable#first`.
 *
 * @example
 * first([1, 2, 3]); // => 1
 * first([1, 2, 3], 2); // => [1, 2]
 */
export function first<T>(source: Iterable<T>): T | undefined;
export function first<T>(source: Iterable<T>, count: number): T[];
export function first(source: Iterable<unknown>, ...args: number[]): unknown {
  if (args.length === 0) return Array.isArray(source) ? source[0] : take(source, 1)[0];
  return take(source, Array.isArray(source) ? toCount(args[0], "negative array size") : args[0]);
}

/**
 * Returns the last element, or an array of the last `count`. Ruby's `Array#last`.
 *
 * @example
 * last([1, 2, 3], 2); // => [2, 3]
 */
export function last<T>(array: readonly T[]): T | undefined;
export function last<T>(array: readonly T[], count: number): T[];
export function last(array: readonly unknown[], ...args: number[]): unknown {
  checkArray(array);
  if (args.length === 0) return array.length > 0 ? array[array.length - 1] : undefined;
  const count = Math.min(toCount(args[0], "negative array size"), array.length);
  return copy(array, array.length - count, count);
}

/**
 * Returns the first `count` elements, and reads no further. Ruby's `Enumerable#take`.
 *
 * @example
 * take([1, 2, 3], 2); // => [1, 2]
 */
export function take<T>(source: Iterable<T>, count: number): T[] {
  const wanted = toCount(count, "attempt to take negative size");
  if (Array.isArray(source)) return copy(source, 0, Math.min(wanted, source.length));
  if (wanted > 0xffff) checkSize(Math.min(wanted, sureSize(source)));
  const result: T[] = [];
  if (wanted === 0) return result;
  walk(source, (element) => {
    add(result, element);
    return result.length === wanted;
  });
  return result;
}

/**
 * Returns the elements before the first that fails the block. Ruby's `Enumerable#take_while`.
 *
 * @example
 * takeWhile([1, 2, 3, 1], (n) => n < 3); // => [1, 2]
 */
export function takeWhile<T, U extends T>(source: Iterable<T>, block: (element: T) => element is U): U[];
export function takeWhile<T>(source: Iterable<T>, block: (element: T) => unknown): T[];
export function takeWhile<T>(source: Iterable<T>, block: (element: T) => unknown): T[] {
  checkBlock(block);
  const result: T[] = [];
  walk(source, (element) => !block(element) || add(result, element));
  return result;
}

/**
 * Returns all but the first `count` elements. Ruby's `Enumerable#drop`.
 *
 * @example
 * drop([1, 2, 3], 2); // => [3]
 */
export function drop<T>(source: Iterable<T>, count: number): T[] {
  let left = toCount(count, "attempt to drop negative size");
  checkSize(sureSize(source) - left);
  return dropWhile(source, () => left-- > 0);
}

/**
 * Returns the elements from the first that fails the block. Ruby's `Enumerable#drop_while`.
 *
 * @example
 * dropWhile([1, 2, 3, 1], (n) => n < 3); // => [3, 1]
 */
export function dropWhile<T>(source: Iterable<T>, block: (element: T) => unknown): T[] {
  checkBlock(block);
  if (Array.isArray(source)) {
    // The rest is read once the block is done, since it may change the array.
    let start = 0;
    while (start < source.length && block(source[start])) start++;
    return copy(source, start, Math.max(source.length - start, 0));
  }
  const result: T[] = [];
  walk(source, (element) => {
    if (result.length > 0 || !block(element)) add(result, element);
  });
  return result;
}
