import * as A from "@ruby-collections/array-ext";
import {
  dropAs,
  dropStage,
  dropWhileAs,
  dropWhileStage,
  firstAs,
  takeAs,
  takeStage,
  takeWhileAs,
  takeWhileStage,
  elementsAs,
  toDropCount,
  toTakeCount,
  uniqAs,
  uniqStage,
} from "@ruby-collections/array-ext/internal";
import { makerOf, sizeOf, staged, type Answer, syncBlock, toInteger } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import { type Blockless, unknownSize } from "../enumerator/plan.js";
import type { Source } from "../mixin.js";
import type { IfEmpty, List, Self, SetOf, Sized, Steps, Stream } from "../result-types.js";
import type { RubySet } from "../set/ruby-set.js";

/** A new method goes here. */
export interface ClassOnlyTaking<T> {}

/** The methods that the polyfill has too, to which none may be added. */
export interface Taking<T> {
  /**
   * Returns the first element, or a list of the first `count`. Ruby's `Enumerable#first`.
   *
   * @remarks Returns the first element.
   * @example
   * range(1, null).first(2); // => [1, 2]
   */
  first<Length = number, First = never>(this: Sized<Length, First>): T | IfEmpty<Length, First>;
  /** Returns a list of the first `count` elements, or of all if there are fewer. */
  first<S>(this: Self<S>, count: number): List<S, T>;

  /**
   * Returns the first `count` elements, and reads no further. Ruby's `Enumerable#take`.
   *
   * @example
   * RubyArray.of(1, 2, 3).take(2); // => [1, 2]
   */
  take<S>(this: Self<S>, count: number): Stream<S, T>;

  /**
   * Returns the elements before the first that fails the block. Ruby's `Enumerable#take_while`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * range(1, null).takeWhile((n) => n < 3); // => [1, 2]
   */
  takeWhile<S, U extends T>(this: Self<S>, block: (element: T) => element is U): Stream<S, U>;
  takeWhile<S, R = unknown, P = never>(this: Self<S>, block: (element: T) => Answer<R, P>): Stream<S, T>;
  /** Without a block, returns an Enumerator, which runs `takeWhile` when it is given one. */
  takeWhile<S>(this: Self<S>): Steps<S, T, List<S, T>>;

  /**
   * Returns all but the first `count` elements. Ruby's `Enumerable#drop`.
   *
   * @example
   * RubyArray.of(1, 2, 3).drop(2); // => [3]
   */
  drop<S>(this: Self<S>, count: number): Stream<S, T>;

  /**
   * Returns the elements from the first that fails the block. Ruby's `Enumerable#drop_while`.
   *
   * @example
   * RubyArray.of(1, 3, 1).dropWhile((n) => n < 3); // => [3, 1]
   */
  dropWhile<S, R = unknown, P = never>(this: Self<S>, block: (element: T) => Answer<R, P>): Stream<S, T>;
  /** Without a block, returns an Enumerator, which runs `dropWhile` when it is given one. */
  dropWhile<S>(this: Self<S>): Steps<S, T, List<S, T>>;

  /**
   * Returns the first of each set of equal elements, or of those with an equal result from the block.
   * Ruby's `Enumerable#uniq`.
   *
   * @example
   * RubyArray.of([1], [2], [1]).uniq(); // => [[1], [2]]
   */
  uniq<S, R = unknown, P = never>(this: Self<S>, block?: (element: T) => Answer<R, P>): Stream<S, T>;

  /**
   * Collects the elements. An array returns itself. Ruby's `Enumerable#to_a`, `Enumerable#entries` and `Set#to_a`.
   *
   * @example
   * range("a", "c").toA(); // => ["a", "b", "c"]
   */
  toA<S>(this: Self<S>): List<S, T>;

  /**
   * Returns a native Set of the elements, or of the block's results, without repeats by value.
   * `toSet(RubySet)` returns a RubySet. Ruby's `Enumerable#to_set` and `Set#to_set`.
   *
   * @remarks Makes a native Set.
   * @example
   * range(1, 2).toSet(); // => new Set([1, 2])
   */
  toSet(): Set<T>;
  /** Makes a set of the given class. */
  toSet<Type extends typeof RubySet>(type: Type): SetOf<Type, T>;
  /** Makes a set of the given class, from the block's results. */
  toSet<U = T, Type extends typeof RubySet = typeof RubySet>(type: Type, block?: (element: T) => U): SetOf<Type, U>;
  /** Makes a native Set of the block's results. */
  toSet<U = T>(block?: (element: T) => U): Set<U>;
}

// With no block to pass the first element, these two stop at it.
const FIRST_ONLY: Blockless = { items: (source: Source) => A.take(source, 1), size: unknownSize };

function sizeAfterTake(source: Source, count: number): number | undefined {
  const size = sizeOf(source);
  return size && Math.min(size, toInteger(count));
}

function sizeAfterDrop(source: Source, count: number): number | undefined {
  const size = sizeOf(source);
  return size && Math.max(size - toInteger(count), 0);
}

export const taking = attach<ClassOnlyTaking<unknown> & Taking<unknown>>({
  first(count) {
    return arguments.length === 0 ? A.first(this) : firstAs(makerOf(this), this, count);
  },
  // An array runs the body in array/usual-calls.ts first.
  take: {
    run: (source, count) => takeAs(makerOf(source), source, count),
    lazy: (source, count) => staged(source, takeStage(toTakeCount(count))),
    size: sizeAfterTake,
    leading: 1,
    length: 1,
  },
  takeWhile: {
    run: (source, block) => takeWhileAs(makerOf(source), source, block),
    lazy: (source, block) => staged(source, takeWhileStage(syncBlock(block))),
    blockless: FIRST_ONLY,
  },
  drop: {
    run: (source, count) => dropAs(makerOf(source), source, count),
    lazy: (source, count) => staged(source, dropStage(toDropCount(count))),
    size: sizeAfterDrop,
    leading: 1,
    length: 1,
  },
  dropWhile: {
    run: (source, block) => dropWhileAs(makerOf(source), source, block),
    lazy: (source, block) => staged(source, dropWhileStage(syncBlock(block))),
    blockless: FIRST_ONLY,
  },
  // An array runs the body in array/usual-calls.ts first.
  uniq: {
    run: (source, block) => uniqAs(makerOf(source), source, block),
    lazy: (source, block) => staged(source, uniqStage(block == null ? undefined : syncBlock(block))),
  },
  toSet(first, second) {
    return A.toSet(this, first, second);
  },
  toA() {
    return Array.isArray(this) ? this : elementsAs(makerOf(this), this);
  },
});
