import * as A from "@ruby-collections/array-ext";
import { sizeOf, toInteger } from "@ruby-collections/kernel";
import { enumFor, groups, mapped, orEnumerator, type Source } from "../enumerator/enum-for.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Block } from "../enumerator/plan.js";
import { arrays, type Method, type Table } from "../mixin.js";
import type { Dict, List, Pending, Row, Steps } from "../result-types.js";
import { dict, list } from "../results.js";

interface Grouped<S, T> extends Pending {
  readonly "~result": Dict<S, this["~block"], List<S, T>>;
}

interface Chunked<S, T> extends Pending {
  readonly "~result": Enumerator<[NonNullable<this["~block"]>, List<S, T>]>;
}

export interface Grouping<T> {
  /**
   * Groups the elements by the block's result. Ruby's `Enumerable#group_by`.
   *
   * @example
   * range(1, 4).groupBy((n) => n % 2).inspect(); // => "{1 => [1, 3], 0 => [2, 4]}"
   */
  groupBy<S, K>(this: S, block: (element: T) => K): Dict<S, K, List<S, T>>;
  groupBy<S>(this: S): Steps<S, T, Grouped<S, T>>;

  /**
   * Counts how often each value occurs, adding to the counts in `into` if it is given. Ruby's `Enumerable#tally`.
   *
   * @example
   * RubyArray.of("a", "b", "a").tally().toObject(); // => { a: 2, b: 1 }
   */
  tally<S>(this: S): Dict<S, T, number>;
  tally<M extends Map<T, number>>(into: M): M;

  /**
   * Returns the elements that pass the block, and those that fail it. Ruby's `Enumerable#partition`.
   *
   * @example
   * range(1, 3).partition((n) => n > 1); // => [[2, 3], [1]]
   */
  partition<S, U extends T>(this: S, block: (element: T) => element is U): Row<S, [List<S, U>, List<S, Exclude<T, U>>]>;
  partition<S>(this: S, block: (element: T) => unknown): Row<S, [List<S, T>, List<S, T>]>;
  partition<S>(this: S): Steps<S, T, Row<S, [List<S, T>, List<S, T>]>>;

  /**
   * Goes through the elements in groups of `size`. Ruby's `Enumerable#each_slice`.
   *
   * @example
   * range(1, 5).eachSlice(2).map((pair) => pair.sum()); // => [3, 7, 5]
   */
  eachSlice<S>(this: S, size: number, block: (slice: List<S, T>) => unknown): S;
  eachSlice<S>(this: S, size: number): Steps<S, List<S, T>, S>;

  /**
   * Goes through each run of `size` neighbours. Ruby's `Enumerable#each_cons`.
   *
   * @example
   * RubyArray.of(1, 4, 9).eachCons(2).map(([a, b]) => b - a); // => [3, 5]
   */
  eachCons<S>(this: S, size: number, block: (run: List<S, T>) => unknown): S;
  eachCons<S>(this: S, size: number): Steps<S, List<S, T>, S>;

  /**
   * Yields `[key, run]` for each run of elements with an equal key. A key of nil or `"_separator"` drops its element,
   * and `"_alone"` puts it in a run of its own. Ruby's `Enumerable#chunk`.
   *
   * @example
   * RubyArray.of(1, 3, 2).chunk((n) => n % 2).toA(); // => [[1, [1, 3]], [0, [2]]]
   */
  chunk<S, K>(this: S, block: (element: T) => K): Steps<S, [NonNullable<K>, List<S, T>]>;
  chunk<S>(this: S): Steps<S, T, Chunked<S, T>>;

  /**
   * Yields runs in which all neighbours pass the block. Ruby's `Enumerable#chunk_while`.
   *
   * @example
   * RubyArray.of(1, 2, 4).chunkWhile((a, b) => b === a + 1).toA(); // => [[1, 2], [4]]
   */
  chunkWhile<S>(this: S, block: (before: T, after: T) => unknown): Steps<S, List<S, T>>;

  /**
   * Yields runs, starting a new one between neighbours that pass the block. Ruby's `Enumerable#slice_when`.
   *
   * @example
   * RubyArray.of(1, 2, 4).sliceWhen((a, b) => b > a + 1).toA(); // => [[1, 2], [4]]
   */
  sliceWhen<S>(this: S, block: (before: T, after: T) => unknown): Steps<S, List<S, T>>;

  /**
   * Yields runs that begin at each element matching a block or pattern. Ruby's `Enumerable#slice_before`.
   *
   * @example
   * RubyArray.of("#a", "x", "#b").sliceBefore(/^#/).toA(); // => [["#a", "x"], ["#b"]]
   */
  sliceBefore<S>(this: S, pattern: A.Pattern<T>): Steps<S, List<S, T>>;

  /**
   * Yields runs that end at each element matching a block or pattern. Ruby's `Enumerable#slice_after`.
   *
   * @example
   * RubyArray.of(1, 0, 2).sliceAfter(0).toA(); // => [[1, 0], [2]]
   */
  sliceAfter<S>(this: S, pattern: A.Pattern<T>): Steps<S, List<S, T>>;
}

/** Makes a method of a function that returns an iterator of runs. */
function runs(
  algorithm: (source: Source, ...args: never[]) => Source,
  wrap: (receiver: Source, run: never) => unknown = list,
): Method {
  const call = function (this: Source, ...args: never[]): unknown {
    // Nothing is read yet; this only reports bad arguments at the call.
    algorithm(this, ...args);
    return enumFor(this, call.name, [], {
      iterate: () => mapped(algorithm(this, ...args), (run) => wrap(this, run as never)),
    });
  };
  return call;
}

function windows(
  algorithm: (source: Source, size: number) => Source,
  count: (length: number, size: number) => number,
): Method {
  const total = (source: Source, size: number): number | undefined => {
    const length = sizeOf(source);
    return length && count(length, toInteger(size));
  };
  return groups(algorithm, total, (size: number) => algorithm([], size));
}

export const grouping: Table<Grouping<unknown>> = {
  groupBy: orEnumerator(function (this: Source, block: Block) {
    const grouped = dict(this, A.groupBy(this, block));
    for (const [key, group] of grouped) grouped.set(key, list(this, group));
    return grouped;
  }),
  tally(this: Source, ...into: [Map<unknown, number>]) {
    return into.length > 0 ? A.tally(this, ...into) : dict(this, A.tally(this));
  },
  partition: orEnumerator(arrays(A.partition)),
  eachSlice: windows(A.eachSlice, (length, size) => Math.ceil(length / size)),
  eachCons: windows(A.eachCons, (length, size) => Math.max(length - size + 1, 0)),
  chunk: orEnumerator(runs(A.chunk, (receiver, [key, run]: [unknown, unknown]) => [key, list(receiver, run)])),
  chunkWhile: runs(A.chunkWhile),
  sliceWhen: runs(A.sliceWhen),
  sliceBefore: runs(A.sliceBefore),
  sliceAfter: runs(A.sliceAfter),
};
