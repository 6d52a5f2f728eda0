import { equal } from "@ruby-collections/kernel";
import { find } from "../search/find.js";

/**
 * Returns the first inner array whose first element equals `key`. Ruby's `Array#assoc`.
 *
 * @example
 * assoc([["a", 1], ["b", 2]], "b"); // => ["b", 2]
 */
export function assoc<T>(array: readonly T[], key: unknown): Extract<T, readonly unknown[]> | undefined {
  return rowWith(array, 0, key);
}

/**
 * Returns the first inner array whose second element equals `value`. Ruby's `Array#rassoc`.
 *
 * @example
 * rassoc([["a", 1], ["b", 2]], 1); // => ["a", 1]
 */
export function rassoc<T>(array: readonly T[], value: unknown): Extract<T, readonly unknown[]> | undefined {
  return rowWith(array, 1, value);
}

function rowWith<T>(rows: readonly T[], column: number, value: unknown): Extract<T, readonly unknown[]> | undefined {
  return find(
    rows,
    (row): row is Extract<T, readonly unknown[]> =>
      Array.isArray(row) && row.length > column && equal(row[column], value),
  );
}
