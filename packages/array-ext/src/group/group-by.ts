import {
  checkSyncBlock,
  claimKey,
  elementsOf,
  type EntryHint,
  finishMap,
  type Key,
  listOf,
  type Maker,
  NATIVE,
  put,
  walk,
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
  block: ((element: T) => Key<K, P>) | EntryHint<T>,
): Map<K, T[]>;
export function groupBy<T, K>(source: Iterable<T>, block: (element: T) => K): Map<K, T[]> {
  return groupByAs(NATIVE, source, block);
}

export function groupByAs<T, K>(make: Maker, source: Iterable<T>, block: (element: T) => K): Map<K, T[]> {
  checkSyncBlock(block);
  const groups = new Buckets<K, T[]>(make, checkSource(source));
  const elements = elementsOf(source);
  if (!Array.isArray(elements)) groupStreamed(make, groups, elements, block);
  else for (let i = 0; i < elements.length; i++) addToGroup(make, groups, elements[i], block);
  return finishMap(groups.hash);
}

function groupStreamed<T, K>(
  make: Maker,
  groups: Buckets<K, T[]>,
  source: Iterable<T>,
  block: (element: T) => K,
): void {
  walk(source, (element) => addToGroup(make, groups, element, block));
}

function addToGroup<T, K>(make: Maker, groups: Buckets<K, T[]>, element: T, block: (element: T) => K): void {
  const key = claimKey(groups.hash, block(element));
  const group = groups.find(key);
  if (group) put(group, group.length, element);
  else groups.open(key, listOf(make, element));
}
