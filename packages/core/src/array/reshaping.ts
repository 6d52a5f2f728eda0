import * as A from "@ruby-collections/array-ext";
import {
  flattenAs,
  repeatAs,
  reverseAs,
  rotateAs,
  sampleAs,
  shuffleAs,
  transposeAs,
} from "@ruby-collections/array-ext/internal";
import { copyAs, makerOf } from "@ruby-collections/kernel/internal";
import type { Table } from "../mixin.js";
import type { Element, IfEmpty, List, Needs, Self, Sized } from "../result-types.js";

export interface ArrayReshaping<T> {
  /**
   * Returns a shallow copy that is not frozen. Ruby's `Array#dup`.
   *
   * @example
   * RubyArray.of(1).freeze().dup().append(2); // => [1, 2]
   */
  dup<S>(this: Self<S>): List<S, T>;

  /**
   * Splices inner arrays in, to any depth or to the given one. Ruby's `Array#flatten`.
   *
   * @example
   * RubyArray.from([1, [2, [3]]]).flatten(); // => [1, 2, 3]
   */
  flatten<S, Level extends number = -1>(this: Self<S>, level?: Level | null): List<S, A.Flat<Element<S>, Level>>;

  /**
   * Turns rows into columns. Ruby's `Array#transpose`.
   *
   * @throws IndexError when the rows differ in length.
   * @example
   * RubyArray.of([1, 2], [3, 4]).transpose(); // => [[1, 3], [2, 4]]
   */
  transpose<S extends Iterable<readonly unknown[]>>(this: Self<S>): List<S, List<S, Element<Element<S>>>>;
  /** @hidden */
  transpose(this: Needs<"transpose() takes an array of arrays"> | Iterable<readonly unknown[]>): unknown;

  /**
   * Returns a reversed copy, where the native `reverse` works in place. Ruby's `Array#reverse`.
   *
   * @example
   * RubyArray.of(1, 2).rbReverse(); // => [2, 1]
   */
  rbReverse<S>(this: Self<S>): List<S, T>;

  /**
   * Returns a copy that starts at index `count`, 1 by default, and wraps round. Ruby's `Array#rotate`.
   *
   * @example
   * RubyArray.of(1, 2, 3).rotate(); // => [2, 3, 1]
   */
  rotate<S>(this: Self<S>, count?: number): List<S, T>;

  /**
   * Returns a copy in random order. Ruby's `Array#shuffle`.
   *
   * @example
   * RubyArray.of(1, 2, 3).shuffle({ random: () => 0 }); // => [2, 3, 1]
   */
  shuffle<S>(this: Self<S>, options?: A.RandomOptions): List<S, T>;

  /**
   * Returns a random element, or `count` elements from distinct positions. Ruby's `Array#sample`.
   *
   * @remarks Returns a random element.
   * @example
   * RubyArray.of(1, 2, 3).sample(2).size; // => 2
   */
  sample<Length = number, First = never>(
    this: Sized<Length, First>,
    options?: A.RandomOptions,
  ): T | IfEmpty<Length, First>;
  /** Returns up to `count` random elements, from different positions. */
  sample<S>(this: Self<S>, count: number, options?: A.RandomOptions): List<S, T>;

  /**
   * Repeats the elements, or joins them when given a string. Ruby's `Array#*`.
   *
   * @remarks Repeats the elements.
   * @example
   * RubyArray.of(1, 2).repeat(2); // => [1, 2, 1, 2]
   */
  repeat<S>(this: Self<S>, times: number): List<S, T>;
  /** Joins the elements into a string. */
  repeat(separator: string): string;

  /**
   * Writes the elements one after another, inner arrays included. There is no separator by default.
   * Ruby's `Array#join`.
   *
   * @example
   * RubyArray.from([1, [2, 3]]).rbJoin("-"); // => "1-2-3"
   */
  rbJoin(separator?: string | null): string;

  /**
   * Encodes the elements as bytes, following a template of directives. `unpack` is its inverse. Ruby's `Array#pack`.
   *
   * @example
   * RubyArray.of(1, 2).pack("nC"); // => new Uint8Array([0, 1, 2])
   */
  pack(template: string, options?: { buffer?: Uint8Array }): Uint8Array;
}

export const arrayReshaping: Table<ArrayReshaping<unknown>, unknown[]> = {
  dup() {
    return copyAs(makerOf(this), this);
  },
  flatten(level) {
    return flattenAs(makerOf(this), this, level);
  },
  transpose() {
    return transposeAs(makerOf(this), this as unknown[][]);
  },
  rbReverse() {
    return reverseAs(makerOf(this), this);
  },
  rotate(count) {
    return rotateAs(makerOf(this), this, arguments.length === 0 ? 1 : count);
  },
  shuffle(options) {
    return shuffleAs(makerOf(this), this, options);
  },
  sample(...args) {
    return sampleAs(makerOf(this), this, args);
  },
  repeat(times) {
    return repeatAs(makerOf(this), this, times);
  },
  rbJoin(separator) {
    return A.join(this, separator);
  },
  pack(template, options) {
    return A.pack(this, template, options);
  },
};
