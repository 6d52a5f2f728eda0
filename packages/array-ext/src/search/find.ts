import { equal } from "@ruby-collections/kernel";
import {
  checkBlock,
  checkSyncBlock,
  type Fold,
  runFold,
  type Sought,
  type Answer,
} from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { reverseEach } from "../iterate/each.js";
import type { Test, Verdict } from "../types.js";

/**
 * Returns the first element that passes the block, or else the result of `ifNone`. Ruby's `Enumerable#find`.
 *
 * @remarks With a type guard, narrows the type of the result.
 * @example
 * find([1, 2, 3], (n) => n > 1); // => 2
 * find([1, 2, 3], () => "none", (n) => n > 5); // => "none"
 */
export function find<T, U extends T>(source: Iterable<T>, block: (element: T) => element is U): U | undefined;
/** Returns the first element that passes the block, or else `undefined`. */
export function find<T, R = unknown, P = never>(
  source: Iterable<T>,
  block: (element: T) => Answer<R, P>,
): T | undefined;
/** Returns the first element that passes the block, or else the result of `ifNone`. */
export function find<T, D, R = unknown, P = never>(
  source: Iterable<T>,
  ifNone: () => D,
  block: (element: T) => Answer<R, P>,
): T | D;
export function find<T>(source: Iterable<T>, first?: Test<T>, second?: Test<T>): unknown {
  return arguments.length > 2 ? findOr(source, second!, first as () => unknown) : findOr(source, first!, undefined);
}

function findOr<T>(source: Iterable<T>, block: Test<T>, ifNone: (() => unknown) | undefined): unknown {
  checkSyncBlock(block);
  if (ifNone != null) checkBlock(ifNone);
  if (!Array.isArray(source)) return runFold(source, findFold(block, ifNone));
  return findLoop(source, block, ifNone);
}

export function findLoop<T>(array: T[], block: Test<T>, ifNone?: () => unknown): unknown {
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (block(element)) return element;
  }
  return ifNone?.();
}

export function findFold<T>(block: Test<T>, ifNone?: () => unknown): Fold<T, unknown> {
  let found: [T] | undefined;
  return {
    ask: block,
    visit: (element, passes) => !!passes && !!(found = [element]),
    result: () => (found ? found[0] : ifNone?.()),
  };
}

/** The index of the first element for which the test's answer is `verdict`, or -1. */
export function indexWhere<T>(source: Iterable<T>, test: Test<T>, verdict: Verdict): number {
  return Array.isArray(source) ? indexLoop(source, test, verdict) : runFold(source, indexWhereFold(test, verdict));
}

export function indexLoop<T>(array: T[], test: Test<T>, verdict: Verdict): number {
  for (let i = 0; i < array.length; i++) if (!test(array[i]) === (verdict === "fails")) return i;
  return -1;
}

export function indexWhereFold<T>(test: Test<T>, verdict: Verdict): Fold<T, number> {
  let index = -1;
  let found = false;
  return {
    ask: test,
    visit(_, answer) {
      index++;
      return (found = !answer === (verdict === "fails"));
    },
    result: () => (found ? index : -1),
  };
}

/**
 * Returns the last element that passes the block, or else the result of `ifNone`. Ruby's `Array#rfind`.
 *
 * @remarks With a type guard, narrows the type of the result.
 * @example
 * rfind([1, 2, 3], (n) => n < 3); // => 2
 */
export function rfind<T, U extends T>(array: readonly T[], block: (element: T) => element is U): U | undefined;
/** Returns the last element that passes the block, or else `undefined`. */
export function rfind<T, R = unknown, P = never>(
  array: readonly T[],
  block: (element: T) => Answer<R, P>,
): T | undefined;
/** Returns the last element that passes the block, or else the result of `ifNone`. */
export function rfind<T, D, R = unknown, P = never>(
  array: readonly T[],
  ifNone: () => D,
  block: (element: T) => Answer<R, P>,
): T | D;
export function rfind<T>(array: readonly T[], ...args: Test<T>[]): unknown {
  return find(reverseEach(array), ...(args as [Test<T>]));
}

/** The test for "a value or a block". As in Ruby, the value wins when both are given. */
export function valueOrBlock<T>(wanted: unknown, argumentCount: number): Test<T> {
  if (argumentCount > 1 || (argumentCount === 1 && typeof wanted !== "function")) return equalTo(wanted);
  checkSyncBlock(wanted);
  return wanted as Test<T>;
}

export function equalTo(wanted: unknown): Test<unknown> {
  return (element) => equal(element, wanted);
}

/**
 * Returns the index of the first element that equals a value or passes a block. Ruby's `Enumerable#find_index`.
 *
 * @example
 * findIndex([[1], [2]], [2]); // => 1
 */
export function findIndex<T, R = unknown, P = never>(
  source: Iterable<T>,
  valueOrBlock: ((element: T) => Answer<R, P>) | Sought<T>,
): number | undefined;
export function findIndex<T>(source: Iterable<T>, wanted?: unknown): number | undefined {
  const index = indexWhere(source, valueOrBlock<T>(wanted, arguments.length - 1), "passes");
  return index < 0 ? undefined : index;
}

/**
 * Returns the index of the last element that equals a value or passes a block. Ruby's `Array#rindex`.
 *
 * @example
 * rindex([1, 2, 1], 1); // => 2
 */
export function rindex<T, R = unknown, P = never>(
  array: readonly T[],
  valueOrBlock: ((element: T) => Answer<R, P>) | Sought<T>,
): number | undefined;
export function rindex<T>(array: readonly T[], wanted?: unknown): number | undefined {
  checkArray(array);
  const test = valueOrBlock<T>(wanted, arguments.length - 1);
  for (let i = array.length - 1; i >= 0; i = Math.min(i, array.length) - 1) if (test(array[i])) return i;
  return undefined;
}

/**
 * Tells whether any element equals a value. Ruby's `Enumerable#include?`.
 *
 * @example
 * include([{ id: 1 }], { id: 1 }); // => true
 */
export function include<T>(source: Iterable<T>, value: Sought<T>): boolean {
  return indexWhere(source, equalTo(value), "passes") >= 0;
}
