import * as A from "@ruby-collections/array-ext";
import { equal, hashCode, inspect } from "@ruby-collections/kernel";
import {
  addAll,
  brand,
  checkMutable,
  checkSize,
  CLAIM,
  findKey,
  isByIdentity,
  LOCK,
  needsLookup,
  rehash,
  SET_OPERATIONS,
  setByIdentity,
  type Sought,
  STORED_KEYS,
  StoredKeys,
  sureSize,
  sameCopyFor,
} from "@ruby-collections/kernel/internal";
import type { Blankness } from "../active-support/blankness.js";
import type { EnumerableSupport, FilteringSupport } from "../active-support/enumerable.js";
import type { EnumerableMethods } from "../enumerable/enumerable.js";
import type { Sorting } from "../enumerable/sorting.js";
import { NATIVE_COPY, type Source } from "../mixin.js";
import type { SetMethods } from "./methods.js";
import { requireCollection, requireSet, type SetLike } from "./operands.js";

// The engine inlines these, and not a call through `super`.
const { add: nativeAdd, has: nativeHas } = Set.prototype;

export interface RubySet<T>
  extends SetMethods<T>, EnumerableMethods<T>, Sorting<T>, EnumerableSupport<T>, FilteringSupport<T>, Blankness {
  /** @hidden */
  readonly "~self": RubySet<T>;

  /**
   * The number of elements. Ruby's `Set#size` and `Set#length`.
   *
   * @example
   * RubySet.of(1, 1).size; // => 1
   */
  readonly size: number;

  /**
   * Tells whether an element is present. Ruby's `Set#include?` and `Set#===`.
   *
   * @example
   * RubySet.of([0, 1]).include([0, 1]); // => true
   */
  include(value: Sought<T>): boolean;

  /**
   * The same as `include`. Ruby's `Set#member?`.
   *
   * @example
   * RubySet.of(1).member(2); // => false
   */
  member(value: Sought<T>): boolean;
}

/**
 * A real Set with all of Ruby's Set and Enumerable methods. Arrays, plain objects, Dates and the like are elements by
 * value.
 *
 * @example
 * const visited = new RubySet<[number, number]>();
 * visited.add([0, 1]).add([0, 1]).size; // => 1
 */
export class RubySet<out T> extends Set<T> {
  #keys: StoredKeys<unknown> | undefined;
  #locked = false;

  constructor(elements?: Iterable<T> | null) {
    // Set's own constructor would call `add` before there is any field.
    super();
    if (elements == null) return;
    checkSize(sureSize(elements));
    addAll(this, elements);
  }

  /**
   * Makes a RubySet of its arguments. Ruby's `Set.[]`.
   *
   * @example
   * RubySet.of(1, 2, 1).inspect(); // => "Set[1, 2]"
   */
  static of<T>(...elements: T[]): RubySet<T>;
  static of<Items extends unknown[]>(...elements: Items): RubySet<Items[number]>;
  static of(...elements: unknown[]): RubySet<unknown> {
    return new this(elements);
  }

  /**
   * Makes a RubySet from a collection, or from the block's result for each of its elements. Ruby's `Set.new`.
   *
   * @remarks Makes a collection that holds the given elements.
   * @example
   * RubySet.from(["a", "bb", "cc"], (word) => word.length).toA(); // => [1, 2]
   */
  static from<T>(elements: Iterable<T>): RubySet<T>;
  /** Makes a collection that holds the block's result for each element. */
  static from<T, U>(elements: Iterable<T>, block: (element: T) => U): RubySet<U>;
  static from(elements: Source, block?: (element: never) => unknown): RubySet<unknown> {
    return A.toSet(elements as Iterable<never>, this, block) as RubySet<unknown>;
  }

  /**
   * The native `add`, which works in place, by value. It returns the set. Ruby's `Set#add` and `Set#<<`.
   *
   * @example
   * RubySet.of([1]).add([1]).size; // => 1
   */
  override add(element: T): this {
    if (this.#locked) checkMutable(this);
    return nativeAdd.call(this, needsLookup(element) ? this[CLAIM](element) : element) as this;
  }

  /**
   * The native `has`, by value.
   *
   * @example
   * RubySet.of({ x: 1 }).has({ x: 1 }); // => true
   */
  override has(element: Sought<T>): boolean;
  override has(element: T): boolean;
  override has(element: T): boolean {
    return nativeHas.call(this, findKey(this.#keys, element));
  }

  /**
   * The native `delete`, which works in place, by value. It returns a boolean, where `rbDelete` returns the set.
   *
   * @example
   * RubySet.of([1]).delete([1]); // => true
   */
  override delete(element: Sought<T>): boolean;
  override delete(element: T): boolean;
  override delete(element: T): boolean {
    if (this.#locked) checkMutable(this);
    return this.#keys ? this.#keys.delete(element) : super.delete(element);
  }

  /**
   * The native `clear`, which works in place. Ruby's `Set#clear`.
   *
   * @example
   * const set = RubySet.of(1);
   * set.clear();
   * set.size; // => 0
   */
  override clear(): void {
    if (this.#locked) checkMutable(this);
    if (this.#keys) this.#keys.clear();
    else super.clear();
  }

  /**
   * Returns a set with the elements of both. Ruby's `Set#union`, `Set#|` and `Set#+`.
   *
   * @example
   * RubySet.of([1]).union([[1], [2]]).size; // => 2
   */
  union<U>(other: SetLike<U> | Iterable<U>): RubySet<T | U> {
    return SET_OPERATIONS.union(this, requireCollection(other), () => emptyLike(this)) as RubySet<T | U>;
  }

  /**
   * Returns a set of the elements that are in both. Ruby's `Set#intersection` and `Set#&`.
   *
   * @example
   * RubySet.of(1, 2).intersection(range(2, 9)).toA(); // => [2]
   */
  intersection<U>(other: SetLike<U> | Iterable<U>): RubySet<T & U> {
    return SET_OPERATIONS.intersection(this, requireCollection(other), () => new RubySet()) as RubySet<T & U>;
  }

  /**
   * Returns a set of the elements that are not in the other. Ruby's `Set#difference` and `Set#-`.
   *
   * @example
   * RubySet.of(1, 2).difference([2]).toA(); // => [1]
   */
  difference<U>(other: SetLike<U> | Iterable<U>): RubySet<T> {
    return SET_OPERATIONS.difference(this, requireCollection(other), () => emptyLike(this)) as RubySet<T>;
  }

  /**
   * Returns a set of the elements that are in just one of the two. Ruby's `Set#^`.
   *
   * @example
   * RubySet.of(1, 2).symmetricDifference([2, 3]).toA(); // => [1, 3]
   */
  symmetricDifference<U>(other: SetLike<U> | Iterable<U>): RubySet<T | U> {
    return SET_OPERATIONS.symmetricDifference(this, requireCollection(other), () => emptyLike(this)) as RubySet<T | U>;
  }

  /**
   * Tells whether another set has every element. Ruby's `Set#subset?` and `Set#<=`.
   *
   * @example
   * RubySet.of([1]).isSubsetOf(new Set([[1], [2]])); // => true
   */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return SET_OPERATIONS.isSubsetOf(this, requireSet(other));
  }

  /**
   * Tells whether the set has every element of another. Ruby's `Set#superset?` and `Set#>=`.
   *
   * @example
   * RubySet.of(1, 2).isSupersetOf(new Set([1])); // => true
   */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return SET_OPERATIONS.isSupersetOf(this, requireSet(other));
  }

  /**
   * Tells whether another collection has no element in common with the set. Ruby's `Set#disjoint?`.
   *
   * @example
   * RubySet.of(1).isDisjointFrom([2]); // => true
   */
  isDisjointFrom(other: SetLike<unknown> | Iterable<unknown>): boolean {
    return SET_OPERATIONS.isDisjointFrom(this, requireCollection(other, { mayBeEndless: true }));
  }

  /**
   * Finds elements again that were changed after they were added. Ruby's `Set#reset`.
   *
   * @example
   * const point = [1];
   * const set = RubySet.of(point);
   * point.push(2);
   * set.reset().has([1, 2]); // => true
   */
  reset(): this {
    checkMutable(this);
    rehash(this);
    return this;
  }

  /**
   * Makes objects compare by identity from now on, as a native Set's do. Ruby's `Set#compare_by_identity`.
   *
   * @example
   * new RubySet().compareByIdentity().add([1]).add([1]).size; // => 2
   */
  compareByIdentity(): this {
    if (!this.comparesByIdentity()) checkMutable(this);
    setByIdentity(this, true);
    return this;
  }

  /**
   * Tells whether `compareByIdentity` was called. Ruby's `Set#compare_by_identity?`.
   *
   * @example
   * new RubySet().comparesByIdentity(); // => false
   */
  comparesByIdentity(): boolean {
    return isByIdentity(this);
  }

  /**
   * Compares with any Set, by value and in any order. Ruby's `Set#==` and `Set#eql?`.
   *
   * @example
   * RubySet.of([1], [2]).equals(new Set([[2], [1]])); // => true
   */
  equals(other: unknown): boolean {
    return equal(this, other);
  }

  /**
   * Returns a number that is the same for equal sets. Ruby's `Set#hash`.
   *
   * @example
   * RubySet.of(1).hashCode() === hashCode(new Set([1])); // => true
   */
  hashCode(): number {
    return hashCode(this);
  }

  /**
   * Writes the set as Ruby would. Ruby's `Set#inspect` and `Set#to_s`.
   *
   * @example
   * RubySet.of("a", null).inspect(); // => 'Set["a", nil]'
   */
  inspect(): string {
    return inspect(this);
  }

  /**
   * Lets `JSON.stringify` write the elements as an array.
   *
   * @example
   * JSON.stringify(RubySet.of([0, 1])); // => "[[0,1]]"
   */
  toJSON(): T[];
  toJSON(...[key]: unknown[]): T[] {
    return sameCopyFor(this, this[NATIVE_COPY], key);
  }

  /** @internal */
  get [NATIVE_COPY](): T[] {
    return [...this];
  }

  /** @internal */
  [LOCK](): void {
    this.#locked = true;
  }

  /** @internal */
  [CLAIM](element: T): T {
    return (this.#keys ?? this[STORED_KEYS]()!).claim(element) as T;
  }

  /** @internal */
  [STORED_KEYS](): StoredKeys<unknown> | undefined {
    return #keys in this ? (this.#keys ??= new StoredKeys<unknown>(this)) : undefined;
  }
}

brand(RubySet, "Set");

/** An empty set that tells its elements apart as the given one does. */
export function emptyLike(set: RubySet<unknown>): RubySet<unknown> {
  return set.comparesByIdentity() ? new RubySet().compareByIdentity() : new RubySet();
}
