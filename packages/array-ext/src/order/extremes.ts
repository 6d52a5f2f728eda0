import { ArgumentError } from "@ruby-collections/kernel";
import {
  checkSize,
  checkSyncBlock,
  elementsOf,
  type Fold,
  itself,
  type Maker,
  NATIVE,
  order,
  orderBy,
  refuseAsyncBlock,
  runFold,
  type Answer,
  toInteger,
  trim,
} from "@ruby-collections/kernel/internal";
import { toA } from "../collect.js";
import { mapAs } from "../transform/map.js";
import type { Comparator, NonEmpty, Test } from "../types.js";
import { arrange } from "./arrange.js";
import type { Compare } from "./merge-sort.js";
import { type Keyed, withKeys } from "./sort.js";

/** Which end is wanted, as the result of a comparison that a new leader wins. */
export type End = typeof LEAST | typeof GREATEST;
export const LEAST = -1;
export const GREATEST = 1;

// Up to this many leaders are kept in order as the elements go by. For more, a sort is quicker.
const FEW = 64;

/**
 * Returns the least element, or an array of the `count` least. Ruby's `Enumerable#min`.
 *
 * @example
 * min([3, 1, 2]); // => 1
 * min([3, 1, 2], 2); // => [1, 2]
 */
export function min<T>(source: NonEmpty<T>, block?: Comparator<T>): T;
/** Returns the least element. */
export function min<T>(source: Iterable<T>, block?: Comparator<T>): T | undefined;
/** Returns the `count` least elements, least first. */
export function min<T>(source: Iterable<T>, count: number, block?: Comparator<T>): T[];
export function min(source: Iterable<unknown>, first?: unknown, second?: unknown): unknown {
  return extremeAs(NATIVE, LEAST, source, first, second);
}

/**
 * Returns the greatest element, or an array of the `count` greatest. Ruby's `Enumerable#max`.
 *
 * @example
 * max([3, 1, 2], 2); // => [3, 2]
 */
export function max<T>(source: NonEmpty<T>, block?: Comparator<T>): T;
/** Returns the greatest element. */
export function max<T>(source: Iterable<T>, block?: Comparator<T>): T | undefined;
/** Returns the `count` greatest elements, greatest first. */
export function max<T>(source: Iterable<T>, count: number, block?: Comparator<T>): T[];
export function max(source: Iterable<unknown>, first?: unknown, second?: unknown): unknown {
  return extremeAs(NATIVE, GREATEST, source, first, second);
}

/**
 * Returns the element for which the block gives the least result, or `count` of them. Ruby's `Enumerable#min_by`.
 *
 * @example
 * minBy(["bb", "a"], (word) => word.length); // => "a"
 */
export function minBy<T, R = unknown, P = never>(source: NonEmpty<T>, block: (element: T) => Answer<R, P>): T;
/** Returns the element for which the block gives the least result. */
export function minBy<T, R = unknown, P = never>(
  source: Iterable<T>,
  block: (element: T) => Answer<R, P>,
): T | undefined;
/** Returns the `count` elements for which the block gives the least results, least first. */
export function minBy<T, R = unknown, P = never>(
  source: Iterable<T>,
  count: number,
  block: (element: T) => Answer<R, P>,
): T[];
export function minBy<T>(source: Iterable<T>, first: unknown, second?: unknown): unknown {
  return extremeByAs(NATIVE, LEAST, source, first, second);
}

/**
 * Returns the element for which the block gives the greatest result, or `count` of them. Ruby's `Enumerable#max_by`.
 *
 * @example
 * maxBy(["bb", "a"], (word) => word.length); // => "bb"
 */
export function maxBy<T, R = unknown, P = never>(source: NonEmpty<T>, block: (element: T) => Answer<R, P>): T;
/** Returns the element for which the block gives the greatest result. */
export function maxBy<T, R = unknown, P = never>(
  source: Iterable<T>,
  block: (element: T) => Answer<R, P>,
): T | undefined;
/** Returns the `count` elements for which the block gives the greatest results, greatest first. */
export function maxBy<T, R = unknown, P = never>(
  source: Iterable<T>,
  count: number,
  block: (element: T) => Answer<R, P>,
): T[];
export function maxBy<T>(source: Iterable<T>, first: unknown, second?: unknown): unknown {
  return extremeByAs(NATIVE, GREATEST, source, first, second);
}

/**
 * Returns the least and the greatest element, in one pass. Ruby's `Enumerable#minmax`.
 *
 * @example
 * minmax([3, 1, 2]); // => [1, 3]
 */
export function minmax<T>(source: NonEmpty<T>, block?: Comparator<T>): [T, T];
export function minmax<T>(source: Iterable<T>, block?: Comparator<T>): [T, T] | [undefined, undefined];
export function minmax<T>(source: Iterable<T>, block?: Comparator<T>): [T, T] | [undefined, undefined] {
  return minmaxAs(NATIVE, source, block);
}

export function minmaxAs<T>(make: Maker, source: Iterable<T>, block?: Comparator<T>): [T, T] | [undefined, undefined] {
  if (block != null) checkSyncBlock(block);
  return runFold(source, minmaxFold(make, itself<T>, orderBy(block) as Compare));
}

/**
 * Returns the elements for which the block gives the least and the greatest result. Ruby's `Enumerable#minmax_by`.
 *
 * @example
 * minmaxBy(["bb", "a", "ccc"], (word) => word.length); // => ["a", "ccc"]
 */
export function minmaxBy<T, R = unknown, P = never>(source: NonEmpty<T>, block: (element: T) => Answer<R, P>): [T, T];
export function minmaxBy<T, R = unknown, P = never>(
  source: Iterable<T>,
  block: (element: T) => Answer<R, P>,
): [T, T] | [undefined, undefined];
export function minmaxBy<T>(source: Iterable<T>, block: (element: T) => unknown): [T, T] | [undefined, undefined] {
  return minmaxByAs(NATIVE, source, block);
}

export function minmaxByAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): [T, T] | [undefined, undefined] {
  checkSyncBlock(block);
  return runFold(source, minmaxFold(make, block, order));
}

/** `min` and `max`, whose arguments are a count, a block, or both. */
export function extremeAs(make: Maker, end: End, source: Iterable<unknown>, first: unknown, second: unknown): unknown {
  const block = typeof first === "function" ? first : typeof second === "function" ? second : undefined;
  const count = first === block ? undefined : first;
  refuseAsyncBlock(block);
  const natural = !block && Array.isArray(source);
  const compare = natural ? orderNamingLeaderFirst : orderBy(block as Compare);
  if (count == null)
    return natural ? bestInArray(end, source, itself, compare) : runFold(source, bestFold(end, itself, compare));
  const wanted = toLeaderCount(count);
  const elements = wanted > 0 ? toA(source) : [];
  return leaders(make, end, wanted, { elements, keys: elements }, compare);
}

/** `minBy` and `maxBy`, whose arguments are a block, or a count and a block. */
export function extremeByAs<T>(make: Maker, end: End, source: Iterable<T>, first: unknown, second: unknown): unknown {
  if (second == null) return bestBy(end, source, first as Test<T>);
  if (first == null) return bestBy(end, source, second as Test<T>);
  checkSyncBlock(second);
  const wanted = toLeaderCount(first);
  return leaders(make, end, wanted, withKeys(wanted > 0 ? source : [], second as Test<T>), order);
}

function bestBy<T>(end: End, source: Iterable<T>, block: Test<T>): T | undefined {
  checkSyncBlock(block);
  const elements = elementsOf(source);
  return Array.isArray(elements)
    ? bestInArray(end, elements, block, order)
    : runFold(elements, bestFold(end, block, order));
}

export function bestFold<T>(end: End, keyOf: Test<T>, compare: Compare): Fold<T, T | undefined> {
  let started = false;
  let leader: T | undefined;
  let leaderKey: unknown;
  return {
    ask: keyOf,
    visit(element, key) {
      if (started && compare(key, leaderKey) !== end) return;
      started = true;
      leader = element;
      leaderKey = key;
    },
    result: () => leader,
  };
}

export const minByLoop = <T>(array: T[], block: Test<T>): T | undefined => bestInArray(LEAST, array, block, order);
export const maxByLoop = <T>(array: T[], block: Test<T>): T | undefined => bestInArray(GREATEST, array, block, order);

/** `bestFold` for an array in its natural order, where two numbers, the usual case, need no call. */
function bestInArray<T>(end: End, array: T[], keyOf: Test<T>, compare: Compare): T | undefined {
  let leader: T | undefined;
  let leaderKey: unknown;
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    const key = keyOf(element);
    if (typeof key === "number" && typeof leaderKey === "number" && key === key && leaderKey === leaderKey) {
      if (end === LEAST ? key >= leaderKey : key <= leaderKey) continue;
    } else if (i > 0 && compare(key, leaderKey) !== end) continue;
    leader = element;
    leaderKey = key;
  }
  return leader;
}

/** The `count` elements nearest to an end, nearest first. Ties keep their order. */
function leaders<T>(make: Maker, end: End, count: number, { elements, keys }: Keyed<T>, compare: Compare): T[] {
  const size = Math.min(count, keys.length);
  if (size > FEW)
    return trim(
      arrange(make, elements, keys, (a, b) => -end * compare(a, b)),
      size,
    );
  const ranked = NATIVE.list<number>(size);
  for (let i = 0; i < keys.length; i++) {
    let place = Math.min(i, size);
    for (; place > 0 && compare(keys[i], keys[ranked[place - 1]]) === end; place--)
      if (place < size) ranked[place] = ranked[place - 1];
    if (place < size) ranked[place] = i;
  }
  const result = make.list<T>(size);
  for (let place = 0; place < size; place++) result[place] = elements[ranked[place]];
  return result;
}

/** Keeps only the best `count` so far, and a batch of those that came since. */
export function leadersFold<T>(make: Maker, end: End, count: number, keyOf: Test<T>, compare: Compare): Fold<T, T[]> {
  let kept: [element: T, key: unknown][] = [];
  const best = (): typeof kept =>
    leaders(NATIVE, end, count, { elements: kept, keys: kept.map(([, key]) => key) }, compare);
  return {
    finished: count === 0,
    ask: keyOf,
    visit(element, key) {
      if (checkSize(kept.push([element, key])) > 2 * count + 1000) kept = best();
    },
    result: () => mapAs(make, best(), ([element]) => element),
  };
}

export function minmaxFold<T>(make: Maker, keyOf: Test<T>, compare: Compare): Fold<T, [T, T] | [undefined, undefined]> {
  let started = false;
  let least: T | undefined, greatest: T | undefined;
  let low: unknown, high: unknown;
  return {
    ask: keyOf,
    visit(element, key) {
      const lower = !started || compare(low, key) > 0;
      const higher = !started || (!lower && compare(high, key) < 0);
      started = true;
      if (lower) {
        least = element;
        low = key;
      }
      if (higher) {
        greatest = element;
        high = key;
      }
    },
    result: () => make.pair(least, greatest) as [T, T],
  };
}

export function toLeaderCount(count: unknown): number {
  const whole = toInteger(count);
  if (whole < 0) throw new ArgumentError(`negative size (${whole})`);
  return whole;
}

/** `order`, with the error that Ruby gives on an array, which names the earlier element first. */
export function orderNamingLeaderFirst(challenger: unknown, leader: unknown): number {
  return 0 - order(leader, challenger);
}
