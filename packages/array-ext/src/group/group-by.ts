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
export function groupBy<T, K, P = never>(source: Iterable<T>, block: (element: T) => Key<K, P>): Map<K, T[]>;
export function groupBy<T, K>(source: Iterable<T>, block: (element: T) => K): Map<K, T[]> {
  return groupByAs(NATIVE, source, block);
}

export function groupByAs<T, K>(make: Maker, source: Iterable<T>, block: (element: T) => K): Map<K, T[]> {
  checkSyncBlock(block);
  const size = checkSource(source);
  const elements = elementsOf(source);
  if (!Array.isArray(elements)) return runFold(elements, groupByFold(make, block, size));
  const groups = new Buckets<K, T[]>(make, size);
  for (let i = 0; i < elements.length; i++) addToGroup(make, groups, elements[i], block(elements[i]));
  return finishMap(groups.hash);
}

export function groupByFold<T, K>(make: Maker, block: (element: T) => K, expected = 0): Fold<T, Map<K, T[]>> {
  const groups = new Buckets<K, T[]>(make, expected);
  return {
    ask: block,
    visit: (element, key: K) => addToGroup(make, groups, element, key),
    result: () => finishMap(groups.hash),
  };
}

function addToGroup<T, K>(make: Maker, groups: Buckets<K, T[]>, element: T, answer: K): void {
  const key = claimKey(groups.hash, answer);
  const group = groups.find(key);
  if (group) put(group, group.length, element);
  else groups.open(key, listOf(make, element));
}
