import * as H from "@ruby-collections/hash-ext";
import type { Answer, Sought } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Copy, Dict, LooseBlock, Pending, Self } from "../result-types.js";
import { KEYS, VALUES } from "./listing.js";
import type { RubyHash } from "./ruby-hash.js";

export interface NewValues<S, K> extends Pending {
  readonly "~result": Dict<S, K, this["~block"]>;
}

export interface NewKeys<S, V> extends Pending {
  readonly "~result": Dict<S, this["~block"], V>;
}

type HasDefault = { readonly "~default": unknown };

type Fresh<Others extends object[]> = H.ValueOf<Others[number]>;
type Merged<S, K, V, Others extends object[]> = Copy<S, K | H.StoredKey<Others[number]>, V | Fresh<Others>>;

export interface HashTransforming<K, V> {
  /**
   * Returns a hash of the entries that pass the block. Ruby's `Hash#select`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).select(([, n]) => n > 1).toObject(); // => { b: 2 }
   */
  select<S, R = unknown, P = never>(this: Self<S>, block: (entry: [K, V]) => Answer<R, P>): Dict<S, K, V>;
  /** Without a block, returns an Enumerator, which runs `select` when it is given one. */
  select<S>(this: Self<S>): Enumerator<[K, V], Dict<S, K, V>>;

  /**
   * Returns a hash of the entries that fail the block. Ruby's `Hash#reject`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).reject(([, n]) => n > 1).toObject(); // => { a: 1 }
   */
  reject<S, R = unknown, P = never>(this: Self<S>, block: (entry: [K, V]) => Answer<R, P>): Dict<S, K, V>;
  /** Without a block, returns an Enumerator, which runs `reject` when it is given one. */
  reject<S>(this: Self<S>): Enumerator<[K, V], Dict<S, K, V>>;

  /**
   * Returns a hash without the entries that hold nil. Ruby's `Hash#compact`.
   *
   * @example
   * RubyHash.from({ a: 0, b: null }).compact().toObject(); // => { a: 0 }
   */
  compact<S extends HasDefault>(this: Self<S>): Copy<S, K, NonNullable<V>>;
  compact<S>(this: Self<S>): Dict<S, K, NonNullable<V>>;

  /**
   * Returns a hash of the given keys, in the order given. Missing ones are left out. Ruby's `Hash#slice`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).slice("b", "z").toObject(); // => { b: 2 }
   */
  slice<S>(this: Self<S>, ...keys: Sought<K>[]): Dict<S, K, V>;

  /**
   * Returns a hash without the given keys. Ruby's `Hash#except`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).except("b").toObject(); // => { a: 1 }
   */
  except<S>(this: Self<S>, ...keys: Sought<K>[]): Dict<S, K, V>;

  /**
   * Returns a shallow copy that is not frozen, and keeps the default. Ruby's `Hash#dup`.
   *
   * @example
   * RubyHash.new(0).dup().default; // => 0
   */
  dup<S extends HasDefault>(this: Self<S>): Copy<S, K, V>;
  dup<S>(this: Self<S>): Dict<S, K, V>;

  /**
   * Returns a copy with the entries of Maps or plain objects added. A block decides the value of a key found twice.
   * Ruby's `Hash#merge`.
   *
   * @remarks Merges the hashes. Where both have a key, the block gives the value.
   * @example
   * RubyHash.from({ a: 1 }).merge({ a: 2 }, (_key, old, fresh) => old + fresh).toObject(); // => { a: 3 }
   */
  merge<S, Others extends [H.HashLike], U>(
    this: Self<S>,
    ...args: [...others: Others, block: LooseBlock<[key: K, old: V, fresh: Fresh<Others>], U>]
  ): Merged<S, K, V | U, Others>;
  // With several others, `old` may have come from an earlier one, or from the block.
  /** Merges the hashes. Where both have a key, the block gives the value. */
  merge<S, Others extends H.HashLike[]>(
    this: Self<S>,
    ...args: [
      ...others: Others,
      block: LooseBlock<
        [key: K | H.StoredKey<Others[number]>, old: V | Fresh<Others>, fresh: Fresh<Others>],
        NoInfer<V | Fresh<Others>>
      >,
    ]
  ): Merged<S, K, V, Others>;
  /** Merges the hashes. Where both have a key, the block gives the value. */
  merge<S, Others extends H.HashLike[], U>(
    this: Self<S>,
    ...args: [
      ...others: Others,
      block: LooseBlock<[key: K | H.StoredKey<Others[number]>, old: unknown, fresh: Fresh<Others>], U>,
    ]
  ): Merged<S, K, V | U, Others>;
  /** Merges the hashes. Where both have a key, the later value wins. */
  merge<S, Others extends H.HashLike[]>(this: Self<S>, ...others: Others): Merged<S, K, V, Others>;

  /**
   * Returns a hash with the same keys, and the block's result for each value. Ruby's `Hash#transform_values`.
   *
   * @example
   * RubyHash.from({ a: 1 }).transformValues((n) => n * 2).toObject(); // => { a: 2 }
   */
  transformValues<S, U>(this: Self<S>, block: (value: V) => U): Dict<S, K, U>;
  /** Without a block, returns an Enumerator, which runs `transformValues` when it is given one. */
  transformValues<S>(this: Self<S>): Enumerator<V, NewValues<S, K>>;

  /**
   * Returns a hash with each key replaced through a table of renames, or else by the block.
   * Ruby's `Hash#transform_keys`.
   *
   * @remarks The block gives each new key.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).transformKeys({ a: "x" }).toObject(); // => { x: 1, b: 2 }
   */
  transformKeys<S, U>(this: Self<S>, block: (key: K) => U): Dict<S, U, V>;
  /** `renames` maps old keys to new ones. Other keys stay. */
  transformKeys<S, R extends object>(this: Self<S>, renames: R): Dict<S, K | H.ValueOf<R>, V>;
  /** `renames` maps old keys to new ones, and the block renames the others. */
  transformKeys<S, R extends object, U = K>(
    this: Self<S>,
    renames: R,
    block?: (key: K) => U,
  ): Dict<S, U | H.ValueOf<R>, V>;
  /** Without a block, returns an Enumerator, which runs `transformKeys` when it is given one. */
  transformKeys<S>(this: Self<S>): Enumerator<K, NewKeys<S, V>>;

  /**
   * Returns a hash from values to keys. Of equal values, the last wins. Ruby's `Hash#invert`.
   *
   * @example
   * RubyHash.from({ a: [1] }).invert().get([1]); // => "a"
   */
  invert<S>(this: Self<S>): Dict<S, V, K>;

  /**
   * Returns the hash itself, or a new one from the pairs the block returns. Ruby's `Hash#to_h`.
   *
   * @remarks Builds a hash from elements that are already `[key, value]` pairs.
   * @example
   * RubyHash.from({ a: 1 }).toH(([key, n]) => [key + n, n]).toObject(); // => { a1: 1 }
   */
  toH<S>(this: S): S;
  /** Builds a hash from the `[key, value]` pairs that the block returns. */
  toH<S, K2, V2>(this: Self<S>, block: (entry: [K, V]) => readonly [K2, V2]): Dict<S, K2, V2>;
  /** Builds a hash from the `[key, value]` pairs that the block returns. */
  toH<S, U>(this: Self<S>, block: (entry: [K, V]) => readonly U[]): Dict<S, U, U>;
}

// The hash functions give back the kind they were given, so they need no maker.
export const hashTransforming = attach<
  HashTransforming<unknown, unknown> & Pick<RubyHash<unknown, unknown>, "filter">,
  Map<unknown, unknown>
>({
  select: { run: H.select, blockless: {} },
  reject: { run: H.reject, blockless: {} },
  compact() {
    return H.compact(this);
  },
  slice(...keys) {
    return H.slice(this, ...keys);
  },
  except(...keys) {
    return H.except(this, ...keys);
  },
  dup() {
    return H.dup(this);
  },
  merge(...others) {
    return H.merge(this, ...others);
  },
  transformValues: { run: H.transformValues, blockless: VALUES },
  transformKeys: { run: H.transformKeys, blockless: KEYS, length: 0 },
  invert() {
    return H.invert(this);
  },
  toH(block) {
    return H.toH(this, block);
  },
  filter: { run: H.select, blockless: {} },
});
