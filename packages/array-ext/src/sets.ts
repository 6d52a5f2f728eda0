import { checkBlock, KeyTable, walk } from "@ruby-collections/kernel";
import { checkArray } from "./arguments.js";
import { add, checkSource, copy } from "./build.js";
import { checkEditable } from "./edit/in-place.js";
import { replace } from "./edit/replace.js";
import { select } from "./transform/select.js";

function tableOf<T>(sources: Iterable<T>[]): KeyTable<T> {
  const table = new KeyTable<T>();
  for (const source of sources) walk(source, (element) => void table.add(element));
  return table;
}

/**
 * Returns the first of each set of equal elements, or of those with an equal result from the block.
 * Ruby's `Enumerable#uniq`.
 *
 * @example
 * uniq([[1], [2], [1]]); // => [[1], [2]]
 */
export function uniq<T>(source: Iterable<T>, block?: (element: T) => unknown): T[] {
  if (block == null) {
    if (!Array.isArray(source)) checkSource(source);
    return tableOf([source]).keys;
  }
  checkBlock(block);
  if (Array.isArray(source) && source.length <= 1) return copy(source);
  const seen = new KeyTable();
  const result: T[] = [];
  walk(source, (element) => {
    if (seen.add(block(element)) === result.length) add(result, element);
  });
  return result;
}

/**
 * Removes repeats in place. Gives `undefined` when there were none. Ruby's `Array#uniq!`.
 *
 * @example
 * uniqBang([1, 2]); // => undefined
 */
export function uniqBang<T>(array: T[], block?: (element: T) => unknown): T[] | undefined {
  checkEditable(array);
  const distinct = uniq(array, block);
  return distinct.length === array.length ? undefined : replace(array, distinct);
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
  return tableOf<T | U>(arrays).keys;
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
  const unwanted = tableOf(others);
  return select(array, (element) => unwanted.indexOf(element) < 0);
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
  return others.length > 0 ? (others.reduce(common, array) as T[]) : copy(array);
}

function common<T>(array: readonly T[], other: readonly unknown[]): T[] {
  const wanted = tableOf([other]);
  const taken = new Array<boolean>(wanted.keys.length);
  return select(array, (element) => {
    const index = wanted.indexOf(element);
    return index >= 0 && !taken[index] && (taken[index] = true);
  });
}

/**
 * Tells whether two arrays have an element in common. Ruby's `Array#intersect?`.
 *
 * @example
 * intersect([1, 2], [2, 3]); // => true
 */
export function intersect(array: readonly unknown[], other: readonly unknown[]): boolean {
  checkArray(array);
  checkArray(other);
  const wanted = tableOf([other]);
  return walk(array, (element) => wanted.indexOf(element) >= 0);
}

/**
 * Returns a native Set of the elements, or of the block's results, without repeats by value.
 * Ruby's `Enumerable#to_set`.
 *
 * @example
 * toSet([[1], [1]]).size; // => 1
 */
export function toSet<T, U = T>(source: Iterable<T>, block?: (element: T) => U): Set<U> {
  if (block != null) checkBlock(block);
  checkSource(source);
  const table = new KeyTable<U>();
  walk(source, (element) => void table.add(block ? block(element) : (element as unknown as U)));
  return new Set(table.keys);
}
