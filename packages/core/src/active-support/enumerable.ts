import * as A from "@ruby-collections/array-ext";
import {
  type Attribute,
  indexByAs,
  indexWithAs,
  inOrderOfAs,
  isAmong,
  mapAs,
  type MemberOf,
  pickAs,
  plucker,
  rejectStage,
  type Several,
} from "@ruby-collections/array-ext/internal";
import { type Dig, isBlank, type Present } from "@ruby-collections/kernel";
import {
  type Equal,
  type EqualField,
  type Key,
  makerOf,
  type NotAFunction,
  type Sought,
  staged,
  type Answer,
} from "@ruby-collections/kernel/internal";
import { attach, type Definition } from "../attach.js";
import type { Filtering } from "../enumerable/filtering.js";
import type { Source } from "../mixin.js";
import type { Dict, Element, List, Pending, Row, Self, Steps, Stream } from "../result-types.js";

type RowOf<S, Items> = Items extends unknown[] ? Row<S, Items> : never;

export interface IndexedBy<S, T> extends Pending {
  readonly "~result": Dict<S, this["~block"], T>;
}

export interface IndexedWith<S, T> extends Pending {
  readonly "~result": Dict<S, T, this["~block"]>;
}

/** The part of ActiveSupport's Enumerable that every class takes as it is. */
export interface EnumerableSupport<T> {
  /**
   * Builds a hash from the block's results to the elements. Of equal keys, the last wins.
   * ActiveSupport's `Enumerable#index_by`.
   *
   * @example
   * RubyArray.of({ id: 1, name: "a" }, { id: 2, name: "b" }).indexBy((user) => user.id).fetch(2).name; // => "b"
   */
  indexBy<S, K, P = never>(this: Self<S>, block: (element: T) => Key<K, P>): Dict<S, K, T>;
  /** Without a block, returns an Enumerator, which runs `indexBy` when it is given one. */
  indexBy<S>(this: Self<S>): Steps<S, T, IndexedBy<S, T>>;

  /**
   * Builds a hash from the elements to a value, or to the block's results. ActiveSupport's `Enumerable#index_with`.
   *
   * @remarks The block gives each element's value.
   * @example
   * range("a", "b").indexWith(0).toObject(); // => { a: 0, b: 0 }
   */
  indexWith<S, V>(this: Self<S>, block: (element: T) => V): Dict<S, T, V>;
  /** Every element gets the same value. */
  indexWith<S, V>(this: Self<S>, value: V, ...nothing: NotAFunction<V>): Dict<S, T, V>;
  /** Without a block, returns an Enumerator, which runs `indexWith` when it is given one. */
  indexWith<S>(this: Self<S>): Steps<S, T, IndexedWith<S, T>>;

  /**
   * Returns each element's value at a key, or a row of those at several. It reads as `dig` does.
   * ActiveSupport's `Enumerable#pluck`.
   *
   * @remarks Lists one field of each element.
   * @example
   * RubyArray.of({ id: 1, name: "a" }, { id: 2, name: "b" }).pluck("id", "name"); // => [[1, "a"], [2, "b"]]
   */
  pluck<S, const K extends A.FieldOf<Element<S>>>(this: Self<S>, key: K): Stream<S, Dig<Element<S>, [K]>>;
  /** Lists two or more fields of each element, as rows. */
  pluck<S, const Keys extends Several<Element<S>>>(
    this: Self<S>,
    ...keys: Keys
  ): Stream<S, RowOf<S, A.Fields<Element<S>, Keys>>>;

  /**
   * Like `pluck`, for the first element alone. ActiveSupport's `Enumerable#pick`.
   *
   * @remarks Reads one field of the first element.
   * @example
   * RubyArray.of({ id: 1, name: "a" }, { id: 2, name: "b" }).pick("name"); // => "a"
   */
  pick<S, const K extends A.FieldOf<Element<S>>>(this: Self<S>, key: K): Dig<Element<S>, [K]> | undefined;
  /** Reads two or more fields of the first element, as a list. */
  pick<S, const Keys extends Several<Element<S>>>(
    this: Self<S>,
    ...keys: Keys
  ): RowOf<S, A.Fields<Element<S>, Keys>> | undefined;

  /**
   * Returns the least of the elements' values at a key. ActiveSupport's `Enumerable#minimum`.
   *
   * @example
   * RubyArray.of({ id: 1, name: "a" }, { id: 2, name: "b" }).minimum("id"); // => 1
   */
  minimum<S, const K extends MemberOf<Element<S>>>(this: Self<S>, key: K): Attribute<Element<S>, K> | undefined;
  // No call reaches this. It lets an override that has the released signature compile.
  minimum<S, const K extends A.FieldOf<Element<S>>>(this: Self<S>, key: K): Dig<Element<S>, [K]> | undefined;

  /**
   * Returns the greatest of the elements' values at a key. ActiveSupport's `Enumerable#maximum`.
   *
   * @example
   * RubyArray.of({ id: 1, name: "a" }, { id: 2, name: "b" }).maximum("id"); // => 2
   */
  maximum<S, const K extends MemberOf<Element<S>>>(this: Self<S>, key: K): Attribute<Element<S>, K> | undefined;
  // No call reaches this. It lets an override that has the released signature compile.
  maximum<S, const K extends A.FieldOf<Element<S>>>(this: Self<S>, key: K): Dig<Element<S>, [K]> | undefined;

  /**
   * Returns the elements in the order in which their keys, or the block's results, stand in a series. Those that are not
   * in it are left out, or with `{ filter: false }`, come last. ActiveSupport's `Enumerable#in_order_of`.
   *
   * @remarks Orders by a field.
   * @example
   * RubyArray.of({ id: 1, name: "a" }, { id: 2, name: "b" }).inOrderOf("id", [2, 1]).pluck("name"); // => ["b", "a"]
   */
  inOrderOf<S, const K extends MemberOf<Element<S>>>(
    this: Self<S>,
    key: K,
    series: readonly EqualField<Attribute<Element<S>, K>>[],
    options?: { filter?: boolean },
  ): List<S, NonNullable<T>>;
  /** Orders by the block's result. */
  inOrderOf<S, K, P = never>(
    this: Self<S>,
    block: (element: T) => Key<K, P>,
    series: readonly Equal<K>[],
    options?: { filter?: boolean },
  ): List<S, NonNullable<T>>;

  /**
   * Tells whether there is more than one element, or more than one that passes the block.
   * ActiveSupport's `Enumerable#many?`.
   *
   * @example
   * range(1, null).many(); // => true
   */
  many<R = unknown, P = never>(block?: (element: T) => Answer<R, P>): boolean;

  /**
   * Returns the only element. ActiveSupport's `Enumerable#sole`.
   *
   * @throws SoleItemExpectedError when there is none, or more than one.
   *
   * @example
   * RubyArray.of("a").sole(); // => "a"
   */
  sole(): T;
}

/** The part that a hash has its own versions of. */
export interface FilteringSupport<T> {
  /**
   * Returns the elements that are not blank. ActiveSupport's `Enumerable#compact_blank`.
   *
   * @example
   * RubyArray.of(0, "", null, "a").compactBlank(); // => [0, "a"]
   */
  compactBlank<S>(this: Self<S>): Stream<S, Present<T>>;

  /**
   * The opposite of `include`. ActiveSupport's `Enumerable#exclude?`.
   *
   * @example
   * range(1, 3).exclude(4); // => true
   */
  exclude(value: Sought<T>): boolean;

  /**
   * Returns the elements but those given. An array among them supplies its elements.
   * ActiveSupport's `Enumerable#excluding`.
   *
   * @example
   * range(1, 4).excluding(1, [2]); // => [3, 4]
   */
  excluding<S>(this: Self<S>, ...unwanted: A.Unwanted<Element<S>>[]): Stream<S, T>;

  /**
   * The same as `excluding`. ActiveSupport's `Enumerable#without`.
   *
   * @example
   * RubyArray.of(1, 2).without(1); // => [2]
   */
  without<S>(this: Self<S>, ...unwanted: A.Unwanted<Element<S>>[]): Stream<S, T>;
}

export const enumerableSupport = attach<EnumerableSupport<unknown>>({
  indexBy: { run: (source, block) => indexByAs(makerOf(source), source, block), blockless: {} },
  indexWith: { run: (source, value) => indexWithAs(makerOf(source), source, value), blockless: {} },
  pluck(...keys) {
    return mapAs(makerOf(this), this, plucker(makerOf(this), keys));
  },
  pick(...keys) {
    return pickAs(makerOf(this), this, keys);
  },
  minimum(key) {
    return A.minimum(this, key);
  },
  maximum(key) {
    return A.maximum(this, key);
  },
  inOrderOf(key, series, options) {
    return inOrderOfAs(makerOf(this), this, key, series, options);
  },
  many(block) {
    return A.many(this, block);
  },
  sole() {
    return A.sole(this);
  },
});

const EXCLUDING: Definition<Source> = {
  lazy: (source, ...unwanted) => staged(source, rejectStage(isAmong(unwanted))),
  shownAs: "reject",
  length: 0,
};

export const filteringSupport = attach<FilteringSupport<unknown>, Source & Partial<Filtering<unknown>>>({
  compactBlank: { lazy: (source) => staged(source, rejectStage(isBlank)), shownAs: "reject", length: 0 },
  exclude(value) {
    // A range and a set have an `include` of their own.
    return this.include && !Array.isArray(this) ? !this.include(value) : A.exclude(this, value);
  },
  excluding: EXCLUDING,
  without: EXCLUDING,
});
