import {
  extremeAs,
  extremeByAs,
  GREATEST,
  LEAST,
  minmaxAs,
  minmaxByAs,
  sortAs,
  sortByAs,
} from "@ruby-collections/array-ext/internal";
import { type LastForms, makerOf, type Answer } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { IfEmpty, List, Row, Self, Sized, Steps } from "../result-types.js";

export type Ends<S, T, Nil = undefined> = Row<S, [T | Nil, T | Nil]>;

/** A new method goes here. */
export interface ClassOnlyOrdering<T> {}

/** The methods that the polyfill has too, to which none may be added. */
export interface Ordering<T> {
  /**
   * Returns the elements in Ruby's order, or the block's. Numbers sort as numbers, and ties keep their order.
   * Ruby's `Enumerable#sort`.
   *
   * @throws ArgumentError when two elements cannot be compared.
   * @example
   * RubyArray.of(10, 9, 1).rbSort(); // => [1, 9, 10]
   */
  rbSort<S>(this: Self<S>, block?: (a: T, b: T) => number | undefined): List<S, T>;

  /**
   * Returns the elements in the order of the block's results. An array result sorts by several keys. Wrap a key in `desc`
   * to reverse it, and in `nilFirst` or `nilLast` if it may be nil. Ruby's `Enumerable#sort_by`.
   *
   * @throws ArgumentError when two keys cannot be compared, as nil and a number cannot.
   * @example
   * RubyArray.of("bb", "c", "a").sortBy((word) => [word.length, word]); // => ["a", "c", "bb"]
   */
  sortBy<S, R = unknown, P = never>(this: Self<S>, block: (element: T) => Answer<R, P>): List<S, T>;
  /** Without a block, returns an Enumerator, which runs `sortBy` when it is given one. */
  sortBy<S>(this: Self<S>): Steps<S, T, List<S, T>>;

  /**
   * Returns the least element, or a list of the `count` least. Ruby's `Enumerable#min`.
   *
   * @remarks Returns the least element.
   * @example
   * RubyArray.of(3, 1, 2).min(2); // => [1, 2]
   */
  min<Length = number, First = never>(
    this: Sized<Length, First>,
    block?: (a: T, b: T) => number | undefined,
  ): T | IfEmpty<Length, First>;
  /** Returns the `count` least elements, least first. */
  min<S>(this: Self<S>, count: number, block?: (a: T, b: T) => number | undefined): List<S, T>;

  /**
   * Returns the greatest element, or a list of the `count` greatest. Ruby's `Enumerable#max`.
   *
   * @remarks Returns the greatest element.
   * @example
   * RubyArray.of(3, 1, 2).max(); // => 3
   */
  max<Length = number, First = never>(
    this: Sized<Length, First>,
    block?: (a: T, b: T) => number | undefined,
  ): T | IfEmpty<Length, First>;
  /** Returns the `count` greatest elements, greatest first. */
  max<S>(this: Self<S>, count: number, block?: (a: T, b: T) => number | undefined): List<S, T>;

  /**
   * Returns the least and the greatest element. Ruby's `Enumerable#minmax`.
   *
   * @example
   * RubyArray.of(3, 1, 2).minmax(); // => [1, 3]
   */
  minmax<S>(this: Self<S> & { readonly 0: unknown }, block?: (a: T, b: T) => number | undefined): Ends<S, T, never>;
  minmax<S>(this: Self<S>, block?: (a: T, b: T) => number | undefined): Ends<S, T>;

  /**
   * Returns the element for which the block gives the least result, or `count` of them. Ruby's `Enumerable#min_by`.
   *
   * @remarks With a count but no block, returns an Enumerator, which runs `minBy` when it is given one.
   * @example
   * RubyArray.of("bb", "a").minBy((word) => word.length); // => "a"
   */
  minBy<S>(this: Self<S>, count: number): Steps<S, T, List<S, T>>;
  /** Returns the element for which the block gives the least result. */
  minBy<Length = number, First = never, R = unknown, P = never>(
    this: Sized<Length, First>,
    block: (element: T) => Answer<R, P>,
  ): T | IfEmpty<Length, First>;
  /** Returns the `count` elements for which the block gives the least results, least first. */
  minBy<S, R = unknown, P = never>(this: Self<S>, count: number, block: (element: T) => Answer<R, P>): List<S, T>;
  /** Without a block, returns an Enumerator, which runs `minBy` when it is given one. */
  minBy<S>(this: Self<S>): Steps<S, T, T | undefined>;
  minBy<Args extends unknown[] = never>(...args: LastForms<Args, [count?: number]>): unknown;

  /**
   * Returns the element for which the block gives the greatest result, or `count` of them.
   * Ruby's `Enumerable#max_by`.
   *
   * @remarks With a count but no block, returns an Enumerator, which runs `maxBy` when it is given one.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).maxBy(([, n]) => n); // => ["b", 2]
   */
  maxBy<S>(this: Self<S>, count: number): Steps<S, T, List<S, T>>;
  /** Returns the element for which the block gives the greatest result. */
  maxBy<Length = number, First = never, R = unknown, P = never>(
    this: Sized<Length, First>,
    block: (element: T) => Answer<R, P>,
  ): T | IfEmpty<Length, First>;
  /** Returns the `count` elements for which the block gives the greatest results, greatest first. */
  maxBy<S, R = unknown, P = never>(this: Self<S>, count: number, block: (element: T) => Answer<R, P>): List<S, T>;
  /** Without a block, returns an Enumerator, which runs `maxBy` when it is given one. */
  maxBy<S>(this: Self<S>): Steps<S, T, T | undefined>;
  maxBy<Args extends unknown[] = never>(...args: LastForms<Args, [count?: number]>): unknown;

  /**
   * Returns the elements for which the block gives the least and the greatest result. Ruby's `Enumerable#minmax_by`.
   *
   * @example
   * RubyArray.of("bb", "a", "ccc").minmaxBy((word) => word.length); // => ["a", "ccc"]
   */
  minmaxBy<S, Length = number, First = never, R = unknown, P = never>(
    this: Self<S> & Sized<Length, First>,
    block: (element: T) => Answer<R, P>,
  ): Ends<S, T, IfEmpty<Length, First>>;
  /** Without a block, returns an Enumerator, which runs `minmaxBy` when it is given one. */
  minmaxBy<S>(this: Self<S>): Steps<S, T, Ends<S, T>>;
}

export const ordering = attach<ClassOnlyOrdering<unknown> & Ordering<unknown>>({
  rbSort(block) {
    return sortAs(makerOf(this), this, block);
  },
  sortBy: { run: (source, block) => sortByAs(makerOf(source), source, block), blockless: {} },
  min(first, second) {
    return extremeAs(makerOf(this), LEAST, this, first, second);
  },
  max(first, second) {
    return extremeAs(makerOf(this), GREATEST, this, first, second);
  },
  minmax(block) {
    return minmaxAs(makerOf(this), this, block);
  },
  // An array runs the body in array/usual-calls.ts first.
  minBy: {
    run: (source, first, second) => extremeByAs(makerOf(source), LEAST, source, first, second),
    leading: "optional",
    blockless: {},
  },
  // An array runs the body in array/usual-calls.ts first.
  maxBy: {
    run: (source, first, second) => extremeByAs(makerOf(source), GREATEST, source, first, second),
    leading: "optional",
    blockless: {},
  },
  minmaxBy: { run: (source, block) => minmaxByAs(makerOf(source), source, block), blockless: {} },
});
