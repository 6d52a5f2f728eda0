import { define } from "../values/define.js";
import { isMap } from "../values/kinds.js";
import { isValueKey } from "./key-table.js";
import { needsLookup, StoredKeys } from "./stored-keys.js";

// A native Map or Set that we build must find the keys that we merged by value. It stays a plain one until a key needs
// more, and then gets methods of its own. Its prototype never changes, so other code still takes it for what it is.

/** Names the method that gives the key to store under, on every Map or Set that compares its keys by value. */
export const CLAIM: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.claim");

/** Names the method by which such a Map makes an empty one of its kind. */
export const SPAWN: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.spawn");

type Keyed<K> = (Map<K, unknown> | Set<K>) & { [CLAIM]?(key: K): K };

/**
 * Readies a Map or Set that we are building for a key. Returns the key that its native methods must be given, and that
 * must then be stored.
 */
export function claimKey<K>(collection: Keyed<K>, key: K): K {
  return needsLookup(key) ? claimByValue(collection, key) : key;
}

function claimByValue<K>(collection: Keyed<K>, key: K): K {
  if (!collection[CLAIM] && (key === null || isValueKey(key))) keyByValue(collection);
  return collection[CLAIM] ? collection[CLAIM](key) : key;
}

/** Stores under a key in a Map that we are building. */
export function setByValue<K, V>(map: Map<K, V>, key: K, value: V): void {
  Map.prototype.set.call(map, claimKey(map, key), value);
}

/** Adds to a Set that we are building. */
export function addByValue<T>(set: Set<T>, element: T): void {
  Set.prototype.add.call(set, claimKey(set, element));
}

/** Makes a native collection that has no by-value keys yet compare them by value. */
export function keyByValue<K, C extends Keyed<K>>(collection: C & Keyed<K>): C {
  const native = (isMap(collection) ? Map : Set).prototype as Map<K, unknown> & Set<K>;
  const keys = new StoredKeys<K>(collection, native.has);
  define(collection, {
    [CLAIM]: (key: K) => keys.claim(key),
    has: (key: K) => native.has.call(collection, keys.find(key)),
    delete: (key: K) => keys.delete(key, native.delete),
    clear() {
      native.clear.call(collection);
      keys.reindex();
    },
  });
  if (isMap(collection)) defineMapMethods(collection as Map<K, unknown>, keys);
  else define(collection, { add: (key: K) => native.add.call(collection, keys.claim(key)) });
  return collection;
}

function defineMapMethods<K>(map: Map<K, unknown>, keys: StoredKeys<K>): void {
  define(map, {
    [SPAWN]: (inheritance: string) => (inheritance === "nothing" ? new Map() : keyByValue(new Map())),
    get: (key: K) => Map.prototype.get.call(map, keys.find(key)),
    set: (key: K, value: unknown) => Map.prototype.set.call(map, keys.claim(key), value),
  });
  // Newer engines have these two built in, and theirs would bypass `set`.
  if (!("getOrInsert" in map)) return;
  define(map, {
    getOrInsert: (key: K, value: unknown) => getOrCompute(map, key, () => value),
    getOrInsertComputed: (key: K, callback: (key: K) => unknown) => getOrCompute(map, key, callback),
  });
}

/** `Map#getOrInsertComputed`, by way of the Map's own `has`, `get` and `set`. */
export function getOrCompute<K, V>(map: Map<K, V>, key: K, callback: (key: K) => V): V {
  if (!map.has(key)) map.set(key, callback(key));
  return map.get(key) as V;
}
