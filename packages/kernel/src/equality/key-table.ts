import { isObject, kindOf } from "../values/kinds.js";
import { equal } from "./equal.js";
import { hashKey } from "./hash-code.js";

// A typed array is half the size, but takes too long to allocate for a small table.
type Slots = number[] | Int32Array;

/**
 * Tells whether a key can be `equal` to something other than itself.
 *
 * @example
 * [[1], "a", new Error()].map(isValueKey); // => [true, false, false]
 */
export function isValueKey(key: unknown): key is object {
  return Array.isArray(key) || (isObject(key) && kindOf(key) !== undefined);
}

/**
 * Picks one key to stand for each set of `equal` keys, so that a native Map or Set can tell them apart by value.
 *
 * @example
 * const table = new KeyTable();
 * table.intern([1]) === table.intern([1]); // => true
 */
export class KeyTable<K = unknown> {
  /**
   * The objects that stand for their equals, in the order they came.
   *
   * @example
   * const table = new KeyTable();
   * table.intern([1]);
   * table.keys; // => [[1]]
   */
  keys: K[] = [];

  // Open addressing. Slot i is a hash at 2i, and a position in `keys` plus one at 2i + 1.
  #slots: Slots | undefined;

  /** Only a table that has had a key removed pays for these. */
  #removals: Removals<K> | undefined;

  /**
   * Returns the key that stands for this one, which is the key itself if it is the first of its kind.
   * Nil is always `undefined`.
   *
   * @example
   * new KeyTable().intern(null); // => undefined
   */
  intern(key: K): K {
    if (typeof key !== "object" || !isValueKey(key)) return (key ?? undefined) as K;
    const index = this.add(key);
    return this.keys[index];
  }

  /**
   * Returns the position in `keys` of a by-value object's equal, or -1.
   *
   * @example
   * new KeyTable().indexOf([1]); // => -1
   */
  indexOf(key: object): number {
    const slots = this.#slots;
    return ((slots && slots[probe(slots, this.keys, key, hashKey(key)) + 1]) || 0) - 1;
  }

  /**
   * Like `indexOf`, but adds the object if it has no equal yet.
   *
   * @example
   * new KeyTable().add([1]); // => 0
   */
  add(key: K & object): number {
    const hash = hashKey(key);
    const slots = (this.#slots ??= new Array<number>(64));
    const at = probe(slots, this.keys, key, hash);
    if (slots[at + 1]) return slots[at + 1] - 1;
    const position = this.#removals?.vacant.pop() ?? this.keys.length;
    this.keys[position] = key;
    slots[at] = hash;
    slots[at + 1] = position + 1;
    if (this.#removals) noteHash(this.#removals, key, hash);
    if (this.keys.length * 4 > slots.length) this.#slots = grown(slots);
    return position;
  }

  /**
   * Forgets this very object, even if it has changed since it was added. It calls no `hashCode`.
   * @internal
   */
  remove(key: K): void {
    const { keys } = this;
    const slots = this.#slots;
    if (!slots) return;
    const { hashes, vacant } = (this.#removals ??= removalsFor(slots, keys));
    const mask = slots.length - 2;
    for (const hash of hashes.get(key) ?? []) {
      let at = hash & mask;
      while (slots[at] !== hash || keys[slots[at + 1] - 1] !== key) at = (at + 2) & mask;
      vacant.push(slots[at + 1] - 1);
      keys[slots[at + 1] - 1] = undefined as K;
      vacate(slots, at);
    }
    hashes.delete(key);
  }
}

interface Removals<K> {
  /** What each key hashed to when it was added. It has several if it was changed, and then added again. */
  hashes: Map<K, number[]>;
  /** The positions in `keys` that are free. */
  vacant: number[];
}

function removalsFor<K>(slots: Slots, keys: K[]): Removals<K> {
  const removals: Removals<K> = { hashes: new Map(), vacant: [] };
  for (let at = 0; at < slots.length; at += 2)
    if (slots[at + 1]) noteHash(removals, keys[slots[at + 1] - 1], slots[at]);
  return removals;
}

function noteHash<K>({ hashes }: Removals<K>, key: K, hash: number): void {
  if (!hashes.get(key)?.push(hash)) hashes.set(key, [hash]);
}

/** Empties a slot. The keys that had probed past it move back, so that no search ends early. */
function vacate(slots: Slots, gap: number): void {
  const mask = slots.length - 2;
  for (let at = (gap + 2) & mask; slots[at + 1]; at = (at + 2) & mask) {
    const home = slots[at] & mask;
    if (((at - home) & mask) < ((at - gap) & mask)) continue;
    slots[gap] = slots[at];
    slots[gap + 1] = slots[at + 1];
    gap = at;
  }
  slots[gap + 1] = 0;
}

/** Finds the slot that holds the key, or the empty one where it belongs. */
function probe(slots: Slots, keys: unknown[], key: unknown, hash: number): number {
  const mask = slots.length - 2;
  let at = hash & mask;
  while (slots[at + 1] && !(slots[at] === hash && equal(key, keys[slots[at + 1] - 1]))) at = (at + 2) & mask;
  return at;
}

function grown(old: Slots): Slots {
  const slots =
    old.length < 1024 ? new Array<number>(old.length * 4) : new Int32Array(old.length * (old.length < 1 << 16 ? 4 : 2));
  const mask = slots.length - 2;
  for (let from = 0; from < old.length; from += 2) {
    if (!old[from + 1]) continue;
    let at = old[from] & mask;
    while (slots[at + 1]) at = (at + 2) & mask;
    slots[at] = old[from];
    slots[at + 1] = old[from + 1];
  }
  return slots;
}
