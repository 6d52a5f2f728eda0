import * as H from "@ruby-collections/hash-ext";
import type {
  Below,
  Clash,
  DeepKeys,
  LayersAndBlock,
  Leaves,
  MergedValues,
  Patch,
} from "@ruby-collections/hash-ext/internal";
import { deepDup, type Present } from "@ruby-collections/kernel";
import {
  type Dupped,
  type Equal,
  type Key,
  type LastForms,
  type Sought,
  withLength,
} from "@ruby-collections/kernel/internal";
import type { Entries } from "../hash/editing.js";
import type { Table } from "../mixin.js";
import type { Copy, Dict, Self, SelfAnd } from "../result-types.js";
import type { Blankness } from "./blankness.js";
import type { EnumerableSupport } from "./enumerable.js";

/** The receiver as the hash functions' types see it. */
type AsMap<S> = S extends ReadonlyMap<infer K, infer V> ? Map<K, V> : never;

// An overload for several hashes takes them as one type parameter. An override that takes one hash then still compiles.

/** One of the hashes among the arguments. */
type Layer<Args extends unknown[]> = Args extends [...infer Others extends object[], unknown] ? Others[number] : never;

/** What the block among the arguments returns. */
type Decided<Args> = Args extends [...unknown[], (...args: never[]) => infer R] ? R : never;

/** Some hashes, and then a block that decides a key found twice. */
type PatchesAndBlock<Base> = [
  Patch<AsMap<Base>>,
  ...Patch<AsMap<Base>>[],
  (key: DeepKeys<Base>, old: Clash<Base, Base>, fresh: Clash<Base, Base>) => Below<Base>,
];

/**
 * ActiveSupport's Hash methods that leave the receiver as it is. `/polyfill/active-support` adds them to `ReadonlyMap`.
 *
 * @example
 * const ages: ReadonlyHashSupport<string, number> = RubyHash.from({ ada: 36 });
 * ages.exclude("bo"); // => true
 */
export interface ReadonlyHashSupport<K, V> extends EnumerableSupport<[K, V]>, Blankness {
  /**
   * Returns the hash, if it has no key but those given. ActiveSupport's `Hash#assert_valid_keys`.
   *
   * @throws ArgumentError at the first other key.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).assertValidKeys("a"); // throws ArgumentError: Unknown key: "b". Valid keys are: "a"
   */
  assertValidKeys<S>(this: S, ...keys: (Equal<K> | readonly Equal<K>[])[]): S;

  /**
   * Returns a hash without the entries whose values are blank. ActiveSupport's `Hash#compact_blank`.
   *
   * @example
   * RubyHash.from({ a: 0, b: "" }).compactBlank().toObject(); // => { a: 0 }
   */
  compactBlank<S>(this: Self<S>): Dict<S, K, Present<V>>;

  /**
   * The opposite of `hasKey`. ActiveSupport's `Hash#exclude?`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).exclude("c"); // => true
   */
  exclude(key: Sought<K>): boolean;

  /**
   * Like `except`, but an array among the keys supplies its elements. ActiveSupport's `Hash#excluding`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).excluding(["a"]).toObject(); // => { b: 2 }
   */
  excluding<S>(this: Self<S>, ...keys: (Equal<K> | readonly Equal<K>[])[]): Dict<S, K, V>;

  /**
   * The same as `excluding`. ActiveSupport's `Hash#without`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).without("a").toObject(); // => { b: 2 }
   */
  without<S>(this: Self<S>, ...keys: (Equal<K> | readonly Equal<K>[])[]): Dict<S, K, V>;

  /**
   * Copies the hash, and the arrays and hashes in it, to any depth. It keeps the default.
   * ActiveSupport's `Hash#deep_dup`.
   *
   * @example
   * const lists = RubyHash.from({ a: [1] });
   * lists.deepDup().get("a") === lists.get("a"); // => false
   */
  deepDup<S>(this: Self<S>): Copy<S, K, Dupped<V>>;
  // No call reaches this. It lets an override that has the released signature compile.
  deepDup<S>(this: Self<S>): Copy<S, K, V>;

  /**
   * Like `merge`, but where both sides have a hash at a key, those are merged too. A block decides any other key found
   * twice. ActiveSupport's `Hash#deep_merge`.
   *
   * @remarks Merges at every depth. Where both have a key, the later value wins.
   * @example
   * RubyHash.from({ db: { host: "a" } }).deepMerge({ db: { port: 1 } }).get("db"); // => { host: "a", port: 1 }
   */
  deepMerge<S, O extends H.HashLike>(
    this: Self<S>,
    other: O,
  ): Copy<S, K | H.StoredKey<O>, MergedValues<H.ValueOf<S>, H.ValueOf<O>, never>>;
  /** Merges at every depth. Where both have a key, the block gives the value. */
  deepMerge<S, O extends H.HashLike, R = never>(
    this: Self<S>,
    other: O,
    block?: (key: DeepKeys<S>, old: Clash<S, O>, fresh: Clash<O, S>) => R,
  ): Copy<S, K | H.StoredKey<O>, MergedValues<H.ValueOf<S>, H.ValueOf<O>, R>>;
  /** Merges at every depth. Where both have a key, the later value wins. */
  deepMerge<S, O extends H.HashLike[]>(
    this: Self<S>,
    ...others: O
  ): Copy<S, K | H.StoredKey<O[number]>, MergedValues<H.ValueOf<S>, H.ValueOf<O[number]>, never>>;
  /** Merges at every depth. Where both have a key, the block gives the value. */
  deepMerge<S, Args extends [H.HashLike, ...H.HashLike[], (key: unknown, old: unknown, fresh: unknown) => unknown]>(
    this: Self<S>,
    ...args: Args
  ): Copy<S, K | H.StoredKey<Layer<Args>>, MergedValues<H.ValueOf<S>, H.ValueOf<Layer<Args>>, Decided<Args>>>;
  deepMerge<Args extends unknown[] = never>(...args: LastForms<Args, LayersAndBlock>): unknown;

  /**
   * Returns a copy with the block's result for each key, in the hashes inside too, and in those inside arrays.
   * ActiveSupport's `Hash#deep_transform_keys`.
   *
   * @example
   * RubyHash.from({ a: [{ b: 1 }] }).deepTransformKeys((key) => key.toUpperCase()).get("A"); // => [{ B: 1 }]
   */
  deepTransformKeys<S, U, P = never>(
    this: Self<S>,
    block: (key: DeepKeys<S>) => Key<U, P>,
  ): Dict<S, U, H.WithKeys<H.ValueOf<S>, U>>;

  /**
   * Returns a copy with the block's result for each value that is neither a hash nor an array.
   * ActiveSupport's `Hash#deep_transform_values`.
   *
   * @example
   * RubyHash.from({ a: [1, 2] }).deepTransformValues((n) => n * 10).get("a"); // => [10, 20]
   */
  deepTransformValues<S, U>(this: Self<S>, block: (value: Leaves<S>) => U): Dict<S, K, H.WithLeaves<H.ValueOf<S>, U>>;

  /**
   * Returns a copy with the entries of `defaults` for the keys that it lacks. Those come first.
   * ActiveSupport's `Hash#reverse_merge`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).reverseMerge({ b: 0, c: 0 }).toObject(); // => { b: 2, c: 0, a: 1 }
   */
  reverseMerge<S, O extends H.HashLike>(this: Self<S>, defaults: O): Dict<S, K | H.StoredKey<O>, V | H.ValueOf<O>>;

  /**
   * The same as `reverseMerge`. ActiveSupport's `Hash#with_defaults`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).withDefaults({ c: 0 }).fetch("c"); // => 0
   */
  withDefaults<S, O extends H.HashLike>(this: Self<S>, defaults: O): Dict<S, K | H.StoredKey<O>, V | H.ValueOf<O>>;
}

/**
 * All of ActiveSupport's Hash methods. `/polyfill/active-support` adds them to `Map`.
 *
 * @example
 * const ages: HashSupport<string, number> = RubyHash.from({ ada: 36 });
 * ages.exceptBang("ada").isBlank(); // => true
 */
export interface HashSupport<K, V> extends ReadonlyHashSupport<K, V> {
  /**
   * Removes in place the entries whose values are blank, and returns the hash; `compactBlank` returns a copy.
   * ActiveSupport's `Hash#compact_blank!`.
   *
   * @example
   * RubyHash.from({ a: [] }).compactBlankBang().size; // => 0
   */
  compactBlankBang<S>(this: S): S;

  /**
   * Removes the given keys in place, and returns the hash; `except` returns a copy. ActiveSupport's `Hash#except!`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).exceptBang("a").toObject(); // => { b: 2 }
   */
  exceptBang<S>(this: S, ...keys: Equal<K>[]): S;

  /**
   * Removes the given keys in place, and returns a hash of their entries; `slice` returns a copy.
   * ActiveSupport's `Hash#extract!`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).extractBang("a").toObject(); // => { a: 1 }
   */
  extractBang<S>(this: Self<S>, ...keys: Equal<K>[]): Dict<S, K, V>;

  /**
   * Merges deeply in place; `deepMerge` returns a copy. The hashes inside are replaced, not changed.
   * ActiveSupport's `Hash#deep_merge!`.
   *
   * @remarks Merges at every depth, in place. Where both have a key, the block gives the value.
   * @example
   * RubyHash.from({ db: { port: 1 } }).deepMergeBang({ db: { port: 2 } }).get("db"); // => { port: 2 }
   */
  deepMergeBang<S, Base = S>(
    this: SelfAnd<S, Base>,
    other: NoInfer<Patch<AsMap<Base>>>,
    block?: (key: DeepKeys<Base>, old: Clash<Base, Base>, fresh: Clash<Base, Base>) => Below<Base>,
  ): S;
  /** Merges at every depth, in place. Where both have a key, the later value wins. */
  deepMergeBang<S, Base = S, Others extends Patch<AsMap<Base>>[] = []>(this: SelfAnd<S, Base>, ...others: Others): S;
  /** Merges at every depth, in place. Where both have a key, the block gives the value. */
  deepMergeBang<S, Base = S, Args extends PatchesAndBlock<Base> = PatchesAndBlock<Base>>(
    this: SelfAnd<S, Base>,
    ...args: Args
  ): S;
  deepMergeBang<Args extends unknown[] = never>(...args: LastForms<Args, LayersAndBlock>): unknown;

  /**
   * Replaces the keys in place, at every depth; `deepTransformKeys` returns a copy.
   * ActiveSupport's `Hash#deep_transform_keys!`.
   *
   * @example
   * RubyHash.from({ a: { b: 1 } }).deepTransformKeysBang((key) => key + key).get("aa"); // => { bb: 1 }
   */
  deepTransformKeysBang<S>(
    this: Self<S>,
    block: (key: DeepKeys<S>) => DeepKeys<S>,
  ): Dict<S, DeepKeys<S>, H.WithKeys<H.ValueOf<S>, DeepKeys<S>>>;

  /**
   * Replaces in place each value that is neither a hash nor an array; `deepTransformValues` returns a copy.
   * ActiveSupport's `Hash#deep_transform_values!`.
   *
   * @example
   * RubyHash.from({ a: [1] }).deepTransformValuesBang((n) => n + 1).get("a"); // => [2]
   */
  deepTransformValuesBang<S, Base = S>(
    this: SelfAnd<S, Base>,
    block: (value: Leaves<Base>) => NoInfer<Leaves<Base>>,
  ): S;

  /**
   * Adds in place the entries of `defaults` for the keys that the hash lacks; `reverseMerge` returns a copy.
   * ActiveSupport's `Hash#reverse_merge!`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).reverseMergeBang({ a: 0, c: 0 }).fetchValues("a", "c"); // => [1, 0]
   */
  reverseMergeBang<S, Base = S>(this: SelfAnd<S, Base>, defaults: NoInfer<Entries<Base>>): S;
}

type Own = Omit<HashSupport<unknown, unknown>, keyof (EnumerableSupport<unknown> & Blankness)>;

export const hashSupport: Table<Own, Map<unknown, unknown>> = {
  assertValidKeys(...keys) {
    return H.assertValidKeys(this, ...keys);
  },
  compactBlank() {
    return H.compactBlank(this);
  },
  exclude(key) {
    return H.exclude(this, key);
  },
  excluding(...keys) {
    return H.excluding(this, ...keys);
  },
  without(...keys) {
    return H.excluding(this, ...keys);
  },
  deepDup() {
    return deepDup(this);
  },
  deepMerge: withLength(2, function deepMerge(this: object, ...args: never[]) {
    return H.deepMerge(this, ...args);
  }),
  deepTransformKeys(block) {
    return H.deepTransformKeys(this, block);
  },
  deepTransformValues(block) {
    return H.deepTransformValues(this, block);
  },
  reverseMerge(defaults) {
    return H.reverseMerge(this, defaults);
  },
  withDefaults(defaults) {
    return H.reverseMerge(this, defaults);
  },
  compactBlankBang() {
    return H.compactBlankBang(this);
  },
  exceptBang(...keys) {
    return H.exceptBang(this, ...keys);
  },
  extractBang(...keys) {
    return H.extractBang(this, ...keys);
  },
  deepMergeBang: withLength(2, function deepMergeBang(this: object, ...args: never[]) {
    return H.deepMergeBang(this, ...args);
  }),
  deepTransformKeysBang(block) {
    return H.deepTransformKeysBang(this, block);
  },
  deepTransformValuesBang(block) {
    return H.deepTransformValuesBang(this, block);
  },
  reverseMergeBang(defaults) {
    return H.reverseMergeBang(this, defaults);
  },
};
