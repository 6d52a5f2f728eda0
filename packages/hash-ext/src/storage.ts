import {
  checkMutable,
  className,
  conversionError,
  isMap,
  isPropertyKey,
  ownKeys,
  whileMutable,
} from "@ruby-collections/kernel";

// The one place that knows how a Map differs from a plain object.

export type Hash = object;
type Fields = Record<PropertyKey, unknown>;

/** How much of a RubyHash's own state a hash made from it takes over. */
export type Inheritance = "nothing" | "identity" | "all";

// A RubyHash has a method under this name that makes an empty one.
const SPAWN = /* @__PURE__ */ Symbol.for("ruby-collections.spawn");

/** Any object that is not some other collection will do, so that `process.env` does. */
export function checkHash(hash: unknown): asserts hash is Hash {
  if (typeof hash !== "object" || hash === null || (Symbol.iterator in hash && !isMap(hash)))
    throw conversionError(hash, "Hash");
}

export function checkEditable(hash: unknown): void {
  checkHash(hash);
  checkMutable(hash);
}

export function has(hash: Hash, key: unknown): boolean {
  return isMap(hash) ? hash.has(key) : isPropertyKey(key) && Object.hasOwn(hash, key);
}

export function read(hash: Hash, key: unknown): unknown {
  return isMap(hash) ? hash.get(key) : has(hash, key) ? (hash as Fields)[key as string] : undefined;
}

export function write(hash: Hash, key: unknown, value: unknown): void {
  if (isMap(hash)) return void hash.set(key, value);
  checkKey(hash, key);
  const name = key as PropertyKey;
  // Assigning to an inherited name could run a setter, such as that of `__proto__`.
  if (name in hash && !Object.hasOwn(hash, name))
    Object.defineProperty(hash, name, { value, writable: true, enumerable: true, configurable: true });
  else (hash as Fields)[name] = value;
}

export function remove(hash: Hash, key: unknown): void {
  if (isMap(hash)) hash.delete(key);
  else if (has(hash, key)) delete (hash as Fields)[key as string];
}

export function entries(hash: Hash): Iterable<[unknown, unknown]> {
  checkHash(hash);
  return isMap(hash) ? hash.entries() : fields(hash as Fields);
}

function* fields(object: Fields): Generator<[unknown, unknown]> {
  // A block may delete a key that has not been reached yet.
  for (const key of ownKeys(object)) if (Object.hasOwn(object, key)) yield [key, object[key]];
}

export function countOf(hash: Hash): number {
  checkHash(hash);
  return isMap(hash) ? hash.size : ownKeys(hash).length;
}

export function emptyLike(hash: Hash, inheritance: Inheritance): Hash {
  checkHash(hash);
  if (!isMap(hash)) return Object.getPrototypeOf(hash) === null ? Object.create(null) : {};
  return (hash as { [SPAWN]?(inheritance: Inheritance): Hash })[SPAWN]?.(inheritance) ?? new Map();
}

export function edit<R>(hash: Hash, change: () => R): R {
  checkHash(hash);
  return whileMutable(hash, change);
}

/** Refuses, before anything changes, keys from a Map that a plain object could not take. */
export function checkKeys(hash: Hash, other: Hash): void {
  if (isMap(other) && !isMap(hash)) for (const key of other.keys()) checkKey(hash, key);
}

export function checkKey(hash: Hash, key: unknown): void {
  if (isMap(hash) || isPropertyKey(key)) return;
  throw new TypeError(`a plain object cannot have a key of class ${className(key)}; use a Map`);
}

export function refill(hash: Hash, other: Hash): void {
  const fresh = [...entries(other)];
  checkKeys(hash, other);
  if (isMap(hash)) hash.clear();
  else for (const key of ownKeys(hash)) remove(hash, key);
  for (const [key, value] of fresh) write(hash, key, value);
}
