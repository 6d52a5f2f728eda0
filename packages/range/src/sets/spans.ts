import { ArgumentError, type RangeLike } from "@ruby-collections/kernel";
import {
  ascending,
  checkSize,
  className,
  isDate,
  isObject,
  isRange,
  isStepped,
  sureSize,
  walk,
} from "@ruby-collections/kernel/internal";
import { dateLike } from "../date-classes.js";
import type { Zoned } from "../ends.js";
import type { Interval } from "../interval.js";
import { adjacent, isDiscrete } from "../neighbours.js";
import { RubyRange } from "../ruby-range.js";
import type { Cut } from "./cuts.js";

// Between ranges and spans, which are what a RangeSet holds.

/** The values between two cuts, with what it takes to write them as the range that they came from was written. */
export interface Span {
  readonly from: Cut;
  readonly to: Cut;
  readonly excludeEnd: boolean;
  readonly zone: Zoned["zone"];
}

export function spanOf(range: unknown, integers: boolean): Span {
  if (!isRange(range))
    throw new TypeError(`a RangeSet takes ranges, not ${className(range)}; make each with interval or range`);
  if (isStepped(range)) throw new TypeError("a RangeSet takes ranges with no step; leave out the call of step");
  const { begin, end, excludeBegin, excludeEnd = false } = ascending(range);
  return {
    from: cutAt(begin, -1, excludeBegin, integers),
    to: cutAt(end, 1, excludeEnd, integers),
    excludeEnd,
    zone: (range as Zoned).zone,
  };
}

function cutAt(end: unknown, outside: -1 | 1, isExcluded: boolean | undefined, integers: boolean): Cut {
  if (end == null || end === outside * Infinity) return { value: undefined, side: outside };
  if (integers && typeof end !== "bigint" && !Number.isSafeInteger(end)) throw notAnInteger(end);
  return { value: isDate(end) ? dateLike(end, +end) : end, side: isExcluded ? (-outside as -1 | 1) : outside };
}

function notAnInteger(end: unknown): Error {
  if (Number.isInteger(end)) return new RangeError("a RangeSet of integers cannot count above 2 ** 53; use bigints");
  return new ArgumentError(
    `a RangeSet of integers cannot take an end of class ${className(end)}; round it, or leave out { integers: true }`,
  );
}

/** Reads one range, or any iterable of ranges. */
export function spansOf(ranges: unknown, integers: boolean): Span[] {
  if (isRange(ranges) || !isObject(ranges) || !(Symbol.iterator in ranges)) return [spanOf(ranges, integers)];
  checkSize(sureSize(ranges));
  const spans: Span[] = [];
  walk(ranges as Iterable<RangeLike>, (range) => void checkSize(spans.push(spanOf(range, integers))));
  return spans;
}

export function refuseOpenEnds(spans: readonly Span[]): void {
  if (spans.some(({ from, to }) => from.value === undefined || to.value === undefined))
    throw new ArgumentError(
      "a RangeSet cannot hold a range with an open end; clamp it first, as in range.clamp(min, max)",
    );
}

/** The least and the greatest value of a span of discrete values. Those of any other are its ends. */
export function limitsOf({ from, to }: Span, integers: boolean): [first: unknown, last: unknown] {
  const isExact = isDiscrete(from.value, integers);
  return [
    isExact && from.side > 0 ? adjacent(from.value, 1) : from.value,
    isExact && to.side < 0 ? adjacent(to.value, -1) : to.value,
  ];
}

export function rangeOf<T>({ from, to, excludeEnd, zone }: Span, integers: boolean): Interval<T> {
  if (!isDiscrete(from.value, integers))
    return new RubyRange(from.value, to.value, {
      excludeBegin: from.side > 0,
      excludeEnd: to.side < 0,
      zone,
    }) as Interval<T>;
  const begin = from.side > 0 ? adjacent(from.value, 1) : from.value;
  const end = excludeEnd === to.side < 0 ? to.value : adjacent(to.value, to.side);
  return new RubyRange(begin, end, { excludeEnd }) as Interval<T>;
}
