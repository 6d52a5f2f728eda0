import * as A from "@ruby-collections/array-ext";
import { abbrevAs } from "@ruby-collections/array-ext/internal";
import { type Answer, makerOf, type Sought } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import { type Blockless, unknownSize, UNSIZED } from "../enumerator/plan.js";
import type { Dict, Needs, Self } from "../result-types.js";
import type { RubyArray } from "./ruby-array.js";

type InnerArray<S> = S extends Iterable<infer T> ? Extract<T, readonly unknown[]> : never;

export interface ArraySearching<T> {
  /**
   * Returns the last element that passes the block, or else the result of `ifNone`. Ruby's `Array#rfind`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * RubyArray.of(1, 2, 3).rfind((n) => n < 3); // => 2
   */
  rfind<U extends T>(block: (element: T) => element is U): U | undefined;
  /** Returns the last element that passes the block, or else `undefined`. */
  rfind<R = unknown, P = never>(block: (element: T) => Answer<R, P>): T | undefined;
  /** Returns the last element that passes the block, or else the result of `ifNone`. */
  rfind<D, R = unknown, P = never>(ifNone: () => D, block: (element: T) => Answer<R, P>): T | D;
  /** Without a block, returns an Enumerator, which runs `rfind` when it is given one. */
  rfind(): Enumerator<T, T | undefined>;

  /**
   * Returns the index of the last element that equals a value or passes a block. Ruby's `Array#rindex`.
   *
   * @example
   * RubyArray.of(1, 2, 1).rindex(1); // => 2
   */
  rindex<R = unknown, P = never>(valueOrBlock: A.Test<T, Answer<R, P>> | Sought<T>): number | undefined;
  /** Without a block, returns an Enumerator, which runs `rindex` when it is given one. */
  rindex(): Enumerator<T, number | undefined>;

  /**
   * Searches a sorted array by halving. A boolean block finds the first element that passes; a numeric one finds
   * an element for which it gives 0, and is positive for those before it. Ruby's `Array#bsearch`.
   *
   * @example
   * RubyArray.of(1, 4, 9).bsearch((n) => n >= 2); // => 4
   */
  bsearch(block: (element: T) => boolean | number | undefined): T | undefined;
  /** Without a block, returns an Enumerator, which runs `bsearch` when it is given one. */
  bsearch(): Enumerator<T, T | undefined>;

  /**
   * Like `bsearch`, but returns the index. Ruby's `Array#bsearch_index`.
   *
   * @example
   * RubyArray.of(1, 4, 9).bsearchIndex((n) => n >= 2); // => 1
   */
  bsearchIndex(block: (element: T) => boolean | number | undefined): number | undefined;
  /** Without a block, returns an Enumerator, which runs `bsearchIndex` when it is given one. */
  bsearchIndex(): Enumerator<T, number | undefined>;

  /**
   * Returns the first inner array whose first element equals `key`. Ruby's `Array#assoc`.
   *
   * @example
   * RubyArray.of(["a", 1], ["b", 2]).assoc("b"); // => ["b", 2]
   */
  assoc<S>(this: Self<S>, key: unknown): InnerArray<S> | undefined;

  /**
   * Returns the first inner array whose second element equals `value`. Ruby's `Array#rassoc`.
   *
   * @example
   * RubyArray.of(["a", 1], ["b", 2]).rassoc(1); // => ["a", 1]
   */
  rassoc<S>(this: Self<S>, value: unknown): InnerArray<S> | undefined;

  /**
   * Maps each word, and each prefix that only one word has, to that word, as the `abbrev` library does.
   *
   * @example
   * RubyArray.of("car", "cone").abbrev().get("co"); // => "cone"
   */
  abbrev<S extends Iterable<string>>(this: Self<S>, pattern?: string | RegExp): Dict<S, string, string>;
  /** @hidden */
  abbrev(this: Needs<"abbrev() takes an array of strings">, pattern?: string | RegExp): unknown;
}

/** The elements a search would look at if none passed. */
function probes(array: unknown[]): unknown[] {
  const seen: unknown[] = [];
  A.bsearch(array, (element) => void seen.push(element));
  return seen;
}

const BACKWARDS: Blockless = { items: A.reverseEach, size: unknownSize };
const PROBES: Blockless = { items: probes, size: unknownSize };

export const arraySearching = attach<ArraySearching<unknown> & Pick<RubyArray<unknown>, "index">, unknown[]>({
  rfind: { run: A.rfind, blockless: BACKWARDS, length: 0 },
  rindex: { run: A.rindex, blockless: BACKWARDS, length: 0 },
  bsearch: { run: A.bsearch, blockless: PROBES },
  bsearchIndex: { run: A.bsearchIndex, blockless: PROBES },
  assoc(key) {
    return A.assoc(this, key);
  },
  rassoc(value) {
    return A.rassoc(this, value);
  },
  abbrev(pattern) {
    return abbrevAs(makerOf(this), this as string[], pattern);
  },
  index: { run: A.findIndex, blockless: UNSIZED, length: 0 },
});
