import * as A from "@ruby-collections/array-ext";
import { fetchValuesAs, Indices, lastAs, sliceAs, valuesAtAs } from "@ruby-collections/array-ext/internal";
import { makerOf } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Blockless } from "../enumerator/plan.js";
import type { IfEmpty, List, Self, Sized } from "../result-types.js";

export interface ArrayAccess<T> {
  /**
   * Returns the element at an index, or else the default or the block's result. Ruby's `Array#fetch`.
   *
   * @remarks Returns the value, and throws if there is none.
   * @throws IndexError when the index is out of bounds and there is no fallback.
   * @example
   * RubyArray.of("a", "b").fetch(-1); // => "b"
   * RubyArray.of("a", "b").fetch(9, "none"); // => "none"
   */
  fetch(index: number): T;
  /** Returns the value, or the block's result if there is none. */
  fetch<D>(index: number, block: (index: number) => D): T | D;
  /** Returns the value, or `fallback` if there is none. */
  fetch<D>(index: number, fallback: D): T | D;

  /**
   * Returns the elements at the given indices and ranges. Ruby's `Array#fetch_values`.
   *
   * @remarks Returns the values, and throws at the first one that is missing.
   * @throws IndexError at the first index out of bounds, unless a block supplies its value.
   * @example
   * RubyArray.of("a", "b").fetchValues(range(1, 2), (i) => `#${i}`); // => ["b", "#2"]
   */
  fetchValues<S>(this: Self<S>, ...selectors: (number | A.IndexRange)[]): List<S, T>;
  /** Returns the values, and uses the block's result for each one that is missing. */
  fetchValues<S, D>(
    this: Self<S>,
    ...args: [...selectors: (number | A.IndexRange)[], block: (index: number) => D]
  ): List<S, T | D>;

  /**
   * Returns the elements at the given indices and ranges, with `undefined` for those out of bounds.
   * Ruby's `Array#values_at`.
   *
   * @example
   * RubyArray.of("a", "b").valuesAt(-1, 9); // => ["b", undefined]
   */
  valuesAt<S>(this: Self<S>, ...selectors: (number | A.IndexRange)[]): List<S, T | undefined>;

  /**
   * Returns the element at an index, or the elements in a start and length, a range or a stepped sequence.
   * A start equal to the length gives `[]`; one beyond it gives `undefined`. Ruby's `Array#slice` and `Array#[]`.
   *
   * @remarks Returns the element at an index.
   * @example
   * RubyArray.of("a", "b", "c").rbSlice(1, 2); // => ["b", "c"]
   * RubyArray.of("a", "b", "c").rbSlice(range(0, null).step(2)); // => ["a", "c"]
   */
  rbSlice(index: number): T | undefined;
  /** Returns `length` elements, beginning at `start`. */
  rbSlice<S>(this: Self<S>, start: number, length: number): List<S, T> | undefined;
  /** Returns the elements whose indices are in a range. */
  rbSlice<S>(this: Self<S>, range: A.IndexRange): List<S, T> | undefined;

  /**
   * Returns the last element, or a list of the last `count`. Ruby's `Array#last`.
   *
   * @remarks Returns the last element.
   * @example
   * RubyArray.of(1, 2, 3).last(2); // => [2, 3]
   */
  last<Length = number, First = never>(this: Sized<Length, First>): T | IfEmpty<Length, First>;
  /** Returns a list of the last `count` elements, or of all if there are fewer. */
  last<S>(this: Self<S>, count: number): List<S, T>;

  /**
   * Tells whether there are no elements. Ruby's `Array#empty?`.
   *
   * @example
   * RubyArray.of().isEmpty(); // => true
   */
  isEmpty(): boolean;

  /**
   * Counts the elements that are not nil, as `nitems` did in old Rubies.
   *
   * @example
   * RubyArray.of(1, null, 0).nitems(); // => 2
   */
  nitems(): number;

  /**
   * Goes through the indices. Ruby's `Array#each_index`.
   *
   * @example
   * const row = RubyArray.of("a", "b", "a");
   * row.eachIndex().select((i) => row[i] === "a"); // => [0, 2]
   */
  eachIndex<S>(this: S, block: (index: number) => unknown): S;
  /** Without a block, returns an Enumerator of the indices. */
  eachIndex<S>(this: S): Enumerator<number, S>;
}

const INDICES: Blockless = { items: (array: unknown[]) => new Indices(array) };

export const arrayAccess = attach<ArrayAccess<unknown>, unknown[]>({
  fetch(index: number, ...fallback: []) {
    return A.fetch(this, index, ...fallback);
  },
  fetchValues(...selectors) {
    return fetchValuesAs(makerOf(this), this, selectors);
  },
  valuesAt(...selectors) {
    return valuesAtAs(makerOf(this), this, selectors);
  },
  rbSlice(...args) {
    return sliceAs(makerOf(this), this, args);
  },
  last(count) {
    return arguments.length === 0 ? A.last(this) : lastAs(makerOf(this), this, count);
  },
  isEmpty() {
    return A.isEmpty(this);
  },
  nitems() {
    return A.nitems(this);
  },
  eachIndex: { run: A.eachIndex, blockless: INDICES },
});
