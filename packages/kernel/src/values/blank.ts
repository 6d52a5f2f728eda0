import { isKeyed } from "../dig/step.js";
import { walk } from "../iteration/walk.js";
import type { Nil } from "../type-helpers.js";
import { RUBY_NAME } from "./brand.js";
import { holderOf, isMap, isObject, isPlainObject, isSet, ownKeys } from "./kinds.js";

/**
 * The values of `T` that can be present: all but nil and `false`.
 *
 * @example
 * const name: Present<string | null> = "Ada";
 */
export type Present<T> = Exclude<T, null | undefined | false>;

/** An empty string or list is of the same type as a present one. The mark keeps it from being ruled out in the `else`. */
type Marked<T> = T extends number | bigint | boolean | symbol ? T : T & { readonly "~present"?: true };

/**
 * A value that `isBlank` is true for.
 *
 * Nil and `false` are always blank. A string or a list only may be, so it gets a mark. Without that, TypeScript would rule
 * it out in the `else` branch.
 */
type Blank = Nil | false | { readonly "~blank": true };

/** What is left of `T` when a guard for `U` says no. A blank string fails `isPresent`, and is a string all the same. */
export type Unmarked<T, U> = Exclude<T, U extends unknown ? ("~present" extends keyof U ? never : U) : never>;

const NOT_SPACE = /\P{White_Space}/u;

/**
 * Tells whether a value is nil, `false`, a string of white space, or an empty collection. `0` is not blank. An instance
 * of a class is asked through its own `isBlank` or `isEmpty`. Where it is false, nil is ruled out.
 * ActiveSupport's `blank?`.
 *
 * @example
 * [null, " ", [], {}, 0].map(isBlank); // => [true, true, true, true, false]
 */
export function isBlank<T>(value: T): value is T & Blank {
  if (typeof value === "string") return !NOT_SPACE.test(value);
  if (!isObject(value)) return value == null || value === false;
  if (Array.isArray(value)) return value.length === 0;
  if (isMap(value) || isSet(value)) return value.size === 0;
  if (isPlainObject(value)) return ownKeys(value).length === 0;
  const { isBlank: blank, isEmpty: empty } = value as Record<string, unknown>;
  const ask = typeof blank === "function" ? blank : empty && !isRangesOwn(value) && empty;
  return typeof ask === "function" ? !!ask.call(value) : isEmptyCollection(value);
}

/** For the platform's collections, such as a Buffer or Headers, and other people's. An iterator is never read. */
/** A range is never blank in Rails, where it has no `empty?`. A subclass's own `isEmpty` is still asked. */
function isRangesOwn(value: object): boolean {
  return Object.getOwnPropertyDescriptor(holderOf(value, "isEmpty") ?? value, RUBY_NAME)?.value === "Range";
}

function isEmptyCollection(value: object): boolean {
  const { size, length, byteLength } = value as Record<string, unknown>;
  if (byteLength === 0) return true;
  // Rails gives a range and an Enumerator no `empty?`.
  if (!(Symbol.iterator in value) || RUBY_NAME in value) return false;
  if (typeof (size ?? length) === "number") return (size ?? length) === 0;
  return isKeyed(value) && !walk(value as Iterable<unknown>, () => true);
}

/**
 * The opposite of `isBlank`. It narrows away nil and `false`. ActiveSupport's `present?`.
 *
 * @example
 * ["a", "", null].filter(isPresent); // => ["a"]
 */
export function isPresent<T>(value: T): value is T & Marked<Present<T>> {
  return !isBlank(value);
}

/**
 * Returns the value, or `undefined` when it is blank. ActiveSupport's `presence`.
 *
 * @example
 * presence(" ") ?? "anonymous"; // => "anonymous"
 */
export function presence<T>(value: T): Present<T> | undefined {
  return isBlank(value) ? undefined : (value as Present<T>);
}
