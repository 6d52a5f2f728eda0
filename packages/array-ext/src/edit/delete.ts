import { equal } from "@ruby-collections/kernel";
import {
  type Answer,
  checkBlock,
  checkMutable,
  checkSyncBlock,
  type Sought,
  toInteger,
} from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { include } from "../search/find.js";
import { keepWhere, splice } from "./in-place.js";

/**
 * Removes in place every element equal to `value`, and returns the last of them, or else the block's result;
 * `excluding` returns a copy. Ruby's `Array#delete`. Its name is reserved, so import it as `{ delete as remove }`.
 *
 * @remarks Removes the equal elements and returns one, or else `undefined`.
 * @example
 * import { delete as remove } from "ruby-collections/array";
 * remove([1, 2, 1], 1); // => 1
 */
export function deleteValue<T>(array: T[], value: Sought<T>): T | undefined;
/** Removes the equal elements and returns one, or else the block's result. */
export function deleteValue<T, D = undefined>(array: T[], value: NoInfer<T>, block?: (value: T) => D): T | D;
export function deleteValue<T, D>(array: T[], value: T, block?: (value: T) => D): T | D {
  checkArray(array);
  if (block != null) checkBlock(block);
  if (!include(array, value)) return block?.(value) as D;
  let found = value;
  keepWhere(array, (element) => {
    if (!equal(element, value)) return true;
    found = element;
    return false;
  });
  return found;
}

/**
 * Removes the element at an index in place, and returns it. Ruby's `Array#delete_at`.
 *
 * @example
 * deleteAt(["a", "b"], -1); // => "b"
 */
export function deleteAt<T>(array: T[], index: number): T | undefined {
  checkArray(array);
  const whole = toInteger(index);
  if (whole >= array.length || whole < -array.length) return undefined;
  checkMutable(array);
  const offset = whole < 0 ? whole + array.length : whole;
  const removed = array[offset];
  splice(array, offset, 1, []);
  return removed;
}

/**
 * Keeps in place the elements that pass the block, and gives `undefined` if nothing changed; `select` returns a copy.
 * Ruby's `Array#select!`.
 *
 * @example
 * selectBang([1, 2], (n) => n > 0); // => undefined
 */
export function selectBang<T, R = unknown, P = never>(
  array: T[],
  block: (element: T) => Answer<R, P>,
): T[] | undefined {
  checkSyncBlock(block);
  return keepWhere(array, block) ? array : undefined;
}

/**
 * Removes in place the elements that pass the block, and gives `undefined` if nothing changed; `reject` returns a copy.
 * Ruby's `Array#reject!`.
 *
 * @example
 * rejectBang([1, 2], (n) => n > 1); // => [1]
 */
export function rejectBang<T, R = unknown, P = never>(
  array: T[],
  block: (element: T) => Answer<R, P>,
): T[] | undefined {
  checkSyncBlock(block);
  return selectBang(array, (element) => !block(element));
}

/**
 * Keeps in place the elements that pass the block, and returns the array; `select` returns a copy.
 * Ruby's `Array#keep_if`.
 *
 * @example
 * keepIf([1, 2], (n) => n > 1); // => [2]
 */
export function keepIf<T, R = unknown, P = never>(array: T[], block: (element: T) => Answer<R, P>): T[] {
  return selectBang(array, block) ?? array;
}

/**
 * Removes in place the elements that pass the block, and returns the array; `reject` returns a copy.
 * Ruby's `Array#delete_if`.
 *
 * @example
 * deleteIf([1, 2], (n) => n > 5); // => [1, 2]
 */
export function deleteIf<T, R = unknown, P = never>(array: T[], block: (element: T) => Answer<R, P>): T[] {
  return rejectBang(array, block) ?? array;
}

/**
 * Removes the nils in place; `compact` returns a copy. Gives `undefined` when there were none. Ruby's `Array#compact!`.
 *
 * @example
 * compactBang([1, null, 2]); // => [1, 2]
 */
export function compactBang<T>(array: T[]): T[] | undefined {
  return selectBang(array, (element) => element != null);
}
