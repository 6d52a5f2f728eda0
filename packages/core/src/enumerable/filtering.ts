import * as A from "@ruby-collections/array-ext";
import {
  compactAs,
  isNil,
  rejectAs,
  rejectStage,
  selectAs,
  selectStage,
  toHAs,
} from "@ruby-collections/array-ext/internal";
import { makerOf, type Sought, staged, type Answer, syncBlock, type Unmarked } from "@ruby-collections/kernel/internal";
import { attach, type Definition } from "../attach.js";
import { SELECTING } from "../enumerator/plan.js";
import type { Source } from "../mixin.js";
import type { Dict, List, Self, Steps, Stream } from "../result-types.js";

/** The part of Enumerable that a hash has its own versions of. */
export interface Filtering<T> {
  /**
   * Returns the elements that pass the block. A type guard narrows them. Ruby's `Enumerable#select`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * range(1, 4).select((n) => n % 2 === 0); // => [2, 4]
   */
  select<S, U extends T>(this: Self<S>, block: (element: T) => element is U): Stream<S, U>;
  select<S, R = unknown, P = never>(this: Self<S>, block: (element: T) => Answer<R, P>): Stream<S, T>;
  /** Without a block, returns an Enumerator, which runs `select` when it is given one. */
  select<S>(this: Self<S>): Steps<S, T, List<S, T>>;

  /**
   * Returns the elements that fail the block. Ruby's `Enumerable#reject`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * range(1, 4).reject((n) => n % 2 === 0); // => [1, 3]
   */
  reject<S, U extends T>(this: Self<S>, block: (element: T) => element is U): Stream<S, Unmarked<T, U>>;
  reject<S, R = unknown, P = never>(this: Self<S>, block: (element: T) => Answer<R, P>): Stream<S, T>;
  /** Without a block, returns an Enumerator, which runs `reject` when it is given one. */
  reject<S>(this: Self<S>): Steps<S, T, List<S, T>>;

  /**
   * Returns the elements that are not nil. Ruby's `Enumerable#compact`.
   *
   * @example
   * RubyArray.of(0, null, 1).compact(); // => [0, 1]
   */
  compact<S>(this: Self<S>): Stream<S, NonNullable<T>>;

  /**
   * Tells whether any element equals a value. Ruby's `Enumerable#include?`.
   *
   * @example
   * RubyArray.of([1, 2]).include([1, 2]); // => true
   */
  include(value: Sought<T>): boolean;

  /**
   * The same as `include`. Ruby's `Enumerable#member?`.
   *
   * @example
   * RubyArray.of(1).member(2); // => false
   */
  member(value: Sought<T>): boolean;

  /**
   * Builds a hash from `[key, value]` pairs, or from those the block returns. Ruby's `Enumerable#to_h`.
   *
   * @remarks Builds a hash from elements that are already `[key, value]` pairs.
   * @example
   * range("a", "b").zip(range(1, null)).toH().inspect(); // => '{"a" => 1, "b" => 2}'
   */
  toH<S extends Iterable<readonly unknown[]>>(this: Self<S>): Dict<S, Column<S, "0">, Column<S, "1">>;
  /** Builds a hash from the `[key, value]` pairs that the block returns. */
  toH<S, K, V>(this: Self<S>, block: (element: T) => readonly [K, V]): Dict<S, K, V>;
  /** Builds a hash from the `[key, value]` pairs that the block returns. */
  toH<S, U>(this: Self<S>, block: (element: T) => readonly U[]): Dict<S, U, U>;
}

type Column<S, Position> =
  S extends Iterable<infer Pair> ? (Position extends keyof Pair ? Pair[Position] : Pair[number & keyof Pair]) : never;

export const SELECT: Definition<Source> = {
  run: (source, block) => selectAs(makerOf(source), source, block),
  lazy: (source, block) => staged(source, selectStage(syncBlock(block))),
  blockless: SELECTING,
  aliasOf: "select",
};

export const filtering = attach<Filtering<unknown>>({
  // An array runs the body in array/usual-calls.ts first.
  select: SELECT,
  // An array runs the body in array/usual-calls.ts first.
  reject: {
    run: (source, block) => rejectAs(makerOf(source), source, block),
    lazy: (source, block) => staged(source, rejectStage(syncBlock(block))),
    blockless: {},
  },
  compact: {
    run: (source) => compactAs(makerOf(source), source),
    lazy: (source) => staged(source, rejectStage(isNil)),
    length: 0,
  },
  include(value) {
    return A.include(this, value);
  },
  member(value) {
    return A.include(this, value);
  },
  toH(block) {
    return toHAs(makerOf(this), this, block);
  },
});
