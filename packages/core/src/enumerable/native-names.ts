import * as A from "@ruby-collections/array-ext";
import { checkBlock, type Answer } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Block } from "../mixin.js";
import type { List, Self, Steps, Stream } from "../result-types.js";
import { SELECT } from "./filtering.js";
import type { FlatMapped, Mapped, Spliced } from "./mapping.js";
import { FLAT_MAP, MAP } from "./mapping.js";
import { FIND } from "./searching.js";

/** The part of Enumerable whose names a native array has already, and so keeps. */
export interface NativeNames<T> {
  /**
   * Returns the block's result for each element. Ruby's `Enumerable#map`.
   *
   * @example
   * range(1, 3).map((n) => n * n); // => [1, 4, 9]
   */
  map<S, U>(this: Self<S>, block: (element: T) => U): Stream<S, U>;
  /** Without a block, returns an Enumerator, which runs `map` when it is given one. */
  map<S>(this: Self<S>): Steps<S, T, Mapped<S>>;

  /**
   * Joins the arrays that the block returns. Ruby's `Enumerable#flat_map`.
   *
   * @example
   * range(1, 2).flatMap((n) => [n, -n]); // => [1, -1, 2, -2]
   */
  flatMap<S, U>(this: Self<S>, block: (element: T) => U): Stream<S, Spliced<S, U>>;
  /** Without a block, returns an Enumerator, which runs `flatMap` when it is given one. */
  flatMap<S>(this: Self<S>): Steps<S, T, FlatMapped<S>>;

  /**
   * Returns the first element that passes the block, or else the result of `ifNone`. Ruby's `Enumerable#find`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * range(1, null).find((n) => n % 7 === 0); // => 7
   */
  find<U extends T>(block: (element: T) => element is U): U | undefined;
  /** Returns the first element that passes the block, or else `undefined`. */
  find<R = unknown, P = never>(block: (element: T) => Answer<R, P>): T | undefined;
  /** Returns the first element that passes the block, or else the result of `ifNone`. */
  find<D, R = unknown, P = never>(ifNone: () => D, block: (element: T) => Answer<R, P>): T | D;
  /** Without a block, returns an Enumerator, which runs `find` when it is given one. */
  find<S>(this: Self<S>): Steps<S, T, T | undefined>;

  /**
   * Like `inject`, with the arguments in JavaScript's order.
   *
   * @remarks Combines the elements with the block, starting from the first element.
   * @example
   * range(1, 3).reduce((total, n) => total + n, 10); // => 16
   */
  reduce(block: (memo: T, element: T) => T): T | undefined;
  /** Combines the elements with the block, starting from `initial`. */
  reduce<M>(block: (memo: M, element: T) => M, initial: M): M;
}

/** Apart from the rest, because both arrays and hashes have a `filter` of their own. */
export interface NativeFilter<T> {
  /**
   * The same as `select`. Ruby's `Enumerable#filter`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * range(1, 4).filter((n) => n > 2); // => [3, 4]
   */
  filter<S, U extends T>(this: Self<S>, block: (element: T) => element is U): Stream<S, U>;
  filter<S, R = unknown, P = never>(this: Self<S>, block: (element: T) => Answer<R, P>): Stream<S, T>;
  /** Without a block, returns an Enumerator, which runs `filter` when it is given one. */
  filter<S>(this: Self<S>): Steps<S, T, List<S, T>>;
}

export const nativeNames = attach<NativeNames<unknown>>({
  // An array runs the body in array/fast-visiting.ts instead.
  map: MAP,
  // An array runs the body in array/fast-visiting.ts instead.
  flatMap: FLAT_MAP,
  // An array runs the body in array/fast-visiting.ts instead.
  find: FIND,
  // An array runs the body in array/fast-visiting.ts instead.
  reduce(block: Block, initial) {
    checkBlock(block);
    return arguments.length > 1 ? A.inject(this, initial, block) : A.inject(this, block);
  },
});

export const nativeFilter = attach<NativeFilter<unknown>>({
  // An array runs the body in array/fast-visiting.ts instead.
  filter: SELECT,
});
