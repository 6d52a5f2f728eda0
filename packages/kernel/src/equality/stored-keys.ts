import { isMap, isObject } from "../values/kinds.js";
import { isValueKey, KeyTable } from "./key-table.js";

/** Names the method that gives the key to store under, on every Map or Set that can compare its keys by value. */
export const CLAIM: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.claim");

/** Names the method that gives such a collection's StoredKeys. Behind a proxy it may give nothing. */
export const STORED_KEYS: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.storedKeys");

// Not `#private`, so that it can be reached through a proxy such as Vue's.
const BY_IDENTITY: unique symbol = /* @__PURE__ */ Symbol();

/** Stands for a key that has no equal in the table. */
const ABSENT = /* @__PURE__ */ Symbol();

export type Keyed<K = unknown> = (Map<K, unknown> | Set<K>) & {
  [CLAIM]?(key: K): K;
  [STORED_KEYS]?(): StoredKeys<K> | undefined;
  [BY_IDENTITY]?: boolean;
  comparesByIdentity?(): boolean;
};

/** Tells whether a native Map or Set might not find a key by itself: objects, and the two nils. */
export function needsLookup(key: unknown): boolean {
  return typeof key === "object" || key === undefined;
}

/** Tells whether a value is a Map or Set that finds its keys by value. It may be from another copy of the package. */
export function comparesByValue(value: object): boolean {
  return CLAIM in value && !(value as Keyed).comparesByIdentity?.();
}

export function isByIdentity(collection: object): boolean {
  return !!(collection as Keyed)[BY_IDENTITY];
}

export function setByIdentity(collection: object, byIdentity: boolean): void {
  if (isByIdentity(collection) !== byIdentity)
    Object.defineProperty(collection, BY_IDENTITY, { value: byIdentity, configurable: true });
}

/** Returns the key to look up in place of this one. A collection that has only had primitives has no StoredKeys. */
export function findKey<K>(keys: StoredKeys<K> | undefined, key: K): K {
  return keys !== undefined && needsLookup(key) ? keys.find(key) : key;
}

/**
 * Lets a real Map or Set tell its keys apart by value. The entries stay in the collection, under the first of each set
 * of equal keys, and this finds that one.
 */
export class StoredKeys<K> {
  readonly #owner: Keyed<K>;
  readonly #native: Map<K, unknown> & Set<K>;
  #table = new KeyTable<K>();

  constructor(owner: Keyed<K>) {
    this.#owner = owner;
    this.#native = (isMap(owner) ? Map : Set).prototype as Map<K, unknown> & Set<K>;
  }

  /** Returns the key to look up in place of this one. */
  find(key: K): K {
    if (!this.#isByValue(key)) return this.#asStored(key);
    const index = this.#table.indexOf(key);
    return index < 0 ? (ABSENT as K) : this.#table.keys[index];
  }

  /** Returns the key to store under in place of this one. The caller must then store it. */
  claim(key: K): K {
    if (!this.#isByValue(key)) return this.#asStored(key);
    const index = this.#table.add(key);
    return this.#table.keys[index];
  }

  delete(key: K): boolean {
    // By identity first, so that a key which was changed after it was stored can still be removed.
    const stored = this.#native.has.call(this.#owner, key) ? key : this.find(key);
    if (!this.#native.delete.call(this.#owner, stored)) return false;
    if (isObject(stored)) this.#table.remove(stored);
    return true;
  }

  clear(): void {
    this.#fill([], new KeyTable());
  }

  /** Files every key under what it holds now, and merges those that have become equal. An error changes nothing. */
  rehash(): void {
    const table = new KeyTable<K>();
    const entries = this.#entries();
    for (const entry of entries) if (this.#isByValue(entry[0])) entry[0] = table.intern(entry[0]);
    this.#fill(entries, table);
  }

  /** Returns a function that undoes a refill, without calling the `hashCode` of any key. */
  snapshot(): () => void {
    const [entries, table] = [this.#entries(), this.#table];
    return () => this.#fill(entries, table);
  }

  #entries(): [K, unknown][] {
    return Array.from(this.#native.entries.call(this.#owner));
  }

  #fill(entries: [K, unknown][], table: KeyTable<K>): void {
    const store: (key: K, value: unknown) => unknown = isMap(this.#owner) ? this.#native.set : this.#native.add;
    this.#native.clear.call(this.#owner);
    for (const [key, value] of entries) store.call(this.#owner, key, value);
    this.#table = table;
  }

  #isByValue(key: K): key is K & object {
    return isValueKey(key) && !this.#owner[BY_IDENTITY];
  }

  /** `null` and `undefined` are one key, even by identity. */
  #asStored(key: K): K {
    if (key != null) return key;
    const otherNil = (key === null ? undefined : null) as K;
    return this.#native.has.call(this.#owner, otherNil) ? otherNil : key;
  }
}
