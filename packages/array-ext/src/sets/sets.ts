import {
  addByValue,
  checkSyncBlock,
  copyAs,
  finishSet,
  type Fold,
  growable,
  isSet,
  itself,
  type LastForms,
  type Maker,
  NATIVE,
  put,
  runFold,
  type Stage,
  staged,
  type Answer,
  trim,
  ValueSet,
} from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { checkSource, collect } from "../collect.js";
import { checkEditable } from "../edit/in-place.js";
import { replace } from "../edit/replace.js";
import type { Test } from "../types.js";
import { distinct, filterByPresence } from "./membership.js";

/**
 * Returns the first of each set of equal elements, or of those with an equal result from the block.
 * Ruby's `Enumerable#uniq`.
 *
 * @example
 * uniq([[1], [2], [1]]); // => [[1], [2]]
 */
export function uniq<T, R = unknown, P = never>(source: Iterable<T>, block?: (element: T) => Answer<R, P>): T[] {
  return uniqAs(NATIVE, source, block);
}

export function uniqAs<T>(make: Maker, source: Iterable<T>, block?: Test<T>): T[] {
  if (block != null) checkSyncBlock(block);
  if (Array.isArray(source)) return block ? uniqByKey(make, source, block) : distinct(make, [source]);
  if (!block) checkSource(source);
  return collect(make, staged(source, uniqStage(block)));
}

function uniqByKey<T>(make: Maker, array: T[], keyOf: Test<T>): T[] {
  // Ruby does not call the block for a single element.
  if (array.length <= 1) return copyAs(make, array);
  const seen = new ValueSet();
  const kept = growable<T>(make, array.length);
  let count = 0;
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (seen.add(keyOf(element))) put(kept, count++, element);
  }
  return trim(kept, count);
}

export function uniqStage<T>(block: Test<T> | undefined): Stage<T, T> {
  return (emit) => {
    const seen = new ValueSet();
    return { ask: block ?? itself, visit: (element, key) => seen.add(key) && emit(element) };
  };
}

/**
 * Removes repeats in place; `uniq` returns a copy. Gives `undefined` when there were none. Ruby's `Array#uniq!`.
 *
 * @example
 * uniqBang([1, 2]); // => undefined
 */
export function uniqBang<T, R = unknown, P = never>(array: T[], block?: (element: T) => Answer<R, P>): T[] | undefined {
  checkEditable(array);
  const kept = uniq(array, block);
  return kept.length === array.length ? undefined : replace(array, kept);
}

/**
 * Returns the distinct elements of all the arrays. Ruby's `Array#union`.
 *
 * @example
 * union([1, 2], [2, 3]); // => [1, 2, 3]
 */
export function union<T, U = T>(array: readonly T[], ...others: (readonly U[])[]): (T | U)[] {
  return unionAs<T | U>(NATIVE, [array, ...others]);
}

export function unionAs<T>(make: Maker, arrays: (readonly T[])[]): T[] {
  arrays.forEach(checkArray);
  return distinct(make, arrays);
}

/**
 * Returns the elements that are in none of the other arrays. Repeats stay. Ruby's `Array#difference`.
 *
 * @example
 * difference([1, 1, 2], [2]); // => [1, 1]
 */
export function difference<T>(array: readonly T[], ...others: (readonly unknown[])[]): T[] {
  return differenceAs(NATIVE, array, others);
}

export function differenceAs<T>(make: Maker, array: readonly T[], others: (readonly unknown[])[]): T[] {
  checkArray(array);
  others.forEach(checkArray);
  return filterByPresence(make, array, "absent", others);
}

/**
 * Returns the distinct elements that are in all the other arrays. Ruby's `Array#intersection`.
 *
 * @example
 * intersection([1, 1, 2], [1, 3]); // => [1]
 */
export function intersection<T>(array: readonly T[], ...others: (readonly unknown[])[]): T[] {
  return intersectionAs(NATIVE, array, others);
}

export function intersectionAs<T>(make: Maker, array: readonly T[], others: (readonly unknown[])[]): T[] {
  checkArray(array);
  others.forEach(checkArray);
  if (others.length === 0) return copyAs(make, array);
  let common = array;
  for (const other of others) common = filterByPresence(make, common, "present", [other]);
  return distinct(make, [common]);
}

/**
 * Tells whether two arrays have an element in common. Ruby's `Array#intersect?`.
 *
 * @example
 * intersect([1, 2], [2, 3]); // => true
 */
export function intersect(array: readonly unknown[], other: readonly unknown[]): boolean {
  return intersection(array, other).length > 0;
}

/**
 * Returns a native Set of the elements, or of the block's results, without repeats by value. Given a class of Set,
 * it makes one of those. Ruby's `Enumerable#to_set`.
 *
 * @remarks Makes a native Set.
 * @example
 * toSet([[1], [1]]).size; // => 1
 */
export function toSet<T>(source: Iterable<T>): Set<T>;
/** Makes a set of the given class. */
export function toSet<T>(source: Iterable<T>, type: SetClass): Set<T>;
/** Makes a set of the given class, from the block's results. */
export function toSet<T, U = T>(source: Iterable<T>, type: SetClass, block?: (element: T) => U): Set<U>;
/** Makes a native Set of the block's results. */
export function toSet<T, U = T>(source: Iterable<T>, block?: (element: T) => U): Set<U>;
export function toSet<Args extends unknown[] = never>(
  ...args: LastForms<Args, [source: Iterable<unknown>, typeOrBlock?: SetClass | Test<unknown>, block?: Test<unknown>]>
): Set<unknown>;
export function toSet(source: Iterable<unknown>, first?: unknown, second?: unknown): Set<unknown> {
  const type = isSetClass(first) ? first : undefined;
  const block = (type ? second : first) as Test<unknown> | undefined;
  if (block != null) checkSyncBlock(block);
  checkSource(source);
  return runFold(source, toSetFold(type, block));
}

export function toSetFold(type: SetClass = Set, block?: Test<unknown>): Fold<unknown, Set<unknown>> {
  const set = new type();
  return {
    ask: block ?? itself,
    visit: (_, member) => void (type === Set ? addByValue(set, member) : set.add(member)),
    result: () => (type === Set ? finishSet(set) : set),
  };
}

type SetClass = new () => Set<unknown>;

export function isSetClass(value: unknown): value is SetClass {
  return typeof value === "function" && isSet(value.prototype);
}
