import * as H from "@ruby-collections/hash-ext";
import {
  allOrNothing,
  checkHash,
  checkMutable,
  type Equal,
  type LastForms,
  setByIdentity,
  type Sought,
  type Answer,
} from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Dict, LooseBlock, Self, SelfAnd } from "../result-types.js";
import { SETTINGS } from "./keyed-map.js";
import { KEYS, VALUES } from "./listing.js";
import { copyDefault, RubyHash } from "./ruby-hash.js";

/** A Map, or a plain object if the receiver takes strings as keys. */
export type Entries<S> =
  S extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, V> | ([K & string] extends [never] ? never : H.Subset<Record<K & string, V>>)
    : never;

/** A hash whose type promises a default must be given another, since it takes over the other's. */
type Replacement<S> = S extends { "~default": unknown } ? S : Entries<S>;

export interface HashEditing<K, V> {
  /**
   * Sets the value at a key in place, and returns the value; `setIn` returns a copy. Ruby's `Hash#store` and
   * `Hash#[]=`.
   *
   * @example
   * new RubyHash<string, number>().store("a", 1); // => 1
   */
  store(key: K, value: V): V;

  /**
   * Removes a key in place and returns its value, or else the block's result; `except` returns a copy.
   * Ruby's `Hash#delete`.
   *
   * @remarks Removes the entry and returns its value, or else `undefined`.
   * @example
   * RubyHash.from({ a: 1 }).rbDelete("a"); // => 1
   */
  rbDelete(key: Sought<K>): V | undefined;
  /** Removes the entry and returns its value, or else the block's result. */
  rbDelete<D = undefined>(key: K, block?: (key: K) => D): V | D;
  /** Removes the entry and returns its value, or else the block's result. */
  rbDelete<D = undefined>(key: Equal<K>, block?: (key: Equal<K>) => D): V | D;
  /** Removes the entry and returns its value, or else the block's result. */
  rbDelete<D>(key: Sought<K>, block: (key: Sought<K>) => D): V | D;
  rbDelete<Args extends unknown[] = never>(
    ...args: LastForms<Args, [key: Sought<K>, block?: (key: never) => unknown]>
  ): unknown;

  /**
   * Removes the first entry in place, and returns it. Ruby's `Hash#shift`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).shift(); // => ["a", 1]
   */
  shift(): [K, V] | undefined;

  /**
   * Keeps only the given keys in place, and returns a hash of the entries removed, as ActiveSupport's `slice!` does;
   * `slice` returns a copy.
   *
   * @example
   * const options = RubyHash.from({ a: 1, b: 2 });
   * options.sliceBang("a").toObject(); // => { b: 2 }
   * options.toObject(); // => { a: 1 }
   */
  sliceBang<S>(this: Self<S>, ...keys: Equal<K>[]): Dict<S, K, V>;

  /**
   * The same as `sliceBang`, which works in place; `slice` returns a copy.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 })["slice!"]("a").toObject(); // => { b: 2 }
   */
  "slice!"<S>(this: Self<S>, ...keys: Equal<K>[]): Dict<S, K, V>;

  /**
   * Removes in place the entries that pass the block, and returns the hash; `reject` returns a copy.
   * Ruby's `Hash#delete_if`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).deleteIf(([, n]) => n > 1).toObject(); // => { a: 1 }
   */
  deleteIf<S, R = unknown, P = never>(this: S, block: (entry: [K, V]) => Answer<R, P>): S;
  /** Without a block, returns an Enumerator, which runs `deleteIf` when it is given one. */
  deleteIf<S>(this: S): Enumerator<[K, V], S>;

  /**
   * Keeps in place the entries that pass the block, and returns the hash; `select` returns a copy.
   * Ruby's `Hash#keep_if`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).keepIf(([, n]) => n > 1).toObject(); // => { b: 2 }
   */
  keepIf<S, R = unknown, P = never>(this: S, block: (entry: [K, V]) => Answer<R, P>): S;
  /** Without a block, returns an Enumerator, which runs `keepIf` when it is given one. */
  keepIf<S>(this: S): Enumerator<[K, V], S>;

  /**
   * Keeps in place the entries that pass the block, and gives `undefined` if nothing changed; `select` returns a copy.
   * Ruby's `Hash#select!`.
   *
   * @example
   * RubyHash.from({ a: 1 }).selectBang(([, n]) => n > 0); // => undefined
   */
  selectBang<S, R = unknown, P = never>(this: S, block: (entry: [K, V]) => Answer<R, P>): S | undefined;
  /** Without a block, returns an Enumerator, which runs `selectBang` when it is given one. */
  selectBang<S>(this: S): Enumerator<[K, V], S | undefined>;

  /**
   * The same as `selectBang`, which works in place; `select` returns a copy. Ruby's `Hash#filter!`.
   *
   * @example
   * RubyHash.from({ a: 1 }).filterBang(([, n]) => n > 1)?.size; // => 0
   */
  filterBang<S, R = unknown, P = never>(this: S, block: (entry: [K, V]) => Answer<R, P>): S | undefined;
  /** Without a block, returns an Enumerator, which runs `filterBang` when it is given one. */
  filterBang<S>(this: S): Enumerator<[K, V], S | undefined>;

  /**
   * Removes in place the entries that pass the block, and gives `undefined` if nothing changed; `reject` returns a
   * copy. Ruby's `Hash#reject!`.
   *
   * @example
   * RubyHash.from({ a: 1 }).rejectBang(([, n]) => n > 1); // => undefined
   */
  rejectBang<S, R = unknown, P = never>(this: S, block: (entry: [K, V]) => Answer<R, P>): S | undefined;
  /** Without a block, returns an Enumerator, which runs `rejectBang` when it is given one. */
  rejectBang<S>(this: S): Enumerator<[K, V], S | undefined>;

  /**
   * Removes in place the entries that hold nil; `compact` returns a copy. Gives `undefined` when there were none.
   * Ruby's `Hash#compact!`.
   *
   * @example
   * RubyHash.from({ a: 0, b: null }).compactBang()?.toObject(); // => { a: 0 }
   */
  compactBang<S>(this: S): S | undefined;

  /**
   * Adds the entries of Maps or plain objects in place; `merge` returns a copy. A block decides the value of a key
   * found twice. Ruby's `Hash#merge!`.
   *
   * @remarks Merges the hashes, in place. Where both have a key, the later value wins.
   * @example
   * RubyHash.from({ a: 1 }).mergeBang({ b: 2 }).toObject(); // => { a: 1, b: 2 }
   */
  mergeBang<S, Base = S>(this: SelfAnd<S, Base>, ...others: NoInfer<Entries<Base>>[]): S;
  /** Merges the hashes, in place. Where both have a key, the block gives the value. */
  mergeBang<S, Base = S>(
    this: SelfAnd<S, Base>,
    ...args: [...others: NoInfer<Entries<Base>>[], block: LooseBlock<[key: K, old: V, fresh: V], V>]
  ): S;

  /**
   * The same as `mergeBang`, which works in place; `merge` returns a copy. Ruby's `Hash#update`.
   *
   * @remarks Merges the hashes, in place. Where both have a key, the later value wins.
   * @example
   * RubyHash.from({ a: 1 }).update({ a: 2 }).get("a"); // => 2
   */
  update<S, Base = S>(this: SelfAnd<S, Base>, ...others: NoInfer<Entries<Base>>[]): S;
  /** Merges the hashes, in place. Where both have a key, the block gives the value. */
  update<S, Base = S>(
    this: SelfAnd<S, Base>,
    ...args: [...others: NoInfer<Entries<Base>>[], block: LooseBlock<[key: K, old: V, fresh: V], V>]
  ): S;

  /**
   * Replaces the entries in place by those of another hash, and takes its default. Ruby's `Hash#replace`.
   *
   * @example
   * RubyHash.from({ a: 1 }).replace({ b: 2 }).toObject(); // => { b: 2 }
   */
  replace<S>(this: S, other: NoInfer<S>): S;
  replace<S, Base = S>(this: SelfAnd<S, Base>, other: NoInfer<Replacement<Base>>): S;

  /**
   * Replaces each value in place by the block's result; `transformValues` returns a copy.
   * Ruby's `Hash#transform_values!`.
   *
   * @example
   * RubyHash.from({ a: 1 }).transformValuesBang((n) => n * 2).toObject(); // => { a: 2 }
   */
  transformValuesBang<S>(this: S, block: (value: V) => V): S;
  /** Without a block, returns an Enumerator, which runs `transformValuesBang` when it is given one. */
  transformValuesBang<S>(this: S): Enumerator<V, S>;

  /**
   * Replaces the keys in place; `transformKeys` returns a copy. Ruby's `Hash#transform_keys!`.
   *
   * @remarks The block gives each new key.
   * @example
   * RubyHash.from({ a: 1 }).transformKeysBang((key) => key.toUpperCase()).toObject(); // => { A: 1 }
   */
  transformKeysBang<S>(this: S, block: (key: K) => K): S;
  /** `renames` maps old keys to new ones, and the block renames the others. */
  transformKeysBang<S>(this: S, renames: ReadonlyMap<K, K> | Record<string, K>, block?: (key: K) => K): S;
  /** Without a block, returns an Enumerator, which runs `transformKeysBang` when it is given one. */
  transformKeysBang<S>(this: S): Enumerator<K, S>;
}

export const hashEditing = attach<HashEditing<unknown, unknown>, Map<unknown, unknown>>({
  store(key, value) {
    return H.store(this, key, value);
  },
  rbDelete(key, block) {
    return H.delete(this, key, block);
  },
  shift() {
    return H.shift(this);
  },
  sliceBang(...keys) {
    return H.sliceBang(this, ...keys);
  },
  "slice!"(...keys) {
    return H.sliceBang(this, ...keys);
  },
  deleteIf: { run: H.deleteIf, blockless: {} },
  keepIf: { run: H.keepIf, blockless: {} },
  selectBang: { run: H.selectBang, blockless: {} },
  filterBang: { run: H.selectBang, blockless: {} },
  rejectBang: { run: H.rejectBang, blockless: {} },
  compactBang() {
    return H.compactBang(this);
  },
  mergeBang(...others) {
    return H.mergeBang(this, ...others);
  },
  update(...others) {
    return H.mergeBang(this, ...others);
  },
  transformValuesBang: { run: H.transformValuesBang, blockless: VALUES },
  transformKeysBang: { run: H.transformKeysBang, blockless: KEYS, length: 0 },
  replace(other: Map<unknown, unknown>) {
    checkMutable(this);
    checkHash(other);
    if (!(SETTINGS in this)) return H.replace(this, other);
    allOrNothing([this], () => {
      // First, since it decides which keys are equal.
      setByIdentity(this, other instanceof RubyHash && other.comparesByIdentity());
      H.replace(this, other);
    });
    copyDefault(other, this as RubyHash<unknown, unknown>);
    return this;
  },
});
