import {
  checkMutable,
  CLAIM,
  findKey,
  getOrCompute,
  LOCK,
  needsLookup,
  refuseAsync,
  refuseEndless,
  type Sought,
  STORED_KEYS,
  StoredKeys,
} from "@ruby-collections/kernel/internal";

/** Names a hash's settings. Not `#private`, so that they can be reached through a proxy such as Vue's. */
export const SETTINGS = Symbol();

// The engine inlines these, and not a call through `super`.
const { get: nativeGet, has: nativeHas, set: nativeSet } = Map.prototype;

export interface Settings<V> {
  readonly default: V | undefined;
  readonly proc: ((hash: never, key: never) => V) | undefined;
}

/** A hash has no settings of its own until one is changed, which makes it quicker to build. */
export function configure<V>(hash: KeyedMap<unknown, V>, changes: Partial<Settings<V>>): void {
  Object.defineProperty(hash, SETTINGS, { value: { ...hash[SETTINGS], ...changes }, configurable: true });
}

/** A Map whose object keys compare by value. Entries stay in the real Map, under the first of each set of equal keys. */
export class KeyedMap<K, V> extends Map<K, V> {
  /** @internal */
  declare readonly [SETTINGS]: Settings<V>;

  #keys: StoredKeys<unknown> | undefined;
  #locked = false;

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    // Map's own constructor would call `set` before there is any field.
    super();
    if (entries == null) return;
    if (!entries[Symbol.iterator]) refuseAsync(entries);
    refuseEndless(entries);
    for (const entry of entries) {
      if (Object(entry) !== entry) throw new TypeError(`Iterator value ${String(entry)} is not an entry object`);
      this.set(entry[0], entry[1]);
    }
  }

  /**
   * Returns the value at a key, or else the default. Ruby's `Hash#[]`.
   *
   * @example
   * new RubyHash([[[0, 1], "north"]]).get([0, 1]); // => "north"
   */
  override get(key: Sought<K>): V | undefined;
  // Last, so that a function of a `Map<K, V>` infers `K` from this one. The same goes for `has` and `delete`.
  override get(key: K): V | undefined;
  override get(key: K): V | undefined {
    const stored = findKey(this.#keys, key);
    const value = nativeGet.call(this, stored);
    if (value !== undefined) return value;
    const { proc, default: fallback } = this[SETTINGS];
    if ((!proc && fallback === undefined) || nativeHas.call(this, stored)) return undefined;
    return proc ? proc(this as never, key as never) : fallback;
  }

  /**
   * The native `has`, with keys compared by value.
   *
   * @example
   * new RubyHash([[{ x: 1 }, "a"]]).has({ x: 1 }); // => true
   */
  override has(key: Sought<K>): boolean;
  override has(key: K): boolean;
  override has(key: K): boolean {
    return nativeHas.call(this, findKey(this.#keys, key));
  }

  /**
   * The native `set`, which works in place, with keys compared by value. It returns the hash, where `store` returns the
   * value.
   *
   * @example
   * new RubyHash().set([1], "a").set([1], "b").size; // => 1
   */
  override set(key: K, value: V): this {
    if (this.#locked) checkMutable(this);
    return nativeSet.call(this, needsLookup(key) ? this[CLAIM](key) : key, value) as this;
  }

  /**
   * The native `delete`, which works in place, with keys compared by value. It returns a boolean, where `rbDelete`
   * returns the value.
   *
   * @example
   * new RubyHash([[[1], "a"]]).delete([1]); // => true
   */
  override delete(key: Sought<K>): boolean;
  override delete(key: K): boolean;
  override delete(key: K): boolean {
    if (this.#locked) checkMutable(this);
    return this.#keys ? this.#keys.delete(key) : super.delete(key);
  }

  /**
   * The native `clear`, which works in place. Ruby's `Hash#clear`.
   *
   * @example
   * const hash = RubyHash.from({ a: 1 });
   * hash.clear();
   * hash.size; // => 0
   */
  override clear(): void {
    if (this.#locked) checkMutable(this);
    if (this.#keys) this.#keys.clear();
    else super.clear();
  }

  /**
   * Returns the value at a key, after storing the given one in place if there is none.
   *
   * @example
   * new RubyHash([[[1], "a"]]).getOrInsert([1], "b"); // => "a"
   */
  getOrInsert(key: K, value: V): V {
    // Newer engines have both of these built in, and theirs would bypass `set`.
    return getOrCompute(this, key, () => value);
  }

  /**
   * Returns the value at a key, after storing the callback's result in place if there is none.
   *
   * @example
   * new RubyHash<string, number>().getOrInsertComputed("ab", (key) => key.length); // => 2
   */
  getOrInsertComputed(key: K, callback: (key: K) => V): V {
    return getOrCompute(this, key, callback);
  }

  /** @internal */
  [LOCK](): void {
    this.#locked = true;
  }

  /** @internal */
  [CLAIM](key: K): K {
    return (this.#keys ?? this[STORED_KEYS]()!).claim(key) as K;
  }

  /** @internal */
  [STORED_KEYS](): StoredKeys<unknown> | undefined {
    return #keys in this ? (this.#keys ??= new StoredKeys<unknown>(this)) : undefined;
  }
}

Object.defineProperty(KeyedMap.prototype, SETTINGS, { value: { default: undefined, proc: undefined } });
