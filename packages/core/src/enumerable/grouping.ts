import * as A from "@ruby-collections/array-ext";
import {
  chunkStage,
  chunkWhileStage,
  groupByAs,
  partitionAs,
  sliceAfterStage,
  sliceBeforeStage,
  slicesOf,
  sliceWhenStage,
  tallyAs,
  tallyInto,
  toSliceWidth,
  toWindowWidth,
  windowsOf,
} from "@ruby-collections/array-ext/internal";
import {
  type Answer,
  type Key,
  makerOf,
  sizeOf,
  staged,
  syncBlock,
  toInteger,
  type Unmarked,
} from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Blockless } from "../enumerator/plan.js";
import type { DefaultedHash } from "../hash/ruby-hash.js";
import type { Source } from "../mixin.js";
import type { Dict, List, Pending, Row, Run, Self, SelfAnd, Steps } from "../result-types.js";

export interface Grouped<S, T> extends Pending {
  readonly "~result": Dict<S, this["~block"], List<S, T>>;
}

export interface Chunked<S, T> extends Pending {
  readonly "~result": Enumerator<[NonNullable<this["~block"]>, List<S, T>]>;
}

/** A new method goes here. */
export interface ClassOnlyGrouping<T> {}

/** The methods that the polyfill has too, to which none may be added. */
export interface Grouping<T> {
  /**
   * Groups the elements by the block's result. Ruby's `Enumerable#group_by`.
   *
   * @example
   * range(1, 4).groupBy((n) => n % 2).inspect(); // => "{1 => [1, 3], 0 => [2, 4]}"
   */
  groupBy<S, K, P = never>(this: Self<S>, block: (element: T) => Key<K, P>): Dict<S, K, List<S, T>>;
  /** Without a block, returns an Enumerator, which runs `groupBy` when it is given one. */
  groupBy<S>(this: Self<S>): Steps<S, T, Grouped<S, T>>;

  /**
   * Counts how often each value occurs, adding to the counts in `into` if it is given. Ruby's `Enumerable#tally`.
   *
   * @remarks Returns a new hash of how often each value occurs.
   * @example
   * RubyArray.of("a", "b", "a").tally().toObject(); // => { a: 2, b: 1 }
   */
  tally<S>(this: Self<S>): Dict<S, T, number>;
  // The second choice lets `RubyHash.new(0)` learn its key type from here.
  /** Adds to the counts that are already in `into`. */
  tally<M extends Map<T, number> = DefaultedHash<T, number>>(into: M | DefaultedHash<T, number>): M;

  /**
   * Returns the elements that pass the block, and those that fail it. Ruby's `Enumerable#partition`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * range(1, 3).partition((n) => n > 1); // => [[2, 3], [1]]
   */
  partition<S, U extends T>(
    this: Self<S>,
    block: (element: T) => element is U,
  ): Row<S, [List<S, U>, List<S, Unmarked<T, U>>]>;
  partition<S, R = unknown, P = never>(
    this: Self<S>,
    block: (element: T) => Answer<R, P>,
  ): Row<S, [List<S, T>, List<S, T>]>;
  /** Without a block, returns an Enumerator, which runs `partition` when it is given one. */
  partition<S>(this: Self<S>): Steps<S, T, Row<S, [List<S, T>, List<S, T>]>>;

  /**
   * Goes through the elements in groups of `size`. Ruby's `Enumerable#each_slice`.
   *
   * @example
   * range(1, 5).eachSlice(2).map((pair) => pair.sum()); // => [3, 7, 5]
   */
  eachSlice<S, Base = S>(this: SelfAnd<S, Base>, size: number, block: (slice: List<Base, T>) => unknown): S;
  /** Without a block, returns an Enumerator of groups of `size` elements. */
  eachSlice<S, Base = S>(this: SelfAnd<S, Base>, size: number): Steps<Base, List<Base, T>, S>;

  /**
   * Goes through each run of `size` neighbours. Ruby's `Enumerable#each_cons`.
   *
   * @example
   * RubyArray.of(1, 4, 9).eachCons(2).map(([a, b]) => b - a); // => [3, 5]
   */
  eachCons<S, Size extends number = number, Base = S>(
    this: SelfAnd<S, Base>,
    size: Size,
    block: (run: Run<Base, T, Size>) => unknown,
  ): S;
  /** Without a block, returns an Enumerator of each run of `size` neighbours. */
  eachCons<S, Size extends number = number, Base = S>(
    this: SelfAnd<S, Base>,
    size: Size,
  ): Steps<Base, Run<Base, T, Size>, S>;

  /**
   * Yields `[key, run]` for each run of elements with an equal key. A key of nil or `"_separator"` drops its element,
   * and `"_alone"` puts it in a run of its own. For lodash's `chunk`, which cuts by size, use `eachSlice`.
   * Ruby's `Enumerable#chunk`.
   *
   * @example
   * RubyArray.of(1, 3, 2).chunk((n) => n % 2).toA(); // => [[1, [1, 3]], [0, [2]]]
   */
  chunk<S, K, P = never>(this: Self<S>, block: (element: T) => Key<K, P>): Steps<S, [NonNullable<K>, List<S, T>]>;
  /** Without a block, returns an Enumerator, which runs `chunk` when it is given one. */
  chunk<S>(this: Self<S>): Steps<S, T, Chunked<S, T>>;

  /**
   * Yields runs in which all neighbours pass the block. Ruby's `Enumerable#chunk_while`.
   *
   * @example
   * RubyArray.of(1, 2, 4).chunkWhile((a, b) => b === a + 1).toA(); // => [[1, 2], [4]]
   */
  chunkWhile<S, R = unknown, P = never>(
    this: Self<S>,
    block: (before: T, after: T) => Answer<R, P>,
  ): Steps<S, List<S, T>>;

  /**
   * Yields runs, starting a new one between neighbours that pass the block. Ruby's `Enumerable#slice_when`.
   *
   * @example
   * RubyArray.of(1, 2, 4).sliceWhen((a, b) => b > a + 1).toA(); // => [[1, 2], [4]]
   */
  sliceWhen<S, R = unknown, P = never>(
    this: Self<S>,
    block: (before: T, after: T) => Answer<R, P>,
  ): Steps<S, List<S, T>>;

  /**
   * Yields runs that begin at each element matching a block or pattern. Ruby's `Enumerable#slice_before`.
   *
   * @example
   * RubyArray.of("#a", "x", "#b").sliceBefore(/^#/).toA(); // => [["#a", "x"], ["#b"]]
   */
  sliceBefore<S, R = unknown, P = never>(this: Self<S>, pattern: A.Pattern<T, Answer<R, P>>): Steps<S, List<S, T>>;

  /**
   * Yields runs that end at each element matching a block or pattern. Ruby's `Enumerable#slice_after`.
   *
   * @example
   * RubyArray.of(1, 0, 2).sliceAfter(0).toA(); // => [[1, 0], [2]]
   */
  sliceAfter<S, R = unknown, P = never>(this: Self<S>, pattern: A.Pattern<T, Answer<R, P>>): Steps<S, List<S, T>>;
}

const SLICES: Blockless = {
  check: (_, size) => toSliceWidth(size),
  items: (source: Source, width: number) => slicesOf(makerOf(source), source, width),
  size(source: Source, width: number) {
    const length = sizeOf(source);
    return length && Math.ceil(length / toInteger(width));
  },
};

const WINDOWS: Blockless = {
  check: (_, size) => toWindowWidth(size),
  items: (source: Source, width: number) => windowsOf(makerOf(source), source, width),
  size(source: Source, width: number) {
    const length = sizeOf(source);
    return length && Math.max(length - toInteger(width) + 1, 0);
  },
};

export const grouping = attach<ClassOnlyGrouping<unknown> & Grouping<unknown>>({
  groupBy: { run: (source, block) => groupByAs(makerOf(source), source, block), blockless: {} },
  tally(into) {
    return arguments.length === 0 ? tallyAs(makerOf(this), this) : tallyInto(this, into);
  },
  // An array runs the body in array/usual-calls.ts first.
  partition: { run: (source, block) => partitionAs(makerOf(source), source, block), blockless: {} },
  eachSlice: {
    run: (source, size, block) => (A.each(slicesOf(makerOf(source), source, size), block), source),
    leading: 1,
    blockless: SLICES,
  },
  eachCons: {
    run: (source, size, block) => (A.each(windowsOf(makerOf(source), source, size), block), source),
    leading: 1,
    blockless: WINDOWS,
  },
  chunk: {
    enumerator: (source, block) => staged(source, chunkStage(makerOf(source), syncBlock(block))),
    blockless: {},
  },
  chunkWhile: { enumerator: (source, block) => staged(source, chunkWhileStage(makerOf(source), block)) },
  sliceWhen: { enumerator: (source, block) => staged(source, sliceWhenStage(makerOf(source), block)) },
  sliceBefore: {
    enumerator: (source, ...pattern) => staged(source, sliceBeforeStage(makerOf(source), pattern)),
    length: 0,
  },
  sliceAfter: {
    enumerator: (source, ...pattern) => staged(source, sliceAfterStage(makerOf(source), pattern)),
    length: 0,
  },
});
