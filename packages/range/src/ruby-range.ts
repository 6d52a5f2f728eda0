import { Enumerable, type Enumerator, type List, RubyArray, type RubySet, type Test } from "@ruby-collections/core";
import type { Block, Ends, Self, SetOf } from "@ruby-collections/core/internal";
import { hashCode, inspect, type RangeLike } from "@ruby-collections/kernel";
import {
  type Answer,
  brand,
  checkSyncBlock,
  define,
  ELEMENTS,
  type InOverride,
  IS_ENDLESS,
  isDate,
  type IteratorHelpers,
  type Nil,
  type Sought,
  toS,
} from "@ruby-collections/kernel/internal";
import type { ArithmeticSequence } from "./arithmetic-sequence.js";
import { enumerateWithReplies } from "./call-enumerator.js";
import { conversions } from "./conversions.js";
import { checkEnds, checkOptions, guardDate, notation, type RangeOptions, sameEnds, toEnd } from "./ends.js";
import { bisect } from "./families/bsearch.js";
import { clamp } from "./families/clamp.js";
import { cover, include, isEmpty, overlap } from "./families/covering.js";
import { first, last, max, min } from "./families/extremes.js";
import { summing } from "./families/sum.js";
import { each, iterate, reverseEach, sizeOfRange, step, toA } from "./families/walking.js";
import type { DateDuration } from "./stepping/date-durations.js";
import { type DurationFor, isMoment, isPlainTime } from "./stepping/durations.js";
import { unit } from "./stepping/elements.js";
import { type Integers, integersOf } from "./stepping/integers.js";

const NO_OPTIONS: RangeOptions = {};

/**
 * An immutable interval between two comparable values, made by `range`. It is iterable when its elements have
 * a successor, and has all of Enumerable. Nothing is built until it is asked for.
 *
 * @example
 * range(1, 1e15).sum() > 0; // => true
 */
export class RubyRange<out T> extends Enumerable<T> implements RangeLike<T> {
  /**
   * Where it starts, or `undefined` if it has no beginning. Ruby's `Range#begin`.
   *
   * @example
   * range(1, 5).begin; // => 1
   */
  declare readonly begin: T | undefined;

  /**
   * Where it stops, or `undefined` if it has no end. Ruby's `Range#end`.
   *
   * @example
   * range(1, null).end; // => undefined
   */
  declare readonly end: T | undefined;

  /**
   * Whether `end` is left out. Ruby's `Range#exclude_end?`.
   *
   * @example
   * range(1, 5, { excludeEnd: true }).excludeEnd; // => true
   */
  declare readonly excludeEnd: boolean;

  /**
   * Whether `begin` is left out.
   *
   * @example
   * range(1, 5).excludeBegin; // => false
   */
  declare readonly excludeBegin: boolean;

  /**
   * Whether this is a ReverseRange.
   *
   * @example
   * reversible(range(5, 1)).descending; // => true
   */
  declare readonly descending: boolean;

  /**
   * The calendar that its Dates step in, if it was given one.
   *
   * @example
   * range(new Date(0), null, { zone: "local" }).zone; // => "local"
   */
  declare readonly zone: RangeOptions["zone"];

  /** @hidden */
  declare readonly "~self": RubyRange<T>;

  constructor(begin: T | null, end: T | null, options?: RangeOptions);
  /** @internal */
  constructor(begin: T | null, end: T | null, options: RangeOptions | undefined, descending: boolean);
  constructor(begin: T | null, end: T | null, options = NO_OPTIONS, descending = false) {
    super();
    checkOptions(options);
    this.begin = toEnd(begin, descending ? Infinity : -Infinity);
    this.end = toEnd(end, descending ? -Infinity : Infinity);
    this.excludeEnd = !!options.excludeEnd;
    this.excludeBegin = !!options.excludeBegin;
    this.descending = descending;
    if (options.zone) this.zone = options.zone;
    checkEnds(this.begin, this.end);
    if (typeof (begin ?? end) === "object") {
      guardDate(this, "begin");
      guardDate(this, "end");
    }
    // As in Ruby, a subclass is left free to add fields.
    if (new.target === RubyRange) Object.freeze(this);
  }

  /**
   * The number of elements in a range of integers, and `undefined` in any other that can be iterated.
   * Ruby's `Range#size`.
   *
   * @throws TypeError when the range cannot be iterated.
   * @example
   * range(1, 1e12).size; // => 1e12
   */
  get size(): number | undefined {
    return sizeOfRange(this);
  }

  /** @hidden */
  [Symbol.iterator]<Helpers = IteratorHelpers<T>>(): Iterator<T> & InOverride<Helpers, unknown, NoInfer<Helpers>>;
  // With two overloads, TypeScript ignores `Helpers` when it checks an override, which may return any Iterator.
  /** @hidden */
  [Symbol.iterator](): Iterator<T>;
  [Symbol.iterator](): Iterator<T> {
    return iterate(this) as Iterator<T>;
  }

  // A PlainTime stops at midnight, and a class's `succ` or a subclass's iterator may stop anywhere.
  /** @internal */
  get [IS_ENDLESS](): boolean {
    if (this.end !== undefined || this[Symbol.iterator] !== RubyRange.prototype[Symbol.iterator]) return false;
    const { begin } = this;
    return (
      isDate(begin) ||
      (typeof begin === "string" && begin !== "" && !this.descending) ||
      (isMoment(begin) && !isPlainTime(begin))
    );
  }

  /** @internal */
  [ELEMENTS](whole: boolean): Iterable<unknown> {
    return integersToCount(this)?.[ELEMENTS](whole) ?? this;
  }

  /**
   * Passes each element to the block, and returns the range. Ruby's `Range#each`.
   *
   * @example
   * range("az", "bb").each().toA(); // => ["az", "ba", "bb"]
   */
  override each(block: (element: T) => unknown): this;
  /** Without a block, returns an Enumerator of the elements. */
  override each(): Enumerator<T, this>;
  override each(block?: (element: T) => unknown): unknown {
    return arguments.length === 0 ? super.each() : each(this, integersToCount(this), block as Block);
  }

  /**
   * Goes through the elements from last to first. On integers it builds nothing. Ruby's `Range#reverse_each`.
   *
   * @example
   * range(1, 1e15).reverseEach().first(); // => 1e15
   */
  override reverseEach(block: (element: T) => unknown): this;
  /** Without a block, returns an Enumerator of the elements from last to first. */
  override reverseEach(): Enumerator<T, this>;
  override reverseEach(block?: (element: T) => unknown): unknown {
    return reverseEach(this, block);
  }

  /**
   * Goes through the range in steps. Numbers give an ArithmeticSequence. Dates and Temporal's values step by a
   * duration such as `{ months: 1 }`, or by days. Anything else takes every nth element. Ruby's `Range#step` and `Range#%`.
   *
   * @remarks Passes the block every element.
   * @throws ArgumentError when the step is 0 or NaN, or has an unknown unit.
   * @example
   * range(0, 1).step(0.25).toA(); // => [0, 0.25, 0.5, 0.75, 1]
   * range("a", "e").step(2).toA(); // => ["a", "c", "e"]
   * range(new Date("2024-01-31"), null).step({ months: 1 }).first(2); // => [new Date("2024-01-31"), new Date("2024-02-29")]
   */
  step(block: (element: T) => unknown): this;
  // The forms on Dates are for generic code. They take the other steps too, so that a released override fits them.
  /** Passes the block the elements that are `step` apart. */
  step(
    this: RangeLike<Date>,
    step: DateDuration | number | (T & (bigint | string)) | DurationFor<T>,
    block: (element: T) => unknown,
  ): this;
  /** Passes the block the elements that are `step` apart. */
  step(step: number | (T & (bigint | string)) | DurationFor<T>, block: (element: T) => unknown): this;
  /** Returns the elements that are `step` apart: a sequence on a range of numbers, and otherwise an Enumerator. */
  step(this: RangeLike<number | bigint>, step?: number | (T & bigint)): ArithmeticSequence<T>;
  /** Returns the elements that are `step` apart: a sequence on a range of numbers, and otherwise an Enumerator. */
  step(this: RangeLike<Date>, step?: DateDuration | number | (T & string) | DurationFor<T>): Enumerator<T, this>;
  /** Returns the elements that are `step` apart: a sequence on a range of numbers, and otherwise an Enumerator. */
  step(step?: number | (T & string) | DurationFor<T>): Enumerator<T, this>;
  step(...args: unknown[]): unknown {
    return step(this, args);
  }

  /**
   * Tells whether a value, or the whole of another range, lies between the ends. Ruby's `Range#cover?` and `Range#===`.
   *
   * @example
   * range("a", "z").cover("mm"); // => true
   * range(1, 9).cover(range(2, 3)); // => true
   */
  cover(value: T | RangeLike<T> | Nil): boolean {
    return cover(this, value, maxOf);
  }

  /**
   * On numbers, Dates and Temporal's values, the same as `cover`. On anything else, tells whether iterating would reach the value.
   * Ruby's `Range#include?`.
   *
   * @example
   * range("a", "z").include("mm"); // => false
   */
  override include(value: T | Nil): boolean {
    return include(this, value);
  }

  /**
   * The same as `include`. Ruby's `Range#member?`.
   *
   * @example
   * range(1, 2).member(1.5); // => true
   */
  override member(value: T | Nil): boolean {
    return this.include(value);
  }

  /**
   * Tells whether the two ranges have a value in common. Ruby's `Range#overlap?`.
   *
   * @example
   * range(1, 3).overlap(range(3, 5)); // => true
   */
  overlap(other: RangeLike<T>): boolean {
    return overlap(this, other);
  }

  /**
   * Tells from the ends alone whether the range covers no value. It is not in Ruby.
   *
   * @example
   * [interval(3, 3).isEmpty(), range(3, 3).isEmpty(), range(5, 1).isEmpty()]; // => [true, false, true]
   */
  isEmpty(): boolean {
    return isEmpty(this);
  }

  /**
   * Returns the part of the range that lies between `min` and `max`, or within another range. `null` is no bound.
   * Where nothing is left, the result is an empty range. Ruby's `Range#clamp`.
   *
   * @remarks Returns the part that lies within another range.
   * @throws ArgumentError when `min` is greater than `max`.
   * @example
   * range(1, 10).clamp(8, 20).toA(); // => [8, 9, 10]
   * range(1, null).clamp(range(0, 3, { excludeEnd: true })).toA(); // => [1, 2]
   */
  clamp(bounds: RangeLike<T>): RubyRange<T>;
  /** Returns the part that lies between `min` and `max`. `null` is no bound. */
  clamp(min: T | Nil, max: T | Nil): RubyRange<T>;
  clamp(...args: unknown[]): unknown {
    const { begin = null, end = null, excludeBegin, excludeEnd } = clamp(this, args);
    return new RubyRange(begin, end, { excludeBegin, excludeEnd, zone: this.zone });
  }

  /**
   * Searches the numbers of the range by halving, as `RubyArray`'s `bsearch` does. Ruby's `Range#bsearch`.
   *
   * @example
   * range(1, null).bsearch((n) => n * n >= 1000); // => 32
   */
  bsearch(block: (element: T) => boolean | number | undefined): T | undefined;
  /** Without a block, returns an Enumerator, which runs `bsearch` when it is given one. */
  bsearch(): Enumerator<T, T | undefined>;
  bsearch(block?: unknown): unknown {
    if (block !== undefined) checkSyncBlock(block);
    return enumerateWithReplies([this, "bsearch"], block, bisect(this));
  }

  /**
   * Returns `begin`, or a list of the first `count` elements. Ruby's `Range#first`.
   *
   * @remarks Returns the first element.
   * @example
   * range(1, null).first(2); // => [1, 2]
   */
  override first(): T;
  /** Returns a list of the first `count` elements, or of all if there are fewer. */
  override first(count: number): RubyArray<T>;
  override first(...args: number[]): unknown {
    return first(this, args);
  }

  /**
   * Returns `end`, even an excluded one, or a list of the last `count` elements. Ruby's `Range#last`.
   *
   * @remarks Returns the last element.
   * @example
   * range(1, 1e15).last(2); // => [1e15 - 1, 1e15]
   */
  last(): T;
  /** Returns a list of the last `count` elements, or of all if there are fewer. */
  last(count: number): RubyArray<T>;
  last(...args: number[]): unknown {
    return last(this, args);
  }

  /**
   * Returns the least element, or a list of the `count` least, from the ends alone where it can. Ruby's `Range#min`.
   *
   * @remarks Returns the least element.
   * @example
   * range(0.5, null).min(); // => 0.5
   */
  override min(block?: (a: T, b: T) => number | undefined): T | undefined;
  /** Returns the `count` least elements, least first. */
  override min(count: number, block?: (a: T, b: T) => number | undefined): RubyArray<T>;
  override min(...args: unknown[]): unknown {
    return min(this, args);
  }

  /**
   * Returns the greatest element, or a list of the `count` greatest, from the ends alone where it can.
   * Ruby's `Range#max`.
   *
   * @remarks Returns the greatest element.
   * @example
   * range(1, 1e15, { excludeEnd: true }).max(); // => 1e15 - 1
   */
  override max(block?: (a: T, b: T) => number | undefined): T | undefined;
  /** Returns the `count` greatest elements, greatest first. */
  override max(count: number, block?: (a: T, b: T) => number | undefined): RubyArray<T>;
  override max(...args: unknown[]): unknown {
    return max(this, args);
  }

  /**
   * Returns `min` and `max`. Ruby's `Range#minmax`.
   *
   * @example
   * range(1, 1e15).minmax(); // => [1, 1e15]
   */
  override minmax<S>(
    this: Self<S> & { readonly 0: unknown },
    block?: (a: T, b: T) => number | undefined,
  ): Ends<S, T, never>;
  override minmax<S>(this: Self<S>, block?: (a: T, b: T) => number | undefined): Ends<S, T>;
  override minmax(block?: (a: T, b: T) => number | undefined): unknown {
    if (block) return super.minmax(block);
    // Where both would fail, Ruby's error is that of `max`.
    const greatest = this.max();
    return RubyArray.of(this.min(), greatest);
  }

  /**
   * Counts the elements, which is Infinity with an open end, or those equal to a value or passing a block.
   * Ruby's `Range#count`.
   *
   * @remarks Counts every element.
   * @example
   * range("a", "zz").count(); // => 702
   */
  override count(): number;
  /** Counts the elements that equal a value, or that pass a block. */
  override count<R = unknown, P = never>(valueOrBlock?: Test<T, Answer<R, P>> | Sought<T>): number;
  override count(...args: [unknown?]): number {
    if (args.length > 0) return super.count(...(args as []));
    return this.begin === undefined || this.end === undefined ? Infinity : (this.size ?? super.count());
  }

  /**
   * Collects the elements. Ruby's `Range#to_a` and `Range#entries`.
   *
   * @throws RangeError when the range is endless.
   * @example
   * range("8", "11").toA(); // => ["8", "9", "10", "11"]
   */
  override toA<S>(this: Self<S>): List<S, T>;
  override toA(): unknown {
    return toA(this, integersToCount(this));
  }

  /**
   * Returns a native Set of the elements, or of the block's results. Ruby's `Range#to_set`.
   *
   * @remarks Makes a native Set.
   * @example
   * range(1, 2).toSet(); // => new Set([1, 2])
   */
  override toSet(): Set<T>;
  /** Makes a set of the given class. */
  override toSet<Type extends typeof RubySet>(type: Type): SetOf<Type, T>;
  /** Makes a set of the given class, from the block's results. */
  override toSet<U = T, Type extends typeof RubySet = typeof RubySet>(
    type: Type,
    block?: (element: T) => U,
  ): SetOf<Type, U>;
  /** Makes a native Set of the block's results. */
  override toSet<U = T>(block?: (element: T) => U): Set<U>;
  override toSet(...args: unknown[]): unknown {
    if (this.end === undefined) throw new RangeError("cannot convert endless range to a set");
    return super.toSet(...(args as []));
  }

  /**
   * Tells whether another range has the same ends, exclusions and direction. Ruby's `Range#==` and `Range#eql?`.
   *
   * @example
   * range(1, 2).equals(range(1, 3, { excludeEnd: true })); // => false
   */
  equals(other: unknown): boolean {
    return other instanceof RubyRange && sameEnds(this, other);
  }

  /**
   * Returns a number that is the same for equal ranges. Ruby's `Range#hash`.
   *
   * @example
   * range(1, 2).hashCode() === range(1, 2).hashCode(); // => true
   */
  hashCode(): number {
    return hashCode(this);
  }

  /**
   * Writes the range as Ruby would. Ruby's `Range#inspect`.
   *
   * @example
   * range("a", "c").inspect(); // => '"a".."c"'
   */
  override inspect(): string {
    return notation(this, inspect);
  }

  /**
   * Writes the range without quotes. Ruby's `Range#to_s`.
   *
   * @example
   * `${range("a", "c", { excludeEnd: true })}`; // => "a...c"
   */
  override toString(): string {
    return notation(this, toS);
  }
}

brand(RubyRange, "Range");
define(RubyRange.prototype, { ...summing, ...conversions });

/** The integers that can be counted in place of iterating. There are none if a subclass has an iterator of its own. */
function integersToCount(range: RubyRange<unknown>): Integers | undefined {
  return range[Symbol.iterator] === RubyRange.prototype[Symbol.iterator] ? integersOf(range, unit(range)) : undefined;
}

function maxOf({ begin = null, end = null, excludeBegin, excludeEnd }: RangeLike): unknown {
  return new RubyRange(begin, end, { excludeBegin, excludeEnd }).max();
}
