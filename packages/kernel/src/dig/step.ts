import { toInteger } from "../values/convert.js";
import { className, isMap, isPlainObject } from "../values/kinds.js";

export const MISSING = /* @__PURE__ */ Symbol();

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
  if (Array.isArray(container)) {
    let index = toInteger(key);
    if (index < 0) index += container.length;
    return index >= 0 && index < container.length ? container[index] : MISSING;
  }
  if (isMap(container)) return lenient || container.has(key) ? container.get(key) : MISSING;
  if (!isPropertyKey(key)) return MISSING;
  const own = Object.prototype.hasOwnProperty.call(container, key);
  if (own && key !== "constructor" && key !== "__proto__") return container[key as never];
  if (isPlainObject(container)) return own ? container[key as never] : MISSING;
  if (key in Object.prototype || !(key in container)) return MISSING;
  // A getter is data; a method is not.
  const inherited = container[key as never];
  return typeof inherited === "function" ? MISSING : inherited;
}
