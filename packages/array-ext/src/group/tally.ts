import {
  checkMutable,
  checkSyncBlock,
  claimKey,
  conversionError,
  describe,
  finishMap,
  type Fold,
  isMap,
  isRange,
  type Key,
  type Maker,
  NATIVE,
  refuseEndless,
  runFold,
  sureSize,
} from "@ruby-collections/kernel/internal";
import { checkSource } from "../collect.js";
import { Buckets } from "./buckets.js";

/**
 * Counts how often each value occurs, adding to the counts in `into` if it is given. Ruby's `Enumerable#tally`.
 *
 * @remarks Returns a new hash of how often each value occurs.
 * @example
 * tally(["a", "b", "a"]); // => new Map([["a", 2], ["b", 1]])
 */
export function tally<T>(source: Iterable<T>): Map<T, number>;
/** Adds to the counts that are already in `into`. */
export function tally<T, M extends Map<T, number>>(source: Iterable<T>, into: M): M;
export function tally<T>(source: Iterable<T>, into?: Map<T, number>): Map<T, number> {
  return arguments.length > 1 ? tallyInto(source, into!) : tallyAs(NATIVE, source);
}

export function tallyAs<T>(make: Maker, source: Iterable<T>): Map<T, number> {
  checkCountable(source);
  if (!Array.isArray(source)) return runFold(source, tallyFold(make, undefined, sureSize(source)));
  const counts: Counts<T> = new Buckets(make, source.length);
  const frequent: Frequent<T>[] = [];
  for (let i = 0; i < source.length; i++) countOnce(counts, frequent, source[i]);
  return totals(counts, frequent);
}

/** Counts the elements, or the block's results. */
export function tallyFold<T, K = T>(make: Maker, block?: (element: T) => K, expected = 0): Fold<T, Map<K, number>> {
  const counts: Counts<K> = new Buckets(make, expected);
  const frequent: Frequent<K>[] = [];
  return {
    ask: block,
    visit: (element, key) => countOnce(counts, frequent, (block ? key : element) as K),
    result: () => totals(counts, frequent),
  };
}

/**
 * Counts how often the block gives each result. It is not in Ruby.
 *
 * @example
 * tallyBy(["a", "b", "cc"], (word) => word.length); // => new Map([[1, 2], [2, 1]])
 */
export function tallyBy<T, K, P = never>(source: Iterable<T>, block: (element: T) => Key<K, P>): Map<K, number>;
export function tallyBy<T>(source: Iterable<T>, block: (element: T) => unknown): Map<unknown, number> {
  return tallyByAs(NATIVE, source, block);
}

export function tallyByAs<T>(make: Maker, source: Iterable<T>, block: (element: T) => unknown): Map<unknown, number> {
  checkSyncBlock(block);
  refuseEndless(source);
  return runFold(source, tallyFold(make, block));
}

/** A long source may have few values, unless it is a range. */
function checkCountable(source: Iterable<unknown>): void {
  if (Array.isArray(source)) return;
  if (isRange(source)) checkSource(source);
  else refuseEndless(source);
}

/** Until the end, a key that keeps coming is counted in one of these, which takes one lookup and not two. */
interface Frequent<T> {
  key: T;
  count: number;
}

type Counts<T> = Buckets<T, number | Frequent<T>>;

function countOnce<T>(counts: Counts<T>, frequent: Frequent<T>[], element: T): void {
  const key = claimKey(counts.hash, element);
  const found = counts.find(key) ?? 0;
  if (typeof found === "object") found.count++;
  else if (found < 4) counts.open(key, found + 1);
  else {
    const counter = { key, count: found + 1 };
    frequent.push(counter);
    counts.open(key, counter);
  }
}

function totals<T>(counts: Counts<T>, frequent: Frequent<T>[]): Map<T, number> {
  for (let i = 0; i < frequent.length; i++) counts.open(frequent[i].key, frequent[i].count);
  return finishMap(counts.hash) as Map<T, number>;
}

export function tallyInto<T>(source: Iterable<T>, counts: Map<T, number>): Map<T, number> {
  const fold = tallyIntoFold(counts);
  checkCountable(source);
  return runFold(source, fold);
}

export function tallyIntoFold<T>(counts: Map<T, number>): Fold<T, Map<T, number>> {
  if (!isMap(counts)) throw conversionError(counts, "Map");
  checkMutable(counts);
  return {
    visit(element) {
      const count = counts.has(element) ? counts.get(element)! : 0;
      if (!Number.isInteger(count)) throw new TypeError(`wrong argument type ${describe(count)} (expected Integer)`);
      counts.set(element, count + 1);
    },
    result: () => counts,
  };
}
