import { isValueKey, KeyTable } from "./key-table.js";

/** Stands for a key that has no equal in the table. */
const ABSENT = /* @__PURE__ */ Symbol();

/** Tells whether a native Map or Set might not find a key by itself: objects, and the two nils. */
export function needsLookup(key: unknown): boolean {
  return typeof key === "object" || key === undefined;
}

/**
 * Lets a real Map or Set tell its keys apart by value. The entries stay in the collection, under the first of each set
 * of equal keys, and this finds that one.
 */
export class StoredKeys<K> {
  readonly #owner: Map<K, unknown> | Set<K>;
  readonly #nativeHas: (key: K) => boolean;
  #table = new KeyTable<K>();
  /** Deleted keys linger in the table until the next sweep. */
  #deletions = 0;

  constructor(owner: Map<K, unknown> | Set<K>, nativeHas: (key: K) => boolean) {
    this.#owner = owner;
    this.#nativeHas = nativeHas;
  }

  /** Returns the key to look up in place of this one. */
  find(key: K): K {
    if (!isValueKey(key)) return this.#asStored(key);
    const index = this.#table.indexOf(key);
    return index < 0 ? (ABSENT as K) : this.#table.keys[index];
  }

  /** Returns the key to store under in place of this one. The caller must then store it. */
  claim(key: K): K {
    if (!isValueKey(key)) return this.#asStored(key);
    const index = this.#table.add(key);
    const { keys } = this.#table;
    // The equal key may be one that was deleted, and that its owner is free to change.
    if (this.#deletions > 0 && !this.#nativeHas.call(this.#owner, keys[index])) keys[index] = key;
    return keys[index];
  }

  /** Deletes a key through the collection's native `delete`. */
  delete(key: K, nativeDelete: (key: K) => boolean): boolean {
    const owner = this.#owner;
    // By identity first, so that a key which was changed after it was stored can still be removed.
    if (!nativeDelete.call(owner, key) && !nativeDelete.call(owner, this.find(key))) return false;
    if (++this.#deletions > owner.size + 32) this.reindex();
    return true;
  }

  /** Forgets every key but those the collection holds now. */
  reindex(): void {
    this.#table = new KeyTable();
    this.#deletions = 0;
    for (const key of this.#owner.keys()) if (isValueKey(key)) this.#table.add(key);
  }

  /** `null` and `undefined` are one key. */
  #asStored(key: K): K {
    if (key != null) return key;
    const otherNil = (key === null ? undefined : null) as K;
    return this.#nativeHas.call(this.#owner, otherNil) ? otherNil : key;
  }
}
