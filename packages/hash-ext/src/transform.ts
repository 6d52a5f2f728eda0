import {
  checkBlock,
  checkSyncBlock,
  editableStorageOf,
  finishComputed,
  type FormFor,
  listEntries,
  NATIVE,
  overwrite,
  popBlock,
  refuseAsyncBlock,
  storageOf,
  whileMutable,
  writeComputed,
} from "@ruby-collections/kernel/internal";
import type { Like, StoredKey, ValueOf, WithValues } from "./types.js";

/**
 * Returns a hash with the same keys, and the block's result for each value. Ruby's `Hash#transform_values`.
 *
 * @example
 * transformValues({ a: 1 }, (n) => n * 2); // => { a: 2 }
 */
export function transformValues<H extends object, V>(hash: H, block: (value: ValueOf<H>) => V): WithValues<H, V>;
export function transformValues(hash: object, block: (value: never) => unknown): object {
  const storage = storageOf(hash);
  checkBlock(block);
  const result = storage.emptyLike(hash, "identity");
  if (result instanceof Map && hash instanceof Map)
    for (const entry of hash.entries()) result.set(entry[0], block(entry[1] as never));
  else storage.walk(hash, (key, value) => storage.writeCopied(result, key, block(value as never)));
  return result;
}

/**
 * Replaces each value in place by the block's result; `transformValues` returns a copy.
 * Ruby's `Hash#transform_values!`.
 *
 * @example
 * transformValuesBang({ a: 1 }, (n) => n * 2); // => { a: 2 }
 */
export function transformValuesBang<H extends object>(hash: H, block: (value: ValueOf<H>) => ValueOf<H>): H {
  const storage = editableStorageOf(hash);
  checkBlock(block);
  whileMutable(hash, () => storage.walk(hash, (key, value) => overwrite(storage, hash, key, block(value as never))));
  return hash;
}

/**
 * Returns a hash with each key replaced through a table of renames, or else by the block. Ruby's `Hash#transform_keys`.
 *
 * @remarks The block gives each new key.
 * @example
 * transformKeys({ a: 1 }, (key) => key.toUpperCase()); // => { A: 1 }
 * transformKeys({ a: 1, b: 2 }, { a: "x" }); // => { x: 1, b: 2 }
 */
export function transformKeys<H extends object, K>(hash: H, block: (key: StoredKey<H>) => K): Like<H, K, ValueOf<H>>;
/** `renames` maps old keys to new ones. Other keys stay. */
export function transformKeys<H extends object, const R extends object>(
  hash: H,
  renames: R,
): Like<H, StoredKey<H> | ValueOf<R>, ValueOf<H>>;
/** `renames` maps old keys to new ones, and the block renames the others. */
export function transformKeys<H extends object, const R extends object, K = StoredKey<H>>(
  hash: H,
  renames: R,
  block?: (key: StoredKey<H>) => K,
): Like<H, K | ValueOf<R>, ValueOf<H>>;
export function transformKeys(hash: object, ...args: unknown[]): object {
  const rename = renamer(args);
  const storage = storageOf(hash);
  const result = storage.emptyLike(hash, "nothing");
  storage.walk(hash, (key, value) => writeComputed(storage, result, rename(key), value));
  return finishComputed(result);
}

/**
 * Replaces the keys in place; `transformKeys` returns a copy. Ruby's `Hash#transform_keys!`.
 *
 * @remarks The block gives each new key.
 * @example
 * transformKeysBang(new Map([["a", 1]]), (key) => `${key}!`); // => new Map([["a!", 1]])
 */
export function transformKeysBang<H extends object>(hash: H, block: (key: StoredKey<H>) => Renamed<H>): H;
/** `renames` maps old keys to new ones, and the block renames the others. */
export function transformKeysBang<H extends object>(
  hash: H,
  renames: object,
  block?: (key: StoredKey<H>) => Renamed<H>,
): H;
export function transformKeysBang(hash: object, ...args: unknown[]): object {
  const rename = renamer(args);
  const storage = storageOf(hash);
  return whileMutable(hash, () => {
    const fresh = storage.emptyLike(hash, "identity");
    for (const [key, value] of listEntries(NATIVE, hash, NATIVE.pair)) {
      const name = rename(key);
      const overwritten = storage.has(fresh, key);
      // First, since the new key may be refused, and the old one must then stay.
      storage.write(fresh, name, true);
      if (!overwritten) storage.remove(hash, key);
      storage.write(hash, name, value);
    }
    return hash;
  });
}

/** A key that fits in `H`. */
type Renamed<H> = {
  exact: H extends ReadonlyMap<infer K, unknown> ? K : PropertyKey;
  simple: PropertyKey;
}[FormFor<H>];

function renamer(args: unknown[]): (key: unknown) => unknown {
  const block = popBlock(args);
  if (args.length === 0) {
    checkSyncBlock(block);
    return block!;
  }
  refuseAsyncBlock(block);
  const renames = args[0] as object;
  const storage = storageOf(renames);
  return (key) => (storage.has(renames, key) ? storage.read(renames, key) : block ? block(key) : key);
}

/**
 * Returns a hash from values to keys. Of equal values, the last wins. Ruby's `Hash#invert`.
 *
 * @example
 * invert({ a: "x" }); // => { x: "a" }
 */
export function invert<H extends object>(hash: H): Like<H, ValueOf<H>, StoredKey<H>> {
  const storage = storageOf(hash);
  const result = storage.emptyLike(hash, "nothing");
  storage.walk(hash, (key, value) => writeComputed(storage, result, value, key));
  return finishComputed(result);
}
