import * as A from "@ruby-collections/array-ext";
import { extractBangAs, inGroupsAs, inGroupsOfAs } from "@ruby-collections/array-ext/internal";
import { deepDup } from "@ruby-collections/kernel";
import { type Answer, type Dupped, makerOf } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { List, Self } from "../result-types.js";
import type { Blankness } from "./blankness.js";
import type { EnumerableSupport, FilteringSupport } from "./enumerable.js";

/**
 * ActiveSupport's Array methods that leave the receiver as it is. `/polyfill/active-support` adds them to `ReadonlyArray`.
 *
 * @example
 * const names: ReadonlyArraySupport<string> = RubyArray.of("a", "b");
 * names.toSentence(); // => "a and b"
 */
export interface ReadonlyArraySupport<T> extends EnumerableSupport<T>, FilteringSupport<T>, Blankness {
  /**
   * Copies the array, and the arrays and hashes in it, to any depth. ActiveSupport's `Array#deep_dup`.
   *
   * @example
   * const rows = RubyArray.of([1]);
   * rows.deepDup()[0] === rows[0]; // => false
   */
  deepDup<S>(this: Self<S>): List<S, Dupped<T>>;
  // No call reaches this. It lets an override that has the released signature compile.
  deepDup<S>(this: Self<S>): List<S, T>;

  /**
   * Splits the array into groups of `size`, padding the last with nil or `fill`, unless that is `false`. With a block,
   * it passes each group, and returns the padded elements. ActiveSupport's `Array#in_groups_of`.
   *
   * @remarks Splits into groups, and pads short ones with `undefined`.
   * @example
   * RubyArray.of(1, 2, 3).inGroupsOf(2); // => [[1, 2], [3, undefined]]
   */
  inGroupsOf<S>(this: Self<S>, size: number): List<S, List<S, T | undefined>>;
  /** Passes each padded group to the block. */
  inGroupsOf<S>(this: Self<S>, size: number, block: (group: List<S, T | undefined>) => unknown): List<S, T | undefined>;
  /** Splits into groups, and pads short ones with `fill`, or not at all if that is `false`. */
  inGroupsOf<S, const Fill = undefined>(this: Self<S>, size: number, fill?: Fill): List<S, List<S, A.Padded<T, Fill>>>;
  /** Pads with `fill`, and passes each group to the block. */
  inGroupsOf<S, const Fill>(
    this: Self<S>,
    size: number,
    fill: Fill,
    block: (group: List<S, A.Padded<T, Fill>>) => unknown,
  ): List<S, A.Padded<T, Fill>>;

  /**
   * Splits the array into `count` groups, padding the shorter with nil or `fill`, unless that is `false`. A block is
   * passed each group. ActiveSupport's `Array#in_groups`.
   *
   * @remarks Splits into groups, and pads short ones with `undefined`.
   * @example
   * RubyArray.of(1, 2, 3).inGroups(2, false); // => [[1, 2], [3]]
   */
  inGroups<S>(this: Self<S>, count: number): List<S, List<S, T | undefined>>;
  /** Passes each padded group to the block. */
  inGroups<S>(
    this: Self<S>,
    count: number,
    block: (group: List<S, T | undefined>) => unknown,
  ): List<S, List<S, T | undefined>>;
  /** Splits into groups, and pads short ones with `fill`, or not at all if that is `false`. */
  inGroups<S, const Fill = undefined>(this: Self<S>, count: number, fill?: Fill): List<S, List<S, A.Padded<T, Fill>>>;
  /** Pads with `fill`, and passes each group to the block. */
  inGroups<S, const Fill>(
    this: Self<S>,
    count: number,
    fill: Fill,
    block: (group: List<S, A.Padded<T, Fill>>) => unknown,
  ): List<S, List<S, A.Padded<T, Fill>>>;

  /**
   * Writes the elements as a list in English. ActiveSupport's `Array#to_sentence`.
   *
   * @example
   * RubyArray.of("a", "b", "c").toSentence({ lastWordConnector: " or " }); // => "a, b or c"
   */
  toSentence(options?: A.SentenceOptions): string;
}

/**
 * All of ActiveSupport's Array methods. `/polyfill/active-support` adds them to `Array`.
 *
 * @example
 * const names: ArraySupport<string> = RubyArray.of("a", "");
 * names.compactBlankBang().sole(); // => "a"
 */
export interface ArraySupport<T> extends ReadonlyArraySupport<T> {
  /**
   * Removes the blank elements in place, and returns the array; `compactBlank` returns a copy.
   * ActiveSupport's `Array#compact_blank!`.
   *
   * @example
   * RubyArray.of("a", " ").compactBlankBang(); // => ["a"]
   */
  compactBlankBang<S>(this: S): S;

  /**
   * Removes in place the elements that pass the block, and returns them; `partition` returns a copy.
   * ActiveSupport's `Array#extract!`.
   *
   * @example
   * RubyArray.of(1, 2, 3).extractBang((n) => n > 1); // => [2, 3]
   */
  extractBang<S, R = unknown, P = never>(this: Self<S>, block: (element: T) => Answer<R, P>): List<S, T>;
  /** Without a block, returns an Enumerator, which runs `extractBang` when it is given one. */
  extractBang<S>(this: Self<S>): Enumerator<T, List<S, T>>;
}

type Own = Omit<ArraySupport<unknown>, keyof (EnumerableSupport<unknown> & FilteringSupport<unknown> & Blankness)>;

export const arraySupport = attach<Own, unknown[]>({
  deepDup() {
    return deepDup(this);
  },
  inGroupsOf(size, ...args) {
    return inGroupsOfAs(makerOf(this), this, size, args);
  },
  inGroups(count, ...args) {
    return inGroupsAs(makerOf(this), this, count, args);
  },
  toSentence(options) {
    return A.toSentence(this, options);
  },
  compactBlankBang() {
    return A.compactBlankBang(this);
  },
  extractBang: { run: (array, block) => extractBangAs(makerOf(array), array, block), blockless: {} },
});
