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
  checkSyncBlock,
  type EqualField,
  type Fold,
  itself,
  NATIVE,
  order,
  orderBy,
  popBlock,
} from "@ruby-collections/kernel/internal";
import { type Block, required } from "./blocks.js";
import { PLAN, run } from "./plan.js";
import { Searching } from "./searching.js";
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
    const compare = comparing(block);
    const elements = await run(this[PLAN], toAFold(NATIVE));
    return arrange(RUBY, elements, elements, compare);
  }

  /**
   * The same as `rbSort`.
   *
   * @example
   * await AsyncEnumerator.from([10, 9]).sort(); // => [9, 10]
   */
  sort(block?: Comparator<T>): Promise<RubyArray<T>> {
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
    const { elements, keys } = await run(this[PLAN], withKeysFold(required(block)));
    return arrange(RUBY, elements, keys, order);
  }

  /**
   * Gives the least element, or a list of the `count` least. The comparator cannot be async.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).min(); // => 1
   */
  min(block?: Comparator<T>): Promise<T | undefined>;
  min(count: number, block?: Comparator<T>): Promise<RubyArray<T>>;
  async min(...args: unknown[]): Promise<unknown> {
    const compare = comparing(popBlock(args));
    return run(this[PLAN], extremeFold(LEAST, args[0], itself, compare));
  }

  /**
   * Gives the greatest element, or a list of the `count` greatest. The comparator cannot be async.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).max(); // => 3
   */
  max(block?: Comparator<T>): Promise<T | undefined>;
  max(count: number, block?: Comparator<T>): Promise<RubyArray<T>>;
  async max(...args: unknown[]): Promise<unknown> {
    const compare = comparing(popBlock(args));
    return run(this[PLAN], extremeFold(GREATEST, args[0], itself, compare));
  }

  /**
   * Gives the element for which the block gives the least result, or `count` of them.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).minBy(async (n) => -n); // => 3
   */
  minBy(block: (element: T) => unknown): Promise<T | undefined>;
  minBy(count: number, block: (element: T) => unknown): Promise<RubyArray<T>>;
  async minBy(...args: unknown[]): Promise<unknown> {
    const keyOf = required(args.pop());
    return run(this[PLAN], extremeFold(LEAST, args[0], keyOf, order));
  }

  /**
   * Gives the element for which the block gives the greatest result, or `count` of them.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).maxBy(async (n) => -n); // => 1
   */
  maxBy(block: (element: T) => unknown): Promise<T | undefined>;
  maxBy(count: number, block: (element: T) => unknown): Promise<RubyArray<T>>;
  async maxBy(...args: unknown[]): Promise<unknown> {
    const keyOf = required(args.pop());
    return run(this[PLAN], extremeFold(GREATEST, args[0], keyOf, order));
  }

  /**
   * Gives the least and the greatest element.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).minmax(); // => [1, 3]
   */
  minmax(block?: Comparator<T>): Promise<Cells<[T | undefined, T | undefined]>>;
  async minmax(block?: unknown): Promise<unknown> {
    return run(this[PLAN], minmaxFold(RUBY, itself, comparing(block)));
  }

  /**
   * Gives the elements for which the block gives the least and the greatest result.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).minmaxBy(async (n) => -n); // => [3, 1]
   */
  minmaxBy(block: (element: T) => unknown): Promise<Cells<[T | undefined, T | undefined]>>;
  async minmaxBy(block: unknown): Promise<unknown> {
    return run(this[PLAN], minmaxFold(RUBY, required(block), order));
  }

  /**
   * Gives the least of the elements' values at a key.
   *
   * @example
   * await AsyncEnumerator.from([{ id: 2 }, { id: 1 }]).minimum("id"); // => 1
   */
  minimum<const K extends MemberOf<T>>(key: K): Promise<Awaited<Attribute<T, K>> | undefined>;
  async minimum(key: unknown): Promise<unknown> {
    return run(this[PLAN], extremeAtFold(LEAST, key));
  }

  /**
   * Gives the greatest of the elements' values at a key.
   *
   * @example
   * await AsyncEnumerator.from([{ id: 2 }, { id: 1 }]).maximum("id"); // => 2
   */
  maximum<const K extends MemberOf<T>>(key: K): Promise<Awaited<Attribute<T, K>> | undefined>;
  async maximum(key: unknown): Promise<unknown> {
    return run(this[PLAN], extremeAtFold(GREATEST, key));
  }

  /**
   * Gives the elements in the order in which their keys, or the block's results, stand in a series.
   *
   * @example
   * await AsyncEnumerator.from([{ id: 2 }, { id: 1 }]).inOrderOf("id", [1, 2]); // => [{ id: 1 }, { id: 2 }]
   */
  inOrderOf<const K extends MemberOf<T>>(
    key: K,
    series: readonly EqualField<Attribute<T, K>>[],
    options?: { filter?: boolean },
  ): Promise<RubyArray<NonNullable<T>>>;
  inOrderOf<K>(
    block: (element: T) => K,
    series: readonly Equal<Awaited<K>>[],
    options?: { filter?: boolean },
  ): Promise<RubyArray<NonNullable<T>>>;
  async inOrderOf(key: unknown, series: readonly unknown[], options?: { filter?: boolean }): Promise<unknown> {
    const { elements, keys } = await run(this[PLAN], withKeysFold(blockOrAttribute(key)));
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
  if (block != null) checkSyncBlock(block);
  return orderBy(block as Compare | undefined);
}

function extremeFold(end: End, count: unknown, keyOf: Block, compare: Compare): Fold<unknown, unknown> {
  return count == null ? bestFold(end, keyOf, compare) : leadersFold(RUBY, end, toLeaderCount(count), keyOf, compare);
}
