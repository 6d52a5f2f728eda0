import * as A from "@ruby-collections/array-ext";
import { filterAs, grepAs } from "@ruby-collections/array-ext/internal";
import { NATIVE } from "@ruby-collections/kernel/internal";
import { enumFor } from "../enumerator/enum-for.js";
import { UNSIZED } from "../enumerator/plan.js";
import type { Source, Table } from "../mixin.js";
import type { List, Steps, Stream } from "../result-types.js";
import { MAKER } from "../results.js";

export interface Searching<T> {
  /**
   * Tells whether every element matches a block or pattern, or, without one, is neither nil nor `false`.
   * Ruby's `Enumerable#all?`.
   *
   * @example
   * RubyArray.of(1, 5).all(range(1, 9)); // => true
   */
  all(pattern?: A.Pattern<T>): boolean;

  /**
   * Tells whether some element matches a block or pattern, or, without one, is neither nil nor `false`.
   * Ruby's `Enumerable#any?`.
   *
   * @example
   * RubyArray.of("a", "b").any(/b/); // => true
   */
  any(pattern?: A.Pattern<T>): boolean;

  /**
   * The opposite of `any`. Ruby's `Enumerable#none?`.
   *
   * @example
   * RubyArray.of(1, 2).none(String); // => true
   */
  none(pattern?: A.Pattern<T>): boolean;

  /**
   * Tells whether exactly one element matches. Ruby's `Enumerable#one?`.
   *
   * @example
   * range(1, 3).one((n) => n > 2); // => true
   */
  one(pattern?: A.Pattern<T>): boolean;

  /**
   * Counts all elements, those equal to a value, or those that pass a block. Ruby's `Enumerable#count`.
   *
   * @example
   * RubyArray.of(1, 2, 1).count(1); // => 2
   */
  count(valueOrBlock?: A.Test<T> | T): number;

  /**
   * Returns the first element that passes the block, or else the result of `ifNone`. Ruby's `Enumerable#detect`.
   *
   * @example
   * range(1, null).detect((n) => n * n > 50); // => 8
   */
  detect<U extends T>(block: (element: T) => element is U): U | undefined;
  detect(block: (element: T) => unknown): T | undefined;
  detect<D>(ifNone: () => D, block: (element: T) => unknown): T | D;
  detect<S>(this: S): Steps<S, T, T | undefined>;

  /**
   * Returns the index of the first element that equals a value or passes a block. Ruby's `Enumerable#find_index`.
   *
   * @example
   * RubyArray.of("a", "b").rbFindIndex("z"); // => undefined
   */
  rbFindIndex(valueOrBlock: A.Test<T> | T): number | undefined;
  rbFindIndex<S>(this: S): Steps<S, T, number | undefined>;

  /**
   * Returns the elements that pass the block, as a list even from a hash. Ruby's `Enumerable#find_all`.
   *
   * @example
   * RubyHash.from({ a: 1, b: 2 }).findAll(([, n]) => n > 1); // => [["b", 2]]
   */
  findAll<S, U extends T>(this: S, block: (element: T) => element is U): Stream<S, U>;
  findAll<S>(this: S, block: (element: T) => unknown): Stream<S, T>;
  findAll<S>(this: S): Steps<S, T, List<S, T>>;

  /**
   * Returns the elements that match a RegExp, range, class or value, or the block's results for them.
   * Ruby's `Enumerable#grep`.
   *
   * @example
   * RubyArray.of<number | string>(1, "a").grep(String, (text) => text.toUpperCase()); // => ["A"]
   */
  grep<S, P extends A.Pattern<T>, U = A.Matched<T, P>>(
    this: S,
    pattern: P,
    block?: (element: A.Matched<T, P>) => U,
  ): Stream<S, U>;

  /**
   * Returns the elements that do not match a pattern, or the block's results for them. Ruby's `Enumerable#grep_v`.
   *
   * @example
   * range(1, 5).grepV(range(2, 4)); // => [1, 5]
   */
  grepV<S, U = T>(this: S, pattern: A.Pattern<T>, block?: (element: T) => U): Stream<S, U>;
}

export const searching: Table<Searching<unknown>, Source> = {
  all(...pattern: []) {
    return A.all(this, ...pattern);
  },
  any(...pattern: []) {
    return A.any(this, ...pattern);
  },
  none(...pattern: []) {
    return A.none(this, ...pattern);
  },
  one(...pattern: []) {
    return A.one(this, ...pattern);
  },
  count(...wanted: []) {
    return A.count(this, ...wanted);
  },
  detect(...args: [never?]) {
    if (args.length === 0) return enumFor(this, searching.detect, UNSIZED);
    return A.find(this, ...(args as [never]));
  },
  rbFindIndex(...args: [never?]) {
    if (args.length === 0) return enumFor(this, searching.rbFindIndex, UNSIZED);
    return A.findIndex(this, ...(args as [never]));
  },
  findAll(block) {
    if (arguments.length === 0) return enumFor(this, searching.findAll);
    return filterAs(this[MAKER] ?? NATIVE, this, block, "passes");
  },
  grep(pattern, block) {
    return grepAs(this[MAKER] ?? NATIVE, this, pattern, "passes", block);
  },
  grepV(pattern, block) {
    return grepAs(this[MAKER] ?? NATIVE, this, pattern, "fails", block);
  },
};
