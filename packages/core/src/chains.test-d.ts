import { type Enumerator, type Lazy, range, RubyArray, RubyHash } from "ruby-collections";
import { expectTypeOf } from "vitest";

declare const numbers: RubyArray<number>;
declare const words: RubyArray<string>;
declare const mixed: RubyArray<string | number | null>;
declare const ages: RubyHash<string, number>;

// Access
expectTypeOf(numbers.fetch(0)).toEqualTypeOf<number>();
expectTypeOf(numbers.fetch(0, (i) => `${i}`)).toEqualTypeOf<number | string>();
expectTypeOf(words.fetchValues(0, range(1, 2), (i) => i)).toEqualTypeOf<RubyArray<string | number>>();
expectTypeOf(numbers.slice(1, 2)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(numbers.slice(range(1, 2))).toEqualTypeOf<RubyArray<number> | undefined>();
expectTypeOf(numbers.rbSlice(range(1, 2).step(2))).toEqualTypeOf<RubyArray<number> | undefined>();
expectTypeOf(numbers["slice!"](1)).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.uniqBang()).toEqualTypeOf<RubyArray<number> | undefined>();
expectTypeOf(ages.fetch("a", null)).toEqualTypeOf<number | null>();
expectTypeOf(RubyHash.new<string, number>(0).get("a")).toEqualTypeOf<number>();

// Chains keep their classes
expectTypeOf(range("a", "z").zip(range(1, 26)).toH()).toEqualTypeOf<RubyHash<string, number | undefined>>();
expectTypeOf(
  words
    .tally()
    .sortBy(([, n]) => -n)
    .first(3),
).toEqualTypeOf<RubyArray<[string, number]>>();
expectTypeOf(
  numbers
    .eachSlice(2)
    .map()
    .withIndex((pair, i) => `${pair.sum() + i}`),
).toEqualTypeOf<RubyArray<string>>();
expectTypeOf(words.eachIndex().select((i) => i > 0)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(
  range(1, 10)
    .groupBy((n) => n % 3)
    .transformValues((group) => group.sum())
    .maxBy(([, sum]) => sum),
).toEqualTypeOf<[number, number] | undefined>();
expectTypeOf(words.groupBy().withIndex((_, i) => i > 0)).toEqualTypeOf<RubyHash<boolean, RubyArray<string>>>();
expectTypeOf(words.select().withIndex((_, i) => i > 0)).toEqualTypeOf<RubyArray<string>>();
expectTypeOf(ages.transformValues().withIndex((n, i) => `${n + i}`)).toEqualTypeOf<RubyHash<string, string>>();
expectTypeOf(ages.select(([, n]) => n > 1).map(([name]) => name)).toEqualTypeOf<RubyArray<string>>();
expectTypeOf(words.eachWithIndex().toH()).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(numbers.zip(numbers).map((row) => row.compact().sum())).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(
  numbers
    .lazy()
    .map(String)
    .flatMap((text) => [text.length])
    .eachSlice(2),
).toEqualTypeOf<Lazy<RubyArray<number>>>();
expectTypeOf(numbers.lazy().take(2).first(2)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(numbers.each()).toEqualTypeOf<Enumerator<number, RubyArray<number>>>();
expectTypeOf(numbers.inject("+")).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.inject(0, (total, n) => total + n)).toEqualTypeOf<number>();
expectTypeOf(words.sum("")).toEqualTypeOf<string>();
expectTypeOf(RubyArray.of([1], [2]).sum([])).toEqualTypeOf<RubyArray<number>>();

// Narrowing
expectTypeOf(mixed.compact()).toEqualTypeOf<RubyArray<string | number>>();
expectTypeOf(mixed.select((x): x is string => typeof x === "string")).toEqualTypeOf<RubyArray<string>>();
expectTypeOf(mixed.partition((x): x is string => typeof x === "string")[1]).toEqualTypeOf<RubyArray<number | null>>();
expectTypeOf(mixed.grep(Number, (n) => n.toFixed())).toEqualTypeOf<RubyArray<string>>();
expectTypeOf(mixed.grep(/a/)).toEqualTypeOf<RubyArray<string>>();
expectTypeOf(mixed.filterMap((x) => x !== 1 && x)).toEqualTypeOf<RubyArray<string | number>>();
expectTypeOf(RubyArray.of([[1]]).flatten()).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(RubyArray.of([[1]]).flatten(1)).toEqualTypeOf<RubyArray<number[]>>();
expectTypeOf(numbers.zip(words).fetch(0)[1]).toEqualTypeOf<string | undefined>();
expectTypeOf(numbers.all((n) => n.toFixed())).toEqualTypeOf<boolean>();

// They go wherever the natives do, and widen as the natives do.
declare function head<T>(list: readonly T[]): T;
declare function entryOf<K, V>(map: Map<K, V>): [K, V];
expectTypeOf(head(numbers)).toEqualTypeOf<number>();
expectTypeOf(entryOf(ages)).toEqualTypeOf<[string, number]>();
export const widened: [number[], RubyArray<unknown>, ReadonlyMap<string, unknown>, RubyHash<unknown, unknown>] = [
  numbers,
  numbers,
  ages,
  ages,
];

// In generic code and subclasses
export function longest<T>(rows: RubyArray<T[]>): T[] | undefined {
  return rows
    .select((row) => row.length > 0)
    .sortBy((row) => row.length)
    .last();
}
export class Stack<T> extends RubyArray<T> {
  top(): T | undefined {
    return this.rbReverse().take(1).first();
  }
}

// @ts-expect-error an index is a number
numbers.fetch("a");
// @ts-expect-error the wrong type of element
numbers.store(0, "a");
// @ts-expect-error strings need an initial value
words.sum();
// @ts-expect-error numbers are not pairs
numbers.toH();
// @ts-expect-error a block gets no index
numbers.collect((n: number, i: number) => n + i);
// @ts-expect-error the wrong type of key
ages.fetch(1);
// @ts-expect-error the wrong type of value
ages.mergeBang({ a: "x" });
// @ts-expect-error the result may be nil
numbers.uniqBang().first();
