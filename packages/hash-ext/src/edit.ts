import {
  checkBlock,
  checkHash,
  checkKey,
  checkKeys,
  checkMutable,
  editableStorageOf,
  type FormFor,
  freezeKeyed,
  isMap,
  type Nil,
  refill,
} from "@ruby-collections/kernel/internal";
import { findEntry } from "./search.js";
import type { EntryOf, FindableKey, KeyOf, Storable, Subset, ValueOf } from "./types.js";

/**
 * Sets the value at a key in place, and returns the value; `setIn` returns a copy. Ruby's `Hash#store`.
 *
 * @example
 * store(new Map<string, number>(), "a", 1); // => 1
 */
export function store<H extends object, const K extends KeyOf<H>, V extends Storable<H, K>>(
  hash: H,
  key: K,
  value: V,
): V {
  editableStorageOf(hash).write(hash, key, value);
  return value;
}

/**
 * Stores in place, and returns, the block's result for the value at a key, or else for `undefined` or a RubyHash's
 * default; `updateIn` returns a copy. Ruby's `hash[key] += 1` is `modify(hash, key, (n) => n + 1)`.
 *
 * @example
 * const stock = { apples: 3 };
 * modify(stock, "apples", (n) => n + 1); // => 4
 * modify(new Map<string, number>(), "pears", (n = 0) => n + 1); // => 1
 */
export function modify<H extends object, const K extends KeyOf<H>>(
  hash: H,
  key: K,
  block: (value: Current<H, K>) => NoInfer<Storable<H, K>>,
): ValueOf<H, K>;
export function modify(hash: object, key: unknown, block: (value: never) => unknown): unknown {
  const storage = editableStorageOf(hash);
  checkBlock(block);
  checkKey(hash, key);
  const value = block(storage.read(hash, key) as never);
  checkMutable(hash);
  storage.write(hash, key, value);
  return value;
}

/** What a key holds now, which is `undefined` where it may be missing and there is no default. */
type Current<H, K> = {
  exact: H extends ReadonlyMap<unknown, infer V>
    ? V | (H extends { "~default": unknown } ? never : undefined)
    : H[K & keyof H] | (string extends keyof H ? undefined : number extends keyof H ? undefined : never);
  simple: H[K & keyof H];
}[FormFor<H, K>];

/**
 * Removes a key in place and returns its value, or else the block's result; `except` returns a copy.
 * Ruby's `Hash#delete`. Its name is reserved, so import it as `{ delete as remove }`.
 *
 * @remarks Removes the entry and returns its value, or else `undefined`.
 * @example
 * import { delete as remove } from "ruby-collections/hash";
 * remove({ a: 1 }, "a"); // => 1
 */
export function deleteKey<H extends object, const K extends FindableKey<H> | Nil>(
  hash: H,
  key: K,
): ValueOf<H, K> | undefined;
/** Removes the entry and returns its value, or else the block's result. */
export function deleteKey<H extends object, const K extends FindableKey<H> | Nil, D = undefined>(
  hash: H,
  key: K,
  block?: (key: K) => D,
): ValueOf<H, K> | D;
export function deleteKey(hash: object, key: unknown, block?: (key: unknown) => unknown): unknown {
  const storage = editableStorageOf(hash);
  if (block != null) checkBlock(block);
  if (!storage.has(hash, key)) return block?.(key);
  const value = storage.read(hash, key);
  storage.remove(hash, key);
  return value;
}

/**
 * Removes the first entry in place, and returns it. Ruby's `Hash#shift`.
 *
 * @example
 * shift({ a: 1, b: 2 }); // => ["a", 1]
 */
export function shift<H extends object>(hash: H): EntryOf<H> | undefined {
  const storage = editableStorageOf(hash);
  const front = fronts.get(hash) ?? frontOfLongMap(hash);
  const entry = front ? (front.next().value as EntryOf<H> | undefined) : findEntry(hash, () => true);
  fronts.delete(hash);
  if (!entry) return undefined;
  storage.remove(hash, entry[0]);
  if (front && storage.size(hash) > LONG) fronts.set(hash, front);
  return entry;
}

// A new iterator must step over the gap of every entry that has been shifted. So a long queue keeps its iterator.
const fronts = /* @__PURE__ */ new WeakMap<object, Iterator<unknown>>();
const LONG = 100;

function frontOfLongMap(hash: object): Iterator<unknown> | undefined {
  // A subclass or a proxy may have an order of its own.
  return isMap(hash) && hash.size > LONG && hash.entries === Map.prototype.entries ? hash.entries() : undefined;
}

/**
 * Replaces the entries in place by those of another hash. Ruby's `Hash#replace`.
 *
 * @example
 * replace({ a: 1 }, { a: 2 }); // => { a: 2 }
 */
export function replace<H extends object>(hash: H, other: NoInfer<H>): H;
export function replace<H extends object>(
  hash: H,
  other: NoInfer<H> | ReadonlyMap<KeyOf<H>, ValueOf<H>>,
): H extends ReadonlyMap<unknown, unknown> ? H : Subset<H>;
export function replace(hash: object, other: object): object {
  checkHash(hash);
  checkMutable(hash);
  checkKeys(hash, other);
  if (hash !== other) refill(hash, other);
  return hash;
}

/**
 * Removes every entry in place. Ruby's `Hash#clear`.
 *
 * @example
 * clear({ a: 1 }); // => {}
 */
export function clear<H extends object>(hash: H): H {
  editableStorageOf(hash).clear(hash);
  return hash;
}

/**
 * Freezes the hash. Unlike `Object.freeze`, it also stops a Map's own `set`, `delete` and `clear`. Ruby's `Hash#freeze`.
 *
 * @example
 * freeze(new Map()).set("a", 1); // throws FrozenError: can't modify frozen Hash: {}
 */
export function freeze<H extends object>(hash: H): H {
  checkHash(hash);
  return isMap(hash) ? freezeKeyed(hash) : Object.freeze(hash);
}

/**
 * Tells whether the hash is frozen. Ruby's `Hash#frozen?`.
 *
 * @example
 * isFrozen(freeze({})); // => true
 */
export function isFrozen(hash: object): boolean {
  checkHash(hash);
  return Object.isFrozen(hash);
}
