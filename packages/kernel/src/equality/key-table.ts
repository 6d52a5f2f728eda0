import { isObject, kindOf } from "../values/kinds.js";
import { equal } from "./equal.js";
import { hashCode, hashNumber } from "./hash-code.js";

/**
 * Tells whether a key can be `equal` to something other than itself.
 *
 * @example
 * [[1], "a", new URL("file:///")].map(isValueKey); // => [true, false, false]
 */
export function isValueKey(key: unknown): key is object {
  return isObject(key) && kindOf(key) !== undefined;
}

/**
 * Numbers distinct keys from 0 in the order they arrive, telling them apart by `equal`.
 *
 * @example
 * const table = new KeyTable<unknown>();
 * [[1], "a", [1]].map((key) => table.add(key)); // => [0, 1, 0]
 */
export class KeyTable<K> {
  /**
   * The first of each set of equal keys, at its number.
   *
   * @example
   * const table = new KeyTable<string>();
   * table.add("a");
   * table.keys; // => ["a"]
   */
  keys: K[] = [];

  // Numbers and by-value objects: open addressing. Slot i is a hash at 2i, and a key's number plus one at 2i + 1.
  #slots = new Int32Array(16);
  #used = 0;

  // Everything else: the engine caches the hashes of strings, which nothing here could beat.
  #others: Map<unknown, number> | undefined;

  /**
   * Returns the number of a key, or -1.
   *
   * @example
   * new KeyTable().indexOf([1]); // => -1
   */
  indexOf(key: unknown): number {
    if (typeof key === "number") return this.#slots[this.#probe(key, hashNumber(key)) + 1] - 1;
    if (isValueKey(key)) return this.#slots[this.#probe(key, hashCode(key)) + 1] - 1;
    return this.#others?.get(key ?? undefined) ?? -1;
  }

  /**
   * Returns the number of a key, giving it the next one if it is new.
   *
   * @example
   * new KeyTable().add([1]); // => 0
   */
  add(key: K): number {
    if (typeof key === "number") return this.#addHashed(key, hashNumber(key));
    if (isValueKey(key)) return this.#addHashed(key, hashCode(key));
    const others = (this.#others ??= new Map());
    let index = others.get(key ?? undefined);
    if (index === undefined) others.set(key ?? undefined, (index = this.keys.push(key) - 1));
    return index;
  }

  #addHashed(key: K, hash: number): number {
    const slots = this.#slots;
    const at = this.#probe(key, hash);
    if (slots[at + 1] !== 0) return slots[at + 1] - 1;
    const count = this.keys.push(key);
    slots[at] = hash;
    slots[at + 1] = count;
    if (++this.#used * 4 > slots.length) this.#grow();
    return count - 1;
  }

  /** Finds the slot that holds the key, or the empty one where it belongs. */
  #probe(key: unknown, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let at = hash & mask;
    while (slots[at + 1] !== 0 && !(slots[at] === hash && equal(key, this.keys[slots[at + 1] - 1])))
      at = (at + 2) & mask;
    return at;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(old.length * 4));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = old[from] & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }
}
