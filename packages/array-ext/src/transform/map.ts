import {
  checkBlock,
  checkSize,
  checkSyncBlock,
  elementsOf,
  growable,
  Indexed,
  isTruthy,
  listAs,
  type Maker,
  NATIVE,
  put,
  type Stage,
  staged,
  trim,
  walk,
} from "@ruby-collections/kernel/internal";
import { checkSource, collect } from "../collect.js";
import { edit, splice } from "../edit/in-place.js";
import type { Test } from "../types.js";

/**
 * Returns the block's result for each element. The block gets no index. Ruby's `Enumerable#map`.
 *
 * @example
 * map(new Set([1, 2]), (n) => n * 2); // => [2, 4]
 */
export function map<T, U>(source: Iterable<T>, block: (element: T) => U): U[] {
  return mapAs(NATIVE, source, block);
}

export function mapAs<T, U>(make: Maker, source: Iterable<T>, block: (element: T) => U): U[] {
  checkBlock(block);
  const elements = elementsOf(source);
  if (!Array.isArray(elements)) return mapAndCollect(make, elements, block, checkSource(source));
  const result = make.list<U>(elements.length);
  let i = 0;
  for (; i < elements.length; i++) put(result, i, block(elements[i]));
  return trim(result, i);
}

/** Maps of Enumerators are common, and this takes two calls less for each element than collecting `mapStage`. */
function mapAndCollect<T, U>(make: Maker, source: Iterable<T>, block: (element: T) => U, expected: number): U[] {
  // The size of an Indexed source can be trusted, and to grow a short list costs more than to fill it.
  const results = source instanceof Indexed && expected <= 32 ? make.list<U>(expected) : growable<U>(make, expected);
  let count = 0;
  if (source instanceof Indexed) for (; count < source.count(); count++) put(results, count, block(source.at(count)));
  else walk(source, (element) => put(results, count++, block(element)));
  return trim(results, count);
}

export function mapStage<T, U>(block: (element: T) => U): Stage<T, U> {
  return (emit) => ({ ask: block, visit: (_, result: U) => emit(result) });
}

/**
 * Replaces each element in place by the block's result; `map` returns a copy. Ruby's `Array#map!`.
 *
 * @example
 * mapBang([1, 2], (n) => n * 2); // => [2, 4]
 */
export function mapBang<T>(array: T[], block: (element: T) => NoInfer<T>): T[] {
  checkBlock(block);
  return edit(array, () => {
    for (let i = 0; i < array.length; i++) {
      const result = block(array[i]);
      if (i < array.length) array[i] = result;
      else splice(array, i, 0, [result]);
    }
    return array;
  });
}

/**
 * Joins the arrays that the block returns. Any other result is kept as it is. Ruby's `Enumerable#flat_map`.
 *
 * @example
 * flatMap([1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export function flatMap<T, U>(source: Iterable<T>, block: (element: T) => U | readonly U[]): U[] {
  return flatMapAs(NATIVE, source, block) as U[];
}

export function flatMapAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): unknown[] {
  checkBlock(block);
  const elements = elementsOf(source, false);
  if (Array.isArray(elements)) return flatMapLoop(make, elements, block);
  const results = growable(make);
  let count = 0;
  walk(elements, (element) => void (count = putPart(results, count, block(element))));
  return trim(results, count);
}

export function flatMapLoop<T>(make: Maker, array: T[], block: Test<T>): unknown[] {
  const results = growable(make, array.length);
  let count = 0;
  for (let i = 0; i < array.length; i++) count = putPart(results, count, block(array[i]));
  return trim(results, count);
}

/** Returns the position after the part. */
function putPart(results: unknown[], position: number, part: unknown): number {
  if (!Array.isArray(part)) put(results, position++, part);
  else for (let i = 0, length = checkSize(part.length); i < length; i++) put(results, position++, part[i]);
  return position;
}

/**
 * Returns the block's results that are neither nil nor `false`. `0` and `""` stay. Ruby's `Enumerable#filter_map`.
 *
 * @example
 * filterMap([0, 1, 2], (n) => n < 2 && n * 10); // => [0, 10]
 */
export function filterMap<T, U>(source: Iterable<T>, block: (element: T) => U): Exclude<U, false | null | undefined>[];
export function filterMap<T>(source: Iterable<T>, block: (element: T) => unknown): unknown[] {
  return filterMapAs(NATIVE, source, block);
}

export function filterMapAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): unknown[] {
  checkSyncBlock(block);
  const elements = elementsOf(source);
  if (Array.isArray(elements)) return listAs(make, filterMapLoop(elements, block));
  return collect(make, staged(elements, filterMapStage(block)));
}

export function filterMapLoop<T>(array: T[], block: Test<T>): unknown[] {
  const kept: unknown[] = [];
  for (let i = 0; i < array.length; i++) {
    const result = block(array[i]);
    if (isTruthy(result)) checkSize(kept.push(result));
  }
  return kept;
}

export function filterMapStage<T>(block: Test<T>): Stage<T, unknown> {
  return (emit) => ({ ask: block, visit: (_, result) => isTruthy(result) && emit(result) });
}
