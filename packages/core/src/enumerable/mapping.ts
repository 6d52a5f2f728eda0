import type * as A from "@ruby-collections/array-ext";
import {
  Concatenated,
  filterMapAs,
  filterMapStage,
  flatMapAs,
  mapAs,
  mapStage,
  zipAs,
} from "@ruby-collections/array-ext/internal";
import { aboutToRead, checkBlock, makerOf, sizeOf, staged, syncBlock } from "@ruby-collections/kernel/internal";
import { attach, type Definition } from "../attach.js";
import { Lazy } from "../enumerator/lazy.js";
import { MAPPING } from "../enumerator/plan.js";
import type { Block, Source } from "../mixin.js";
import type { IsLazy, List, Pending, Row, Self, Steps, Stream } from "../result-types.js";

/** What `flatMap` makes of a block's result: arrays are spliced in, and on a Lazy, so are other Lazies. */
export type Spliced<S, U> = U extends readonly (infer Inner)[]
  ? Inner
  : [S, U] extends [IsLazy, IsLazy & Iterable<infer Inner>]
    ? Inner
    : U;

type Kept<U> = Exclude<U, false | null | undefined>;

export interface Mapped<S> extends Pending {
  readonly "~result": List<S, this["~block"]>;
}

export interface FlatMapped<S> extends Pending {
  readonly "~result": List<S, Spliced<S, this["~block"]>>;
}

export interface FilterMapped<S> extends Pending {
  readonly "~result": List<S, Kept<this["~block"]>>;
}

/** A new method goes here. */
export interface ClassOnlyMapping<T> {}

/** The methods that the polyfill has too, to which none may be added. */
export interface Mapping<T> {
  /**
   * Returns the block's result for each element. Unlike the native `map`, it passes no index.
   * Ruby's `Enumerable#collect`.
   *
   * @example
   * RubyArray.of("1", "2").collect(parseInt); // => [1, 2]
   */
  collect<S, U>(this: Self<S>, block: (element: T) => U): Stream<S, U>;
  /** Without a block, returns an Enumerator, which runs `collect` when it is given one. */
  collect<S>(this: Self<S>): Steps<S, T, Mapped<S>>;

  /**
   * Joins the arrays that the block returns. Ruby's `Enumerable#collect_concat`.
   *
   * @example
   * range(1, 2).collectConcat((n) => [n, -n]); // => [1, -1, 2, -2]
   */
  collectConcat<S, U>(this: Self<S>, block: (element: T) => U): Stream<S, Spliced<S, U>>;
  /** Without a block, returns an Enumerator, which runs `collectConcat` when it is given one. */
  collectConcat<S>(this: Self<S>): Steps<S, T, FlatMapped<S>>;

  /**
   * Returns the block's results that are neither nil nor `false`. `0` and `""` stay. Ruby's `Enumerable#filter_map`.
   *
   * @example
   * range(0, 3).filterMap((n) => n % 2 === 0 && n * 10); // => [0, 20]
   */
  filterMap<S, U>(this: Self<S>, block: (element: T) => U): Stream<S, Kept<U>>;
  /** Without a block, returns an Enumerator, which runs `filterMap` when it is given one. */
  filterMap<S>(this: Self<S>): Steps<S, T, FilterMapped<S>>;

  /**
   * Pairs each element with those at the same position in other collections, which may be endless. A short one is
   * padded with `undefined`. With a block, it passes each row and returns nothing. Ruby's `Enumerable#zip`.
   *
   * @remarks Returns a row for each element, with those at the same position in the others.
   * @example
   * RubyArray.of("a", "b").zip(range(1, null)); // => [["a", 1], ["b", 2]]
   */
  zip<S, Others extends Iterable<unknown>[]>(
    this: Self<S>,
    ...others: Others
  ): Stream<S, Row<S, [T, ...A.OneOfEach<Others, undefined>]>>;
  /** Passes each row to the block, and keeps none. */
  zip<S, Others extends Iterable<unknown>[]>(
    this: Self<S>,
    ...args: [...others: Others, block: (row: Row<S, [T, ...A.OneOfEach<Others, undefined>]>) => unknown]
  ): undefined;
}

function mapped(source: Source, block: Block): Source {
  checkBlock(block);
  return staged(source, mapStage(block));
}

function spliced(source: Source, block: Block): Source {
  const toPart = (result: unknown): Source =>
    Array.isArray(result) ? result : result instanceof Lazy ? aboutToRead(result) : [result];
  return new Concatenated(staged(mapped(source, block), mapStage(toPart)));
}

export const MAP: Definition<Source> = {
  run: (source, block) => mapAs(makerOf(source), source, block),
  lazy: mapped,
  size: sizeOf,
  blockless: MAPPING,
  aliasOf: "map",
};

export const FLAT_MAP: Definition<Source> = {
  run: (source, block) => flatMapAs(makerOf(source), source, block),
  lazy: spliced,
  blockless: {},
  aliasOf: "flatMap",
};

export const mapping = attach<ClassOnlyMapping<unknown> & Mapping<unknown>>({
  collect: MAP,
  // An array runs the body in array/usual-calls.ts first.
  collectConcat: FLAT_MAP,
  // An array runs the body in array/usual-calls.ts first.
  filterMap: {
    run: (source, block) => filterMapAs(makerOf(source), source, block),
    lazy: (source, block) => staged(source, filterMapStage(syncBlock(block))),
    blockless: {},
  },
  zip(...others) {
    return zipAs(makerOf(this), this, others);
  },
});
