import { equal, matcher, walk } from "@ruby-collections/kernel";
import { checkHash, countOf, entries, has, read } from "./storage.js";
import type { EntryOf, LookupKey, StoredKey, ValueOf } from "./types.js";

/**
 * Tells whether the hash has a key of its own, even one that holds nil. Ruby's `Hash#key?`.
 *
 * @example
 * hasKey({ a: null }, "a"); // => true
 */
export function hasKey<H extends object>(hash: H, key: LookupKey<H>): boolean {
  checkHash(hash);
  return has(hash, key);
}

/**
 * Tells whether some value equals the given one. Ruby's `Hash#value?`.
 *
 * @example
 * hasValue({ a: [1] }, [1]); // => true
 */
export function hasValue<H extends object>(hash: H, value: ValueOf<H>): boolean {
  return rassoc(hash, value) !== undefined;
}

/**
 * Returns the first key whose value equals the given one. Ruby's `Hash#key`.
 *
 * @example
 * key({ a: 1, b: 2 }, 2); // => "b"
 */
export function key<H extends object>(hash: H, value: ValueOf<H>): StoredKey<H> | undefined {
  return rassoc(hash, value)?.[0];
}

/**
 * Returns the entry with the given key. Ruby's `Hash#assoc`.
 *
 * @example
 * assoc({ a: 1 }, "a"); // => ["a", 1]
 */
export function assoc<H extends object>(hash: H, key: LookupKey<H>): EntryOf<H> | undefined {
  return hasKey(hash, key) ? ([key, read(hash, key)] as EntryOf<H>) : undefined;
}

/**
 * Returns the first entry whose value equals the given one. Ruby's `Hash#rassoc`.
 *
 * @example
 * rassoc({ a: 1 }, 1); // => ["a", 1]
 */
export function rassoc<H extends object>(hash: H, value: ValueOf<H>): EntryOf<H> | undefined {
  for (const entry of entries(hash)) if (equal(entry[1], value)) return entry as EntryOf<H>;
  return undefined;
}

/**
 * Tells whether some entry passes a block or equals a pair, or, without one, whether there is any. Ruby's `Hash#any?`.
 *
 * @example
 * any({ a: 1 }, ([, n]) => n > 0); // => true
 */
export function any<H extends object>(hash: H, pattern?: ((entry: EntryOf<H>) => unknown) | EntryOf<H>): boolean;
export function any(hash: object, ...args: unknown[]): boolean {
  const test = args.length > 0 ? matcher(args[0]) : Boolean;
  return walk(entries(hash), (entry) => !!test(entry));
}

/**
 * Counts the entries. Ruby's `Hash#size`.
 *
 * @example
 * size({ a: 1 }); // => 1
 */
export function size(hash: object): number {
  return countOf(hash);
}

/**
 * Tells whether the hash has no entries. Ruby's `Hash#empty?`.
 *
 * @example
 * isEmpty({}); // => true
 */
export function isEmpty(hash: object): boolean {
  return countOf(hash) === 0;
}
