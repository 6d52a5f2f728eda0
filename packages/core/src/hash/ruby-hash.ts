import { counting, groupByAs, toHAs } from "@ruby-collections/array-ext/internal";
import { type HashLike, mergeBang, modify, toObject, type ValueOf } from "@ruby-collections/hash-ext";
import { equal, hashCode, inspect } from "@ruby-collections/kernel";
import {
  brand,
  checkMutable,
  checkSyncBlock,
  className,
  HAS_NO_DEFAULT,
  type Inheritance,
  type InOverride,
  isByIdentity,
  isMap,
  type LastForms,
  makerOf,
  rehash,
  setByIdentity,
  type Sought,
  SPAWN,
  type Answer,
  sameCopyFor,
} from "@ruby-collections/kernel/internal";
import type { HashSupport } from "../active-support/hash.js";
import type { RubyArray } from "../array/ruby-array.js";
import type { EnumerableMethods } from "../enumerable/enumerable.js";
import type { Sorting } from "../enumerable/sorting.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import { type Block, NATIVE_COPY, type Source } from "../mixin.js";
import type { LooseBlock } from "../result-types.js";
import { configure, KeyedMap, SETTINGS } from "./keyed-map.js";
import type { HashMethods } from "./methods.js";
import type { RubyRecord } from "./record.js";

/**
 * A RubyHash with a default, so that `get` always has an answer.
 *
 * @example
 * const counts: DefaultedHash<string, number> = RubyHash.new(0);
 * counts.get("a") + 1; // => 1
 */
export interface DefaultedHash<K, V> extends RubyHash<K, V> {
  /** @hidden */
  readonly "~self": DefaultedHash<K, V>;
  /** @hidden */
  readonly "~default": V;

  /**
   * Returns the value at a key, or else the default.
   *
   * @example
   * RubyHash.new<string, number>(0).get("a"); // => 0
   */
  get(key: Sought<K>): V;
  get(key: K): V;

  /**
   * Stores in place, and returns, the block's result for the value at a key, or else for the default; `updateIn`
   * returns a copy.
   *
   * @example
   * RubyHash.new<string, number>(0).modify("a", (n) => n + 1); // => 1
   */
  modify(key: K, block: (value: V) => V): V;
}

export interface RubyHash<K, V>
  extends HashMethods<K, V>, EnumerableMethods<[K, V]>, Sorting<[K, V]>, HashSupport<K, V> {
  /**
   * Tells the types of the methods which class they are called on. It has no value at run time.
   * @hidden
   */
  readonly "~self": RubyHash<K, V>;

  /**
   * The number of entries. Ruby's `Hash#size` and `Hash#length`.
   *
   * @example
   * RubyHash.from({ a: 1 }).size; // => 1
   */
  readonly size: number;

  /**
   * The same as `select`. Ruby's `Hash#filter`.
   * The polyfill leaves it out, because Ramda would call it in place of its own `filter` for Maps.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).filter(([key]) => key === "a").toObject(); // => { a: 1 }
   */
  filter<R = unknown, P = never>(block: (entry: [K, V]) => Answer<R, P>): RubyHash<K, V>;
  /** Without a block, returns an Enumerator, which runs `filter` when it is given one. */
  filter(): Enumerator<[K, V], RubyHash<K, V>>;
}

/**
 * A real Map with all of Ruby's Hash and Enumerable methods. Arrays, plain objects, Dates and the like are keys
 * by value. A block over its entries gets one `[key, value]` pair.
 *
 * @example
 * const board = new RubyHash<[number, number], string>();
 * board.set([0, 1], "x");
 * board.fetch([0, 1]); // => "x"
 */
export class RubyHash<out K, out V> extends KeyedMap<K, V> {
  /**
   * Makes a RubyHash from pairs, a Map or a plain object.
   *
   * @remarks Makes a hash from a Map, or from `[key, value]` pairs.
   * @example
   * RubyHash.from({ a: 1 }).inspect(); // => '{"a" => 1}'
   */
  static from<K, V>(entries: Iterable<readonly [K, V]>): RubyHash<K, V>;
  /** Makes a hash from the fields of an object. */
  static from<O extends object>(object: O & HashLike): RubyHash<string, ValueOf<O>>;
  /** Makes a hash from arrays that TypeScript does not know to be pairs. */
  static from<T>(pairs: Iterable<readonly T[]>): RubyHash<T, T>;
  static from<Args extends unknown[] = never>(...args: LastForms<Args, [source: object]>): RubyHash<unknown, unknown>;
  static from(source: object): object {
    const pairs = typeof source === "object" && source !== null && Symbol.iterator in source;
    if (!pairs || isMap(source)) return mergeBang(new this(), source as never);
    const hash = toHAs(makerOf(RubyHash.prototype), source as Source);
    return this === RubyHash ? hash : mergeBang(new this(), hash as never);
  }

  /**
   * Makes the same hash as `from`, with a type that knows each field. Use it for a config or an API's reply.
   *
   * @example
   * const config = RubyHash.record({ port: 80, db: { host: "h" } });
   * config.fetch("db").host; // => "h"
   */
  static record<T extends object>(object: T & { readonly [Symbol.iterator]?: never }): RubyRecord<T>;
  static record(object: object): unknown {
    return this.from(object as HashLike);
  }

  /**
   * The native `Map.groupBy`, on any engine, with keys compared by value.
   *
   * @example
   * RubyHash.groupBy([1, 3], (n) => [n % 2]).get([1]); // => [1, 3]
   */
  static groupBy<K, T, Erased = never>(
    items: Iterable<T>,
    callback: (element: T, index: number) => K,
  ): InOverride<Erased, Map<K, T[]>, RubyHash<K, RubyArray<T>>>;
  // Again, so that an override may return a Map, as the native method does.
  static groupBy<K, T, Erased = never>(
    items: Iterable<T>,
    callback: (element: T, index: number) => K,
  ): InOverride<Erased, Map<K, T[]>, RubyHash<K, RubyArray<T>>>;
  static groupBy<K, T>(items: Iterable<T>, callback: (element: T, index: number) => K): RubyHash<K, RubyArray<T>> {
    checkSyncBlock(callback);
    const groups = groupByAs(makerOf(RubyHash.prototype), items, counting(callback, 0));
    return (this === RubyHash || !this ? groups : new this(groups)) as RubyHash<K, RubyArray<T>>;
  }

  /**
   * Makes an empty hash with a default value, or with a block that is called with `(hash, key)` for a missing key.
   * Ruby's `Hash.new`.
   *
   * @remarks Makes a hash with no default.
   * @example
   * const lists = RubyHash.new<string, number[]>((hash, key) => hash.store(key, []));
   * lists.get("a").push(1);
   * lists.toObject(); // => { a: [1] }
   */
  static new<K, V>(): RubyHash<K, V>;
  /** Makes a hash with a default value, or with a block for missing keys. */
  static new<K, V>(defaultOrBlock: ((hash: DefaultedHash<K, V>, key: K) => V) | V): DefaultedHash<K, V>;
  static new(fallback?: unknown): object {
    const hash = new this();
    if (typeof fallback === "function") hash.defaultProc = fallback as () => unknown;
    else if (fallback !== undefined) hash.default = fallback;
    return hash;
  }

  /**
   * What `get` gives for a missing key. Setting it removes the default proc. Ruby's `Hash#default` and `Hash#default=`.
   *
   * @example
   * RubyHash.new(0).default; // => 0
   */
  get default(): V | undefined {
    return this[SETTINGS].default;
  }

  set default(value: V | undefined) {
    checkMutable(this);
    configure(this, { default: value, proc: undefined });
  }

  /**
   * Called by `get` with `(hash, key)` for a missing key. Setting it removes the default value.
   * Ruby's `Hash#default_proc` and `Hash#default_proc=`.
   *
   * @example
   * const lengths = new RubyHash<string, number>();
   * lengths.defaultProc = (_hash, key) => key.length;
   * lengths.get("abc"); // => 3
   */
  get defaultProc(): LooseBlock<[hash: RubyHash<K, V>, key: K], V> | undefined {
    return this[SETTINGS].proc as LooseBlock<[hash: RubyHash<K, V>, key: K], V> | undefined;
  }

  set defaultProc(proc: LooseBlock<[hash: RubyHash<K, V>, key: K], V> | null | undefined) {
    checkMutable(this);
    if (proc != null && typeof proc !== "function")
      throw new TypeError(`wrong default_proc type ${className(proc)} (expected Proc)`);
    configure(this, { default: undefined, proc: proc ?? undefined });
  }

  /**
   * Stores in place, and returns, the block's result for the value at a key, or else for the default; `updateIn`
   * returns a copy. It finds the key once. It is how `hash[key] += 1` is written.
   *
   * @example
   * const counts = RubyHash.new<string, number>(0);
   * counts.modify("a", (n) => n + 1); // => 1
   * new RubyHash<string, number>().modify("a", (n = 10) => n + 1); // => 11
   */
  modify(key: K, block: (value: V | undefined) => V): V {
    return modify(this as Map<unknown, unknown>, key, block as Block) as V;
  }

  /**
   * Finds keys again that were changed after they were stored. Ruby's `Hash#rehash`.
   *
   * @example
   * const key = [1];
   * const hash = new RubyHash([[key, "a"]]);
   * key.push(2);
   * hash.rehash().get([1, 2]); // => "a"
   */
  rehash(): this {
    checkMutable(this);
    rehash(this);
    return this;
  }

  /**
   * Makes object keys compare by identity from now on, as a Map's do. Ruby's `Hash#compare_by_identity`.
   *
   * @example
   * new RubyHash().compareByIdentity().set([1], "a").set([1], "b").size; // => 2
   */
  compareByIdentity(): this {
    if (this.comparesByIdentity()) return this;
    checkMutable(this);
    setByIdentity(this, true);
    return this;
  }

  /**
   * Tells whether `compareByIdentity` was called. Ruby's `Hash#compare_by_identity?`.
   *
   * @example
   * new RubyHash().comparesByIdentity(); // => false
   */
  comparesByIdentity(): boolean {
    return isByIdentity(this);
  }

  /**
   * Compares with any Map, by value and in any order. Ruby's `Hash#==` and `Hash#eql?`.
   *
   * @example
   * RubyHash.from({ a: [1] }).equals(new Map([["a", [1]]])); // => true
   */
  equals(other: unknown): boolean {
    return equal(this, other);
  }

  /**
   * Returns a number that is the same for equal hashes. Ruby's `Hash#hash`.
   *
   * @example
   * RubyHash.from({ a: 1 }).hashCode() === hashCode(new Map([["a", 1]])); // => true
   */
  hashCode(): number {
    return hashCode(this);
  }

  /**
   * Writes the hash as Ruby would. Ruby's `Hash#inspect` and `Hash#to_s`.
   *
   * @example
   * RubyHash.from({ a: null }).inspect(); // => '{"a" => nil}'
   */
  inspect(): string {
    return inspect(this);
  }

  /**
   * Lets `JSON.stringify` write the entries as an object.
   *
   * @throws ArgumentError when two keys would become the same text.
   * @example
   * JSON.stringify(RubyHash.from({ k: 1 })); // => '{"k":1}'
   */
  toJSON(): Record<string, V>;
  toJSON(...[key]: unknown[]): object {
    return sameCopyFor(this, toObject(this[NATIVE_COPY]), key);
  }

  /** @internal */
  get [HAS_NO_DEFAULT](): boolean {
    return this.constructor === RubyHash && this[SETTINGS] === RubyHash.prototype[SETTINGS];
  }

  /** @internal */
  get [NATIVE_COPY](): Map<K, V> {
    return new Map(this);
  }

  /**
   * How the hash functions make a result of this class.
   * @internal
   */
  [SPAWN](inheritance: Inheritance): RubyHash<K, V> {
    const hash = new RubyHash<K, V>();
    if (inheritance !== "nothing") setByIdentity(hash, this.comparesByIdentity());
    if (inheritance === "all") copyDefault(this, hash);
    return hash;
  }
}

brand(RubyHash, "Hash");

/** Reads through the public members, as the source may come from another copy of the package. */
export function copyDefault<K, V>(from: unknown, to: RubyHash<K, V>): void {
  const source = from instanceof RubyHash ? from : undefined;
  const settings = { default: source?.default, proc: source?.defaultProc };
  const { default: fallback, proc } = to[SETTINGS];
  if (!Object.is(settings.default, fallback) || settings.proc !== proc) configure(to, settings);
}
