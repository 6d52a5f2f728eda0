import * as A from "@ruby-collections/array-ext";
import { checkBlock } from "@ruby-collections/kernel";
import { orEnumerator, type Source, UNSIZED } from "../enumerator/enum-for.js";
import type { Block } from "../enumerator/plan.js";
import { array, type Table, value } from "../mixin.js";
import type { List, Steps, Stream } from "../result-types.js";
import type { FlatMapped, Mapped, Spliced } from "./mapping.js";

/** The part of Enumerable whose names a native array has already, and so keeps. */
export interface NativeNames<T> {
  /**
   * Returns the block's result for each element. Ruby's `Enumerable#map`.
   *
   * @example
   * range(1, 3).map((n) => n * n); // => [1, 4, 9]
   */
  map<S, U>(this: S, block: (element: T) => U): Stream<S, U>;
  map<S>(this: S): Steps<S, T, Mapped<S>>;

  /**
   * Joins the arrays that the block returns. Ruby's `Enumerable#flat_map`.
   *
   * @example
   * range(1, 2).flatMap((n) => [n, -n]); // => [1, -1, 2, -2]
   */
  flatMap<S, U>(this: S, block: (element: T) => U): Stream<S, Spliced<S, U>>;
  flatMap<S>(this: S): Steps<S, T, FlatMapped<S>>;

  /**
   * Returns the first element that passes the block, or else the result of `ifNone`. Ruby's `Enumerable#find`.
   *
   * @example
   * range(1, null).find((n) => n % 7 === 0); // => 7
   */
  find<U extends T>(block: (element: T) => element is U): U | undefined;
  find(block: (element: T) => unknown): T | undefined;
  find<D>(ifNone: () => D, block: (element: T) => unknown): T | D;
  find<S>(this: S): Steps<S, T, T | undefined>;

  /**
   * Like `inject`, with the arguments in JavaScript's order.
   *
   * @example
   * range(1, 3).reduce((total, n) => total + n, 10); // => 16
   */
  reduce(block: (memo: T, element: T) => T): T | undefined;
  reduce<M>(block: (memo: M, element: T) => M, initial: M): M;
}

/** Apart from the rest, because both arrays and hashes have a `filter` of their own. */
export interface NativeFilter<T> {
  /**
   * The same as `select`. Ruby's `Enumerable#filter`.
   *
   * @example
   * range(1, 4).filter((n) => n > 2); // => [3, 4]
   */
  filter<S, U extends T>(this: S, block: (element: T) => element is U): Stream<S, U>;
  filter<S>(this: S, block: (element: T) => unknown): Stream<S, T>;
  filter<S>(this: S): Steps<S, T, List<S, T>>;
}

export const nativeNames: Table<NativeNames<unknown>> = {
  map: orEnumerator(array(A.map)),
  flatMap: orEnumerator(array(A.flatMap)),
  find: orEnumerator(value(A.find), UNSIZED),
  reduce(this: Source, block: Block, ...initial: unknown[]) {
    checkBlock(block);
    return initial.length > 0 ? A.inject(this, initial[0], block) : A.inject(this, block);
  },
};

export const nativeFilter: Table<NativeFilter<unknown>> = {
  filter: orEnumerator(array(A.select)),
};
