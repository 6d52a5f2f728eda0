import * as H from "@ruby-collections/hash-ext";
import { flattenEntriesAs, keysAs, valuesAs } from "@ruby-collections/hash-ext/internal";
import { makerOf } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { List, Self } from "../result-types.js";

export interface HashListing<K, V> {
  /**
   * Returns the keys as a list, where the native `keys` gives an iterator. Ruby's `Hash#keys`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).rbKeys(); // => ["a", "b"]
   */
  rbKeys<S>(this: Self<S>): List<S, K>;

  /**
   * Returns the values as a list, where the native `values` gives an iterator. Ruby's `Hash#values`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).rbValues().sum(); // => 3
   */
  rbValues<S>(this: Self<S>): List<S, V>;

  /**
   * The same as `each`. Ruby's `Hash#each_pair`.
   *
   * @example
   * const lines: string[] = [];
   * RubyHash.from({ a: 1 }).eachPair(([key, value]) => lines.push(`${key}=${value}`));
   * lines; // => ["a=1"]
   */
  eachPair<S>(this: S, block: (entry: [K, V]) => unknown): S;
  /** Without a block, returns an Enumerator of the entries. */
  eachPair<S>(this: S): Enumerator<[K, V], S>;

  /**
   * Goes through the keys. Ruby's `Hash#each_key`.
   *
   * @example
   * RubyHash.from({ a: 1 }).eachKey().next(); // => "a"
   */
  eachKey<S>(this: S, block: (key: K) => unknown): S;
  /** Without a block, returns an Enumerator of the keys. */
  eachKey<S>(this: S): Enumerator<K, S>;

  /**
   * Goes through the values. Ruby's `Hash#each_value`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).eachValue().sum(); // => 3
   */
  eachValue<S>(this: S, block: (value: V) => unknown): S;
  /** Without a block, returns an Enumerator of the values. */
  eachValue<S>(this: S): Enumerator<V, S>;

  /**
   * Returns keys and values in one list. A level above 1, or below 0, also splices in those that are arrays.
   * Ruby's `Hash#flatten`.
   *
   * @remarks Lists each key, followed by its value.
   * @example
   * RubyHash.from({ a: [1, 2] }).flatten(2); // => ["a", 1, 2]
   */
  flatten<S>(this: Self<S>): List<S, K | V>;
  /** Also flattens arrays among them, to the given depth. */
  flatten<S>(this: Self<S>, level: number): List<S, unknown>;

  /**
   * Returns a plain object with the same entries, its keys written as text.
   *
   * @throws ArgumentError when two keys would become the same text.
   * @example
   * new RubyHash([[1, "a"]]).toObject(); // => { "1": "a" }
   */
  toObject(): Record<string, V>;
}

export const KEYS = { items: (hash: Map<unknown, unknown>) => hash.keys() };
export const VALUES = { items: (hash: Map<unknown, unknown>) => hash.values() };

export const hashListing = attach<HashListing<unknown, unknown>, Map<unknown, unknown>>({
  rbKeys() {
    return keysAs(makerOf(this), this);
  },
  rbValues() {
    return valuesAs(makerOf(this), this);
  },
  eachPair: { run: H.each, blockless: {} },
  eachKey: { run: H.eachKey, blockless: KEYS },
  eachValue: { run: H.eachValue, blockless: VALUES },
  flatten(level) {
    return flattenEntriesAs(makerOf(this), this, arguments.length === 0 ? 1 : level);
  },
  toObject() {
    return H.toObject(this);
  },
});
