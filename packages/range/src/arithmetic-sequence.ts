import { Enumerator, RubyArray, type Test } from "@ruby-collections/core";
import { FROM_PLAN, PLAN } from "@ruby-collections/core/internal";
import { equal, hashCode, inspect, type RangeLike } from "@ruby-collections/kernel";
import {
  type Answer,
  brand,
  className,
  define,
  isNumeric,
  type Nil,
  type Sought,
  toCount,
} from "@ruby-collections/kernel/internal";
import { conversions } from "./conversions.js";
import { notation, sameEnds } from "./ends.js";
import { summing } from "./families/sum.js";
import { checkStep } from "./stepping/check-step.js";
import { numbers, unit } from "./stepping/elements.js";
import { integersOf } from "./stepping/integers.js";
import { isInteger, isWide, type Numeric, progression, type Progression } from "./stepping/numbers.js";

/**
 * Evenly spaced numbers, made by a range's `step`. It is an Enumerator, and as an index it selects every nth element.
 * On integers, `size`, `sum`, `min`, `max`, `last` and `include` take constant time.
 *
 * @example
 * range(1, 1e15).step(7).last(); // => 999999999999995
 */
export class ArithmeticSequence<T> extends Enumerator<T> implements RangeLike<T> {
  /**
   * The range's beginning. Ruby's `Enumerator::ArithmeticSequence#begin`.
   *
   * @example
   * range(1, 9).step(2).begin; // => 1
   */
  declare readonly begin: T | undefined;

  /**
   * The range's end. Ruby's `Enumerator::ArithmeticSequence#end`.
   *
   * @example
   * range(1, 9).step(2).end; // => 9
   */
  declare readonly end: T | undefined;

  /**
   * Whether `end` is left out. Ruby's `Enumerator::ArithmeticSequence#exclude_end?`.
   *
   * @example
   * range(1, 9).step(2).excludeEnd; // => false
   */
  declare readonly excludeEnd: boolean;

  /**
   * Whether `begin` is left out. The steps are still counted from it.
   *
   * @example
   * range(0, 6, { excludeBegin: true }).step(2).toA(); // => [2, 4, 6]
   */
  declare readonly excludeBegin: boolean;

  /**
   * The distance between elements. Ruby's `Enumerator::ArithmeticSequence#step`.
   *
   * @example
   * range(1, 9).step(2).step; // => 2
   */
  declare readonly step: T;

  /** @hidden */
  declare readonly "~self": ArithmeticSequence<T>;

  /** The same as `range.step(step)`. */
  constructor(range: RangeLike<T>, step?: number | bigint);
  constructor(range: RangeLike<T>, ...args: unknown[]) {
    const given = args.length > 0 ? args[0] : unit(range);
    checkStep(range, given);
    const { begin, end } = range;
    if (!isNumeric(begin ?? end))
      throw new TypeError(`an ArithmeticSequence needs numbers, not ${className(begin ?? end)}`);
    super(FROM_PLAN, {
      items: () => numbers(begun(this), this.step as Numeric) as Iterable<T>,
      size: () => (integersOf(this, this.step) ?? numbersOf(this)).size,
      label: () => (args.length > 0 ? `step(${inspect(given)})` : "step"),
    });

    const step = typeof (begin ?? end) === "bigint" && isInteger(given) ? BigInt(given) : Number(given);
    this.begin = begin ?? undefined;
    this.end = end ?? undefined;
    this.excludeEnd = !!range.excludeEnd;
    this.excludeBegin = !!range.excludeBegin;
    this.step = step as T;
    if (new.target === ArithmeticSequence) Object.freeze(this);
  }

  /**
   * Passes each element to the block, and returns the sequence. Ruby's `Enumerator::ArithmeticSequence#each`.
   *
   * @remarks Passes each element to the block.
   * @example
   * const seen: number[] = [];
   * range(1, 5).step(2).each((n) => seen.push(n));
   * seen; // => [1, 3, 5]
   */
  override each(block: (element: T) => unknown): this;
  /** Without a block, returns the sequence itself. */
  override each(): this;
  override each(...args: unknown[]): this {
    super.each(...(args as []));
    return this;
  }

  /**
   * Returns the last element, or a list of the last `count`. Ruby's `Enumerator::ArithmeticSequence#last`.
   *
   * @remarks Returns the last element.
   * @example
   * range(1, 10).step(4).last(2); // => [5, 9]
   */
  last(): T | undefined;
  /** Returns a list of the last `count` elements, or of all if there are fewer. */
  last(count: number): RubyArray<T>;
  last(...args: number[]): unknown {
    if (this.end === undefined || this.size === Infinity)
      throw new RangeError("cannot get the last element of endless arithmetic sequence");
    const { size, fromEnd } = numbersOf(this);
    if (args.length === 0) return size > 0 ? fromEnd(0) : undefined;
    const count = Math.min(toCount(args[0], "negative array size"), size);
    return RubyArray.new(count, (i) => fromEnd(count - 1 - i));
  }

  /**
   * Returns the least element, or a list of the `count` least.
   *
   * @remarks Returns the least element.
   * @example
   * range(1e15, 1).step(-7).min(); // => 6
   */
  override min(block?: (a: T, b: T) => number | undefined): T | undefined;
  /** Returns the `count` least elements, least first. */
  override min(count: number, block?: (a: T, b: T) => number | undefined): RubyArray<T>;
  override min(...args: unknown[]): unknown {
    return args.length > 0 ? super.min(...(args as [])) : (this.step as Numeric) > 0 ? this.first() : this.last();
  }

  /**
   * Returns the greatest element, or a list of the `count` greatest.
   *
   * @remarks Returns the greatest element.
   * @example
   * range(1, 10).step(4).max(); // => 9
   */
  override max(block?: (a: T, b: T) => number | undefined): T | undefined;
  /** Returns the `count` greatest elements, greatest first. */
  override max(count: number, block?: (a: T, b: T) => number | undefined): RubyArray<T>;
  override max(...args: unknown[]): unknown {
    return args.length > 0 ? super.max(...(args as [])) : (this.step as Numeric) > 0 ? this.last() : this.first();
  }

  /**
   * Counts the elements, or those equal to a value or passing a block.
   *
   * @remarks Counts every element.
   * @example
   * range(1, 1e15).step(2).count(); // => 5e14
   */
  override count(): number;
  /** Counts the elements that equal a value, or that pass a block. */
  override count<R = unknown, P = never>(valueOrBlock?: Test<T, Answer<R, P>> | Sought<T>): number;
  override count(...args: [unknown?]): number {
    return args.length > 0 ? super.count(...(args as [])) : this.size!;
  }

  /**
   * Tells whether a step lands on the value.
   *
   * @example
   * range(0, null).step(3).include(3e15); // => true
   */
  override include(value: T | Nil): boolean {
    const { size, at, fromEnd } = numbersOf(this);
    const step = this.step as Numeric;
    if (!isNumeric(value) || size === 0) return false;
    if (typeof step === "bigint" || (isInteger(step) && isInteger(at(0)) && isWide(Number(at(0)), Number(value)))) {
      const between =
        step > 0
          ? at(0) <= value && (size === Infinity || value <= fromEnd(0))
          : value <= at(0) && (size === Infinity || fromEnd(0) <= value);
      return between && isInteger(value) && (BigInt(value) - BigInt(at(0))) % BigInt(step) === 0n;
    }
    const index = Math.round((Number(value) - Number(at(0))) / step);
    return index >= 0 && index < size && at(index) == value;
  }

  /**
   * The same as `include`.
   *
   * @example
   * range(0, 9).step(3).member(4); // => false
   */
  override member(value: T | Nil): boolean {
    return this.include(value);
  }

  /**
   * Tells whether another sequence has the same ends and step. Ruby's `Enumerator::ArithmeticSequence#==`,
   * `Enumerator::ArithmeticSequence#===` and `Enumerator::ArithmeticSequence#eql?`.
   *
   * @example
   * range(1, 9).step(2).equals(range(1, 9).step(2)); // => true
   */
  equals(other: unknown): boolean {
    return other instanceof ArithmeticSequence && sameEnds(this, other) && equal(this.step, other.step);
  }

  /**
   * Returns a number that is the same for equal sequences. Ruby's `Enumerator::ArithmeticSequence#hash`.
   *
   * @example
   * range(1, 9).step(2).hashCode() === range(1, 9).step(2).hashCode(); // => true
   */
  hashCode(): number {
    return hashCode(this);
  }

  /**
   * Writes the sequence as Ruby would. Ruby's `Enumerator::ArithmeticSequence#inspect`.
   *
   * @example
   * range(1, 9).step(2).inspect(); // => "((1..9).step(2))"
   */
  override inspect(): string {
    return `((${notation(this, inspect)}).${this[PLAN].label!(inspect)})`;
  }
}

brand(ArithmeticSequence, "Enumerator::ArithmeticSequence");
define(ArithmeticSequence.prototype, { ...summing, ...conversions });

function numbersOf(sequence: RangeLike): Progression {
  return progression(begun(sequence), sequence.step as Numeric);
}

/** Refuses a sequence that has no beginning to count from. */
function begun(sequence: RangeLike): RangeLike {
  if (sequence.begin != null) return sequence;
  const whole = isInteger(sequence.end) && isInteger(sequence.step);
  throw new TypeError(whole ? "nil can't be coerced into Integer" : "no implicit conversion to float from nil");
}
