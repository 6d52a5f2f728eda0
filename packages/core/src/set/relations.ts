import {
  CLAIM,
  comparesByValue,
  isObject,
  isSet,
  makeSetByValue,
  SET_OPERATIONS,
} from "@ruby-collections/kernel/internal";
import type { Filtering } from "../enumerable/filtering.js";
import type { Table } from "../mixin.js";
import { type AnySet, toSetLike } from "./building.js";
import { requireCollection, requireSet, type SetLike } from "./operands.js";

export interface SetRelations {
  /**
   * Tells whether there are no elements. Ruby's `Set#empty?`.
   *
   * @example
   * RubySet.of().isEmpty(); // => true
   */
  isEmpty(): boolean;

  /**
   * Tells whether another collection has an element in common with the set. Ruby's `Set#intersect?`.
   *
   * @example
   * RubySet.of(1, 2).intersect([2, 3]); // => true
   */
  intersect(other: SetLike<unknown> | Iterable<unknown>): boolean;

  /**
   * Tells whether another set has every element, and more. Ruby's `Set#proper_subset?` and `Set#<`.
   *
   * @example
   * RubySet.of(1).isProperSubsetOf(RubySet.of(1)); // => false
   */
  isProperSubsetOf(other: SetLike<unknown>): boolean;

  /**
   * Tells whether the set has every element of another, and more. Ruby's `Set#proper_superset?` and `Set#>`.
   *
   * @example
   * RubySet.of(1, 2).isProperSupersetOf(RubySet.of(1)); // => true
   */
  isProperSupersetOf(other: SetLike<unknown>): boolean;

  /**
   * Gives -1 for a proper subset of another set, 0 for an equal one, 1 for a proper superset, and otherwise
   * `undefined`. Ruby's `Set#<=>`.
   *
   * @example
   * RubySet.of(1).compareTo(RubySet.of(2)); // => undefined
   */
  compareTo(other: ReadonlySet<unknown>): -1 | 0 | 1 | undefined;
}

/** Beside a set that compares by value, a plain Set is read by value too. */
function comparable(set: AnySet, other: unknown): AnySet {
  return !(CLAIM in set) && isObject(other) && comparesByValue(other) ? makeSetByValue(toSetLike(set, set)) : set;
}

function inclusion(set: AnySet, other: unknown): -1 | 0 | 1 | undefined {
  const operand = requireSet(other);
  const ours = comparable(set, other);
  const above = SET_OPERATIONS.isSupersetOf(ours, operand);
  return SET_OPERATIONS.isSubsetOf(ours, operand) ? (above ? 0 : -1) : above ? 1 : undefined;
}

export const setRelations: Table<SetRelations & Pick<Filtering<unknown>, "include" | "member">, AnySet> = {
  include(element) {
    return this.has(element);
  },
  member(element) {
    return this.has(element);
  },
  isEmpty() {
    return this.size === 0;
  },
  intersect(other) {
    return !SET_OPERATIONS.isDisjointFrom(comparable(this, other), requireCollection(other, { mayBeEndless: true }));
  },
  isProperSubsetOf(other) {
    return inclusion(this, other) === -1;
  },
  isProperSupersetOf(other) {
    return inclusion(this, other) === 1;
  },
  compareTo(other) {
    return isSet(other) ? inclusion(this, other) : undefined;
  },
};
