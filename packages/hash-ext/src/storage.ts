import {
  checkMutable,
  className,
  conversionError,
  growable,
  isMap,
  isObject,
  isPropertyKey,
  type Maker,
  NATIVE,
  ownKeys,
  setByValue,
  SPAWN,
  trim,
} from "@ruby-collections/kernel/internal";

// The one place that knows how a Map differs from a plain object.

export type Hash = object;
type Fields = Record<PropertyKey, unknown>;
type Entries = Map<unknown, unknown>;

/** How much of a RubyHash's own state a hash made from it takes over. */
export type Inheritance = "nothing" | "identity" | "all";

/** The operations on one kind of hash. A function asks for it once, and not again for each key. */
export interface Storage {
  has(hash: Hash, key: unknown): boolean;
  read(hash: Hash, key: unknown): unknown;
  write(hash: Hash, key: unknown, value: unknown): void;
  /** Writes to a hash that we are building a key that came from one of the same kind. */
  writeCopied(hash: Hash, key: unknown, value: unknown): void;
  /** Writes a computed key to a hash that we are building, which must then find it by value. */
  writeNew(hash: Hash, key: unknown, value: unknown): void;
  remove(hash: Hash, key: unknown): void;
  size(hash: Hash): number;
  /** Visits each entry until `visit` returns `true`, and tells whether it did. */
  walk(hash: Hash, visit: (key: unknown, value: unknown) => boolean | void): boolean;
  emptyLike(hash: Hash, inheritance: Inheritance): Hash;
  /** Copies every entry into a hash that we are building, if there is a quicker way than one by one. */
  copyAll(hash: Hash, source: Hash): boolean;
}

const MAPS: Storage = {
  has: (map: Entries, key) => map.has(key),
  read: (map: Entries, key) => map.get(key),
  write: (map: Entries, key, value) => void map.set(key, value),
  writeCopied: (map: Entries, key, value) => void map.set(key, value),
  writeNew: (map: Entries, key, value) => (SPAWN in map ? void map.set(key, value) : setByValue(map, key, value)),
  remove: (map: Entries, key) => void map.delete(key),
  size: (map: Entries) => map.size,
  walk(map: Entries, visit) {
    for (const entry of map.entries()) if (visit(entry[0], entry[1]) === true) return true;
    return false;
  },
  emptyLike: (map: { [SPAWN]?(inheritance: Inheritance): Hash }, inheritance) => map[SPAWN]?.(inheritance) ?? new Map(),
  copyAll: () => false,
};

const OBJECTS: Storage = {
  has: hasField,
  read: (object: Fields, key) => (hasField(object, key) ? object[key as string] : undefined),
  write: writeField,
  writeCopied: addField,
  writeNew: addField,
  remove(object: Fields, key) {
    if (hasField(object, key)) delete object[key as string];
  },
  size: (object) => ownKeys(object).length,
  walk(object: Fields, visit) {
    const keys = ownKeys(object);
    for (let i = 0; i < keys.length; i++) {
      // A block may delete a key that has not been reached yet.
      if (hasField(object, keys[i]) && visit(keys[i], object[keys[i]]) === true) return true;
    }
    return false;
  },
  emptyLike: (object) =>
    object instanceof Object || Object.getPrototypeOf(object) !== null ? {} : Object.create(null),
  copyAll(object, source) {
    // An assignment goes wrong for `__proto__`, and for any inherited name once `Object.prototype` is frozen.
    if (hasField(source, "__proto__") || !Object.isExtensible(Object.prototype)) return false;
    Object.assign(object, source);
    return true;
  },
};

function hasField(object: Hash, key: unknown): boolean {
  return isPropertyKey(key) && Object.prototype.hasOwnProperty.call(object, key);
}

function writeField(object: Hash, key: unknown, value: unknown): void {
  if (!isPropertyKey(key)) throw keyError(key);
  // Assigning to an inherited name could run a setter, such as that of `__proto__`.
  if (key in object && !hasField(object, key)) defineField(object, key, value);
  else (object as Fields)[key] = value;
}

/** `writeField` for an object that we made, which inherits from `Object.prototype` at most. */
function addField(object: Hash, key: unknown, value: unknown): void {
  if (typeof key !== "string" || key === "__proto__") return writeField(object, key, value);
  try {
    (object as Fields)[key] = value;
  } catch {
    // `Object.prototype` has been frozen, and has this name.
    defineField(object, key, value);
  }
}

function defineField(object: Hash, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Refuses what is not a hash. Any object that is not some other collection will do, so that `process.env` does. */
export function storageOf(hash: unknown): Storage {
  if (!isObject(hash)) throw conversionError(hash, "Hash");
  const tag = (hash as Fields)[Symbol.toStringTag];
  if (tag === "Map") return MAPS;
  if (tag === "Promise" || (hash as Fields)[Symbol.iterator] !== undefined) throw conversionError(hash, "Hash");
  return OBJECTS;
}

export function checkHash(hash: unknown): asserts hash is Hash {
  storageOf(hash);
}

export function editableStorageOf(hash: Hash): Storage {
  const storage = storageOf(hash);
  checkMutable(hash);
  return storage;
}

/** Lists what `pick` makes of each entry. */
export function listEntries<T>(make: Maker, hash: Hash, pick: (key: unknown, value: unknown) => T): T[] {
  const list = growable<T>(make, isMap(hash) ? hash.size : 0);
  let count = 0;
  storageOf(hash).walk(hash, (key, value) => make.put(list, count++, pick(key, value)));
  return trim(list, count);
}

/** Refuses, before anything changes, keys from a Map that a plain object could not take. */
export function checkKeys(hash: Hash, other: Hash): void {
  if (isMap(other) && !isMap(hash)) for (const key of other.keys()) checkKey(hash, key);
}

export function checkKey(hash: Hash, key: unknown): void {
  if (!isMap(hash) && !isPropertyKey(key)) throw keyError(key);
}

function keyError(key: unknown): TypeError {
  return new TypeError(`a plain object cannot have a key of class ${className(key)}; use a Map`);
}

export function refill(hash: Hash, other: Hash): void {
  const storage = storageOf(hash);
  const fresh = listEntries(NATIVE, other, NATIVE.pair);
  checkKeys(hash, other);
  if (isMap(hash)) hash.clear();
  else for (const key of ownKeys(hash)) storage.remove(hash, key);
  for (const [key, value] of fresh) storage.write(hash, key, value);
}
