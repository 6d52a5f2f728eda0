import {
  checkBlock,
  checkMutable,
  checkPair,
  conversionError,
  describe,
  isMap,
  KeyTable,
  walk,
} from "@ruby-collections/kernel";
import { batches, checkSource } from "../build.js";

/**
 * Groups the elements by the block's result, telling keys apart by value. Ruby's `Enumerable#group_by`.
 *
 * @example
 * groupBy([1, 2, 3], (n) => n % 2); // => new Map([[1, [1, 3]], [0, [2]]])
 */
export function groupBy<T, K>(source: Iterable<T>, block: (element: T) => K): Map<K, T[]> {
  checkBlock(block);
  checkSource(source);
  const table = new KeyTable<K>();
  const groups = new Map<K, T[]>();
  // Small whole numbers are common keys, and an array finds them quicker than a Map.
  const numbered: (T[] | undefined)[] = [];
  for (const batch of batches(source)) {
    for (let i = 0; i < batch.length; i++) {
      const element = batch[i];
      const key = table.intern(block(element));
      const small = typeof key === "number" && (key & 255) === key;
      let group = small ? numbered[key & 255] : groups.get(key);
      if (group) {
        group.push(element);
      } else {
        groups.set(key, (group = [element]));
        if (small) numbered[key & 255] = group;
      }
    }
  }
  return groups;
}

/**
 * Counts how often each value occurs, adding to the counts in `into` if it is given. Ruby's `Enumerable#tally`.
 *
 * @example
 * tally(["a", "b", "a"]); // => new Map([["a", 2], ["b", 1]])
 */
export function tally<T>(source: Iterable<T>): Map<T, number>;
export function tally<T, M extends Map<T, number>>(source: Iterable<T>, into: M): M;
export function tally<T>(source: Iterable<T>, ...args: Map<T, number>[]): Map<T, number> {
  if (args.length > 0) return tallyInto(source, args[0]);
  const table = new KeyTable<T>();
  const counts = new Map<T, number>();
  for (const batch of batches(source)) {
    for (let i = 0; i < batch.length; i++) {
      const key = table.intern(batch[i]);
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return counts;
}

function tallyInto<T>(source: Iterable<T>, counts: Map<T, number>): Map<T, number> {
  if (!isMap(counts)) throw conversionError(counts, "Map");
  checkMutable(counts);
  walk(source, (element) => {
    const count = counts.has(element) ? counts.get(element)! : 0;
    if (!Number.isInteger(count)) throw new TypeError(`wrong argument type ${describe(count)} (expected Integer)`);
    counts.set(element, count + 1);
  });
  return counts;
}

/**
 * Builds a Map from `[key, value]` pairs, or from those the block returns. Ruby's `Enumerable#to_h`.
 *
 * @example
 * toH(["a", "bb"], (word) => [word, word.length]); // => new Map([["a", 1], ["bb", 2]])
 */
export function toH<K, V>(source: Iterable<readonly [K, V]>): Map<K, V>;
export function toH<T>(source: Iterable<readonly T[]>): Map<T, T>;
export function toH<T, K, V>(source: Iterable<T>, block: (element: T) => readonly [K, V]): Map<K, V>;
export function toH(source: Iterable<unknown>, block?: (element: unknown) => unknown): Map<unknown, unknown> {
  if (block != null) checkBlock(block);
  checkSource(source);
  const table = new KeyTable();
  const result = new Map<unknown, unknown>();
  let index = 0;
  walk(source, (element) => {
    const pair = block ? block(element) : element;
    checkPair(pair, Array.isArray(source) ? index : undefined);
    result.set(table.intern(pair[0]), pair[1]);
    index++;
  });
  return result;
}
