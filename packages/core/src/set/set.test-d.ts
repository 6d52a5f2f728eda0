import { range, RubyArray, type RubyHash, RubySet } from "ruby-collections";
import { expectTypeOf } from "vitest";

declare const numbers: RubySet<number>;
declare const points: RubySet<[number, number]>;

expectTypeOf(numbers).toExtend<Set<number>>();
expectTypeOf(RubySet.of(1, "a")).toEqualTypeOf<RubySet<number | string>>();
expectTypeOf(RubySet.from(["a"], (word) => word.length)).toEqualTypeOf<RubySet<number>>();
expectTypeOf(range(1, 3).toSet(RubySet)).toEqualTypeOf<RubySet<number>>();
expectTypeOf(RubyArray.of(1).toSet()).toEqualTypeOf<Set<number>>();
expectTypeOf(numbers.union(["a"])).toEqualTypeOf<RubySet<number | string>>();
expectTypeOf(numbers.intersection(new Set([1]))).toEqualTypeOf<RubySet<number>>();
expectTypeOf(numbers.tryAdd(1)).toEqualTypeOf<RubySet<number> | undefined>();
expectTypeOf(numbers.select((n) => n > 1)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(numbers.classify(String)).toEqualTypeOf<RubyHash<string, RubySet<number>>>();
expectTypeOf(numbers.divide((a, b) => a < b)).toEqualTypeOf<RubySet<RubySet<number>>>();
expectTypeOf(RubySet.of(numbers).flatten()).toEqualTypeOf<RubySet<number>>();
expectTypeOf(points.map(([x, y]) => x * y)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(points.has([0, 1] as const)).toEqualTypeOf<boolean>();

// @ts-expect-error: another type of element
numbers.merge(["a"]);
// @ts-expect-error: Ruby takes only a set here
numbers.isSubsetOf([1]);
