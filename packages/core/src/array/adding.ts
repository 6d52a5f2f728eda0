import * as A from "@ruby-collections/array-ext";
import type { Table } from "../mixin.js";

export interface ArrayAdding<T> {
  /**
   * Sets in place the element at an index, or replaces a start and length or a range, padding with nil; `setIn` returns
   * a copy. An array given for a span supplies its elements, which a reversed range writes backwards. Returns the
   * value. Ruby's `Array#[]=`.
   *
   * @remarks Sets one element.
   * @example
   * const row = RubyArray.of("a", "b", "c");
   * row.store(range(0, 1), ["x"]);
   * row; // => ["x", "c"]
   */
  store(index: number, value: T): T;
  /** Replaces the elements in a range. */
  store<V extends Exclude<T, readonly unknown[]> | readonly T[]>(range: A.IndexRange, value: V): V;
  /** Replaces `length` elements, beginning at `start`. */
  store<V extends Exclude<T, readonly unknown[]> | readonly T[]>(start: number, length: number, value: V): V;

  /**
   * Adds values at the end in place, and returns the array; `including` returns a copy. Ruby's `Array#append`,
   * `Array#push` and `Array#<<`.
   *
   * @example
   * RubyArray.of(1).append(2).append(3); // => [1, 2, 3]
   */
  append<S>(this: S, ...values: T[]): S;

  /**
   * Adds values at the front in place, and returns the array. Ruby's `Array#prepend` and `Array#unshift`.
   *
   * @example
   * RubyArray.of(3).prepend(1, 2); // => [1, 2, 3]
   */
  prepend<S>(this: S, ...values: T[]): S;

  /**
   * Inserts values in place before an index, or after a negative one, padding with nil. Ruby's `Array#insert`.
   *
   * @example
   * RubyArray.of("a", "c").insert(1, "b"); // => ["a", "b", "c"]
   */
  insert<S>(this: S, index: number, ...values: T[]): S;

  /**
   * Adds the elements of other arrays in place, where the native `concat` makes a copy. Ruby's `Array#concat`.
   *
   * @example
   * RubyArray.of(1).rbConcat([2], [3]); // => [1, 2, 3]
   */
  rbConcat<S>(this: S, ...others: (readonly T[])[]): S;

  /**
   * Replaces the elements in place by those of another array. Ruby's `Array#replace`.
   *
   * @example
   * RubyArray.of(1, 2).replace([3]); // => [3]
   */
  replace<S>(this: S, other: readonly T[]): S;
  // So that an array with a `replace` of its own, as MobX has, still passes for an array under the polyfill.
  replace(other: readonly T[]): T[];

  /**
   * Sets in place every element, or those in a start and length or a range, to a value or to the block's result for its
   * index. The array grows as needed. Ruby's `Array#fill`.
   *
   * @example
   * RubyArray.of(0, 0).rbFill(7, 1, 2); // => [0, 7, 7]
   */
  rbFill<S>(this: S, ...args: A.FillArguments<T>): S;
}

export const arrayAdding: Table<ArrayAdding<unknown>, unknown[]> = {
  store(...args: [number, unknown]) {
    return A.store(this, ...args);
  },
  append(...values) {
    return A.append(this, ...values);
  },
  prepend(...values) {
    return A.prepend(this, ...values);
  },
  insert(index, ...values) {
    return A.insert(this, index, ...values);
  },
  rbConcat(...others) {
    return A.concat(this, ...others);
  },
  replace(other) {
    return A.replace(this, other);
  },
  rbFill(...args: [unknown]) {
    return A.fill(this, ...args);
  },
};
