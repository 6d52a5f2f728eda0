import { ArgumentError, brief, checkBlock, checkPair, leaves, toInteger, toS } from "@ruby-collections/kernel";
import { emptyLike, entries, has, write } from "./storage.js";
import type { EntryOf, Like, StoredKey, ValueOf } from "./types.js";

/**
 * Returns the keys. Ruby's `Hash#keys`.
 *
 * @example
 * keys({ a: 1, b: 2 }); // => ["a", "b"]
 */
export function keys<H extends object>(hash: H): StoredKey<H>[] {
  return Array.from(entries(hash), (entry) => entry[0] as StoredKey<H>);
}

/**
 * Returns the values. Ruby's `Hash#values`.
 *
 * @example
 * values({ a: 1, b: 2 }); // => [1, 2]
 */
export function values<H extends object>(hash: H): ValueOf<H>[] {
  return Array.from(entries(hash), (entry) => entry[1] as ValueOf<H>);
}

/**
 * Returns the `[key, value]` pairs, ready for any Enumerable function. Ruby's `Hash#to_a`.
 *
 * @example
 * toA({ a: 1 }); // => [["a", 1]]
 */
export function toA<H extends object>(hash: H): EntryOf<H>[] {
  return [...entries(hash)] as EntryOf<H>[];
}

/**
 * Returns the hash itself, or a new one from the pairs the block returns. Ruby's `Hash#to_h`.
 *
 * @example
 * toH({ a: 1 }, ([key, n]) => [key + n, n * 2]); // => { a1: 2 }
 */
export function toH<H extends object>(hash: H): H;
export function toH<H extends object, K, V>(hash: H, block: (entry: EntryOf<H>) => readonly [K, V]): Like<H, K, V>;
export function toH(hash: object, block?: (entry: never) => unknown): unknown {
  const result = emptyLike(hash, "nothing");
  if (block == null) return hash;
  checkBlock(block);
  for (const entry of entries(hash)) {
    const pair = block(entry as never);
    checkPair(pair);
    write(result, pair[0], pair[1]);
  }
  return result;
}

/**
 * Returns a plain object with the same entries, its keys written as Ruby's `to_s` would write them.
 *
 * @throws ArgumentError when two keys would become the same text.
 * @example
 * toObject(new Map([[1, "a"]])); // => { "1": "a" }
 */
export function toObject<H extends object>(hash: H): Record<string, ValueOf<H>> {
  const object = {};
  for (const [key, value] of entries(hash)) {
    const name = toS(key);
    if (has(object, name)) throw new ArgumentError(`two keys would both become ${brief(name)} in an object`);
    write(object, name, value);
  }
  return object;
}

/**
 * Returns keys and values in one array. A level above 1, or below 0, also splices in those that are arrays.
 * Ruby's `Hash#flatten`.
 *
 * @example
 * flatten({ a: [1, 2] }); // => ["a", [1, 2]]
 */
export function flatten<H extends object>(hash: H): (StoredKey<H> | ValueOf<H>)[];
export function flatten(hash: object, level: number): unknown[];
export function flatten(hash: object, ...args: unknown[]): unknown[] {
  return leaves(toA(hash), args.length > 0 ? toInteger(args[0]) : 1);
}
