import type { FieldOf, Fields, Matched, Pattern, Unwanted } from "@ruby-collections/array-ext";
import {
  chunkStage,
  chunkWhileStage,
  dropStage,
  dropWhileStage,
  filterMapStage,
  isAmong,
  isNil,
  mapStage,
  plucker,
  rejectStage,
  selectStage,
  type Several,
  sliceAfterStage,
  sliceBeforeStage,
  sliceWhenStage,
  takeStage,
  takeWhileStage,
  tapStage,
  toDropCount,
  toTakeCount,
  uniqStage,
  withIndexStage,
} from "@ruby-collections/array-ext/internal";
import type { RubyArray } from "@ruby-collections/core";
import { RUBY } from "@ruby-collections/core/internal";
import { type Dig, isBlank, type Present, type Unmarked } from "@ruby-collections/kernel";
import { popBlock, toInteger } from "@ruby-collections/kernel/internal";
import type { AsyncEnumerator } from "./async-enumerator.js";
import { matching, optionalBlock, givenBlock, waitable } from "./blocks.js";
import { checkSignal, type Concurrency, limitsOf, refuseOptions } from "./options.js";
import type { Signal } from "./reading/signal.js";
import { until } from "./reading/until.js";
import { feeding, ROUTE, type Route, withStage } from "./route.js";
import { routesOf } from "./sources/adopt.js";
import type { AsyncSource } from "./sources/kinds.js";
import { chained, flatMapped, withConcurrent } from "./steps.js";
import type { Cells, ElementOf, Spread } from "./types.js";

/** Names the method that makes the next AsyncEnumerator of a chain. */
export const DERIVE: unique symbol = Symbol();

/** The methods that give another AsyncEnumerator. */
export abstract class Streaming<T> {
  /** @internal */
  declare readonly [ROUTE]: Route;

  /** @internal */
  abstract [DERIVE]<U>(route: Route): AsyncEnumerator<U>;

  /**
   * Gives the block's result for each element.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).map(async (n) => n * 2, { concurrency: 2 }).toA(); // => [2, 4, 6]
   */
  map<U>(block: (element: T) => U, options?: Concurrency): AsyncEnumerator<Awaited<U>>;
  map(block: unknown, options?: Concurrency): unknown {
    return this[DERIVE](withConcurrent(this[ROUTE], mapStage(givenBlock(block)), limitsOf(options)));
  }

  /**
   * The same as `map`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).collect(String).first(); // => "1"
   */
  collect<U>(block: (element: T) => U, options?: Concurrency): AsyncEnumerator<Awaited<U>>;
  collect(...args: never[]): unknown {
    return Reflect.apply(this.map, this, args);
  }

  /**
   * Gives the elements of each array, Lazy or async iterable that the block returns. Any other result is kept as it is.
   * With `concurrency`, it reads that many of them at once.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).flatMap(async (n) => [n, -n]).first(3); // => [1, -1, 2]
   */
  flatMap<U>(block: (element: T) => AsyncIterable<U> & PromiseLike<unknown>, options?: Concurrency): AsyncEnumerator<U>;
  flatMap<U>(block: (element: T) => U, options?: Concurrency): AsyncEnumerator<Spread<Awaited<U>>>;
  flatMap(block: unknown, options?: Concurrency): unknown {
    return this[DERIVE](flatMapped(this[ROUTE], givenBlock(block), limitsOf(options)));
  }

  /**
   * The same as `flatMap`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).collectConcat((n) => [n, n]).count(); // => 6
   */
  collectConcat<U>(
    block: (element: T) => AsyncIterable<U> & PromiseLike<unknown>,
    options?: Concurrency,
  ): AsyncEnumerator<U>;
  collectConcat<U>(block: (element: T) => U, options?: Concurrency): AsyncEnumerator<Spread<Awaited<U>>>;
  collectConcat(...args: never[]): unknown {
    return Reflect.apply(this.flatMap, this, args);
  }

  /**
   * Gives the block's results that are neither nil nor `false`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).filterMap(async (n) => n > 1 && n * 10).toA(); // => [20, 30]
   */
  filterMap<U>(
    block: (element: T) => U,
    options?: Concurrency,
  ): AsyncEnumerator<Exclude<Awaited<U>, false | null | undefined>>;
  filterMap(block: unknown, options?: Concurrency): unknown {
    return this[DERIVE](withConcurrent(this[ROUTE], filterMapStage(givenBlock(block)), limitsOf(options)));
  }

  /**
   * Gives the elements that pass the block.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).select(async (n) => n > 1).toA(); // => [2, 3]
   */
  select<U extends T>(block: (element: T) => element is U, options?: Concurrency): AsyncEnumerator<U>;
  select(block: (element: T) => unknown, options?: Concurrency): AsyncEnumerator<T>;
  select(block: unknown, options?: Concurrency): unknown {
    return this[DERIVE](withConcurrent(this[ROUTE], selectStage(givenBlock(block)), limitsOf(options)));
  }

  /**
   * The same as `select`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).filter((n) => n > 2).toA(); // => [3]
   */
  filter<U extends T>(block: (element: T) => element is U, options?: Concurrency): AsyncEnumerator<U>;
  filter(block: (element: T) => unknown, options?: Concurrency): AsyncEnumerator<T>;
  filter(...args: never[]): unknown {
    return Reflect.apply(this.select, this, args);
  }

  /**
   * The same as `select`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).findAll((n) => n < 2).toA(); // => [1]
   */
  findAll<U extends T>(block: (element: T) => element is U, options?: Concurrency): AsyncEnumerator<U>;
  findAll(block: (element: T) => unknown, options?: Concurrency): AsyncEnumerator<T>;
  findAll(...args: never[]): unknown {
    return Reflect.apply(this.select, this, args);
  }

  /**
   * Gives the elements that fail the block.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).reject(async (n) => n > 1).toA(); // => [1]
   */
  reject<U extends T>(block: (element: T) => element is U, options?: Concurrency): AsyncEnumerator<Unmarked<T, U>>;
  reject(block: (element: T) => unknown, options?: Concurrency): AsyncEnumerator<T>;
  reject(block: unknown, options?: Concurrency): unknown {
    return this[DERIVE](withConcurrent(this[ROUTE], rejectStage(givenBlock(block)), limitsOf(options)));
  }

  /**
   * Gives the elements that match a pattern, or the block's results for them.
   *
   * @remarks Without a block, returns an AsyncEnumerator of the elements that match.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).grep(range(2, 9), async (n) => -n).toA(); // => [-2, -3]
   */
  grep<P extends Pattern<T>>(pattern: P): AsyncEnumerator<Matched<T, P>>;
  grep<P extends Pattern<T>, U>(pattern: P, block: (element: Matched<T, P>) => U): AsyncEnumerator<Awaited<U>>;
  grep(pattern: unknown, block?: unknown): unknown {
    refuseOptions("grep", arguments, 2);
    return this[DERIVE](thenMapped(withStage(this[ROUTE], selectStage(matching(pattern))), block));
  }

  /**
   * Gives the elements that do not match a pattern, or the block's results for them.
   *
   * @remarks Without a block, returns an AsyncEnumerator of the elements that do not match.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).grepV(2).toA(); // => [1, 3]
   */
  grepV(pattern: Pattern<T>): AsyncEnumerator<T>;
  grepV<U>(pattern: Pattern<T>, block: (element: T) => U): AsyncEnumerator<Awaited<U>>;
  grepV(pattern: unknown, block?: unknown): unknown {
    refuseOptions("grepV", arguments, 2);
    return this[DERIVE](thenMapped(withStage(this[ROUTE], rejectStage(matching(pattern))), block));
  }

  /**
   * Gives the elements that are not nil.
   *
   * @example
   * await AsyncEnumerator.from([0, null]).compact().toA(); // => [0]
   */
  compact(): AsyncEnumerator<NonNullable<T>> {
    refuseOptions("compact", arguments, 0);
    return this[DERIVE](withStage(this[ROUTE], rejectStage(isNil)));
  }

  /**
   * Gives the elements that are not blank.
   *
   * @example
   * await AsyncEnumerator.from(["a", " "]).compactBlank().toA(); // => ["a"]
   */
  compactBlank(): AsyncEnumerator<Present<T>> {
    refuseOptions("compactBlank", arguments, 0);
    return this[DERIVE](withStage(this[ROUTE], rejectStage(isBlank)));
  }

  /**
   * Gives the elements but those given. An array among them supplies its elements.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).excluding(1, [2]).toA(); // => [3]
   */
  excluding(...unwanted: Unwanted<T>[]): AsyncEnumerator<T> {
    return this[DERIVE](withStage(this[ROUTE], rejectStage(isAmong(unwanted))));
  }

  /**
   * The same as `excluding`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).without(1).toA(); // => [2, 3]
   */
  without(...unwanted: Unwanted<T>[]): AsyncEnumerator<T>;
  without(...args: never[]): unknown {
    return Reflect.apply(this.excluding, this, args);
  }

  /**
   * Gives each element's value at a key, or a row of those at several.
   *
   * @remarks Lists one field of each element.
   * @example
   * await AsyncEnumerator.from([{ id: 2 }, { id: 1 }]).pluck("id").toA(); // => [2, 1]
   */
  pluck<const K extends FieldOf<T>>(key: K): AsyncEnumerator<Awaited<Dig<T, [K]>>>;
  /** Lists two or more fields of each element, as rows. */
  pluck<const Keys extends Several<T>>(...keys: Keys): AsyncEnumerator<Cells<Fields<T, Keys>>>;
  pluck(...keys: unknown[]): unknown {
    return this[DERIVE](withStage(this[ROUTE], mapStage(plucker(RUBY, keys))));
  }

  /**
   * Gives the first of each set of equal elements, or of those with an equal result from the block. It remembers each one.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).uniq(async (n) => n % 2).toA(); // => [1, 2]
   */
  uniq(block?: (element: T) => unknown): AsyncEnumerator<T> {
    refuseOptions("uniq", arguments, 1);
    return this[DERIVE](withStage(this[ROUTE], uniqStage(optionalBlock(block))));
  }

  /**
   * Gives the first `count` elements, and then closes the source.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).take(2).toA(); // => [1, 2]
   */
  take(count: number): AsyncEnumerator<T> {
    refuseOptions("take", arguments, 1);
    return this[DERIVE](withStage(this[ROUTE], takeStage(toTakeCount(count))));
  }

  /**
   * Gives the elements before the first that fails the block.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).takeWhile(async (n) => n < 3).toA(); // => [1, 2]
   */
  takeWhile<U extends T>(block: (element: T) => element is U): AsyncEnumerator<U>;
  takeWhile(block: (element: T) => unknown): AsyncEnumerator<T>;
  takeWhile(block: unknown): unknown {
    refuseOptions("takeWhile", arguments, 1);
    return this[DERIVE](withStage(this[ROUTE], takeWhileStage(givenBlock(block))));
  }

  /**
   * Gives the elements that come before a signal is aborted. It then closes its source, even a quiet one, and ends as if
   * the source had ended. So later steps finish their work, and the result resolves. Ruby has no such method.
   *
   * @example
   * const stop = new AbortController();
   * const numbers = AsyncEnumerator.from(range(1, null)).takeUntil(stop.signal);
   * await numbers.tapEach((n) => n === 3 && stop.abort()).eachSlice(2).toA(); // => [[1, 2], [3]]
   */
  takeUntil(signal: Signal): AsyncEnumerator<T> {
    refuseOptions("takeUntil", arguments, 1);
    checkSignal(signal);
    return this[DERIVE](feeding(this[ROUTE], (owner, open) => until(owner, open, signal)));
  }

  /**
   * Gives all but the first `count` elements.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).drop(2).toA(); // => [3]
   */
  drop(count: number): AsyncEnumerator<T> {
    refuseOptions("drop", arguments, 1);
    return this[DERIVE](withStage(this[ROUTE], dropStage(toDropCount(count))));
  }

  /**
   * Gives the elements from the first that fails the block.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).dropWhile(async (n) => n < 3).toA(); // => [3]
   */
  dropWhile(block: (element: T) => unknown): AsyncEnumerator<T> {
    refuseOptions("dropWhile", arguments, 1);
    return this[DERIVE](withStage(this[ROUTE], dropWhileStage(givenBlock(block))));
  }

  /**
   * Gives `[key, run]` for each run of elements with an equal key.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).chunk(async (n) => n < 3).toA(); // => [[true, [1, 2]], [false, [3]]]
   */
  chunk<K>(block: (element: T) => K): AsyncEnumerator<[NonNullable<Awaited<K>>, RubyArray<T>]> {
    refuseOptions("chunk", arguments, 1);
    return this[DERIVE](withStage(this[ROUTE], chunkStage(RUBY, givenBlock(block))));
  }

  /**
   * Gives runs in which all neighbours pass the block.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).chunkWhile(async (_, b) => b < 3).toA(); // => [[1, 2], [3]]
   */
  chunkWhile(block: (before: T, after: T) => unknown): AsyncEnumerator<RubyArray<T>> {
    refuseOptions("chunkWhile", arguments, 1);
    return this[DERIVE](withStage(this[ROUTE], chunkWhileStage(RUBY, waitable(block))));
  }

  /**
   * Gives runs, starting a new one between neighbours that pass the block.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).sliceWhen(async (a) => a === 1).toA(); // => [[1], [2, 3]]
   */
  sliceWhen(block: (before: T, after: T) => unknown): AsyncEnumerator<RubyArray<T>> {
    refuseOptions("sliceWhen", arguments, 1);
    return this[DERIVE](withStage(this[ROUTE], sliceWhenStage(RUBY, waitable(block))));
  }

  /**
   * Gives runs that begin at each element matching a block or pattern.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).sliceBefore(2).toA(); // => [[1], [2, 3]]
   */
  sliceBefore(pattern: Pattern<T>): AsyncEnumerator<RubyArray<T>>;
  sliceBefore(...pattern: unknown[]): unknown {
    refuseOptions("sliceBefore", pattern, 1);
    return this[DERIVE](withStage(this[ROUTE], sliceBeforeStage(RUBY, pattern.map(waitable))));
  }

  /**
   * Gives runs that end at each element matching a block or pattern.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).sliceAfter(2).toA(); // => [[1, 2], [3]]
   */
  sliceAfter(pattern: Pattern<T>): AsyncEnumerator<RubyArray<T>>;
  sliceAfter(...pattern: unknown[]): unknown {
    refuseOptions("sliceAfter", pattern, 1);
    return this[DERIVE](withStage(this[ROUTE], sliceAfterStage(RUBY, pattern.map(waitable))));
  }

  /**
   * Passes each element to the block as it goes by, waits for the block, and gives the element on unchanged.
   *
   * @example
   * let done = 0;
   * await AsyncEnumerator.from([7, 8]).tapEach(() => done++).sum(); // => 15
   * done; // => 2
   */
  tapEach(block: (element: T) => unknown): AsyncEnumerator<T> {
    refuseOptions("tapEach", arguments, 1);
    return this[DERIVE](withStage(this[ROUTE], tapStage(givenBlock(block))));
  }

  /**
   * Gives `[element, index]` pairs. With a block, it passes it the two, and gives the element alone.
   *
   * @remarks Without a block, returns an AsyncEnumerator of `[element, index]` pairs.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).withIndex(10).first(); // => [1, 10]
   */
  withIndex(offset?: number): AsyncEnumerator<[T, number]>;
  /** Passes the block each element with an index, which counts from 0. */
  withIndex(block: (element: T, index: number) => unknown): AsyncEnumerator<T>;
  /** Passes the block each element with an index, which counts from `offset`. */
  withIndex(offset: number, block: (element: T, index: number) => unknown): AsyncEnumerator<T>;
  withIndex(...args: unknown[]): unknown {
    refuseOptions("withIndex", args, 2);
    const block = popBlock(args);
    return this[DERIVE](withStage(this[ROUTE], withIndexStage(toInteger(args[0] ?? 0), block)));
  }

  /**
   * Goes through the elements, and then through those of the others.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).chain([4]).toA(); // => [1, 2, 3, 4]
   */
  chain<Others extends AsyncSource<unknown>[]>(...others: Others): AsyncEnumerator<T | ElementOf<Others[number]>> {
    return this[DERIVE](chained(this[ROUTE], routesOf("chain", others)));
  }

  /**
   * Returns the AsyncEnumerator itself, which is lazy already.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).lazy().first(); // => 1
   */
  lazy(): this {
    return this;
  }
}

function thenMapped(route: Route, block: unknown): Route {
  return block == null ? route : withStage(route, mapStage(givenBlock(block)));
}
