import {
  checkSize,
  checkSyncBlock,
  copyAs,
  type Maker,
  NATIVE,
  type Pass,
  runFold,
  type Stage,
  staged,
  sureSize,
  type Answer,
  toCount,
} from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { collect, toAFold } from "../collect.js";
import type { NonEmpty, Test } from "../types.js";

/**
 * Returns the first element, or an array of the first `count`. Ruby's `Enumerable#first`.
 *
 * @example
 * first([1, 2, 3]); // => 1
 * first([1, 2, 3], 2); // => [1, 2]
 */
export function first<T>(source: NonEmpty<T>): T;
/** Returns the first element. */
export function first<T>(source: Iterable<T>): T | undefined;
/** Returns a list of the first `count` elements, or of all if there are fewer. */
export function first<T>(source: Iterable<T>, count: number): T[];
export function first(source: Iterable<unknown>, count?: number): unknown {
  if (arguments.length > 1) return firstAs(NATIVE, source, count);
  return Array.isArray(source) ? source[0] : takeAs(NATIVE, source, 1)[0];
}

export function firstAs<T>(make: Maker, source: Iterable<T>, count: unknown): T[] {
  return takeAs(make, source, Array.isArray(source) ? toCount(count, "negative array size") : count);
}

/**
 * Returns the last element, or an array of the last `count`. Ruby's `Array#last`.
 *
 * @example
 * last([1, 2, 3], 2); // => [2, 3]
 */
export function last<T>(array: NonEmpty<T>): T;
/** Returns the last element. */
export function last<T>(array: readonly T[]): T | undefined;
/** Returns a list of the last `count` elements, or of all if there are fewer. */
export function last<T>(array: readonly T[], count: number): T[];
export function last(array: readonly unknown[], count?: number): unknown {
  checkArray(array);
  if (arguments.length > 1) return lastAs(NATIVE, array, count);
  return array.length > 0 ? array[array.length - 1] : undefined;
}

export function lastAs<T>(make: Maker, array: readonly T[], count: unknown): T[] {
  const length = Math.min(toCount(count, "negative array size"), array.length);
  return copyAs(make, array, array.length - length, length);
}

/**
 * Returns the first `count` elements, and reads no further. Ruby's `Enumerable#take`.
 *
 * @example
 * take([1, 2, 3], 2); // => [1, 2]
 */
export function take<T>(source: Iterable<T>, count: number): T[] {
  return takeAs(NATIVE, source, count);
}

export function takeAs<T>(make: Maker, source: Iterable<T>, count: unknown): T[] {
  const wanted = toTakeCount(count);
  if (Array.isArray(source)) return copyAs(make, source, 0, Math.min(wanted, source.length));
  if (wanted > 0xffff) checkSize(Math.min(wanted, sureSize(source)));
  return runFold(source, toAFold(make, 0, wanted));
}

export function toTakeCount(count: unknown): number {
  return toCount(count, "attempt to take negative size");
}

export function takeStage<T>(count: number): Stage<T, T> {
  return (emit) => {
    let left = count;
    const pass: Pass<T> = {
      visit: (element) => emit(element) === true || (pass.finished = --left === 0),
      finished: left === 0,
    };
    return pass;
  };
}

/**
 * Returns the elements before the first that fails the block. Ruby's `Enumerable#take_while`.
 *
 * @remarks With a type guard, narrows the type of the result.
 * @example
 * takeWhile([1, 2, 3, 1], (n) => n < 3); // => [1, 2]
 */
export function takeWhile<T, U extends T>(source: Iterable<T>, block: (element: T) => element is U): U[];
export function takeWhile<T, R = unknown, P = never>(source: Iterable<T>, block: (element: T) => Answer<R, P>): T[];
export function takeWhile<T>(source: Iterable<T>, block: (element: T) => unknown): T[] {
  return takeWhileAs(NATIVE, source, block);
}

export function takeWhileAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): T[] {
  checkSyncBlock(block);
  return collect(make, staged(source, takeWhileStage(block)));
}

export function takeWhileStage<T>(block: Test<T>): Stage<T, T> {
  return (emit) => {
    const pass: Pass<T> = { ask: block, visit: (element, passes) => (passes ? emit(element) : (pass.finished = true)) };
    return pass;
  };
}

/**
 * Returns all but the first `count` elements. Ruby's `Enumerable#drop`.
 *
 * @example
 * drop([1, 2, 3], 2); // => [3]
 */
export function drop<T>(source: Iterable<T>, count: number): T[] {
  return dropAs(NATIVE, source, count);
}

export function dropAs<T>(make: Maker, source: Iterable<T>, count: unknown): T[] {
  const unwanted = toDropCount(count);
  if (Array.isArray(source)) return copyAs(make, source, unwanted, Math.max(source.length - unwanted, 0));
  return collect(make, staged(source, dropStage(unwanted)), checkSize(sureSize(source) - unwanted));
}

export function toDropCount(count: unknown): number {
  return toCount(count, "attempt to drop negative size");
}

export function dropStage<T>(count: number): Stage<T, T> {
  return (emit) => {
    let left = count;
    return { visit: (element) => left-- <= 0 && emit(element) };
  };
}

/**
 * Returns the elements from the first that fails the block. Ruby's `Enumerable#drop_while`.
 *
 * @example
 * dropWhile([1, 2, 3, 1], (n) => n < 3); // => [3, 1]
 */
export function dropWhile<T, R = unknown, P = never>(source: Iterable<T>, block: (element: T) => Answer<R, P>): T[] {
  return dropWhileAs(NATIVE, source, block);
}

export function dropWhileAs<T>(make: Maker, source: Iterable<T>, block: Test<T>): T[] {
  checkSyncBlock(block);
  if (!Array.isArray(source)) return collect(make, staged(source, dropWhileStage(block)));
  // The rest is read once the block is done, since it may change the array.
  let start = 0;
  while (start < source.length && block(source[start])) start++;
  return dropAs(make, source, start);
}

export function dropWhileStage<T>(block: Test<T>): Stage<T, T> {
  return (emit) => {
    let dropping = true;
    return {
      ask: (element) => dropping && block(element),
      visit: (element, passes) => !(dropping = !!passes) && emit(element),
    };
  };
}
