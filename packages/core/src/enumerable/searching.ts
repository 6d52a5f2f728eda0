import * as A from "@ruby-collections/array-ext";
import { grepAs, grepMatches } from "@ruby-collections/array-ext/internal";
import { type Answer, makerOf, type Sought } from "@ruby-collections/kernel/internal";
import { attach, type Definition } from "../attach.js";
import { UNSIZED } from "../enumerator/plan.js";
import type { Source } from "../mixin.js";
import type { List, Self, Steps, Stream } from "../result-types.js";
import { SELECT } from "./filtering.js";

/** A new method goes here. */
export interface ClassOnlySearching<T> {}

/** The methods that the polyfill has too, to which none may be added. */
export interface Searching<T> {
  /**
   * Tells whether every element matches a block or pattern, or, without one, is neither nil nor `false`.
   * Ruby's `Enumerable#all?`.
   *
   * @example
   * RubyArray.of(1, 5).all(range(1, 9)); // => true
   */
  all<R = unknown, P = never>(pattern?: A.Pattern<T, Answer<R, P>>): boolean;

  /**
   * Tells whether some element matches a block or pattern, or, without one, is neither nil nor `false`.
   * Ruby's `Enumerable#any?`.
   *
   * @example
   * RubyArray.of("a", "b").any(/b/); // => true
   */
  any<R = unknown, P = never>(pattern?: A.Pattern<T, Answer<R, P>>): boolean;

  /**
   * The opposite of `any`. Ruby's `Enumerable#none?`.
   *
   * @example
   * RubyArray.of(1, 2).none(String); // => true
   */
  none<R = unknown, P = never>(pattern?: A.Pattern<T, Answer<R, P>>): boolean;

  /**
   * Tells whether exactly one element matches. Ruby's `Enumerable#one?`.
   *
   * @example
   * range(1, 3).one((n) => n > 2); // => true
   */
  one<R = unknown, P = never>(pattern?: A.Pattern<T, Answer<R, P>>): boolean;

  /**
   * Counts all elements, those equal to a value, or those that pass a block. Ruby's `Enumerable#count`.
   *
   * @remarks Counts every element.
   * @example
   * RubyArray.of(1, 2, 1).count(1); // => 2
   */
  count(): number;
  /** Counts the elements that equal a value, or that pass a block. */
  count<R = unknown, P = never>(valueOrBlock?: A.Test<T, Answer<R, P>> | Sought<T>): number;

  /**
   * Returns the first element that passes the block, or else the result of `ifNone`. Ruby's `Enumerable#detect`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * range(1, null).detect((n) => n * n > 50); // => 8
   */
  detect<U extends T>(block: (element: T) => element is U): U | undefined;
  /** Returns the first element that passes the block, or else `undefined`. */
  detect<R = unknown, P = never>(block: (element: T) => Answer<R, P>): T | undefined;
  /** Returns the first element that passes the block, or else the result of `ifNone`. */
  detect<D, R = unknown, P = never>(ifNone: () => D, block: (element: T) => Answer<R, P>): T | D;
  /** Without a block, returns an Enumerator, which runs `detect` when it is given one. */
  detect<S>(this: Self<S>): Steps<S, T, T | undefined>;

  /**
   * Returns the index of the first element that equals a value or passes a block. Ruby's `Enumerable#find_index`.
   *
   * @example
   * RubyArray.of("a", "b").rbFindIndex("z"); // => undefined
   */
  rbFindIndex<R = unknown, P = never>(valueOrBlock: A.Test<T, Answer<R, P>> | Sought<T>): number | undefined;
  /** Without a block, returns an Enumerator, which runs `rbFindIndex` when it is given one. */
  rbFindIndex<S>(this: Self<S>): Steps<S, T, number | undefined>;

  /**
   * Returns the elements that pass the block, as a list even from a hash. Ruby's `Enumerable#find_all`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).findAll(([, n]) => n > 1); // => [["b", 2]]
   */
  findAll<S, U extends T>(this: Self<S>, block: (element: T) => element is U): Stream<S, U>;
  findAll<S, R = unknown, P = never>(this: Self<S>, block: (element: T) => Answer<R, P>): Stream<S, T>;
  /** Without a block, returns an Enumerator, which runs `findAll` when it is given one. */
  findAll<S>(this: Self<S>): Steps<S, T, List<S, T>>;

  /**
   * Returns the elements that match a RegExp, range, class or value, or the block's results for them.
   * Ruby's `Enumerable#grep`.
   *
   * @remarks Returns the elements that match.
   * @example
   * RubyArray.of<number | string>(1, "a").grep(String, (text) => text.toUpperCase()); // => ["A"]
   */
  grep<S, P extends A.Pattern<T>>(this: Self<S>, pattern: P): Stream<S, A.Matched<T, P>>;
  /** Returns the block's result for each element that matches. */
  grep<S, P extends A.Pattern<T>, U = A.Matched<T, P>>(
    this: Self<S>,
    pattern: P,
    // Without NoInfer, inferring from a `RubyArray<A | B>` to a patched `T[]` follows every pair of branches, and hangs.
    block?: (element: NoInfer<A.Matched<T, P>>) => U,
  ): Stream<S, U>;

  /**
   * Returns the elements that do not match a pattern, or the block's results for them. Ruby's `Enumerable#grep_v`.
   *
   * @remarks Returns the elements that do not match.
   * @example
   * range(1, 5).grepV(range(2, 4)); // => [1, 5]
   */
  grepV<S, R = unknown, P = never>(this: Self<S>, pattern: A.Pattern<T, Answer<R, P>>): Stream<S, T>;
  /** Returns the block's result for each element that does not match. */
  grepV<S, U = T, R = unknown, P = never>(
    this: Self<S>,
    pattern: A.Pattern<T, Answer<R, P>>,
    block?: (element: T) => U,
  ): Stream<S, U>;
}

export const FIND: Definition<Source> = { run: A.find, blockless: UNSIZED, length: 0 };

export const searching = attach<ClassOnlySearching<unknown> & Searching<unknown>>({
  // An array runs the body in array/usual-calls.ts first.
  all(...args: []) {
    return A.all(this, ...args);
  },
  // An array runs the body in array/usual-calls.ts first.
  any(...args: []) {
    return A.any(this, ...args);
  },
  // An array runs the body in array/usual-calls.ts first.
  none(...args: []) {
    return A.none(this, ...args);
  },
  one(...pattern: []) {
    return A.one(this, ...pattern);
  },
  // An array runs the body in array/usual-calls.ts first.
  count(...args: []) {
    return A.count(this, ...args);
  },
  // An array runs the body in array/usual-calls.ts first.
  detect: FIND,
  rbFindIndex: { run: A.findIndex, blockless: UNSIZED, length: 0 },
  // An array runs the body in array/usual-calls.ts first.
  findAll: { ...SELECT, blockless: {} },
  grep: {
    run: (source, pattern, block) => grepAs(makerOf(source), source, pattern, "passes", block),
    lazy: (source, pattern, block) => grepMatches(source, pattern, "passes", block),
    leading: 1,
  },
  grepV: {
    run: (source, pattern, block) => grepAs(makerOf(source), source, pattern, "fails", block),
    lazy: (source, pattern, block) => grepMatches(source, pattern, "fails", block),
    leading: 1,
  },
});
