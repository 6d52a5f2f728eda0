import {
  checkSyncBlock,
  claimKey,
  elementsOf,
  finishMap,
  type Fold,
  type Key,
  listOf,
  type Maker,
  NATIVE,
  type PairHint,
  put,
  runFold,
} from "@ruby-collections/kernel/internal";
import { checkSource } from "../collect.js";
import { Buckets } from "./buckets.js";

/**
 * Groups the elements by the block's result, telling keys apart by value. Ruby's `Enumerable#group_by`.
 *
 * @example
 * groupBy([1, 2, 3], (n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
 */
export function groupBy<T, K, P = never>(
  source: Iterable<T>,
  block: ((element: T) => Key<K, P>) | PairHint<T>,
): Map<K, T[]>;
export function groupBy<T, K>(source: Iterable<T>, block: (element: T) => K): Map<K, T[]> {
  return groupByAs(NATIVE, source, block);
}

export function groupByAs<T, K>(make: Maker, source: Iterable<T>, block: (element: T) => K): Map<K, T[]> {
  checkSyncBlock(block);
  const size = checkSource(source);
  return runFold(elementsOf(source), groupByFold(make, block, size));
}

export function groupByFold<T, K>(make: Maker, block: (element: T) => K, expected = 0): Fold<T, Map<K, T[]>> {
  const groups = new Buckets<K, T[]>(make, expected);
  return {
    ask: block,
    visit(element, answer: K) {
      const key = claimKey(groups.hash, answer);
      const group = groups.find(key);
      if (group) put(group, group.length, element);
      else groups.open(key, listOf(make, element));
    },
    result: () => finishMap(groups.hash),
  };
}
