import { arityError, checkSize, popBlock, toInteger } from "@ruby-collections/kernel/internal";
import { isPlainRange, type Span, strictSpan } from "../access/spans.js";
import { checkArray } from "../arguments.js";
import type { IndexRange } from "../types.js";
import { checkEditable, edit, splice } from "./in-place.js";

/**
 * Replaces the elements in place by those of another array. Ruby's `Array#replace`.
 *
 * @example
 * replace([1, 2], [3]); // => [3]
 */
export function replace<T>(array: T[], other: readonly NoInfer<T>[]): T[] {
  checkEditable(array);
  checkArray(other);
  splice(array, 0, array.length, other);
  return array;
}

/**
 * Removes every element in place. Ruby's `Array#clear`.
 *
 * @example
 * clear([1, 2]); // => []
 */
export function clear<T>(array: T[]): T[] {
  return replace(array, []);
}

/**
 * Sets in place every element, or those in a start and length or a range, to a value or to the block's result for its
 * index. The array grows as needed. Ruby's `Array#fill`.
 *
 * @example
 * fill([0, 0], 7, 1, 2); // => [0, 7, 7]
 * fill([0, 0], (i) => i * 10); // => [0, 10]
 */
export function fill<T>(array: T[], ...args: FillArguments<NoInfer<T>>): T[];
export function fill(array: unknown[], ...args: unknown[]): unknown[] {
  checkArray(array);
  const block = popBlock(args);
  if (block ? args.length > 2 : args.length < 1 || args.length > 3)
    throw arityError(args.length, block ? "0..2" : "1..3");
  const value = block ? undefined : args.shift();
  const [start, length] = spanToFill(array.length, args);

  return edit(array, () => {
    if (length < 0) return array;
    if (start + length > array.length) splice(array, checkSize(start + length), 0, []);
    for (let i = start; i < start + length; i++) {
      const element = block ? block(i) : value;
      if (i >= array.length) break;
      array[i] = element;
    }
    return array;
  });
}

/**
 * The forms of `fill`: a value first or a block last, with a start and length or a range.
 *
 * @example
 * const args: FillArguments<string> = ["x", 1];
 * fill(["a", "b"], ...args); // => ["a", "x"]
 */
export type FillArguments<T> =
  | [block: (index: number) => T]
  | [where: number | null | IndexRange, block: (index: number) => T]
  | [start: number | null, length: number | null, block: (index: number) => T]
  | [value: T, start?: number | null, length?: number | null]
  | [value: T, range: IndexRange];

function spanToFill(size: number, [where, length]: unknown[]): Span {
  if (length == null && isPlainRange(where)) return strictSpan(where, size);
  const index = toInteger(where ?? 0);
  const start = index < 0 ? Math.max(index + size, 0) : index;
  return [start, length == null ? size - start : toInteger(length)];
}

/**
 * Freezes the array, so that every function that would change it throws FrozenError. Ruby's `Array#freeze`.
 *
 * @example
 * isFrozen(freeze([1])); // => true
 */
export function freeze<T>(array: readonly T[]): readonly T[] {
  checkArray(array);
  return Object.freeze(array);
}

/**
 * Tells whether the array is frozen. Ruby's `Array#frozen?`.
 *
 * @example
 * isFrozen([1]); // => false
 */
export function isFrozen(array: readonly unknown[]): boolean {
  checkArray(array);
  return Object.isFrozen(array);
}
