import { type Interval, interval, range, RangeSet, RubyArray, type RubyRange, toPlain } from "ruby-collections";
import { exactly } from "ruby-collections/array";
import { expectTypeOf } from "vitest";

declare const bookings: RubyRange<Date>[], words: readonly string[], count: number;

const free = RangeSet.of(interval(new Date(), new Date())).difference(bookings);
expectTypeOf(free.map((slot) => slot.end).fetch(0)).toEqualTypeOf<Date>();
expectTypeOf(free.span()?.begin).toEqualTypeOf<Date | undefined>();
expectTypeOf(interval(1, 5).end).toEqualTypeOf<number>();
expectTypeOf(toPlain(RangeSet.of(range(1, 2)))[0]?.excludeEnd).toEqualTypeOf<boolean | undefined>();
export const anyRange: RubyRange<number> = interval(1, 2);
export const merged: RangeSet<number> = RangeSet.from(RubyArray.of(range(1, 2)), { integers: true }).union(
  RangeSet.of(interval(1, 2)),
);

// @ts-expect-error -- an end may not be open
interval(1, null);
// @ts-expect-error -- the ends must be of one kind
interval(1, "a");
// @ts-expect-error -- these are numbers
free.union(range(1, 2));
// @ts-expect-error -- these are numbers too
free.intersection([range(1, 2)]);

export const freeIn = <T extends Date>(day: Interval<T>, taken: Interval<T>[]): T[] =>
  RangeSet.of(day)
    .difference(taken)
    .map((slot) => slot.begin);
export const lengthOf = <N extends number>(from: N, to: N): number => interval(from, to).end - from;

export const pair: [string, string] = exactly("a=b".split("="), 2);
export const fixed: readonly [string] = exactly(words, 1);
// @ts-expect-error -- it stays readonly
exactly(words, 1).push("a");
expectTypeOf(exactly([1], count)[0]).toEqualTypeOf<number | undefined>();
expectTypeOf(RubyArray.of(1, 2).exactly(2)[1]).toEqualTypeOf<number>();
expectTypeOf(exactly(RubyArray.of(1, 2), 2).sum() + exactly(RubyArray.of(1), 1)[0]).toEqualTypeOf<number>();
export const second = <T>(list: T[], ours: RubyArray<T>): T[] => [exactly(list, 2)[1], ours.exactly(2)[1]];
