import { toOffset } from "../ranges/offsets.js";
import { refuseAsync } from "../values/async.js";
import { className, isMap, isPlainObject } from "../values/kinds.js";

export const MISSING: unique symbol = /* @__PURE__ */ Symbol();

export function isMissing(value: unknown): value is typeof MISSING {
  // Without `typeof`, the engine calls its routine for comparing any two values.
  return typeof value === "symbol" && value === MISSING;
}

/**
 * Tells whether a value can be a key of a plain object without being coerced into something else.
 *
 * @example
 * ["a", 1, [1]].map(isPropertyKey); // => [true, true, false]
 */
export function isPropertyKey(key: unknown): key is PropertyKey {
  return typeof key === "string" || typeof key === "number" || typeof key === "symbol";
}

/** Takes one step along a path. A lenient step takes a hash's default for a missing key. */
export function step(container: NonNullable<unknown>, key: unknown, lenient: boolean): unknown {
  if (typeof container !== "object") throw new TypeError(`${className(container)} does not have #dig method`);
  if (Array.isArray(container)) return element(container, key);
  if (container instanceof Map) return entry(container, key, lenient);
  // The usual object has no `has`, so one test rules out another realm's Map and everything that is read as one.
  if ("has" in container) {
    if (isMap(container)) return entry(container, key, lenient);
    if (isKeyed(container) && hasEntry(container, key)) return container.get(key);
  }
  const own = isPropertyKey(key) && Object.prototype.hasOwnProperty.call(container, key);
  return own && key !== "constructor" && key !== "__proto__"
    ? container[key as never]
    : lookFurther(container, key, own);
}

function entry(map: Map<unknown, unknown>, key: unknown, lenient: boolean): unknown {
  return lenient ? map.get(key) : findInMap(map, key);
}

/** Names a getter that is true on a RubyHash whose `get` gives `undefined` for every missing key. */
export const HAS_NO_DEFAULT: unique symbol = /* @__PURE__ */ Symbol();

/** Returns the value at a key that a Map has, and otherwise MISSING. A default, or a subclass's `get`, could hide that. */
export function findInMap(map: Map<unknown, unknown> & { [HAS_NO_DEFAULT]?: boolean }, key: unknown): unknown {
  const value = map.constructor === Map || map[HAS_NO_DEFAULT] ? map.get(key) : undefined;
  return value !== undefined ? value : map.has(key) ? map.get(key) : MISSING;
}

type MapLike = Pick<Map<unknown, unknown>, "has" | "get">;

/** Tells whether an object is read as a Map is, as URLSearchParams, Headers and an Immutable Map are. */
export function isKeyed(value: object): value is MapLike {
  // `in` first, since a strict proxy throws when a name that it lacks is read.
  return "has" in value && typeof value.has === "function" && typeof (value as MapLike).get === "function";
}

function hasEntry(keyed: MapLike, key: unknown): boolean {
  try {
    return keyed.has(key) === true;
  } catch (error) {
    // This `has` is for some other kind of argument, and the key names a property.
    if (isPropertyKey(key) && key in keyed) return false;
    throw error;
  }
}

function element(list: ArrayLike<unknown>, key: unknown): unknown {
  const index = toOffset(key, list.length);
  return index >= 0 && index < list.length ? list[index] : MISSING;
}

/** Tells whether a key is an index into a list: anything in an array, and a number in a typed array. */
export function isIndexOf(container: unknown, key: unknown): container is ArrayLike<unknown> {
  return (
    Array.isArray(container) || (ArrayBuffer.isView(container) && "length" in container && typeof key === "number")
  );
}

function lookFurther(container: object, key: unknown, own: boolean): unknown {
  if (isIndexOf(container, key)) return element(container, key);
  if (own && isPlainObject(container)) return container[key as never];
  const inherited = inheritedField(container, key);
  if (isMissing(inherited)) refuseAsync(container);
  return inherited;
}

/** Returns what an instance gets from its class at a key, or else MISSING. A getter is data; a method is not. */
export function inheritedField(object: object, key: unknown): unknown {
  if (!isPropertyKey(key) || !(key in object) || key in Object.prototype || isPlainObject(object)) return MISSING;
  const inherited = object[key as never];
  return typeof inherited === "function" ? MISSING : inherited;
}
