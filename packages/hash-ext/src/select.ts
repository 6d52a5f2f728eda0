import {
  type Answer,
  checkSyncBlock,
  editableStorageOf,
  isMap,
  isMissing,
  refill,
  type Storage,
  storageOf,
  whileMutable,
} from "@ruby-collections/kernel/internal";
import type { Compacted, EntryOf, Excepted, FindableKey, Sliced, Subset } from "./types.js";

/**
 * Returns a hash of the entries that pass the block. Ruby's `Hash#select`.
 *
 * @example
 * select({ a: 1, b: 2 }, ([, n]) => n > 1); // => { b: 2 }
 */
export function select<H extends object, R = unknown, P = never>(
  hash: H,
  block: (entry: EntryOf<H>) => Answer<R, P>,
): Subset<H> {
  return filterEntries(hash, block, "passes");
}

function filterEntries<H extends object>(
  hash: H,
  block: (entry: EntryOf<H>) => unknown,
  verdict: "passes" | "fails",
): Subset<H> {
  checkSyncBlock(block);
  const storage = storageOf(hash);
  const result = storage.emptyLike(hash, "identity");
  const failing = verdict === "fails";
  if (hash instanceof Map) {
    // A Map's iterator has made the pair already, and `walk` would cost a second one.
    for (const entry of hash.entries()) {
      const key = entry[0];
      const value = entry[1];
      if (!block(entry as EntryOf<H>) === failing) storage.writeCopied(result, key, value);
    }
  } else {
    storage.walk(hash, (key, value) => {
      if (!block([key, value] as EntryOf<H>) === failing) storage.writeCopied(result, key, value);
    });
  }
  return result as Subset<H>;
}

/**
 * Returns a hash of the entries that fail the block. Ruby's `Hash#reject`.
 *
 * @example
 * reject({ a: 1, b: 2 }, ([, n]) => n > 1); // => { a: 1 }
 */
export function reject<H extends object, R = unknown, P = never>(
  hash: H,
  block: (entry: EntryOf<H>) => Answer<R, P>,
): Subset<H> {
  return filterEntries(hash, block, "fails");
}

/**
 * Returns a hash without the entries that hold nil. Ruby's `Hash#compact`.
 *
 * @example
 * compact({ a: 0, b: null }); // => { a: 0 }
 */
export function compact<H extends object>(hash: H): Compacted<H> {
  const storage = storageOf(hash);
  const result = storage.emptyLike(hash, "all");
  storage.walk(hash, (key, value) => {
    if (value != null) storage.writeCopied(result, key, value);
  });
  return result;
}

/**
 * Returns a hash of the given keys, in the order given. Missing ones are left out. Ruby's `Hash#slice`.
 *
 * @example
 * slice({ a: 1, b: 2 }, "b"); // => { b: 2 }
 */
export function slice<H extends object, const K extends FindableKey<H>>(hash: H, ...keys: K[]): Sliced<H, K>;
export function slice(hash: object, ...keys: unknown[]): object {
  return sliceAll(storageOf(hash), hash, keys);
}

/** For the methods that change a hash, which cannot remove a getter of its class, and must not copy one. */
export function sliceOwn(storage: Storage, hash: object, keys: unknown[]): object {
  return sliceAll(
    storage,
    hash,
    keys.filter((key) => storage.has(hash, key)),
  );
}

export function sliceAll(storage: Storage, hash: object, keys: unknown[]): object {
  const result = storage.emptyLike(hash, "identity");
  for (const key of keys) {
    const value = storage.find(hash, key);
    if (!isMissing(value)) storage.writeCopied(result, key, value);
  }
  return result;
}

/**
 * Returns a hash without the given keys. Ruby's `Hash#except`.
 *
 * @example
 * except({ a: 1, b: 2 }, "b"); // => { a: 1 }
 */
export function except<H extends object, const K extends FindableKey<H>>(hash: H, ...keys: K[]): Excepted<H, K>;
export function except(hash: object, ...keys: unknown[]): object {
  return exceptAll(hash, keys);
}

export function exceptAll(hash: object, keys: unknown[]): object {
  const storage = storageOf(hash);
  const result = storage.emptyLike(hash, "identity");
  // Gathered first, since deleting from an object makes the engine store it in a slower way.
  const unwanted = isMap(hash) ? (sliceAll(storage, hash, keys) as Map<unknown, unknown>) : namesOf(keys);
  storage.walk(hash, (key, value) => {
    if (!unwanted.has(key)) storage.writeCopied(result, key, value);
  });
  return result;
}

/** The keys as an object stores them, where a number becomes a string. */
function namesOf(keys: unknown[]): { has(key: unknown): boolean } {
  const names = keys.map((key) => (typeof key === "number" ? `${key}` : key));
  return names.length > 8 ? new Set(names) : { has: (key) => names.includes(key) };
}

/**
 * Keeps only the given keys in place, and returns a hash of the entries removed, as ActiveSupport's `slice!` does;
 * `slice` returns a copy.
 *
 * @example
 * const options = { a: 1, b: 2 };
 * sliceBang(options, "a"); // => { b: 2 }
 * options; // => { a: 1 }
 */
export function sliceBang<H extends object, const K extends FindableKey<H>>(hash: H, ...keys: K[]): Excepted<H, K>;
export function sliceBang(hash: object, ...keys: unknown[]): object {
  const storage = editableStorageOf(hash);
  const removed = exceptAll(hash, keys);
  refill(hash, sliceOwn(storage, hash, keys));
  return removed;
}

/**
 * Keeps in place the entries that pass the block, and gives `undefined` if nothing changed; `select` returns a copy.
 * Ruby's `Hash#select!`.
 *
 * @example
 * selectBang({ a: 1 }, ([, n]) => n > 0); // => undefined
 */
export function selectBang<H extends object, R = unknown, P = never>(
  hash: H,
  block: (entry: EntryOf<H>) => Answer<R, P>,
): H | undefined;
export function selectBang<H extends object>(hash: H, block: (entry: EntryOf<H>) => unknown): H | undefined {
  checkSyncBlock(block);
  const storage = storageOf(hash);
  // The block may delete entries too, which counts as a change.
  const size = storage.size(hash);
  let removed = false;
  whileMutable(hash, () =>
    storage.walk(hash, (key, value) => {
      if (block([key, value] as EntryOf<H>)) return;
      storage.remove(hash, key);
      removed = true;
    }),
  );
  return removed || storage.size(hash) !== size ? hash : undefined;
}

/**
 * Removes in place the entries that pass the block, and gives `undefined` if nothing changed; `reject` returns a copy.
 * Ruby's `Hash#reject!`.
 *
 * @example
 * rejectBang({ a: 1, b: 2 }, ([, n]) => n > 1); // => { a: 1 }
 */
export function rejectBang<H extends object, R = unknown, P = never>(
  hash: H,
  block: (entry: EntryOf<H>) => Answer<R, P>,
): H | undefined;
export function rejectBang<H extends object>(hash: H, block: (entry: EntryOf<H>) => unknown): H | undefined {
  checkSyncBlock(block);
  return selectBang(hash, (entry) => !block(entry));
}

/**
 * Keeps in place the entries that pass the block, and returns the hash; `select` returns a copy. Ruby's `Hash#keep_if`.
 *
 * @example
 * keepIf({ a: 1, b: 2 }, ([, n]) => n > 1); // => { b: 2 }
 */
export function keepIf<H extends object, R = unknown, P = never>(
  hash: H,
  block: (entry: EntryOf<H>) => Answer<R, P>,
): H {
  return selectBang(hash, block) ?? hash;
}

/**
 * Removes in place the entries that pass the block, and returns the hash; `reject` returns a copy.
 * Ruby's `Hash#delete_if`.
 *
 * @example
 * deleteIf({ a: 1 }, ([, n]) => n > 1); // => { a: 1 }
 */
export function deleteIf<H extends object, R = unknown, P = never>(
  hash: H,
  block: (entry: EntryOf<H>) => Answer<R, P>,
): H {
  return rejectBang(hash, block) ?? hash;
}

/**
 * Removes in place the entries that hold nil; `compact` returns a copy. Gives `undefined` when there were none.
 * Ruby's `Hash#compact!`.
 *
 * @example
 * compactBang({ a: 0, b: null }); // => { a: 0 }
 */
export function compactBang<H extends object>(hash: H): H | undefined {
  return selectBang(hash, (entry) => entry[1] != null);
}
