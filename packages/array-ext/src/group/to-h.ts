import {
  checkBlock,
  checkPair,
  type EntryHint,
  finishMap,
  type Maker,
  NATIVE,
  setByValue,
  walk,
} from "@ruby-collections/kernel/internal";
import { checkSource } from "../collect.js";
import type { Test } from "../types.js";

/**
 * Builds a Map from `[key, value]` pairs, or from those the block returns. Ruby's `Enumerable#to_h`.
 *
 * @example
 * toH(["a", "bb"], (word) => [word, word.length]); // => new Map([["a", 1], ["bb", 2]])
 */
export function toH<K, V>(source: Iterable<readonly [K, V]>): Map<K, V>;
export function toH<T>(source: Iterable<readonly T[]>): Map<T, T>;
export function toH<T, K, V>(source: Iterable<T>, block: ((element: T) => readonly [K, V]) | EntryHint<T>): Map<K, V>;
export function toH<T, U>(source: Iterable<T>, block: ((element: T) => readonly U[]) | EntryHint<T>): Map<U, U>;
export function toH(source: Iterable<unknown>, block?: Test<unknown>): Map<unknown, unknown> {
  return toHAs(NATIVE, source, block);
}

export function toHAs(make: Maker, source: Iterable<unknown>, block?: Test<unknown>): Map<unknown, unknown> {
  if (block != null) checkBlock(block);
  checkSource(source);
  const hash = make.hash();
  if (!Array.isArray(source)) storePairs(hash, source, block);
  else for (let i = 0; i < source.length; i++) storePair(hash, block ? block(source[i]) : source[i], i);
  return finishMap(hash);
}

function storePairs(hash: Map<unknown, unknown>, source: Iterable<unknown>, block?: Test<unknown>): void {
  walk(source, (element) => storePair(hash, block ? block(element) : element));
}

function storePair(hash: Map<unknown, unknown>, pair: unknown, index?: number): void {
  checkPair(pair, index);
  setByValue(hash, pair[0], pair[1]);
}
