import { checkBlock, storageOf } from "@ruby-collections/kernel/internal";
import type { EntryOf, StoredKey, ValueOf } from "./types.js";

/**
 * Passes each `[key, value]` pair to the block, and returns the hash. Ruby's `Hash#each`.
 *
 * @example
 * const lines: string[] = [];
 * each({ a: 1 }, ([key, value]) => lines.push(`${key}=${value}`));
 * lines; // => ["a=1"]
 */
export function each<H extends object>(hash: H, block: (entry: EntryOf<H>) => unknown): H;
export function each<H extends object>(hash: H, block: (entry: EntryOf<H>) => unknown): H {
  checkBlock(block);
  storageOf(hash).walk(hash, (key, value) => void block([key, value] as EntryOf<H>));
  return hash;
}

/**
 * Passes each key to the block, and returns the hash. Ruby's `Hash#each_key`.
 *
 * @example
 * const seen: string[] = [];
 * eachKey({ a: 1 }, (key) => seen.push(key));
 * seen; // => ["a"]
 */
export function eachKey<H extends object>(hash: H, block: (key: StoredKey<H>) => unknown): H {
  checkBlock(block);
  storageOf(hash).walk(hash, (key) => void block(key as StoredKey<H>));
  return hash;
}

/**
 * Passes each value to the block, and returns the hash. Ruby's `Hash#each_value`.
 *
 * @example
 * let total = 0;
 * eachValue({ a: 1, b: 2 }, (n) => (total += n));
 * total; // => 3
 */
export function eachValue<H extends object>(hash: H, block: (value: ValueOf<H>) => unknown): H {
  checkBlock(block);
  storageOf(hash).walk(hash, (_, value) => void block(value as ValueOf<H>));
  return hash;
}
