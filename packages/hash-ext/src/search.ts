import { equal } from "@ruby-collections/kernel";
import { type Knowledge, type Nil, storageOf, testOf } from "@ruby-collections/kernel/internal";
import type { EntryOf, LookupKey, StoredKey, ValueOf } from "./types.js";

/** A value to look for. In generic code, anything may be. */
type SoughtValue<H> = { known: ValueOf<H> | Nil; generic: unknown }[Knowledge<H>];

/**
 * Tells whether the hash has a key of its own, even one that holds nil. Ruby's `Hash#key?`.
 *
 * @example
 * hasKey({ a: null }, "a"); // => true
 */
export function hasKey<H extends object>(hash: H, key: LookupKey<H> | Nil): boolean {
  return storageOf(hash).has(hash, key);
}

/**
 * Tells whether some value equals the given one. Ruby's `Hash#value?`.
 *
 * @example
 * hasValue({ a: [1] }, [1]); // => true
 */
export function hasValue<H extends object>(hash: H, value: SoughtValue<H>): boolean {
  return rassoc(hash, value) !== undefined;
}

/**
 * Returns the first key whose value equals the given one. Ruby's `Hash#key`.
 *
 * @example
 * key({ a: 1, b: 2 }, 2); // => "b"
 */
export function key<H extends object>(hash: H, value: SoughtValue<H>): StoredKey<H> | undefined {
  return rassoc(hash, value)?.[0];
}

/**
 * Returns the entry with the given key. Ruby's `Hash#assoc`.
 *
 * @example
 * assoc({ a: 1 }, "a"); // => ["a", 1]
 */
export function assoc<H extends object>(hash: H, key: LookupKey<H> | Nil): EntryOf<H> | undefined {
  return hasKey(hash, key) ? ([key, storageOf(hash).read(hash, key)] as EntryOf<H>) : undefined;
}

/**
 * Returns the first entry whose value equals the given one. Ruby's `Hash#rassoc`.
 *
 * @example
 * rassoc({ a: 1 }, 1); // => ["a", 1]
 */
export function rassoc<H extends object>(hash: H, value: SoughtValue<H>): EntryOf<H> | undefined {
  return findEntry(hash, (entry) => equal(entry[1], value));
}

export function findEntry<H extends object>(hash: H, test: (entry: EntryOf<H>) => unknown): EntryOf<H> | undefined {
  let latest: EntryOf<H> | undefined;
  const found = storageOf(hash).walk(hash, (key, value) => {
    latest = [key, value] as EntryOf<H>;
    return !!test(latest);
  });
  return found ? latest : undefined;
}

/**
 * Tells whether some entry passes a block or equals a pair, or, without one, whether there is any. Ruby's `Hash#any?`.
 *
 * @example
 * any({ a: 1 }, ([, n]) => n > 0); // => true
 */
export function any<H extends object>(hash: H, pattern?: ((entry: EntryOf<H>) => unknown) | EntryOf<H>): boolean {
  return findEntry(hash, arguments.length > 1 ? testOf(pattern) : Boolean) !== undefined;
}

/**
 * Counts the entries. Ruby's `Hash#size`.
 *
 * @example
 * size({ a: 1 }); // => 1
 */
export function size(hash: object): number {
  return storageOf(hash).size(hash);
}

/**
 * Tells whether the hash has no entries. Ruby's `Hash#empty?`.
 *
 * @example
 * isEmpty({}); // => true
 */
export function isEmpty(hash: object): boolean {
  return size(hash) === 0;
}
