import { isBlank, type Present, SoleItemExpectedError } from "@ruby-collections/kernel";
import {
  checkSyncBlock,
  type Equal,
  flattenNested,
  type Maker,
  NATIVE,
  refuseEndless,
  runFold,
  type Sought,
  type Answer,
  ValueSet,
} from "@ruby-collections/kernel/internal";
import { take } from "../access/take.js";
import { deleteIf } from "../edit/delete.js";
import { checkEditable } from "../edit/in-place.js";
import { replace } from "../edit/replace.js";
import { include } from "../search/find.js";
import { countFold } from "../search/predicates.js";
import { partitionAs, rejectAs } from "../transform/select.js";
import type { NotAList, Test } from "../types.js";

/**
 * Returns the elements that are not blank. ActiveSupport's `Enumerable#compact_blank`.
 *
 * @example
 * compactBlank([0, "", null, [], "a"]); // => [0, "a"]
 */
export function compactBlank<T>(source: Iterable<T>): Present<T>[] {
  refuseEndless(source);
  return rejectAs(NATIVE, source, isBlank) as Present<T>[];
}

/**
 * Removes the blank elements in place, and returns the array; `compactBlank` returns a copy.
 * ActiveSupport's `Array#compact_blank!`.
 *
 * @example
 * compactBlankBang(["a", " "]); // => ["a"]
 */
export function compactBlankBang<T>(array: T[]): T[] {
  return deleteIf(array, isBlank);
}

/**
 * The opposite of `include`. ActiveSupport's `Enumerable#exclude?`.
 *
 * @example
 * exclude([1, 2], 3); // => true
 */
export function exclude<T>(source: Iterable<T>, value: Sought<T>): boolean {
  return !include(source, value);
}

/**
 * Returns the elements but those given. An array among them supplies its elements. ActiveSupport's `Enumerable#excluding`.
 *
 * @example
 * excluding([1, 2, 3], 1, [2]); // => [3]
 */
export function excluding<T>(source: Iterable<T>, ...unwanted: Unwanted<T>[]): T[] {
  refuseEndless(source);
  return rejectAs<T>(NATIVE, source, isAmong(unwanted));
}

/**
 * An element to leave out, or an array of them. An element that is itself an array must be in one.
 *
 * @example
 * const odd: Unwanted<number> = [1, 3];
 */
export type Unwanted<T> = NoInfer<NotAList<T>> | readonly Equal<T>[];

export function isAmong(values: unknown[]): Test<unknown> {
  const members = new ValueSet();
  for (const value of flattenNested(NATIVE, values, 1)) members.add(value);
  return (element) => members.has(element);
}

/**
 * Removes in place the elements that pass the block, and returns them; `partition` returns a copy.
 * ActiveSupport's `Array#extract!`.
 *
 * @example
 * const numbers = [1, 2, 3];
 * extractBang(numbers, (n) => n > 1); // => [2, 3]
 * numbers; // => [1]
 */
export function extractBang<T, R = unknown, P = never>(array: T[], block: (element: T) => Answer<R, P>): T[] {
  return extractBangAs(NATIVE, array, block);
}

export function extractBangAs<T>(make: Maker, array: T[], block: Test<T>): T[] {
  checkEditable(array);
  // The array changes only once the block is done, so an error in it loses nothing.
  const [extracted, kept] = partitionAs(make, array, block);
  replace(array, kept);
  return extracted;
}

/**
 * Tells whether there is more than one element, or more than one that passes the block. ActiveSupport's `Enumerable#many?`.
 *
 * @example
 * many([1, 2, 3], (n) => n > 2); // => false
 */
export function many<T, R = unknown, P = never>(source: Iterable<T>, block?: (element: T) => Answer<R, P>): boolean {
  if (block != null) checkSyncBlock(block);
  return runFold(source, countFold(block, 2)) === 2;
}

/**
 * Returns the only element. ActiveSupport's `Enumerable#sole`.
 *
 * @throws SoleItemExpectedError when there is none, or more than one.
 *
 * @example
 * sole(["a"]); // => "a"
 * sole([]); // throws SoleItemExpectedError: no item found
 */
export function sole<T>(source: Iterable<T>): T {
  return onlyOf(take(source, 2));
}

export function onlyOf<T>(found: T[]): T {
  if (found.length !== 1)
    throw new SoleItemExpectedError(found.length === 0 ? "no item found" : "multiple items found");
  return found[0];
}
