import { checkBlock, order, orderBy, popBlock, toInteger, walk, toCount } from "@ruby-collections/kernel";
import { toA } from "../build.js";
import type { Comparator } from "../types.js";
import { arrange } from "./arrange.js";
import { withKeys } from "./sort.js";

type KeyBlock<T> = (element: T) => unknown;
type Compare = (a: unknown, b: unknown) => number;

const LEAST = -1;
const GREATEST = 1;

/**
 * Returns the least element, or an array of the `count` least. Ruby's `Enumerable#min`.
 *
 * @example
 * min([3, 1, 2]); // => 1
 * min([3, 1, 2], 2); // => [1, 2]
 */
export function min<T>(source: Iterable<T>, block?: Comparator<T>): T | undefined;
export function min<T>(source: Iterable<T>, count: number, block?: Comparator<T>): T[];
export function min(source: Iterable<unknown>, ...args: unknown[]): unknown {
  return extreme(source, args, LEAST);
}

/**
 * Returns the greatest element, or an array of the `count` greatest. Ruby's `Enumerable#max`.
 *
 * @example
 * max([3, 1, 2], 2); // => [3, 2]
 */
export function max<T>(source: Iterable<T>, block?: Comparator<T>): T | undefined;
export function max<T>(source: Iterable<T>, count: number, block?: Comparator<T>): T[];
export function max(source: Iterable<unknown>, ...args: unknown[]): unknown {
  return extreme(source, args, GREATEST);
}

/**
 * Returns the element for which the block gives the least result, or `count` of them. Ruby's `Enumerable#min_by`.
 *
 * @example
 * minBy(["bb", "a"], (word) => word.length); // => "a"
 */
export function minBy<T>(source: Iterable<T>, block: (element: T) => unknown): T | undefined;
export function minBy<T>(source: Iterable<T>, count: number, block: (element: T) => unknown): T[];
export function minBy<T>(source: Iterable<T>, first: unknown, second?: unknown): unknown {
  return extremeBy(source, first, second, LEAST);
}

/**
 * Returns the element for which the block gives the greatest result, or `count` of them. Ruby's `Enumerable#max_by`.
 *
 * @example
 * maxBy(["bb", "a"], (word) => word.length); // => "bb"
 */
export function maxBy<T>(source: Iterable<T>, block: (element: T) => unknown): T | undefined;
export function maxBy<T>(source: Iterable<T>, count: number, block: (element: T) => unknown): T[];
export function maxBy<T>(source: Iterable<T>, first: unknown, second?: unknown): unknown {
  return extremeBy(source, first, second, GREATEST);
}

/**
 * Returns the least and the greatest element, in one pass. Ruby's `Enumerable#minmax`.
 *
 * @example
 * minmax([3, 1, 2]); // => [1, 3]
 */
export function minmax<T>(source: Iterable<T>, block?: Comparator<T>): [T, T] | [undefined, undefined] {
  if (block != null) checkBlock(block);
  return both(source, (element) => element, orderBy(block) as Compare);
}

/**
 * Returns the elements for which the block gives the least and the greatest result. Ruby's `Enumerable#minmax_by`.
 *
 * @example
 * minmaxBy(["bb", "a", "ccc"], (word) => word.length); // => ["a", "ccc"]
 */
export function minmaxBy<T>(source: Iterable<T>, block: (element: T) => unknown): [T, T] | [undefined, undefined] {
  checkBlock(block);
  return both(source, block, order);
}

function extreme(source: Iterable<unknown>, args: unknown[], sign: number): unknown {
  const block = popBlock(args);
  const natural = !block && Array.isArray(source);
  // On an array, Ruby's error names the earlier element first.
  const compare: Compare = natural ? (a, b) => -order(b, a) : orderBy(block);
  if (args[0] == null) return (natural ? bestInArray : best)(source as unknown[], (element) => element, compare, sign);
  return leading(args[0], compare, sign, () => {
    const elements = toA(source);
    return [elements, elements];
  });
}

function extremeBy<T>(source: Iterable<T>, first: unknown, second: unknown, sign: number): unknown {
  const block = (second ?? first) as KeyBlock<T>;
  checkBlock(block);
  if (second != null && first != null) return leading(first, order, sign, () => withKeys(source, block));
  return Array.isArray(source) ? bestInArray(source, block, order, sign) : best(source, block, order, sign);
}

function best<T>(source: Iterable<T>, keyOf: KeyBlock<T>, compare: Compare, sign: number): T | undefined {
  let leader: [element: T, key: unknown] | undefined;
  walk(source, (element) => {
    const key = keyOf(element);
    if (!leader || compare(key, leader[1]) === sign) leader = [element, key];
  });
  return leader?.[0];
}

/** `best` for an array in its natural order, where a number that loses, the usual case, needs no call. */
function bestInArray<T>(array: T[], keyOf: KeyBlock<T>, compare: Compare, sign: number): T | undefined {
  if (array.length === 0) return undefined;
  let leader = array[0];
  let leaderKey = keyOf(leader);
  for (let i = 1; i < array.length; i++) {
    const element = array[i];
    const key = keyOf(element);
    const numbers = typeof key === "number" && typeof leaderKey === "number";
    if (numbers && (sign < 0 ? key >= (leaderKey as number) : key <= (leaderKey as number))) continue;
    if (compare(key, leaderKey) !== sign) continue;
    leader = element;
    leaderKey = key;
  }
  return leader;
}

function leading<T>(count: unknown, compare: Compare, sign: number, read: () => [T[], unknown[]]): T[] {
  const wanted = toCount(count, `negative size (${toInteger(count)})`);
  return wanted === 0 ? [] : arrange(...read(), (a, b) => -sign * compare(a, b)).slice(0, wanted);
}

function both<T>(source: Iterable<T>, keyOf: KeyBlock<T>, compare: Compare): [T, T] | [undefined, undefined] {
  let ends: [T, T] | undefined;
  let low: unknown;
  let high: unknown;
  walk(source, (element) => {
    const key = keyOf(element);
    if (!ends) [ends, low, high] = [[element, element], key, key];
    else if (compare(low, key) > 0) [ends[0], low] = [element, key];
    else if (compare(high, key) < 0) [ends[1], high] = [element, key];
  });
  return ends ?? [undefined, undefined];
}
