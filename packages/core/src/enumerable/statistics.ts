import * as A from "@ruby-collections/array-ext";
import { tallyByAs } from "@ruby-collections/array-ext/internal";
import { type Key, makerOf } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Dict, Self, Steps } from "../result-types.js";

/**
 * The methods for reports. Every Enumerable has them, and `/polyfill/statistics` adds them to arrays, Maps and Sets.
 *
 * @example
 * const times: Statistics<number> & Iterable<number> = RubyArray.of(1, 3);
 * times.mean(); // => 2
 */
export interface Statistics<T> {
  /**
   * Returns the average of the numbers, or of the block's results, and `undefined` if there are none.
   * It is not in Ruby.
   *
   * @remarks Returns the average of elements that are numbers.
   * @example
   * range(1, 4).mean(); // => 2.5
   */
  mean(this: Iterable<number>): number | undefined;
  /** Returns the average of the block's results. */
  mean(block: (element: T) => number): number | undefined;

  /**
   * Returns the middle one of the numbers, or of the block's results, and `undefined` if there are none.
   * It is not in Ruby.
   *
   * @remarks Returns the median of elements that are numbers.
   * @example
   * RubyArray.of(10, 1, 2).median(); // => 2
   */
  median(this: Iterable<number>): number | undefined;
  /** Returns the median of the block's results. */
  median(block: (element: T) => number): number | undefined;

  /**
   * Returns the value below which `p` percent of the numbers, or of the block's results, lie, and `undefined` if there
   * are none. It interpolates between the two nearest ranks, so 50 gives the median. It is not in Ruby.
   *
   * @remarks Returns percentile `p` of elements that are numbers.
   * @throws ArgumentError unless `p` is from 0 to 100.
   * @example
   * range(1, 101).percentile(95); // => 96
   */
  percentile(this: Iterable<number>, p: number): number | undefined;
  /** Returns percentile `p` of the block's results. */
  percentile(p: number, block: (element: T) => number): number | undefined;

  /**
   * Counts how often the block gives each result. It is not in Ruby.
   *
   * @example
   * RubyArray.of("a", "b", "cc").tallyBy((word) => word.length).fetch(1); // => 2
   */
  tallyBy<S, K, P = never>(this: Self<S>, block: (element: T) => Key<K, P>): Dict<S, K, number>;
  /** Without a block, returns an Enumerator, which runs `tallyBy` when it is given one. */
  tallyBy<S>(this: Self<S>): Steps<S, T, Dict<S, unknown, number>>;
}

export const statistics = attach<Statistics<unknown>>({
  mean(block) {
    return A.mean(this, block);
  },
  median(block) {
    return A.median(this, block);
  },
  percentile(p, block) {
    return A.percentile(this, p, block);
  },
  tallyBy: { run: (source, block) => tallyByAs(makerOf(source), source, block), blockless: {}, length: 0 },
});
