import * as A from "@ruby-collections/array-ext";
import { ArgumentError } from "@ruby-collections/kernel";
import {
  checkSize,
  CLAIM,
  isObject,
  keyByValue,
  MAKER,
  refuseAsync,
  sureSize,
  walk,
} from "@ruby-collections/kernel/internal";
import type { Source } from "../mixin.js";
import { RubySet } from "./ruby-set.js";

// What the families of Set's methods share. They work on a RubySet, and under the polyfill on a native Set.

export type AnySet = Set<unknown>;

/** An empty set of the receiver's kind, which finds by value whatever it is given through `addByValue`. */
export function freshSet(receiver: AnySet): AnySet {
  return MAKER in receiver ? new RubySet() : new Set();
}

/** An empty set that tells its elements apart as the receiver does. */
export function emptyLike(receiver: AnySet): AnySet {
  if (!(receiver instanceof RubySet)) return CLAIM in receiver ? keyByValue(new Set()) : new Set();
  return receiver.comparesByIdentity() ? new RubySet().compareByIdentity() : new RubySet();
}

export function copySet(set: AnySet): AnySet {
  return addAll(emptyLike(set), set);
}

export function addAll(set: AnySet, elements: Source): AnySet {
  walk(elements, (element) => void set.add(element));
  return set;
}

export function refill(set: AnySet, elements: Source): AnySet {
  // Listed first, since they may be read from the set itself, or fail halfway.
  const listed = A.toA(elements);
  set.clear();
  return addAll(set, listed);
}

export function checkEnumerable(value: unknown): asserts value is Source {
  if (isObject(value) && Symbol.iterator in value) return void checkSize(sureSize(value));
  refuseAsync(value);
  throw new ArgumentError("value must be enumerable");
}
