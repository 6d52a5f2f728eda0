import * as A from "@ruby-collections/array-ext";
import type { Answer } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Element, List, Self } from "../result-types.js";

export interface ArrayRearranging<T> {
  /**
   * Replaces each element in place by the block's result; `map` returns a copy. Ruby's `Array#map!`.
   *
   * @example
   * RubyArray.of(1, 2).mapBang((n) => n * 2); // => [2, 4]
   */
  mapBang<S>(this: S, block: (element: T) => T): S;
  /** Without a block, returns an Enumerator, which runs `mapBang` when it is given one. */
  mapBang<S>(this: S): Enumerator<T, S>;

  /**
   * The same as `mapBang`, which works in place; `map` returns a copy. Ruby's `Array#collect!`.
   *
   * @example
   * RubyArray.of(1, 2).collectBang().withIndex((n, i) => n + i); // => [1, 3]
   */
  collectBang<S>(this: S, block: (element: T) => T): S;
  /** Without a block, returns an Enumerator, which runs `collectBang` when it is given one. */
  collectBang<S>(this: S): Enumerator<T, S>;

  /**
   * Flattens in place; `flatten` returns a copy. Gives `undefined` when nothing changed. Ruby's `Array#flatten!`.
   *
   * @example
   * RubyArray.from([1, [2]]).flattenBang(); // => [1, 2]
   */
  flattenBang<S, Level extends number = -1>(
    this: Self<S>,
    level?: Level | null,
  ): List<S, A.Flat<Element<S>, Level>> | undefined;

  /**
   * Sorts in place, in Ruby's order or the block's; `rbSort` returns a copy. An error leaves the array as it was.
   * Ruby's `Array#sort!`.
   *
   * @example
   * RubyArray.of(10, 9).sortBang(); // => [9, 10]
   */
  sortBang<S>(this: S, block?: (a: T, b: T) => number | undefined): S;

  /**
   * Sorts in place by the block's results; `sortBy` returns a copy. Ruby's `Array#sort_by!`.
   *
   * @example
   * RubyArray.of(1, 2).sortByBang((n) => -n); // => [2, 1]
   */
  sortByBang<S, R = unknown, P = never>(this: S, block: (element: T) => Answer<R, P>): S;
  /** Without a block, returns an Enumerator, which runs `sortByBang` when it is given one. */
  sortByBang<S>(this: S): Enumerator<T, S>;

  /**
   * Reverses in place; `rbReverse` returns a copy. Ruby's `Array#reverse!`.
   *
   * @example
   * RubyArray.of(1, 2).reverseBang(); // => [2, 1]
   */
  reverseBang<S>(this: S): S;

  /**
   * Rotates in place; `rotate` returns a copy. Ruby's `Array#rotate!`.
   *
   * @example
   * RubyArray.of(1, 2, 3).rotateBang(-1); // => [3, 1, 2]
   */
  rotateBang<S>(this: S, count?: number): S;

  /**
   * Shuffles in place; `shuffle` returns a copy. Ruby's `Array#shuffle!`.
   *
   * @example
   * RubyArray.of(1, 2, 3).shuffleBang().rbSort(); // => [1, 2, 3]
   */
  shuffleBang<S>(this: S, options?: A.RandomOptions): S;
}

export const arrayRearranging = attach<ArrayRearranging<unknown>, unknown[]>({
  mapBang: { run: A.mapBang, blockless: {} },
  collectBang: { run: A.mapBang, blockless: {} },
  flattenBang(level) {
    return A.flattenBang(this, level);
  },
  sortBang(block) {
    return A.sortBang(this, block);
  },
  sortByBang: { run: A.sortByBang, blockless: {} },
  reverseBang() {
    return A.reverseBang(this);
  },
  rotateBang(...count: []) {
    return A.rotateBang(this, ...count);
  },
  shuffleBang(options) {
    return A.shuffleBang(this, options);
  },
});
