import {
  checkBlock,
  checkSyncBlock,
  finishMap,
  type Fold,
  type Key,
  type Maker,
  NATIVE,
  type NotAFunction,
  runFold,
  setByValue,
} from "@ruby-collections/kernel/internal";
import { checkSource } from "../collect.js";
import type { Test } from "../types.js";

/**
 * Builds a Map from the block's results to the elements. Of equal keys, the last wins. ActiveSupport's `Enumerable#index_by`.
 *
 * @example
 * indexBy([{ id: 7 }], (user) => user.id); // => new Map([[7, { id: 7 }]])
 */
export function indexBy<T, K, P = never>(source: Iterable<T>, block: (element: T) => Key<K, P>): Map<K, T>;
export function indexBy<T>(source: Iterable<T>, block: Test<T>): Map<unknown, T> {
  return indexByAs(NATIVE, source, block);
}

export function indexByAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): Map<unknown, T> {
  checkSyncBlock(block);
  checkSource(source);
  return runFold(source, indexByFold(make, block));
}

export function indexByFold<T>(make: Maker, block: Test<T>): Fold<T, Map<unknown, T>> {
  const index = make.hash<unknown, T>();
  return { ask: block, visit: (element, key) => setByValue(index, key, element), result: () => finishMap(index) };
}

/**
 * Builds a Map from the elements to a value, or to the block's results. ActiveSupport's `Enumerable#index_with`.
 *
 * @remarks The block gives each element's value.
 * @example
 * indexWith(["a", "bb"], (word) => word.length); // => new Map([["a", 1], ["bb", 2]])
 */
export function indexWith<T, V>(source: Iterable<T>, block: (element: T) => V): Map<T, V>;
/** Every element gets the same value. */
export function indexWith<T, V>(source: Iterable<T>, value: V, ...nothing: NotAFunction<V>): Map<T, V>;
export function indexWith<T>(source: Iterable<T>, value: unknown): Map<T, unknown> {
  if (arguments.length < 2) checkBlock(value);
  return indexWithAs(NATIVE, source, value);
}

export function indexWithAs<T>(make: Maker, source: Iterable<T>, valueOrBlock: unknown): Map<T, unknown> {
  checkSource(source);
  return runFold(source, indexWithFold(make, valueOrBlock));
}

export function indexWithFold<T>(make: Maker, valueOrBlock: unknown): Fold<T, Map<T, unknown>> {
  const index = make.hash<T, unknown>();
  const ask = typeof valueOrBlock === "function" ? (valueOrBlock as Test<T>) : undefined;
  return {
    ask,
    visit: (element, answer) => setByValue(index, element, ask ? answer : valueOrBlock),
    result: () => finishMap(index),
  };
}
