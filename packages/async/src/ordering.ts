import type { Attribute, Comparator } from "@ruby-collections/array-ext";
import {
  arrange,
  bestFold,
  blockOrAttribute,
  type Compare,
  counting,
  type End,
  extremeAtFold,
  GREATEST,
  inOrderOfAs,
  leadersFold,
  LEAST,
  type MemberOf,
  minmaxFold,
  toAFold,
  toLeaderCount,
  withKeysFold,
} from "@ruby-collections/array-ext/internal";
import type { RubyArray } from "@ruby-collections/core";
import { RUBY } from "@ruby-collections/core/internal";
import type { Equal } from "@ruby-collections/kernel";
import {
  type EqualField,
  type Fold,
  isAsyncFunction,
  itself,
  NATIVE,
  order,
  orderBy,
  popBlock,
} from "@ruby-collections/kernel/internal";
import { type Block, givenBlock, optionalBlock } from "./blocks.js";
import { refuseOptions } from "./options.js";
import { run } from "./passes.js";
import { isThenable } from "./reading/reader.js";
import { ROUTE } from "./route.js";
import { Searching } from "./searching.js";
import { guardPromise } from "./sources/early-errors.js";
import type { Cells } from "./types.js";

/** The methods that compare elements. */
export abstract class Ordering<T> extends Searching<T> {
  /**
   * Gives a list in Ruby's order, or the block's. The comparator cannot be async.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).rbSort((a, b) => b - a); // => [3, 2, 1]
   */
  rbSort(block?: Comparator<T>): Promise<RubyArray<T>>;
  async rbSort(block?: Comparator<T>): Promise<unknown> {
    refuseOptions("rbSort", arguments, 1);
    const compare = comparing(block);
    const elements = await run(this[ROUTE], toAFold(NATIVE));
    return arrange(RUBY, elements, elements, compare);
  }

  /**
   * The same as `rbSort`.
   *
   * @example
   * await AsyncEnumerator.from([10, 9]).sort(); // => [9, 10]
   */
  async sort(block?: Comparator<T>): Promise<RubyArray<T>> {
    refuseOptions("sort", arguments, 1);
    return this.rbSort(block);
  }

  /**
   * Gives a list in the order of the block's results.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).sortBy(async (n) => -n); // => [3, 2, 1]
   */
  sortBy(block: (element: T) => unknown): Promise<RubyArray<T>>;
  async sortBy(block: unknown): Promise<unknown> {
    refuseOptions("sortBy", arguments, 1);
    const { elements, keys } = await run(this[ROUTE], withKeysFold(givenBlock(block)));
    return arrange(RUBY, elements, keys, order);
  }

  /**
   * Gives the least element, or a list of the `count` least. The comparator cannot be async.
   *
   * @remarks Returns the least element.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).min(); // => 1
   */
  min(block?: Comparator<T>): Promise<T | undefined>;
  /** Returns the `count` least elements, least first. */
  min(count: number, block?: Comparator<T>): Promise<RubyArray<T>>;
  async min(...args: unknown[]): Promise<unknown> {
    refuseOptions("min", args, 2);
    const compare = comparing(popBlock(args));
    return run(this[ROUTE], extremeFold(LEAST, args[0], itself, compare));
  }

  /**
   * Gives the greatest element, or a list of the `count` greatest. The comparator cannot be async.
   *
   * @remarks Returns the greatest element.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).max(); // => 3
   */
  max(block?: Comparator<T>): Promise<T | undefined>;
  /** Returns the `count` greatest elements, greatest first. */
  max(count: number, block?: Comparator<T>): Promise<RubyArray<T>>;
  async max(...args: unknown[]): Promise<unknown> {
    refuseOptions("max", args, 2);
    const compare = comparing(popBlock(args));
    return run(this[ROUTE], extremeFold(GREATEST, args[0], itself, compare));
  }

  /**
   * Gives the element for which the block gives the least result, or `count` of them.
   *
   * @remarks Returns the element for which the block gives the least result.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).minBy(async (n) => -n); // => 3
   */
  minBy(block: (element: T) => unknown): Promise<T | undefined>;
  /** Returns the `count` elements for which the block gives the least results, least first. */
  minBy(count: number, block: (element: T) => unknown): Promise<RubyArray<T>>;
  async minBy(...args: unknown[]): Promise<unknown> {
    refuseOptions("minBy", args, 2);
    const keyOf = givenBlock(args.pop());
    return run(this[ROUTE], extremeFold(LEAST, args[0], keyOf, order));
  }

  /**
   * Gives the element for which the block gives the greatest result, or `count` of them.
   *
   * @remarks Returns the element for which the block gives the greatest result.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).maxBy(async (n) => -n); // => 1
   */
  maxBy(block: (element: T) => unknown): Promise<T | undefined>;
  /** Returns the `count` elements for which the block gives the greatest results, greatest first. */
  maxBy(count: number, block: (element: T) => unknown): Promise<RubyArray<T>>;
  async maxBy(...args: unknown[]): Promise<unknown> {
    refuseOptions("maxBy", args, 2);
    const keyOf = givenBlock(args.pop());
    return run(this[ROUTE], extremeFold(GREATEST, args[0], keyOf, order));
  }

  /**
   * Gives the least and the greatest element.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).minmax(); // => [1, 3]
   */
  minmax(block?: Comparator<T>): Promise<Cells<[T | undefined, T | undefined]>>;
  async minmax(block?: unknown): Promise<unknown> {
    refuseOptions("minmax", arguments, 1);
    return run(this[ROUTE], minmaxFold(RUBY, itself, comparing(block)));
  }

  /**
   * Gives the elements for which the block gives the least and the greatest result.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).minmaxBy(async (n) => -n); // => [3, 1]
   */
  minmaxBy(block: (element: T) => unknown): Promise<Cells<[T | undefined, T | undefined]>>;
  async minmaxBy(block: unknown): Promise<unknown> {
    refuseOptions("minmaxBy", arguments, 1);
    return run(this[ROUTE], minmaxFold(RUBY, givenBlock(block), order));
  }

  /**
   * Gives the least of the elements' values at a key.
   *
   * @example
   * await AsyncEnumerator.from([{ id: 2 }, { id: 1 }]).minimum("id"); // => 1
   */
  minimum<const K extends MemberOf<T>>(key: K): Promise<Awaited<Attribute<T, K>> | undefined>;
  async minimum(key: unknown): Promise<unknown> {
    refuseOptions("minimum", arguments, 1);
    return run(this[ROUTE], extremeAtFold(LEAST, key));
  }

  /**
   * Gives the greatest of the elements' values at a key.
   *
   * @example
   * await AsyncEnumerator.from([{ id: 2 }, { id: 1 }]).maximum("id"); // => 2
   */
  maximum<const K extends MemberOf<T>>(key: K): Promise<Awaited<Attribute<T, K>> | undefined>;
  async maximum(key: unknown): Promise<unknown> {
    refuseOptions("maximum", arguments, 1);
    return run(this[ROUTE], extremeAtFold(GREATEST, key));
  }

  /**
   * Gives the elements in the order in which their keys, or the block's results, stand in a series.
   *
   * @remarks Orders by a field.
   * @example
   * await AsyncEnumerator.from([{ id: 2 }, { id: 1 }]).inOrderOf("id", [1, 2]); // => [{ id: 1 }, { id: 2 }]
   */
  inOrderOf<const K extends MemberOf<T>>(
    key: K,
    series: readonly EqualField<Attribute<T, K>>[],
    options?: { filter?: boolean },
  ): Promise<RubyArray<NonNullable<T>>>;
  /** Orders by the block's result. */
  inOrderOf<K>(
    block: (element: T) => K,
    series: readonly Equal<Awaited<K>>[],
    options?: { filter?: boolean },
  ): Promise<RubyArray<NonNullable<T>>>;
  async inOrderOf(key: unknown, series: readonly unknown[], options?: { filter?: boolean }): Promise<unknown> {
    refuseOptions("inOrderOf", arguments, 3);
    const { elements, keys } = await run(this[ROUTE], withKeysFold(blockOrAttribute(key)));
    return inOrderOfAs(
      RUBY,
      elements,
      counting((_, index) => keys[index], 0),
      series,
      options,
    );
  }
}

function comparing(block: unknown): Compare {
  const compare = optionalBlock(block);
  if (!compare) return order;
  if (isAsyncFunction(compare)) refuseToWait();
  return orderBy((a, b) => {
    const side = compare(a, b);
    if (!isThenable(side)) return side;
    guardPromise(side);
    return refuseToWait();
  });
}

function refuseToWait(): never {
  throw new TypeError("a comparator cannot wait, so it must not be async; sortBy, minBy and maxBy wait for a key");
}

function extremeFold(end: End, count: unknown, keyOf: Block, compare: Compare): Fold<unknown, unknown> {
  return count == null ? bestFold(end, keyOf, compare) : leadersFold(RUBY, end, toLeaderCount(count), keyOf, compare);
}
