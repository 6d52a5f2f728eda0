import { checkBlock, ValueSet } from "@ruby-collections/kernel";
import { checkArray } from "../arguments.js";
import { checkSource, copy } from "../build.js";
import { checkEditable } from "../edit/in-place.js";
import { replace } from "../edit/replace.js";
import { map } from "../transform/map.js";
import { select } from "../transform/select.js";
import { among, distinct } from "./sift.js";

/**
 * Returns the first of each set of equal elements, or of those with an equal result from the block.
 * Ruby's `Enumerable#uniq`.
 *
 * @example
 * uniq([[1], [2], [1]]); // => [[1], [2]]
 */
export function uniq<T>(source: Iterable<T>, block?: (element: T) => unknown): T[] {
  if (block != null) checkBlock(block);
  else if (Array.isArray(source)) return distinct([source]);
  else checkSource(source);
  if (Array.isArray(source) && source.length <= 1) return copy(source);
  const seen = new ValueSet();
  return select(source, (element) => seen.add(block ? block(element) : element));
}

/**
 * Removes repeats in place. Gives `undefined` when there were none. Ruby's `Array#uniq!`.
 *
 * @example
 * uniqBang([1, 2]); // => undefined
 */
export function uniqBang<T>(array: T[], block?: (element: T) => unknown): T[] | undefined {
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
  const arrays = [array, ...others];
  arrays.forEach(checkArray);
  return distinct<T | U>(arrays);
}

/**
 * Returns the elements that are in none of the other arrays. Repeats stay. Ruby's `Array#difference`.
 *
 * @example
 * difference([1, 1, 2], [2]); // => [1, 1]
 */
export function difference<T>(array: readonly T[], ...others: (readonly unknown[])[]): T[] {
  checkArray(array);
  others.forEach(checkArray);
  return among(array, others, false);
}

/**
 * Returns the distinct elements that are in all the other arrays. Ruby's `Array#intersection`.
 *
 * @example
 * intersection([1, 1, 2], [1, 3]); // => [1]
 */
export function intersection<T>(array: readonly T[], ...others: (readonly unknown[])[]): T[] {
  checkArray(array);
  others.forEach(checkArray);
  if (others.length === 0) return copy(array);
  return distinct([others.reduce((common: readonly T[], other) => among(common, [other], true), array)]);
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
 * Returns a native Set of the elements, or of the block's results, without repeats by value.
 * Ruby's `Enumerable#to_set`.
 *
 * @example
 * toSet([[1], [1]]).size; // => 1
 */
export function toSet<T, U = T>(source: Iterable<T>, block?: (element: T) => U): Set<U> {
  return new Set(uniq(block == null ? (source as Iterable<unknown> as Iterable<U>) : map(source, block)));
}
