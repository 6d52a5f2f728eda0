import type * as A from "@ruby-collections/array-ext";
import { filterMapAs, flatMapAs, mapAs, zipAs } from "@ruby-collections/array-ext/internal";
import { makerOf, type PairsHint } from "@ruby-collections/kernel/internal";
import { enumFor, takingBlock } from "../enumerator/enum-for.js";
import { MAPPING } from "../enumerator/plan.js";
import type { Source, Table } from "../mixin.js";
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
export interface Mapping<T> {}

/** The methods that the polyfill has too, to which none may be added. */
export interface PolyfilledMapping<T> {
  /**
   * Returns the block's result for each element. Unlike the native `map`, it passes no index.
   * Ruby's `Enumerable#collect`.
   *
   * @example
   * RubyArray.of("1", "2").collect(parseInt); // => [1, 2]
   */
  collect<S, U>(this: Self<S>, block: ((element: T) => U) | PairsHint<S>): Stream<S, U>;
  collect<S>(this: Self<S>): Steps<S, T, Mapped<S>>;

  /**
   * Joins the arrays that the block returns. Ruby's `Enumerable#collect_concat`.
   *
   * @example
   * range(1, 2).collectConcat((n) => [n, -n]); // => [1, -1, 2, -2]
   */
  collectConcat<S, U>(this: Self<S>, block: ((element: T) => U) | PairsHint<S>): Stream<S, Spliced<S, U>>;
  collectConcat<S>(this: Self<S>): Steps<S, T, FlatMapped<S>>;

  /**
   * Returns the block's results that are neither nil nor `false`. `0` and `""` stay. Ruby's `Enumerable#filter_map`.
   *
   * @example
   * range(0, 3).filterMap((n) => n % 2 === 0 && n * 10); // => [0, 20]
   */
  filterMap<S, U>(this: Self<S>, block: ((element: T) => U) | PairsHint<S>): Stream<S, Kept<U>>;
  filterMap<S>(this: Self<S>): Steps<S, T, FilterMapped<S>>;

  /**
   * Pairs each element with those at the same position in other collections, which may be endless. A short one is
   * padded with `undefined`. With a block, it passes each row and returns nothing. Ruby's `Enumerable#zip`.
   *
   * @example
   * RubyArray.of("a", "b").zip(range(1, null)); // => [["a", 1], ["b", 2]]
   */
  zip<S, Others extends Iterable<unknown>[]>(
    this: Self<S>,
    ...others: Others
  ): Stream<S, Row<S, [T, ...A.OneOfEach<Others, undefined>]>>;
  zip<S, Others extends Iterable<unknown>[]>(
    this: Self<S>,
    ...args: [...others: Others, block: (row: Row<S, [T, ...A.OneOfEach<Others, undefined>]>) => unknown]
  ): undefined;
}

export const mapping: Table<Mapping<unknown> & PolyfilledMapping<unknown>, Source> = {
  collect(block) {
    if (arguments.length === 0) return enumFor(this, mapping.collect, MAPPING);
    return mapAs(makerOf(this), this, block);
  },
  collectConcat: takingBlock("collectConcat", (source, block) => flatMapAs(makerOf(source), source, block)),
  filterMap(block) {
    if (arguments.length === 0) return enumFor(this, mapping.filterMap);
    return filterMapAs(makerOf(this), this, block);
  },
  zip(...others) {
    return zipAs(makerOf(this), this, others);
  },
};
