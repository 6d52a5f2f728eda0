import {
  type Answer,
  elementsOf,
  type Fold,
  isTruthy,
  runFold,
  type Sought,
  testOf,
} from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import type { Pattern, Test } from "../types.js";
import { indexWhere, valueOrBlock } from "./find.js";

/**
 * Tells whether every element matches a block or pattern, or, without one, is neither nil nor `false`.
 * Ruby's `Enumerable#all?`.
 *
 * @example
 * all([1, 2], Number); // => true
 */
export function all<T, R = unknown, P = never>(
  source: Iterable<T>,
  pattern?: Pattern<NoInfer<T>, Answer<R, P>>,
): boolean {
  const test = arguments.length > 1 ? testOf(pattern) : isTruthy;
  return indexWhere(source, test, "fails") < 0;
}

/**
 * Tells whether some element matches a block or pattern, or, without one, is neither nil nor `false`.
 * Ruby's `Enumerable#any?`.
 *
 * @example
 * any([null, 0]); // => true
 */
export function any<T, R = unknown, P = never>(
  source: Iterable<T>,
  pattern?: Pattern<NoInfer<T>, Answer<R, P>>,
): boolean {
  const test = arguments.length > 1 ? testOf(pattern) : isTruthy;
  return indexWhere(source, test, "passes") >= 0;
}

/**
 * The opposite of `any`. Ruby's `Enumerable#none?`.
 *
 * @example
 * none(["a"], /b/); // => true
 */
export function none<T, R = unknown, P = never>(
  source: Iterable<T>,
  pattern?: Pattern<NoInfer<T>, Answer<R, P>>,
): boolean {
  const test = arguments.length > 1 ? testOf(pattern) : isTruthy;
  return indexWhere(source, test, "passes") < 0;
}

/**
 * Tells whether exactly one element matches. Ruby's `Enumerable#one?`.
 *
 * @example
 * one([1, 2], (n) => n > 1); // => true
 */
export function one<T, R = unknown, P = never>(
  source: Iterable<T>,
  pattern?: Pattern<NoInfer<T>, Answer<R, P>>,
): boolean {
  const test = arguments.length > 1 ? testOf(pattern) : isTruthy;
  return runFold(source, countFold(test, 2)) === 1;
}

/**
 * Counts all elements, those equal to a value, or those that pass a block. Ruby's `Enumerable#count`.
 *
 * @example
 * count([1, 2, 1], 1); // => 2
 */
export function count<T, R = unknown, P = never>(
  source: Iterable<T>,
  valueOrBlock?: ((element: T) => Answer<R, P>) | Sought<T>,
): number;
export function count(source: Iterable<unknown>, wanted?: unknown): number {
  if (arguments.length > 1) return countWhere(source, valueOrBlock(wanted, arguments.length - 1));
  return Array.isArray(source) ? source.length : runFold(source, countFold());
}

function countWhere<T>(source: Iterable<T>, test: Test<T>): number {
  const elements = elementsOf(source);
  return Array.isArray(elements) ? countLoop(elements, test) : runFold(elements, countFold(test));
}

export function countLoop<T>(array: T[], test: Test<T>): number {
  let matches = 0;
  for (let i = 0; i < array.length; i++) if (test(array[i])) matches++;
  return matches;
}

/** Counts the elements, or those that pass a test, and stops once it has `enough`. */
export function countFold<T>(test?: Test<T>, enough = -1): Fold<T, number> {
  let matches = 0;
  return { ask: test, visit: (_, passes) => (!test || !!passes) && ++matches === enough, result: () => matches };
}

/**
 * Counts the elements that are not nil, as `Array#nitems` did in old Rubies.
 *
 * @example
 * nitems([1, null, false]); // => 2
 */
export function nitems(source: Iterable<unknown>): number {
  return count(source, (element: unknown) => element != null);
}

/**
 * Tells whether the array has no elements. Ruby's `Array#empty?`.
 *
 * @example
 * isEmpty([]); // => true
 */
export function isEmpty(array: readonly unknown[]): boolean {
  checkArray(array);
  return array.length === 0;
}
