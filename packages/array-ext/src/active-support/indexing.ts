import {
  checkBlock,
  checkSyncBlock,
  type EntryHint,
  finishMap,
  type Key,
  type Maker,
  NATIVE,
  type NotAFunction,
  setByValue,
  walk,
} from "@ruby-collections/kernel/internal";
import { checkSource } from "../collect.js";
import type { Test } from "../types.js";

/**
 * Builds a Map from the block's results to the elements. Of equal keys, the last wins. ActiveSupport's `Enumerable#index_by`.
 *
 * @example
 * indexBy([{ id: 7 }], (user) => user.id); // => new Map([[7, { id: 7 }]])
 */
export function indexBy<T, K, P = never>(
  source: Iterable<T>,
  block: ((element: T) => Key<K, P>) | EntryHint<T>,
): Map<K, T>;
export function indexBy<T>(source: Iterable<T>, block: Test<T>): Map<unknown, T> {
  return indexByAs(NATIVE, source, block);
}

export function indexByAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): Map<unknown, T> {
  checkSyncBlock(block);
  checkSource(source);
  const index = make.hash<unknown, T>();
  if (!Array.isArray(source)) indexStreamed(index, source, block);
  else for (let i = 0; i < source.length; i++) addToIndex(index, source[i], block);
  return finishMap(index);
}

function indexStreamed<T>(index: Map<unknown, T>, source: Iterable<T>, block: Test<T>): void {
  walk(source, (element) => addToIndex(index, element, block));
}

function addToIndex<T>(index: Map<unknown, T>, element: T, block: Test<T>): void {
  setByValue(index, block(element), element);
}

/**
 * Builds a Map from the elements to a value, or to the block's results. ActiveSupport's `Enumerable#index_with`.
 *
 * @example
 * indexWith(["a", "bb"], (word) => word.length); // => new Map([["a", 1], ["bb", 2]])
 */
export function indexWith<T, V>(source: Iterable<T>, block: ((element: T) => V) | EntryHint<T>): Map<T, V>;
export function indexWith<T, V>(source: Iterable<T>, value: V, ...nothing: NotAFunction<V>): Map<T, V>;
export function indexWith<T>(source: Iterable<T>, value: unknown): Map<T, unknown> {
  if (arguments.length < 2) checkBlock(value);
  return indexWithAs(NATIVE, source, value);
}

export function indexWithAs<T>(make: Maker, source: Iterable<T>, valueOrBlock: unknown): Map<T, unknown> {
  checkSource(source);
  const index = make.hash<T, unknown>();
  walk(source, (element) =>
    setByValue(index, element, typeof valueOrBlock === "function" ? valueOrBlock(element) : valueOrBlock),
  );
  return finishMap(index);
}
