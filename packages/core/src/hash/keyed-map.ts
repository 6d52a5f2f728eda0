import { isValueKey, KeyTable } from "@ruby-collections/kernel";

export const STATE = Symbol();

/** Under a symbol and not `#private`, so that it can be reached through a proxy such as Vue's. */
export interface State<K, V> {
  /** The Map itself, never a proxy of it. */
  readonly map: Map<K, V>;
  /** Finds the stored key that is equal to a given one. Deleted keys linger until the next sweep. */
  table: KeyTable<K> | undefined;
  byIdentity: boolean;
  default: V | undefined;
  proc: ((hash: never, key: never) => V) | undefined;
}

// Stands for an object key that has no equal in the table.
const ABSENT = Symbol();

/** A Map whose object keys compare by value. Entries stay in the real Map, under the first of each set of equal keys. */
export class KeyedMap<K, V> extends Map<K, V> {
  /** @internal */
  declare readonly [STATE]: State<K, V>;

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    // Map's own constructor would call `set` before there is any state.
    super();
    const value: State<K, V> = { map: this, table: undefined, byIdentity: false, default: undefined, proc: undefined };
    Object.defineProperty(this, STATE, { value });
    for (const entry of entries ?? []) {
      if (Object(entry) !== entry) throw new TypeError(`Iterator value ${String(entry)} is not an entry object`);
      this.set(entry[0], entry[1]);
    }
  }

  /**
   * Returns the value at a key, or else the default. Ruby's `Hash#[]`.
   *
   * @example
   * new RubyHash([[[0, 1], "north"]]).get([0, 1]); // => "north"
   */
  override get(key: K): V | undefined {
    const stored = typeof key === "object" ? storedKey(this[STATE], key) : key;
    const value = super.get(stored);
    if (value !== undefined) return value;
    const { proc, default: fallback } = this[STATE];
    if ((!proc && fallback === undefined) || super.has(stored)) return undefined;
    return proc ? proc(this as never, key as never) : fallback;
  }

  /**
   * The native `has`, with keys compared by value.
   *
   * @example
   * new RubyHash([[{ x: 1 }, "a"]]).has({ x: 1 }); // => true
   */
  override has(key: K): boolean {
    return super.has(typeof key === "object" ? storedKey(this[STATE], key) : key);
  }

  /**
   * The native `set`, with keys compared by value. It returns the hash, where `store` returns the value.
   *
   * @example
   * new RubyHash().set([1], "a").set([1], "b").size; // => 1
   */
  override set(key: K, value: V): this {
    if (typeof key !== "object") return super.set(key, value);
    const state = this[STATE];
    if (state.byIdentity || !isValueKey(key)) return super.set((key ?? undefined) as K, value);
    const table = (state.table ??= new KeyTable());
    const index = table.add(key);
    // The equal key may be one that was deleted, and that its owner is free to change.
    if (table.keys[index] !== key && !super.has(table.keys[index])) table.keys[index] = key;
    return super.set(table.keys[index], value);
  }

  /**
   * The native `delete`, with keys compared by value. It returns a boolean, where `rbDelete` returns the value.
   *
   * @example
   * new RubyHash([[[1], "a"]]).delete([1]); // => true
   */
  override delete(key: K): boolean {
    if (typeof key !== "object") return super.delete(key);
    const state = this[STATE];
    // By identity first, so that a key which was changed after it was stored can still be removed.
    const deleted = super.delete(key) || super.delete(storedKey(state, key));
    if (state.table && state.table.keys.length > 2 * this.size + 32) reindex(state, false);
    return deleted;
  }

  /**
   * The native `clear`. Ruby's `Hash#clear`.
   *
   * @example
   * const hash = RubyHash.from({ a: 1 });
   * hash.clear();
   * hash.size; // => 0
   */
  override clear(): void {
    this[STATE].table = undefined;
    super.clear();
  }

  /**
   * Returns the value at a key, storing the given one first if there is none.
   *
   * @example
   * new RubyHash([[[1], "a"]]).getOrInsert([1], "b"); // => "a"
   */
  getOrInsert(key: K, value: V): V {
    // Newer engines have both of these built in, and theirs would bypass `set`.
    return this.getOrInsertComputed(key, () => value);
  }

  /**
   * Returns the value at a key, storing the callback's result first if there is none.
   *
   * @example
   * new RubyHash<string, number>().getOrInsertComputed("ab", (key) => key.length); // => 2
   */
  getOrInsertComputed(key: K, callback: (key: K) => V): V {
    if (!this.has(key)) this.set(key, callback(key));
    return this.get(key) as V;
  }
}

function storedKey<K>({ table, byIdentity }: State<K, unknown>, key: K): K {
  if (byIdentity || !isValueKey(key)) return (key ?? undefined) as K;
  const index = table ? table.indexOf(key) : -1;
  return index < 0 ? (ABSENT as K) : table!.keys[index];
}

/** Indexes the keys afresh. With `merge`, keys that have become equal are joined, and the last value wins. */
export function reindex<K, V>(state: State<K, V>, merge: boolean): void {
  const { map } = state;
  const table = new KeyTable<K>();
  for (const [key, value] of map) {
    if (state.byIdentity || !isValueKey(key)) continue;
    const first = table.intern(key);
    if (first === key || !merge) continue;
    Map.prototype.delete.call(map, key);
    Map.prototype.set.call(map, first, value);
  }
  state.table = table;
}
