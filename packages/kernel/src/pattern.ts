import { equal } from "./equality/equal.js";
import { CLAIM } from "./equality/stored-keys.js";
import { covers } from "./ranges/covers.js";
import { isRange, isStepped } from "./ranges/shape.js";
import { refuseAsyncBlock } from "./values/async.js";
import { isRegExp, isSet } from "./values/kinds.js";

// Classes and built-in constructors have a fixed `prototype`; an ordinary function's is writable, or absent.
function isClass(value: object): boolean {
  return "prototype" in value && Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}

/** Like `matcher`, for a caller that passes one argument: a block is then its own test, and can be inlined. */
export function testOf(pattern: unknown): (value: unknown) => unknown {
  if (typeof pattern !== "function" || isClass(pattern)) return matcher(pattern);
  refuseAsyncBlock(pattern);
  return pattern as (value: unknown) => unknown;
}

/**
 * Turns a pattern into a test, as Ruby's `===` does. A RegExp matches strings, a range covers, a class takes its
 * instances (`Number`, `String` and the like take primitives), a Set its members, any other function is called,
 * and anything else must be equal.
 *
 * @example
 * [1, "a", "b"].filter(matcher(/a/)); // => ["a"]
 */
export function matcher(pattern: unknown): (value: unknown) => unknown {
  if (typeof pattern === "function") {
    refuseAsyncBlock(pattern);
    if (isClass(pattern)) return (value) => value != null && Object(value) instanceof pattern;
    return (value) => pattern(value);
  }
  // `search` ignores and restores `lastIndex`, which would make a global RegExp skip matches.
  if (isRegExp(pattern)) return (value) => typeof value === "string" && value.search(pattern) >= 0;
  if (isSet(pattern)) {
    const members = pattern;
    if (CLAIM in members) return (value) => members.has(value);
    return (value) =>
      members.has(value) || (typeof value === "object" && [...members].some((item) => equal(item, value)));
  }
  if (isRange(pattern) && !isStepped(pattern)) return (value) => covers(pattern, value);
  return (value) => equal(pattern, value);
}
