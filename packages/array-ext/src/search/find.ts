import { checkBlock, equal, walk } from "@ruby-collections/kernel";
import { checkArray } from "../arguments.js";
import { reverseEach } from "../iterate/each.js";

type Test<T> = (element: T) => unknown;

/**
 * Returns the first element that passes the block, or else the result of `ifNone`. Ruby's `Enumerable#find`.
 *
 * @example
 * find([1, 2, 3], (n) => n > 1); // => 2
 * find([1, 2, 3], () => "none", (n) => n > 5); // => "none"
 */
export function find<T, U extends T>(source: Iterable<T>, block: (element: T) => element is U): U | undefined;
export function find<T>(source: Iterable<T>, block: (element: T) => unknown): T | undefined;
export function find<T, D>(source: Iterable<T>, ifNone: () => D, block: (element: T) => unknown): T | D;
export function find<T>(source: Iterable<T>, ...args: Test<T>[]): unknown {
  const block = args.pop()!;
  checkBlock(block);
  const ifNone = args[0] as (() => unknown) | undefined;
  if (ifNone != null) checkBlock(ifNone);
  let latest: T | undefined;
  return walk(source, (element) => !!block((latest = element))) ? latest : ifNone?.();
}

/**
 * Returns the last element that passes the block, or else the result of `ifNone`. Ruby's `Array#rfind`.
 *
 * @example
 * rfind([1, 2, 3], (n) => n < 3); // => 2
 */
export function rfind<T, U extends T>(array: readonly T[], block: (element: T) => element is U): U | undefined;
export function rfind<T>(array: readonly T[], block: (element: T) => unknown): T | undefined;
export function rfind<T, D>(array: readonly T[], ifNone: () => D, block: (element: T) => unknown): T | D;
export function rfind<T>(array: readonly T[], ...args: Test<T>[]): unknown {
  return find(reverseEach(array), ...(args as [Test<T>]));
}

/** The test for "a value or a block". As in Ruby, the value wins when both are given. */
export function valueOrBlock<T>(args: unknown[]): Test<T> {
  const [wanted] = args;
  if (args.length === 0) checkBlock(wanted);
  return typeof wanted === "function" && args.length === 1 ? (wanted as Test<T>) : (element) => equal(element, wanted);
}

/**
 * Returns the index of the first element that equals a value or passes a block. Ruby's `Enumerable#find_index`.
 *
 * @example
 * findIndex([[1], [2]], [2]); // => 1
 */
export function findIndex<T>(
  source: Iterable<T>,
  valueOrBlock: ((element: T) => unknown) | NoInfer<T>,
): number | undefined;
export function findIndex<T>(source: Iterable<T>, ...args: unknown[]): number | undefined {
  const test = valueOrBlock<T>(args);
  let index = 0;
  return walk(source, (element) => !!test(element) || void index++) ? index : undefined;
}

/**
 * Returns the index of the last element that equals a value or passes a block. Ruby's `Array#rindex`.
 *
 * @example
 * rindex([1, 2, 1], 1); // => 2
 */
export function rindex<T>(
  array: readonly T[],
  valueOrBlock: ((element: T) => unknown) | NoInfer<T>,
): number | undefined;
export function rindex<T>(array: readonly T[], ...args: unknown[]): number | undefined {
  checkArray(array);
  const test = valueOrBlock<T>(args);
  for (let i = array.length - 1; i >= 0; i = Math.min(i, array.length) - 1) if (test(array[i])) return i;
  return undefined;
}

/**
 * Tells whether any element equals a value. Ruby's `Enumerable#include?`.
 *
 * @example
 * include([{ id: 1 }], { id: 1 }); // => true
 */
export function include<T>(source: Iterable<T>, value: NoInfer<T>): boolean {
  return walk(source, (element) => equal(element, value));
}
