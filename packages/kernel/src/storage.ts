import { findInMap, inheritedField, isMissing, isPropertyKey } from "./dig/step.js";
import { finishMap, makeMapByValue, setByValue, SPAWN } from "./equality/by-value.js";
import { allOrNothing } from "./equality/refilling.js";
import { comparesByValue } from "./equality/stored-keys.js";
import { ValueSet } from "./equality/value-set.js";
import { ArgumentError } from "./errors.js";
import { brief } from "./inspect/inspect.js";
import { growable, type Maker, NATIVE, put, trim } from "./maker.js";
import { refuseAsync } from "./values/async.js";
import { conversionError } from "./values/convert.js";
import { checkMutable } from "./values/frozen.js";
import { className, isMap, isObject, isPlainObject, kindOf, ownKeys } from "./values/kinds.js";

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
  /** Returns the value at a key that the hash has, and otherwise MISSING, whatever its default. */
  find(hash: Hash, key: unknown): unknown;
  write(hash: Hash, key: unknown, value: unknown): void;
  /** Writes to a hash that we are building a key that came from one of the same kind. */
  writeCopied(hash: Hash, key: unknown, value: unknown): void;
  remove(hash: Hash, key: unknown): void;
  clear(hash: Hash): void;
  size(hash: Hash): number;
  /** Visits each entry until `visit` returns `true`, and tells whether it did. */
  walk(hash: Hash, visit: (key: unknown, value: unknown) => boolean | void): boolean;
  emptyLike(hash: Hash, inheritance: Inheritance): Hash;
  /** Copies every entry into a hash that we are building, if there is a quicker way than one by one. */
  copyAll(hash: Hash, source: Hash): boolean;
}

export const MAPS: Storage = {
  has: (map: Entries, key) => map.has(key),
  read: (map: Entries, key) => map.get(key),
  find: findInMap,
  write: (map: Entries, key, value) => void map.set(key, value),
  writeCopied: (map: Entries, key, value) => void map.set(key, value),
  remove: (map: Entries, key) => void map.delete(key),
  clear: (map: Entries) => map.clear(),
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
  read(object, key) {
    const value = findField(object, key);
    return isMissing(value) ? undefined : value;
  },
  find: findField,
  write: writeField,
  writeCopied: addField,
  remove(object: Fields, key) {
    if (hasField(object, key)) delete object[key as string];
  },
  clear(object: Fields) {
    for (const key of ownKeys(object)) delete object[key];
  },
  size: (object) => ownKeys(object).length,
  walk(object: Fields, visit) {
    const keys = ownKeys(object);
    const bare = Object.getPrototypeOf(object) === Object.prototype;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const value = object[key];
      // A block may have deleted the key. Only these values could then have come from the prototype.
      const doubtful = !bare || value === undefined || typeof value === "function" || key === "__proto__";
      if ((!doubtful || hasField(object, key)) && visit(key, value) === true) return true;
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

function findField(object: Hash, key: unknown): unknown {
  return hasField(object, key) ? (object as Fields)[key as string] : inheritedField(object, key);
}

function writeField(object: Hash, key: unknown, value: unknown): void {
  if (!isPropertyKey(key)) throw keyTypeError(key);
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
  if (hash instanceof Map) return MAPS;
  const tag = (hash as Fields)[Symbol.toStringTag];
  if (tag === "Map") return MAPS;
  if (tag !== undefined || (hash as Fields)[Symbol.asyncIterator] !== undefined) refuseAsync(hash);
  const isIterable = (hash as Fields)[Symbol.iterator] !== undefined;
  if (isIterable && (tag !== undefined || !isPlainObject(hash))) throw conversionError(hash, "Hash");
  return OBJECTS;
}

/** The same for a value inside other data, where only a Map or a plain object counts as a hash. */
export function storageOfNested(value: object): Storage | undefined {
  const kind = kindOf(value);
  return kind === "record" ? OBJECTS : kind === "map" ? MAPS : undefined;
}

/** Stores a block's result for an entry. As in Ruby, an entry that the block has deleted stays deleted. */
export function overwrite(storage: Storage, hash: Hash, key: unknown, value: unknown): void {
  if (storage.has(hash, key)) storage.write(hash, key, value);
}

/** Writes a computed key to a hash that we are building, which must then find it by value. */
export function writeComputed(storage: Storage, hash: Hash, key: unknown, value: unknown): void {
  if (storage === MAPS && !(SPAWN in hash)) setByValue(hash as Entries, key, value);
  else storage.writeCopied(hash, key, value);
}

/** Ends the building of a hash with `writeComputed`. */
export function finishComputed(hash: Hash): Hash {
  return hash instanceof Map ? finishMap(hash) : hash;
}

/** Starts the result of merging the others into a hash. A native Map finds its keys by value if any of them does. */
export function emptyForMerge(storage: Storage, hash: Hash, inheritance: Inheritance, others: unknown[]): Hash {
  const result = storage.emptyLike(hash, inheritance);
  return storage === MAPS && others.some((other) => isMap(other) && comparesByValue(other))
    ? makeMapByValue(result as Entries)
    : result;
}

/** Copies a hash that the others are about to be merged into. */
export function dupForMerge(storage: Storage, hash: object, others: unknown[]): object {
  const copy = emptyForMerge(storage, hash, "all", others);
  if (!storage.copyAll(copy, hash)) storage.walk(hash, (key, value) => storage.write(copy, key, value));
  return copy;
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
  storageOf(hash).walk(hash, (key, value) => put(list, count++, pick(key, value)));
  return trim(list, count);
}

/** Refuses, before anything changes, keys from a Map that a plain object could not take. */
export function checkKeys(hash: Hash, other: Hash): void {
  if (isMap(other) && !isMap(hash)) for (const key of other.keys()) checkKey(hash, key);
}

export function checkKey(hash: Hash, key: unknown): void {
  if (!isMap(hash) && !isPropertyKey(key)) throw keyTypeError(key);
}

function keyTypeError(key: unknown): TypeError {
  return new TypeError(`a plain object cannot have a key of class ${className(key)}; use a Map`);
}

export function refill(hash: Hash, other: Hash): void {
  refillWith(hash, listEntries(NATIVE, other, NATIVE.pair));
}

export function refillWith(hash: Hash, fresh: [key: unknown, value: unknown][]): void {
  const storage = storageOf(hash);
  allOrNothing(isMap(hash) ? [hash] : [], () => {
    storage.clear(hash);
    for (const [key, value] of fresh) storage.write(hash, key, value);
  });
}

/** Refuses a hash with a key that is not one of those given, in ActiveSupport's words. */
export function checkKeysAmong(hash: Hash, valid: unknown[]): void {
  const known = new ValueSet();
  for (const key of valid) known.add(typeof key === "number" && !isMap(hash) ? `${key}` : key);
  storageOf(hash).walk(hash, (key) => {
    if (!known.has(key))
      throw new ArgumentError(
        `Unknown key: ${brief(key)}. Valid keys are: ${brief(valid, 300).slice(1).replace(/]$/, "")}`,
      );
  });
}
