import type { Total } from "@ruby-collections/array-ext";
import {
  combinerOf,
  groupByFold,
  indexByFold,
  indexWithFold,
  injectFold,
  isSetClass,
  meanFold,
  medianFold,
  partitionFold,
  percentileFold,
  sumFold,
  tallyFold,
  tallyIntoFold,
  toAFold,
  toHFold,
  toSetFold,
  UNSTARTED,
} from "@ruby-collections/array-ext/internal";
import type { RubyArray, RubyHash, RubySet } from "@ruby-collections/core";
import { RUBY } from "@ruby-collections/core/internal";
import type { Unmarked } from "@ruby-collections/kernel";
import { arityError, copyAs, popBlock } from "@ruby-collections/kernel/internal";
import { optionalBlock, givenBlock } from "./blocks.js";
import { refuseOptions } from "./options.js";
import { Ordering } from "./ordering.js";
import { run } from "./passes.js";
import { ROUTE } from "./route.js";
import type { Awaitable } from "./reading/reader.js";
import type { Addable, Added, Cells } from "./types.js";

/** The methods that read every element, and build a value from them. */
export abstract class Folding<T> extends Ordering<T> {
  /**
   * Collects the elements.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).toA(); // => [1, 2, 3]
   */
  toA(): Promise<RubyArray<T>>;
  async toA(): Promise<unknown> {
    refuseOptions("toA", arguments, 0);
    return run(this[ROUTE], toAFold(RUBY));
  }

  /**
   * The same as `toA`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).force(); // => [1, 2, 3]
   */
  force(): Promise<RubyArray<T>>;
  force(...args: never[]): unknown {
    return Reflect.apply(this.toA, this, args);
  }

  /**
   * Builds a hash from `[key, value]` pairs, or from those the block returns.
   *
   * @remarks Builds a hash from elements that are already `[key, value]` pairs.
   * @example
   * (await AsyncEnumerator.from([1, 2, 3]).toH(async (n) => [n, -n])).get(2); // => -2
   */
  toH<K, V>(this: AsyncIterable<readonly [K, V]>): Promise<RubyHash<K, V>>;
  /** Builds a hash from elements that are already `[key, value]` pairs. */
  toH<U>(this: AsyncIterable<readonly U[]>): Promise<RubyHash<U, U>>;
  /** Builds a hash from the `[key, value]` pairs that the block returns. */
  toH<K, V>(block: (element: T) => Awaitable<readonly [K, V]>): Promise<RubyHash<K, V>>;
  /** Builds a hash from the `[key, value]` pairs that the block returns. */
  toH<U>(block: (element: T) => Awaitable<readonly U[]>): Promise<RubyHash<U, U>>;
  async toH(block?: unknown): Promise<unknown> {
    refuseOptions("toH", arguments, 1);
    return run(this[ROUTE], toHFold(RUBY, optionalBlock(block)));
  }

  /**
   * Builds a native Set of the elements, or of the block's results. `toSet(RubySet)` builds a RubySet.
   *
   * @remarks Makes a native Set.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).toSet(async (n) => n % 2); // => new Set([1, 0])
   */
  toSet(): Promise<Set<T>>;
  /** Makes a set of the given class. */
  toSet(type: typeof RubySet): Promise<RubySet<T>>;
  /** Makes a native Set of the block's results. */
  toSet<U>(block: (element: T) => U): Promise<Set<Awaited<U>>>;
  /** Makes a set of the given class, from the block's results. */
  toSet<U>(type: typeof RubySet, block: (element: T) => U): Promise<RubySet<Awaited<U>>>;
  async toSet(first?: unknown, second?: unknown): Promise<unknown> {
    refuseOptions("toSet", arguments, 2);
    return run(
      this[ROUTE],
      isSetClass(first) ? toSetFold(first, optionalBlock(second)) : toSetFold(Set, optionalBlock(first)),
    );
  }

  /**
   * Adds the elements, or the block's results, to an initial value that is 0 by default.
   *
   * @remarks Adds numbers. It adds bigints too, and then returns a bigint.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).sum(async (n) => n * 2); // => 12
   */
  sum(this: AsyncIterable<number>): Promise<number>;
  /** Adds numbers. It adds bigints too, and then returns a bigint. */
  sum(this: AsyncIterable<number | bigint>): Promise<number | bigint>;
  /** Adds the elements to `initial`, so it can also join strings or arrays. */
  sum<U extends Addable>(this: AsyncIterable<U>, initial: NoInfer<Total<U>>): Promise<Added<U>>;
  /** Adds the block's results. */
  sum(block: (element: T) => Awaitable<number>): Promise<number>;
  /** Adds the block's results. */
  sum(block: (element: T) => Awaitable<number | bigint>): Promise<number | bigint>;
  /** Adds the block's results to `initial`. */
  sum<U extends Addable>(initial: NoInfer<Total<U>>, block: (element: T) => Awaitable<U>): Promise<Added<U>>;
  async sum(...args: unknown[]): Promise<unknown> {
    refuseOptions("sum", args, 2);
    const block = popBlock(args);
    return asOurs(await run(this[ROUTE], sumFold(args.length > 0 ? args[0] : 0, block)));
  }

  /**
   * Combines the elements with a block, `"+"` or `"*"`. An initial value comes first.
   *
   * @remarks Adds or multiplies the elements.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).inject(10, async (total, n) => total + n); // => 16
   */
  inject<U extends Addable>(this: AsyncIterable<U>, operator: "+" | "*"): Promise<Added<U> | undefined>;
  /** Combines the elements with the block, starting from the first element. */
  inject(block: (memo: T, element: T) => Awaitable<T>): Promise<T | undefined>;
  /** Adds or multiplies, starting from `initial`. */
  inject<U extends Addable, M extends Addable>(
    this: AsyncIterable<U>,
    initial: M,
    operator: "+" | "*",
  ): Promise<Added<M | U>>;
  /** Combines the elements with the block, starting from `initial`. */
  inject<M>(initial: M, block: (memo: M, element: T) => Awaitable<M>): Promise<M>;
  async inject(...args: unknown[]): Promise<unknown> {
    refuseOptions("inject", args, 2);
    if (args.length < 1 || args.length > 2) throw arityError(args.length, "1..2");
    const how = args.pop();
    const result = await run(this[ROUTE], injectFold(args.length > 0 ? args[0] : UNSTARTED, combinerOf(how)));
    return typeof how === "function" ? result : asOurs(result);
  }

  /**
   * Like `inject`, with the arguments in JavaScript's order.
   *
   * @remarks Combines the elements with the block, starting from the first element.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).reduce(async (total, n) => total + n, 10); // => 16
   */
  reduce(block: (memo: T, element: T) => Awaitable<T>): Promise<T | undefined>;
  /** Combines the elements with the block, starting from `initial`. */
  reduce<M>(block: (memo: M, element: T) => Awaitable<M>, initial: M): Promise<M>;
  async reduce(block: unknown, ...initial: unknown[]): Promise<unknown> {
    refuseOptions("reduce", initial, 1);
    return run(this[ROUTE], injectFold(initial.length > 0 ? initial[0] : UNSTARTED, givenBlock(block)));
  }

  /**
   * Counts how often each value occurs, adding to the counts in `into` if it is given.
   *
   * @remarks Returns a new hash of how often each value occurs.
   * @example
   * (await AsyncEnumerator.from([1, 2, 3]).tally()).get(2); // => 1
   */
  tally(): Promise<RubyHash<T, number>>;
  /** Adds to the counts that are already in `into`. */
  tally<M extends Map<T, number>>(into: M): Promise<M>;
  async tally(into?: Map<T, number>): Promise<unknown> {
    refuseOptions("tally", arguments, 1);
    return run(this[ROUTE], arguments.length > 0 ? tallyIntoFold(into!) : tallyFold<T>(RUBY));
  }

  /**
   * Returns the average of the numbers, or of the block's results, and `undefined` if there are none.
   *
   * @remarks Returns the average of elements that are numbers.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).mean(); // => 2
   */
  mean(this: AsyncIterable<number>): Promise<number | undefined>;
  /** Returns the average of the block's results. */
  mean(block: (element: T) => Awaitable<number>): Promise<number | undefined>;
  async mean(block?: unknown): Promise<unknown> {
    refuseOptions("mean", arguments, 1);
    return run(this[ROUTE], meanFold(optionalBlock(block)));
  }

  /**
   * Returns the middle one of the numbers, or of the block's results, and `undefined` if there are none.
   *
   * @remarks Returns the median of elements that are numbers.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).median(); // => 2
   */
  median(this: AsyncIterable<number>): Promise<number | undefined>;
  /** Returns the median of the block's results. */
  median(block: (element: T) => Awaitable<number>): Promise<number | undefined>;
  async median(block?: unknown): Promise<unknown> {
    refuseOptions("median", arguments, 1);
    return run(this[ROUTE], medianFold(optionalBlock(block)));
  }

  /**
   * Returns the value below which `p` percent of the numbers, or of the block's results, lie, and `undefined` if there
   * are none. It holds all the numbers in memory.
   *
   * @remarks Returns percentile `p` of elements that are numbers.
   * @example
   * await AsyncEnumerator.from([10, 20, 30, 40]).percentile(75); // => 32.5
   */
  percentile(this: AsyncIterable<number>, p: number): Promise<number | undefined>;
  /** Returns percentile `p` of the block's results. */
  percentile(p: number, block: (element: T) => Awaitable<number>): Promise<number | undefined>;
  async percentile(p: number, block?: unknown): Promise<unknown> {
    refuseOptions("percentile", arguments, 2);
    return run(this[ROUTE], percentileFold(p, optionalBlock(block)));
  }

  /**
   * Counts how often the block gives each result.
   *
   * @example
   * (await AsyncEnumerator.from([1, 2, 3]).tallyBy(async (n) => n % 2)).get(1); // => 2
   */
  tallyBy<K>(block: (element: T) => K): Promise<RubyHash<Awaited<K>, number>>;
  async tallyBy(block: unknown): Promise<unknown> {
    refuseOptions("tallyBy", arguments, 1);
    return run(this[ROUTE], tallyFold(RUBY, givenBlock(block)));
  }

  /**
   * Groups the elements by the block's result.
   *
   * @example
   * (await AsyncEnumerator.from([1, 2, 3]).groupBy(async (n) => n % 2)).get(1); // => [1, 3]
   */
  groupBy<K>(block: (element: T) => K): Promise<RubyHash<Awaited<K>, RubyArray<T>>>;
  async groupBy(block: unknown): Promise<unknown> {
    refuseOptions("groupBy", arguments, 1);
    return run(this[ROUTE], groupByFold(RUBY, givenBlock(block)));
  }

  /**
   * Gives the elements that pass the block, and those that fail it.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).partition(async (n) => n > 1); // => [[2, 3], [1]]
   */
  partition<U extends T>(
    block: (element: T) => element is U,
  ): Promise<Cells<[RubyArray<U>, RubyArray<Unmarked<T, U>>]>>;
  partition(block: (element: T) => unknown): Promise<Cells<[RubyArray<T>, RubyArray<T>]>>;
  async partition(block: unknown): Promise<unknown> {
    refuseOptions("partition", arguments, 1);
    return run(this[ROUTE], partitionFold(RUBY, givenBlock(block)));
  }

  /**
   * Builds a hash from the block's results to the elements. Of equal keys, the last wins.
   *
   * @example
   * (await AsyncEnumerator.from([1, 2, 3]).indexBy(async (n) => n % 2)).get(1); // => 3
   */
  indexBy<K>(block: (element: T) => K): Promise<RubyHash<Awaited<K>, T>>;
  async indexBy(block: unknown): Promise<unknown> {
    refuseOptions("indexBy", arguments, 1);
    return run(this[ROUTE], indexByFold(RUBY, givenBlock(block)));
  }

  /**
   * Builds a hash from the elements to a value, or to the block's results.
   *
   * @remarks The block gives each element's value.
   * @example
   * (await AsyncEnumerator.from([1, 2, 3]).indexWith(async (n) => -n)).get(1); // => -1
   */
  indexWith<V>(block: (element: T) => V): Promise<RubyHash<T, Awaited<V>>>;
  /** Every element gets the same value. */
  indexWith<V>(value: V): Promise<RubyHash<T, V>>;
  async indexWith(value: unknown): Promise<unknown> {
    refuseOptions("indexWith", arguments, 1);
    return run(this[ROUTE], indexWithFold(RUBY, arguments.length > 0 ? value : givenBlock(value)));
  }
}

/** A total that is an array may be the caller's own, so it is copied. */
function asOurs(total: unknown): unknown {
  return Array.isArray(total) ? copyAs(RUBY, total) : total;
}
