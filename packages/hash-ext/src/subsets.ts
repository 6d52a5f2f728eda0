import { equal } from "@ruby-collections/kernel";
import { CLAIM, comparesByValue, dupForMerge, isMap, MAPS, storageOf } from "@ruby-collections/kernel/internal";
import { size } from "./search.js";

/**
 * Tells whether every entry is also in `other`. Ruby's `Hash#<=`.
 *
 * @example
 * isSubsetOf({ a: 1 }, { a: 1, b: 2 }); // => true
 */
export function isSubsetOf(hash: object, other: object): boolean {
  [hash, other] = comparable(hash, other);
  if (size(hash) > size(other)) return false;
  const storage = storageOf(other);
  return !storageOf(hash).walk(
    hash,
    (key, value) => !storage.has(other, key) || !equal(storage.read(other, key), value),
  );
}

/**
 * Tells whether `other` has every entry, and more. Ruby's `Hash#<`.
 *
 * @example
 * isProperSubsetOf({ a: 1 }, { a: 1 }); // => false
 */
export function isProperSubsetOf(hash: object, other: object): boolean {
  [hash, other] = comparable(hash, other);
  return size(hash) < size(other) && isSubsetOf(hash, other);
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

/** Beside a hash that finds its keys by value, a plain Map is read by value too. */
function comparable(first: object, second: object): [object, object] {
  const beside = (hash: object, other: object): object =>
    isMap(hash) && !(CLAIM in hash) && isMap(other) && comparesByValue(other) ? dupForMerge(MAPS, hash, [other]) : hash;
  return [beside(first, second), beside(second, first)];
}
