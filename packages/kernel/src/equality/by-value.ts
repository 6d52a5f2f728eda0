import { define } from "../values/define.js";
import { CLAIM, findKey, type Keyed, needsLookup, STORED_KEYS, StoredKeys } from "./stored-keys.js";

// A native Map or Set that we build must find its keys by value. While those are all primitives it stays a plain one.
// Otherwise it gets methods of its own. Its prototype never changes, so other code still takes it for what it is.

/** Names the method by which a Map that compares by value makes an empty one of its kind. */
export const SPAWN: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.spawn");

/** Readies a Map that we are building for a key. Returns the key that must then be given to the native `set`. */
export function claimKey<K>(map: Map<K, unknown>, key: K): K {
  return needsLookup(key) ? (makeMapByValue(map) as Keyed<K>)[CLAIM]!(key) : key;
}

/** Stores under a key in a Map that we are building. */
export function setByValue<K, V>(map: Map<K, V>, key: K, value: V): void {
  Map.prototype.set.call(map, claimKey(map, key), value);
}

/** Ends the building of a Map. If it is empty, nothing says that its keys will be primitives. */
export function finishMap<M extends Map<unknown, unknown>>(map: M): M {
  return map.size === 0 ? makeMapByValue(map) : map;
}

/** Makes a Map compare its keys by value, unless it has its own way already. Any keys in it must be primitives. */
export function makeMapByValue<M extends Map<unknown, unknown>>(map: M): M {
  if (!(map as Keyed)[CLAIM]) defineMapMethods(map);
  return map;
}

function defineMapMethods(map: Map<unknown, unknown>): void {
  const keys = defineLookups(map, Map.prototype.has);
  define(map, {
    [SPAWN]: (inheritance: string) => (inheritance === "nothing" ? new Map() : makeMapByValue(new Map())),
    get: (key: unknown) => Map.prototype.get.call(map, findKey(keys, key)),
    set: (key: unknown, value: unknown) => Map.prototype.set.call(map, keys.claim(key), value),
  });
  // Newer engines have these two built in, and theirs would bypass `set`.
  if (!("getOrInsert" in map)) return;
  define(map, {
    getOrInsert: (key: unknown, value: unknown) => getOrCompute(map, key, () => value),
    getOrInsertComputed: (key: unknown, callback: (key: unknown) => unknown) => getOrCompute(map, key, callback),
  });
}

/** Gives a native Map or Set the by-value methods that the two have in common. */
export function defineLookups(collection: Keyed, nativeHas: (key: unknown) => boolean): StoredKeys<unknown> {
  const keys = new StoredKeys(collection);
  define(collection, {
    [CLAIM]: (key: unknown) => keys.claim(key),
    [STORED_KEYS]: () => keys,
    has: (key: unknown) => nativeHas.call(collection, findKey(keys, key)),
    delete: (key: unknown) => keys.delete(key),
    clear: () => keys.clear(),
  });
  return keys;
}

/** `Map#getOrInsertComputed`, by way of the Map's own `has`, `get` and `set`. */
export function getOrCompute<K, V>(map: Map<K, V>, key: K, callback: (key: K) => V): V {
  if (typeof callback !== "function") throw new TypeError("getOrInsertComputed needs a function as its callback");
  if (map.has(key)) return map.get(key) as V;
  // A Map has no key -0.
  const value = callback(key === 0 ? (0 as K) : key);
  map.set(key, value);
  return value;
}
