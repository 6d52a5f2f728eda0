import {
  checkBlock,
  checkPair,
  finishMap,
  type Fold,
  itself,
  type Maker,
  NATIVE,
  runFold,
  setByValue,
} from "@ruby-collections/kernel/internal";
import { checkSource } from "../collect.js";
import type { Test } from "../types.js";

/**
 * Builds a Map from `[key, value]` pairs, or from those the block returns. Ruby's `Enumerable#to_h`.
 *
 * @remarks Builds a hash from elements that are already `[key, value]` pairs.
 * @example
 * toH(["a", "bb"], (word) => [word, word.length]); // => new Map([["a", 1], ["bb", 2]])
 */
export function toH<K, V>(source: Iterable<readonly [K, V]>): Map<K, V>;
/** Builds a hash from elements that are already `[key, value]` pairs. */
export function toH<T>(source: Iterable<readonly T[]>): Map<T, T>;
/** Builds a hash from the `[key, value]` pairs that the block returns. */
export function toH<T, K, V>(source: Iterable<T>, block: (element: T) => readonly [K, V]): Map<K, V>;
/** Builds a hash from the `[key, value]` pairs that the block returns. */
export function toH<T, U>(source: Iterable<T>, block: (element: T) => readonly U[]): Map<U, U>;
export function toH(source: Iterable<unknown>, block?: Test<unknown>): Map<unknown, unknown> {
  return toHAs(NATIVE, source, block);
}

export function toHAs(make: Maker, source: Iterable<unknown>, block?: Test<unknown>): Map<unknown, unknown> {
  if (block != null) checkBlock(block);
  checkSource(source);
  if (!Array.isArray(source)) return runFold(source, toHFold(make, block));
  const hash = make.hash();
  for (let i = 0; i < source.length; i++) store(hash, block ? block(source[i]) : source[i], i);
  return finishMap(hash);
}

/** @param index Is given if an error is to say which pair is wrong, as Ruby's does on an array. */
function store(hash: Map<unknown, unknown>, pair: unknown, index?: number): void {
  checkPair(pair, index);
  setByValue(hash, pair[0], pair[1]);
}

export function toHFold(make: Maker, block?: Test<unknown>): Fold<unknown, Map<unknown, unknown>> {
  const hash = make.hash();
  return {
    ask: block ?? itself,
    visit: (_, pair) => store(hash, pair),
    result: () => finishMap(hash),
  };
}
