import * as H from "@ruby-collections/hash-ext";
import { fetchKeysAs, fetchMissing, readKeysAs } from "@ruby-collections/hash-ext/internal";
import { type Equal, findInMap, isMissing, makerOf, MAPS, type Sought } from "@ruby-collections/kernel/internal";
import type { Table } from "../mixin.js";
import type { List, LooseBlock, Self } from "../result-types.js";

export interface HashAccess<K, V> {
  /**
   * Returns the value at a key, or else the given default or the block's result. The hash's own default is not used.
   * Ruby's `Hash#fetch`.
   *
   * @remarks Returns the value, and throws if there is none.
   * @throws KeyError when the key is missing and there is no fallback.
   * @example
   * RubyHash.from({ a: 1 }).fetch("b", 0); // => 0
   */
  fetch(key: Equal<K>): V;
  /** Returns the value, or the block's result if there is none. */
  fetch<D>(key: K, block: (key: K) => D): V | D;
  /** Returns the value, or the block's result if there is none. */
  fetch<D>(key: Equal<K>, block: (key: Equal<K>) => D): V | D;
  /** Returns the value, or the block's result if there is none. */
  fetch<D>(key: Sought<K>, block: (key: Sought<K>) => D): V | D;
  /** Returns the value, or `fallback` if there is none. */
  fetch<D>(key: Sought<K>, fallback: D): V | D;

  /**
   * Returns the values at the given keys. Ruby's `Hash#fetch_values`.
   *
   * @remarks Returns the values, and throws at the first one that is missing.
   * @throws KeyError at the first missing key, unless a block supplies its value.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).fetchValues("b", "a"); // => [2, 1]
   */
  fetchValues<S>(this: Self<S>, ...keys: Equal<K>[]): List<S, V>;
  /** Returns the values, and uses the block's result for each one that is missing. */
  fetchValues<S, D>(this: Self<S>, ...args: [...keys: K[], block: LooseBlock<[key: K], D>]): List<S, V | D>;
  /** Returns the values, and uses the block's result for each one that is missing. */
  fetchValues<S, D>(
    this: Self<S>,
    ...args: [...keys: Equal<K>[], block: LooseBlock<[key: Equal<K>], D>]
  ): List<S, V | D>;
  /** Returns the values, and uses the block's result for each one that is missing. */
  fetchValues<S, D>(
    this: Self<S>,
    ...args: [...keys: Sought<K>[], block: LooseBlock<[key: Sought<K>], D>]
  ): List<S, V | D>;

  /**
   * Returns what `get` gives for each key. Ruby's `Hash#values_at`.
   *
   * @example
   * RubyHash.from({ a: 1 }).valuesAt("a", "b"); // => [1, undefined]
   */
  valuesAt<S>(this: Self<S>, ...keys: Sought<K>[]): List<S, V | undefined>;

  /**
   * Tells whether a key is present, even one that holds nil. Ruby's `Hash#key?` and `Hash#has_key?`.
   *
   * @example
   * RubyHash.from({ a: null }).hasKey("a"); // => true
   */
  hasKey(key: Sought<K>): boolean;

  /**
   * The same as `hasKey`. Ruby's `Hash#include?`.
   *
   * @example
   * RubyHash.from({ a: 1 }).include("a"); // => true
   */
  include(key: Sought<K>): boolean;

  /**
   * The same as `hasKey`. Ruby's `Hash#member?`.
   *
   * @example
   * RubyHash.from({ a: 1 }).member("b"); // => false
   */
  member(key: Sought<K>): boolean;

  /**
   * Tells whether some value equals the given one. Ruby's `Hash#value?` and `Hash#has_value?`.
   *
   * @example
   * RubyHash.from({ a: [1] }).hasValue([1]); // => true
   */
  hasValue(value: Sought<V>): boolean;

  /**
   * Returns the first key whose value equals the given one. Ruby's `Hash#key`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).key(2); // => "b"
   */
  key(value: Sought<V>): K | undefined;

  /**
   * Returns the entry with the given key. Ruby's `Hash#assoc`.
   *
   * @example
   * RubyHash.from({ a: 1 }).assoc("a"); // => ["a", 1]
   */
  assoc(key: Sought<K>): [K, V] | undefined;

  /**
   * Returns the first entry whose value equals the given one. Ruby's `Hash#rassoc`.
   *
   * @example
   * RubyHash.from({ a: 1 }).rassoc(1); // => ["a", 1]
   */
  rassoc(value: Sought<V>): [K, V] | undefined;

  /**
   * Tells whether there are no entries. Ruby's `Hash#empty?`.
   *
   * @example
   * new RubyHash().isEmpty(); // => true
   */
  isEmpty(): boolean;

  /**
   * Returns a function that looks keys up in the hash. Ruby's `Hash#to_proc`.
   *
   * @example
   * ["a", "b"].map(RubyHash.from({ a: 1 }).toProc()); // => [1, undefined]
   */
  toProc(): LooseBlock<[key: Sought<K>], V | undefined>;

  /**
   * Tells whether every entry is also in `other`. Ruby's `Hash#<=`.
   *
   * @example
   * RubyHash.from({ a: 1 }).isSubsetOf({ a: 1, b: 2 }); // => true
   */
  isSubsetOf(other: H.HashLike): boolean;

  /**
   * Tells whether `other` has every entry, and more. Ruby's `Hash#<`.
   *
   * @example
   * RubyHash.from({ a: 1 }).isProperSubsetOf({ a: 1 }); // => false
   */
  isProperSubsetOf(other: H.HashLike): boolean;

  /**
   * Tells whether the hash has every entry of `other`. Ruby's `Hash#>=`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).isSupersetOf({ a: 1 }); // => true
   */
  isSupersetOf(other: H.HashLike): boolean;

  /**
   * Tells whether the hash has every entry of `other`, and more. Ruby's `Hash#>`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).isProperSupersetOf({ a: 1 }); // => true
   */
  isProperSupersetOf(other: H.HashLike): boolean;
}

export const hashAccess: Table<HashAccess<unknown, unknown>, Map<unknown, unknown>> = {
  fetch(key, ...fallback: []) {
    const value = findInMap(this, key);
    return isMissing(value) ? fetchMissing(this, key, ...fallback) : value;
  },
  fetchValues(...keys) {
    return fetchKeysAs(makerOf(this), MAPS, this, keys);
  },
  valuesAt(...keys) {
    return readKeysAs(makerOf(this), MAPS, this, keys);
  },
  hasKey(key) {
    return H.hasKey(this, key);
  },
  include(key) {
    return H.hasKey(this, key);
  },
  member(key) {
    return H.hasKey(this, key);
  },
  hasValue(value) {
    return H.hasValue(this, value);
  },
  key(value) {
    return H.key(this, value);
  },
  assoc(key) {
    return H.assoc(this, key);
  },
  rassoc(value) {
    return H.rassoc(this, value);
  },
  isEmpty() {
    return H.isEmpty(this);
  },
  toProc() {
    return H.toProc(this);
  },
  isSubsetOf(other) {
    return H.isSubsetOf(this, other);
  },
  isProperSubsetOf(other) {
    return H.isProperSubsetOf(this, other);
  },
  isSupersetOf(other) {
    return H.isSupersetOf(this, other);
  },
  isProperSupersetOf(other) {
    return H.isProperSupersetOf(this, other);
  },
};
