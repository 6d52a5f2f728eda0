import { Enumerable } from "@ruby-collections/core";
import { compare, inspect, type RangeLike } from "@ruby-collections/kernel";
import {
  brand,
  brief,
  checkKeysAmong,
  className,
  isObject,
  isRange,
  type Iteration,
  type Nil,
} from "@ruby-collections/kernel/internal";
import { isRangeToCover } from "../families/covering.js";
import type { Interval } from "../interval.js";
import { difference, firstPast, gaps, intersection, merged } from "./algebra.js";
import { above, below, type CutOrder, cutOrder } from "./cuts.js";
import { type Contents, coverTheSame, hashOf } from "./sameness.js";
import { rangeOf, refuseOpenEnds, type Span, spanOf, spansOf } from "./spans.js";

/** It is not `#private`, so that another copy of the package can read it, and so that a clone still works. */
const CONTENTS: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.spans");

/**
 * A set of values, held as ranges in ascending order. None is empty, and no two overlap or touch. It cannot be changed, and
 * is an Enumerable of those ranges. It is not in Ruby.
 *
 * @example
 * const free = RangeSet.of(interval(9, 17)).difference([interval(10, 12), interval(11, 13)]);
 * free.map(({ begin, end }) => end - begin); // => [1, 4]
 */
export class RangeSet<out T> extends Enumerable<Interval<T>> {
  /** @hidden */
  declare readonly "~self": RangeSet<T>;

  /** @internal */
  declare readonly [CONTENTS]: Contents;

  /** @hidden */
  private constructor(ranges: unknown = [], options?: object, contents = contentsOf(ranges, options)) {
    super();
    this[CONTENTS] = contents;
    Object.freeze(this);
  }

  /**
   * Merges some ranges. An empty one adds nothing, and a ReverseRange counts as the forward one.
   *
   * @throws ArgumentError for an open end, or for ends that cannot be compared.
   * @example
   * RangeSet.of(range(3, 5), interval(1, 3), range(8, 9)).inspect(); // => "#<RangeSet 1..5, 8..9>"
   */
  static of<T>(...ranges: RangeLike<T>[]): RangeSet<T> {
    return new RangeSet(ranges);
  }

  /**
   * Merges the ranges of any iterable. With `{ integers: true }`, nothing lies between 3 and 4, and a fraction is refused.
   *
   * @throws ArgumentError for an open end, or for ends that cannot be compared.
   * @example
   * RangeSet.from([range(1, 3), range(4, 5)]).size; // => 2
   * RangeSet.from([range(1, 3), range(4, 5)], { integers: true }).inspect(); // => "#<RangeSet 1..5>"
   */
  static from<T>(ranges: Iterable<RangeLike<T>>, options?: { integers?: boolean | undefined }): RangeSet<T> {
    return new RangeSet(ranges ?? null, options);
  }

  /**
   * The number of ranges.
   *
   * @example
   * RangeSet.of(range(1, 5), range(2, 9)).size; // => 1
   */
  get size(): number {
    return this[CONTENTS].spans.length;
  }

  /** @hidden */
  [Symbol.iterator](): Iteration<Interval<T>> {
    return rangesOf<T>(this[CONTENTS]) as Iteration<Interval<T>>;
  }

  /**
   * Returns the values that are in either. It takes a range, a RangeSet or any iterable of ranges.
   *
   * @throws ArgumentError for an open end, or for ends that cannot be compared.
   * @example
   * RangeSet.of(interval(1, 3)).union(range(3, 5)).inspect(); // => "#<RangeSet 1..5>"
   */
  union(other: RangeLike<T> | Iterable<RangeLike<T>>): RangeSet<T> {
    const own = this[CONTENTS];
    // An empty set has no numbers by which to disagree with the other.
    const integers = own.integers || (this.isEmpty() && other instanceof RangeSet && other[CONTENTS].integers);
    const added = operandOf(other, integers);
    refuseOpenEnds(added);
    return new RangeSet([], {}, { spans: merged(own.spans.concat(added), cutOrder(integers)), integers });
  }

  /**
   * Returns the values that are in both. It takes a range, a RangeSet or any iterable of ranges, whose ends may be open.
   *
   * @example
   * RangeSet.of(range(1, 3), range(5, 9)).intersection(range(2, null)).inspect(); // => "#<RangeSet 2..3, 5..9>"
   */
  intersection(other: RangeLike<T> | Iterable<RangeLike<T>>): RangeSet<T> {
    return new RangeSet([], {}, combined(this[CONTENTS], other, intersection));
  }

  /**
   * Returns the values that the other lacks. It takes a range, a RangeSet or any iterable of ranges, whose ends may be open.
   *
   * @example
   * RangeSet.of(range(1, 9)).difference(range(3, 5)).inspect(); // => "#<RangeSet 1...3, 5<..9>"
   * RangeSet.of(range(1n, 9n)).difference(range(3n, 5n)).inspect(); // => "#<RangeSet 1..2, 6..9>"
   */
  difference(other: RangeLike<T> | Iterable<RangeLike<T>>): RangeSet<T> {
    return new RangeSet([], {}, combined(this[CONTENTS], other, difference));
  }

  /**
   * Returns the values that lie between its ranges.
   *
   * @example
   * RangeSet.of(interval(1, 3), interval(5, 9)).gaps().inspect(); // => "#<RangeSet 3...5>"
   */
  gaps(): RangeSet<T> {
    const { spans, integers } = this[CONTENTS];
    return new RangeSet([], {}, { spans: gaps(spans), integers });
  }

  /**
   * Returns one range from its first value to its last, or `undefined` if it is empty.
   *
   * @example
   * RangeSet.of(range(1, 3), interval(5, 9)).span()?.inspect(); // => "1...9"
   */
  span(): Interval<T> | undefined {
    const { spans, integers } = this[CONTENTS];
    return spans.length > 0 ? rangeOf({ ...spans[spans.length - 1], from: spans[0].from }, integers) : undefined;
  }

  /**
   * Tells whether it holds a value, or every value of a range that is not empty. It takes logarithmic time.
   *
   * @example
   * const open = RangeSet.of(interval(9, 12), interval(13, 17));
   * [open.cover(12), open.cover(range(14, 15))]; // => [false, true]
   */
  cover(value: T | RangeLike<T> | Nil): boolean {
    const contents = this[CONTENTS];
    return !!holding(contents, isRangeToCover(value) ? spanOf(value, contents.integers) : pointAt(value, contents));
  }

  /**
   * Tells whether it has a value in common with a range. It takes logarithmic time.
   *
   * @example
   * RangeSet.of(interval(9, 12)).overlap(interval(12, 13)); // => false
   */
  overlap(range: RangeLike<T>): boolean {
    const contents = this[CONTENTS];
    const wanted = spanOf(range, contents.integers);
    const found = firstReached(contents, wanted);
    return !!found && cutOrder(contents.integers)(found.from, wanted.to) < 0;
  }

  /**
   * Returns the range that holds a value, or `undefined`. It takes logarithmic time.
   *
   * @example
   * RangeSet.of(range(1, 3), range(5, 9)).rangeAt(6)?.inspect(); // => "5..9"
   */
  rangeAt(value: T | Nil): Interval<T> | undefined {
    const contents = this[CONTENTS];
    const found = holding(contents, pointAt(value, contents));
    return found && rangeOf(found, contents.integers);
  }

  /**
   * Tells whether it holds no value.
   *
   * @example
   * RangeSet.of(interval(3, 3)).isEmpty(); // => true
   */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Tells whether another RangeSet holds the same values, however its ranges are written.
   *
   * @example
   * RangeSet.of(range(1n, 3n)).equals(RangeSet.of(interval(1n, 4n))); // => true
   */
  equals(other: unknown): boolean {
    return other instanceof RangeSet && coverTheSame(this[CONTENTS], other[CONTENTS]);
  }

  /**
   * Returns a number that is the same for equal sets.
   *
   * @example
   * RangeSet.of(range(1n, 3n)).hashCode() === RangeSet.of(interval(1n, 4n)).hashCode(); // => true
   */
  hashCode(): number {
    return hashOf(this[CONTENTS]);
  }

  /**
   * Writes its ranges as Ruby would.
   *
   * @example
   * RangeSet.of(range("a", "c"), interval("x", "z")).inspect(); // => '#<RangeSet "a".."c", "x"..."z">'
   */
  override inspect(): string {
    return `#<${className(this)} ${inspect(this.toJSON()).slice(1, -1)}`.trimEnd() + ">";
  }

  /**
   * The same as `inspect`.
   *
   * @example
   * `${RangeSet.of(range(1, 2))}`; // => "#<RangeSet 1..2>"
   */
  override toString(): string {
    return this.inspect();
  }

  /**
   * Lets `JSON.stringify` write it as a list of ranges, which `from` can read again if their ends are numbers or strings.
   *
   * @example
   * RangeSet.from(JSON.parse(JSON.stringify(RangeSet.of(interval(1, 2))))).inspect(); // => "#<RangeSet 1...2>"
   */
  toJSON(): Interval<T>[] {
    return [...this];
  }

  /** @internal A field, since a statement would keep the class in bundles that never use it. */
  static readonly branded = /* @__PURE__ */ finish(this);
}

function finish(kind: typeof RangeSet): void {
  brand(kind, "RangeSet");
  Object.defineProperty(kind.prototype, Symbol.for("nodejs.util.inspect.custom"), {
    value(this: RangeSet<unknown>) {
      return this.inspect();
    },
  });
}

function* rangesOf<T>({ spans, integers }: Contents): Generator<Interval<T>> {
  for (const span of spans) yield rangeOf(span, integers);
}

function contentsOf(ranges: unknown, options: { integers?: unknown } = {}): Contents {
  if (!isObject(options) || isRange(options))
    throw new TypeError(`expected { integers }, not ${className(options)}; to give several ranges, use RangeSet.of`);
  checkKeysAmong(options, ["integers"]);
  const { integers = ranges instanceof RangeSet && ranges[CONTENTS].integers } = options;
  if (typeof integers !== "boolean") throw new TypeError(`integers must be true or false, not ${brief(integers)}`);
  const spans = operandOf(ranges, integers);
  refuseOpenEnds(spans);
  return { spans, integers };
}

/** Reads a range, a RangeSet or an iterable of ranges, and merges it. */
function operandOf(other: unknown, integers: boolean): readonly Span[] {
  if (other instanceof RangeSet && other[CONTENTS].integers === integers) return other[CONTENTS].spans;
  return merged(spansOf(other, integers), cutOrder(integers));
}

type Operation = (ours: readonly Span[], theirs: readonly Span[], order: CutOrder) => Span[];

function combined({ spans, integers }: Contents, other: unknown, operation: Operation): Contents {
  return { spans: operation(spans, operandOf(other, integers), cutOrder(integers)), integers };
}

type Stretch = Pick<Span, "from" | "to">;

/** Nil is no value, and nor is a fraction among integers. */
function pointAt(value: unknown, { integers }: Contents): Stretch | undefined {
  const isValue = value != null && !(integers && typeof value === "number" && !Number.isInteger(value));
  return isValue ? { from: below(value), to: above(value) } : undefined;
}

/** The first span that could share a value with a stretch. As on a range, what cannot be compared is just not there. */
function firstReached({ spans, integers }: Contents, { from, to }: Stretch): Span | undefined {
  const fits = (end: unknown): boolean => end === undefined || compare(spans[0].from.value, end) !== undefined;
  if (spans.length === 0 || !fits(from.value) || !fits(to.value)) return undefined;
  const order = cutOrder(integers);
  return order(from, to) < 0 ? firstPast(spans, from, order) : undefined;
}

function holding(contents: Contents, wanted: Stretch | undefined): Span | undefined {
  const found = wanted && firstReached(contents, wanted);
  const order = cutOrder(contents.integers);
  return found && order(found.from, wanted.from) <= 0 && order(wanted.to, found.to) <= 0 ? found : undefined;
}
