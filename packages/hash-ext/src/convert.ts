import {
  checkBlock,
  checkHash,
  checkPair,
  finishComputed,
  flattenNested,
  isMap,
  itself,
  listEntries,
  type Maker,
  NATIVE,
  objectOf,
  ownKeys,
  storageOf,
  toInteger,
  writeComputed,
} from "@ruby-collections/kernel/internal";
import type { EntryOf, Like, StoredKey, ValueOf } from "./types.js";

/**
 * Returns the keys. Ruby's `Hash#keys`.
 *
 * @example
 * keys({ a: 1, b: 2 }); // => ["a", "b"]
 */
export function keys<H extends object>(hash: H): StoredKey<H>[] {
  return keysAs(NATIVE, hash) as StoredKey<H>[];
}

export function keysAs(make: Maker, hash: object): unknown[] {
  checkHash(hash);
  if (isMap(hash)) return listAll(make, hash.keys(), hash.size);
  return ownKeys(hash);
}

/**
 * Returns the values. Ruby's `Hash#values`.
 *
 * @example
 * values({ a: 1, b: 2 }); // => [1, 2]
 */
export function values<H extends object>(hash: H): ValueOf<H>[] {
  return valuesAs(NATIVE, hash) as ValueOf<H>[];
}

export function valuesAs(make: Maker, hash: object): unknown[] {
  return isMap(hash) ? listAll(make, hash.values(), hash.size) : listEntries(make, hash, (_, value) => value);
}

function listAll(make: Maker, items: Iterable<unknown>, size: number): unknown[] {
  const list = make.list(size);
  let count = 0;
  for (const item of items) list[count++] = item;
  return list;
}

/**
 * Returns the `[key, value]` pairs, ready for any Enumerable function. Ruby's `Hash#to_a`.
 *
 * @example
 * toA({ a: 1 }); // => [["a", 1]]
 */
export function toA<H extends object>(hash: H): EntryOf<H>[] {
  return listEntries(NATIVE, hash, NATIVE.pair) as EntryOf<H>[];
}

/**
 * Returns the hash itself, or a new one from the pairs the block returns. Ruby's `Hash#to_h`.
 *
 * @remarks Builds a hash from elements that are already `[key, value]` pairs.
 * @example
 * toH({ a: 1 }, ([key, n]) => [key + n, n * 2]); // => { a1: 2 }
 */
export function toH<H extends object>(hash: H): H;
/** Builds a hash from the `[key, value]` pairs that the block returns. */
export function toH<H extends object, K, V>(hash: H, block: (entry: EntryOf<H>) => readonly [K, V]): Like<H, K, V>;
export function toH(hash: object, block?: (entry: never) => unknown): unknown {
  const storage = storageOf(hash);
  if (block == null) return hash;
  checkBlock(block);
  const result = storage.emptyLike(hash, "nothing");
  storage.walk(hash, (key, value) => {
    const pair = block([key, value] as never);
    checkPair(pair);
    writeComputed(storage, result, pair[0], pair[1]);
  });
  return finishComputed(result);
}

/**
 * Returns a plain object with the same entries, its keys written as Ruby's `to_s` would write them.
 *
 * @throws ArgumentError when two keys would become the same text.
 * @example
 * toObject(new Map([[1, "a"]])); // => { "1": "a" }
 */
export function toObject<H extends object>(hash: H): Record<string, ValueOf<H>> {
  return objectOf(hash, itself) as Record<string, ValueOf<H>>;
}

/**
 * Returns keys and values in one array. A level above 1, or below 0, also splices in those that are arrays.
 * Ruby's `Hash#flatten`.
 *
 * @remarks Lists each key, followed by its value.
 * @example
 * flatten({ a: [1, 2] }); // => ["a", [1, 2]]
 */
export function flatten<H extends object>(hash: H): (StoredKey<H> | ValueOf<H>)[];
/** Also flattens arrays among them, to the given depth. */
export function flatten(hash: object, level: number): unknown[];
export function flatten(hash: object, level?: number): unknown[] {
  return flattenEntriesAs(NATIVE, hash, arguments.length > 1 ? level : 1);
}

export function flattenEntriesAs(make: Maker, hash: object, level: unknown): unknown[] {
  return flattenNested(make, toA(hash), toInteger(level));
}
