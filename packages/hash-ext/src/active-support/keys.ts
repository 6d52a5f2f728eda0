import { isBlank } from "@ruby-collections/kernel";
import {
  checkHash,
  checkKeysAmong,
  checkMutable,
  editableStorageOf,
  emptyForMerge,
  flattenNested,
  type FormFor,
  NATIVE,
  type Nil,
  SPAWN,
  storageOf,
} from "@ruby-collections/kernel/internal";
import { replace } from "../edit.js";
import { type Addition, mergeBang, type ReverseMerged } from "../merge.js";
import { hasKey, isEmpty } from "../search.js";
import { deleteIf, exceptAll, reject, sliceOwn } from "../select.js";
import type { CompactedBlank, Excepted, FindableKey, HashLike, LookupKey, Sliced, Subset, Without } from "../types.js";

/**
 * Returns the hash, if it has no key but those given. An array among them supplies its elements.
 * ActiveSupport's `Hash#assert_valid_keys`.
 *
 * @throws ArgumentError at the first other key.
 *
 * @example
 * assertValidKeys({ nmae: "a" }, "name", "age"); // throws ArgumentError: Unknown key: "nmae". Valid keys are: "name", "age"
 */
export function assertValidKeys<H extends object>(hash: H, ...valid: (LookupKey<H> | readonly LookupKey<H>[])[]): H {
  checkKeysAmong(hash, flattenNested(NATIVE, valid, -1));
  return hash;
}

/**
 * Returns a hash without the entries whose values are blank. ActiveSupport's `Hash#compact_blank`.
 *
 * @example
 * compactBlank({ a: 0, b: "", c: null }); // => { a: 0 }
 */
export function compactBlank<H extends object>(hash: H): CompactedBlank<H> {
  return reject(hash, (entry) => isBlank(entry[1]));
}

/**
 * Removes in place the entries whose values are blank, and returns the hash; `compactBlank` returns a copy.
 * ActiveSupport's `Hash#compact_blank!`.
 *
 * @example
 * compactBlankBang({ a: 1, b: [] }); // => { a: 1 }
 */
export function compactBlankBang<H extends object>(hash: H): Shrunk<H> {
  return deleteIf(hash, (entry) => isBlank(entry[1]));
}

/** The same hash, without the keys `K`. */
export type Remaining<H, K> = {
  exact: H extends ReadonlyMap<unknown, unknown> ? H : Without<H, K>;
  simple: Excepted<H, K>;
}[FormFor<H, K>];

/** The same hash, in which any field may be gone. */
type Shrunk<H> = {
  exact: H extends ReadonlyMap<unknown, unknown> ? H : Subset<H>;
  simple: Partial<H>;
}[FormFor<H>];

/**
 * The opposite of `hasKey`. ActiveSupport's `Enumerable#exclude?`.
 *
 * @example
 * exclude({ a: 1 }, "b"); // => true
 */
export function exclude<H extends object>(hash: H, key: LookupKey<H> | Nil): boolean {
  return !hasKey(hash, key);
}

/**
 * Like `except`, but an array among the keys supplies its elements. ActiveSupport's `Enumerable#excluding`.
 *
 * @example
 * excluding({ a: 1, b: 2, c: 3 }, ["a", "b"]); // => { c: 3 }
 */
export function excluding<H extends object, const K extends FindableKey<H>>(
  hash: H,
  ...keys: (K | readonly K[])[]
): Excepted<H, K>;
export function excluding(hash: object, ...keys: unknown[]): object {
  return exceptAll(hash, flattenNested(NATIVE, keys, 1));
}

/**
 * Removes the given keys in place, and returns the hash; `except` returns a copy. ActiveSupport's `Hash#except!`.
 *
 * @example
 * exceptBang({ a: 1, b: 2 }, "a"); // => { b: 2 }
 */
export function exceptBang<H extends object, const K extends FindableKey<H>>(hash: H, ...keys: K[]): Remaining<H, K> {
  const storage = storageOf(hash);
  if (keys.length > 0) checkMutable(hash);
  for (const key of keys) if (storage.has(hash, key)) storage.remove(hash, key);
  return hash;
}

/**
 * Removes the given keys in place, and returns a hash of their entries; `slice` returns a copy.
 * ActiveSupport's `Hash#extract!`.
 *
 * @example
 * const options = { a: 1, b: 2 };
 * extractBang(options, "a"); // => { a: 1 }
 * options; // => { b: 2 }
 */
export function extractBang<H extends object, const K extends FindableKey<H>>(hash: H, ...keys: K[]): Sliced<H, K>;
export function extractBang(hash: object, ...keys: unknown[]): object {
  const extracted = sliceOwn(storageOf(hash), hash, keys);
  if (!isEmpty(extracted)) exceptBang(hash, ...(keys as never[]));
  return extracted;
}

/**
 * Returns a copy with the entries of `defaults` for the keys that it lacks. Those come first.
 * ActiveSupport's `Hash#reverse_merge`.
 *
 * @example
 * reverseMerge({ size: 3 }, { size: 1, colour: "red" }); // => { size: 3, colour: "red" }
 */
export function reverseMerge<H extends object, O extends HashLike>(hash: H, defaults: O): ReverseMerged<H, O>;
// For `call` and `apply`, which would take a Map for a record.
export function reverseMerge(hash: object, defaults: HashLike): object;
export function reverseMerge(hash: object, defaults: object): object {
  const storage = storageOf(hash);
  checkHash(defaults);
  // In Ruby this is `defaults.merge(hash)`, so a RubyHash takes over the other's default value.
  const result =
    SPAWN in defaults && defaults.constructor === hash.constructor
      ? storage.emptyLike(defaults, "all")
      : emptyForMerge(storage, hash, "identity", [defaults]);
  return mergeBang(result, defaults, hash);
}

/**
 * Adds in place the entries of `defaults` for the keys that the hash lacks; `reverseMerge` returns a copy.
 * ActiveSupport's `Hash#reverse_merge!`.
 *
 * @example
 * const options: { size?: number } = {};
 * reverseMergeBang(options, { size: 1 }); // => { size: 1 }
 */
export function reverseMergeBang<H extends object>(hash: H, defaults: Addition<H>): H;
export function reverseMergeBang(hash: object, defaults: object): object {
  return replace(hash, mergeBang(editableStorageOf(hash).emptyLike(hash, "identity"), defaults, hash));
}
