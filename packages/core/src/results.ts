import { RubyArray } from "./array/ruby-array.js";
import { RubyHash } from "./hash/ruby-hash.js";

// One set of methods serves our classes and the patched natives. The receiver decides what a method returns.

/** Set on the prototypes of our classes. */
export const RUBY = Symbol();

function isRuby(receiver: object): boolean {
  return (receiver as { [RUBY]?: true })[RUBY] === true;
}

/** Passes on anything that is not an array, since many methods give an array only in some of their forms. */
export function list<T>(receiver: object, result: T): T {
  return Array.isArray(result) && result !== receiver && isRuby(receiver) ? (RubyArray.from(result) as T) : result;
}

export function lists<T>(receiver: object, result: T): T {
  if (!Array.isArray(result) || result === receiver || !isRuby(receiver)) return result;
  return RubyArray.from(result, (inner) => list(receiver, inner)) as T;
}

export function dict<K, V>(receiver: object, result: Map<K, V>): Map<K, V> {
  return isRuby(receiver) ? new RubyHash(result) : result;
}
