import {
  checkSize,
  conversionError,
  copyAs,
  flattenNested,
  type Maker,
  NATIVE,
  toInteger,
  toS,
} from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { checkEditable } from "../edit/in-place.js";
import { replace } from "../edit/replace.js";
import type { Flat } from "../types.js";

/**
 * Splices inner arrays in, to any depth or to the given one. Ruby's `Array#flatten`.
 *
 * @example
 * flatten([1, [2, [3]]]); // => [1, 2, 3]
 * flatten([1, [2, [3]]], 1); // => [1, 2, [3]]
 */
export function flatten<T, Level extends number = -1>(array: readonly T[], level?: Level | null): Flat<T, Level>[];
export function flatten(array: readonly unknown[], level?: number | null): unknown[] {
  return flattenAs(NATIVE, array, level);
}

export function flattenAs(make: Maker, array: readonly unknown[], level: unknown): unknown[] {
  checkArray(array);
  return flattenNested(make, array, toInteger(level ?? -1));
}

/**
 * Flattens in place; `flatten` returns a copy. Gives `undefined` when nothing changed. Ruby's `Array#flatten!`.
 *
 * @example
 * flattenBang([1, [2]]); // => [1, 2]
 */
export function flattenBang<T, Level extends number = -1>(
  array: T[],
  level?: Level | null,
): Flat<T, Level>[] | undefined;
export function flattenBang(array: unknown[], level?: number | null): unknown[] | undefined {
  checkEditable(array);
  if (toInteger(level ?? -1) === 0 || !hasInnerArray(array)) return undefined;
  return replace(array, flatten(array, level));
}

/**
 * Writes the elements one after another, inner arrays included. There is no separator by default, and nil is empty.
 * Ruby's `Array#join`.
 *
 * @example
 * join([1, [2, null], "a"], "-"); // => "1-2--a"
 */
export function join(array: readonly unknown[], separator?: string | null): string {
  checkArray(array);
  const parts = hasInnerArray(array) ? flattenNested(NATIVE, array, -1, true) : copyAs(NATIVE, array);
  if (parts.length === 0) return "";
  if (separator != null && typeof separator !== "string") throw conversionError(separator, "String");
  // The native `join` writes strings and small integers as Ruby does.
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (typeof part !== "string" && !(typeof part === "number" && part > 0 && (part | 0) === part))
      parts[i] = toS(part);
  }
  return parts.join(separator ?? "");
}

function hasInnerArray(array: readonly unknown[]): boolean {
  checkSize(array.length);
  for (let i = 0; i < array.length; i++) if (Array.isArray(array[i])) return true;
  return false;
}
