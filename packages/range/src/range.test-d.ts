import { type ArithmeticSequence, downto, range, reversible, type RubyArray, type RubyRange } from "ruby-collections";
import { expectTypeOf } from "vitest";

declare class Version {
  compareTo(other: Version): number;
  succ(): Version;
}

expectTypeOf(range(1, 5)).toEqualTypeOf<RubyRange<number>>();
expectTypeOf(range(null, 5n)).toEqualTypeOf<RubyRange<bigint>>();
expectTypeOf(range("a", null)).toEqualTypeOf<RubyRange<string>>();
expectTypeOf(range(new Date(), new Date()).step(7).toA()).toEqualTypeOf<RubyArray<Date>>();
expectTypeOf(range(new Version(), new Version()).first()).toEqualTypeOf<Version>();
expectTypeOf(range(1, 5).step(2)).toEqualTypeOf<ArithmeticSequence<number>>();
expectTypeOf(range(1n, 5n).step(2n).last(2)).toEqualTypeOf<RubyArray<bigint>>();
expectTypeOf(
  range(1, 5)
    .each()
    .withIndex(() => 0),
).toEqualTypeOf<RubyRange<number>>();
expectTypeOf(reversible(range(5, 1)).map(String)).toEqualTypeOf<RubyArray<string>>();
expectTypeOf(downto(3, 1).next()).toEqualTypeOf<number>();

// @ts-expect-error the ends differ in type
range(1, "a");
// @ts-expect-error undefined is not an open end
range(1, undefined);
// @ts-expect-error these have no order
range({}, {});
// @ts-expect-error a range is immutable
range(1, 5).end = 6;
// @ts-expect-error a number cannot step by a string
range(1, 5).step("a");

// Durations and clamp, in generic code too.
expectTypeOf(range(new Date(), null).step({ months: 1 }).first()).toEqualTypeOf<Date | undefined>();
range(new Date(), null).step({ hours: 1 }, (date) => date.getTime());
// @ts-expect-error The unit is misspelt.
range(new Date(), null).step({ month: 1 });
// @ts-expect-error Numbers take no duration.
range(1, 2).step({ months: 1 });
export const monthly = <T extends Date>(days: RubyRange<T>) => days.step({ months: 1 }).map((day) => day.getMonth());
export const within = <T>(all: RubyRange<T>, min: T, max: T): RubyRange<T> => all.clamp(min, max).clamp(all);
export const tail = <T extends number>(all: RubyRange<T>): number | undefined => all.percentile(99);
// @ts-expect-error The bounds are of another kind.
range(1, 2).clamp("a", "b");
