import { addAll, addByValue, CLAIM, finishSet, MAKER, makeSetByValue, walk } from "@ruby-collections/kernel/internal";
import type { Source } from "../mixin.js";
import { emptyLike, RubySet } from "./ruby-set.js";

// What the families of Set's methods share. They work on a RubySet, and under the polyfill on a native Set.

export type AnySet = Set<unknown>;

/** A set of the receiver's kind, which finds the given elements by value. */
export function toSetLike(receiver: AnySet, elements: Source): AnySet {
  const set = MAKER in receiver ? new RubySet() : new Set();
  walk(elements, (element) => addByValue(set, element));
  return finishSet(set);
}

/** A copy that tells its elements apart as the receiver does. */
export function copySet(set: AnySet): AnySet {
  return addAll(set instanceof RubySet ? emptyLike(set) : CLAIM in set ? makeSetByValue(new Set()) : new Set(), set);
}
