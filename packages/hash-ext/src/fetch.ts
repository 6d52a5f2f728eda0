import {
  brief,
  isMissing,
  keyError,
  type LastForms,
  listInPlaceOf,
  type Maker,
  NATIVE,
  type Nil,
  popBlock,
  type Storage,
  storageOf,
} from "@ruby-collections/kernel/internal";
import type { FindableKey, LookupKey, ValueOf } from "./types.js";

/**
 * Returns the value at a key, or else the default or the block's result. A stored nil counts as present, and
 * inherited names do not. Ruby's `Hash#fetch`.
 *
 * @remarks Returns the value, and throws if there is none.
 * @throws KeyError when the key is missing and there is no fallback.
 * @example
 * fetch({ a: 1 }, "a"); // => 1
 * fetch(new Map([["a", 1]]), "b"); // throws KeyError: key not found: "b"
 */
export function fetch<H extends object, const K extends FindableKey<H>>(hash: H, key: K): ValueOf<H, K>;
/** Returns the value, or the block's result if there is none. */
export function fetch<H extends object, const K extends LookupKey<H> | Nil, D>(
  hash: H,
  key: K,
  block: (key: K) => D,
): ValueOf<H, K> | D;
/** Returns the value, or `fallback` if there is none. */
export function fetch<H extends object, const K extends LookupKey<H> | Nil, D>(
  hash: H,
  key: K,
  fallback: D,
): ValueOf<H, K> | D;
export function fetch(hash: object, key: unknown, ...fallbacks: unknown[]): unknown {
  const value = storageOf(hash).find(hash, key);
  return isMissing(value) ? fetchMissing(hash, key, ...fallbacks) : value;
}

export function fetchMissing(hash: object, key: unknown, ...fallbacks: unknown[]): unknown {
  if (fallbacks.length === 0) throw keyError(`key not found: ${brief(key)}`, hash, key);
  const last = fallbacks[fallbacks.length - 1];
  return typeof last === "function" ? last(key) : fallbacks[0];
}

/**
 * Returns the values at the given keys. Ruby's `Hash#fetch_values`.
 *
 * @remarks Returns the values, and throws at the first one that is missing.
 * @throws KeyError at the first missing key, unless a block supplies its value.
 * @example
 * fetchValues({ a: 1, b: "x" }, "b", "a"); // => ["x", 1]
 */
export function fetchValues<H extends object, const K extends FindableKey<H>[]>(
  hash: H,
  ...keys: K
): { -readonly [I in keyof K]: ValueOf<H, K[I]> };
/** Returns the values, and uses the block's result for each one that is missing. */
export function fetchValues<H extends object, const K extends LookupKey<H>[], D>(
  hash: H,
  ...args: [...keys: K, block: (key: LookupKey<H>) => D]
): { -readonly [I in keyof K]: ValueOf<H, K[I]> | D };
/** Returns the values, and uses the block's result for each one that is missing. */
export function fetchValues<H extends object, const K extends (LookupKey<H> | Nil)[], D>(
  hash: H,
  ...args: [...keys: K, block: (key: LookupKey<H> | Nil) => D]
): { -readonly [I in keyof K]: ValueOf<H, K[I]> | D };
// The first again: an editor completes keys from the first overload, and a misspelt key is reported from the last.
/** Returns the values, and throws at the first one that is missing. */
export function fetchValues<H extends object, const K extends FindableKey<H>[]>(
  hash: H,
  ...keys: K
): { -readonly [I in keyof K]: ValueOf<H, K[I]> };
export function fetchValues<Args extends unknown[] = never>(
  hash: object,
  ...args: LastForms<Args, [...keysAndBlock: (PropertyKey | object | Nil)[]]>
): unknown[];
export function fetchValues(hash: object, ...keys: unknown[]): unknown[] {
  return fetchKeysAs(NATIVE, storageOf(hash), hash, keys);
}

export function fetchKeysAs(make: Maker, storage: Storage, hash: object, keys: unknown[]): unknown[] {
  const block = popBlock(keys);
  const values = listInPlaceOf(make, keys);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const value = storage.find(hash, key);
    values[i] = !isMissing(value) ? value : block ? block(key) : fetchMissing(hash, key);
  }
  return values;
}

/**
 * Returns the value at a key, or else `undefined` or a RubyHash's default. Ruby's `Hash#[]`.
 *
 * @example
 * get({ a: 1 }, "toString"); // => undefined
 */
export function get<H extends object, const K extends LookupKey<H> | Nil>(hash: H, key: K): ValueOf<H, K> | undefined;
export function get(hash: object, key: unknown): unknown {
  return storageOf(hash).read(hash, key);
}

/**
 * Returns what `get` gives for each key. Ruby's `Hash#values_at`.
 *
 * @example
 * valuesAt({ a: 1 }, "a", "b"); // => [1, undefined]
 */
export function valuesAt<H extends object, const K extends (LookupKey<H> | Nil)[]>(
  hash: H,
  ...keys: K
): { -readonly [I in keyof K]: ValueOf<H, K[I]> | undefined };
export function valuesAt(hash: object, ...keys: unknown[]): unknown[] {
  return readKeysAs(NATIVE, storageOf(hash), hash, keys);
}

export function readKeysAs(make: Maker, storage: Storage, hash: object, keys: unknown[]): unknown[] {
  const values = listInPlaceOf(make, keys);
  for (let i = 0; i < keys.length; i++) values[i] = storage.read(hash, keys[i]);
  return values;
}

/**
 * Returns a function that looks keys up in the hash. Ruby's `Hash#to_proc`.
 *
 * @example
 * ["a", "b"].map(toProc({ a: 1 })); // => [1, undefined]
 */
export function toProc<H extends object>(hash: H): (key: LookupKey<H> | Nil) => ValueOf<H> | undefined {
  const storage = storageOf(hash);
  return (key) => storage.read(hash, key) as ValueOf<H>;
}
