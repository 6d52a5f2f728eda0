import { RubyArray } from "./array/ruby-array.js";
import { RubyHash } from "./hash/ruby-hash.js";

// One set of methods serves our classes and the patched natives. The receiver decides what a method returns.

/** Set on the prototypes of our classes. */
export const RUBY = Symbol();

function isRuby(receiver: object): boolean {
  return (receiver as { [RUBY]?: true })[RUBY] === true;
}

/**
 * Copies a plain array into a RubyArray. Changing its prototype would be quicker once, but gives it a shape of its own
 * inside the engine, and loops that have seen too many shapes run several times slower ever after.
 */
export function adopt<T>(array: readonly T[]): RubyArray<T> {
  const result = new RubyArray<T>(array.length);
  for (let i = 0; i < array.length; i++) result[i] = array[i];
  return result;
}

/** Passes on anything but a plain array, since many methods give a new array only in some of their forms. */
export function list<T>(receiver: object, result: T): T {
  return Array.isArray(result) && isRuby(receiver) && !isRuby(result) ? (adopt(result) as T) : result;
}

export function lists<T>(receiver: object, result: T): T {
  if (!Array.isArray(result) || result === receiver || !isRuby(receiver)) return result;
  for (let i = 0; i < result.length; i++) result[i] = list(receiver, result[i]);
  return list(receiver, result);
}

export function dict<K, V>(receiver: object, result: Map<K, V>): Map<K, V> {
  return isRuby(receiver) ? new RubyHash(result) : result;
}
