import { equal, walk } from "@ruby-collections/kernel";
import { countOf, entries, has, read } from "./storage.js";

/**
 * Tells whether every entry is also in `other`. Ruby's `Hash#<=`.
 *
 * @example
 * isSubsetOf({ a: 1 }, { a: 1, b: 2 }); // => true
 */
export function isSubsetOf(hash: object, other: object): boolean {
  return (
    countOf(hash) <= countOf(other) &&
    !walk(entries(hash), ([key, value]) => !has(other, key) || !equal(read(other, key), value))
  );
}

/**
 * Tells whether `other` has every entry, and more. Ruby's `Hash#<`.
 *
 * @example
 * isProperSubsetOf({ a: 1 }, { a: 1 }); // => false
 */
export function isProperSubsetOf(hash: object, other: object): boolean {
  return countOf(hash) < countOf(other) && isSubsetOf(hash, other);
}

/**
 * Tells whether the hash has every entry of `other`. Ruby's `Hash#>=`.
 *
 * @example
 * isSupersetOf({ a: 1, b: 2 }, { a: 1 }); // => true
 */
export function isSupersetOf(hash: object, other: object): boolean {
  return isSubsetOf(other, hash);
}

/**
 * Tells whether the hash has every entry of `other`, and more. Ruby's `Hash#>`.
 *
 * @example
 * isProperSupersetOf({ a: 1, b: 2 }, { a: 1 }); // => true
 */
export function isProperSupersetOf(hash: object, other: object): boolean {
  return isProperSubsetOf(other, hash);
}
