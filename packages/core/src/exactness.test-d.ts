import { type DefaultedHash, RubyArray, RubyHash } from "ruby-collections";
import * as A from "ruby-collections/array";
import * as H from "ruby-collections/hash";
import { expectTypeOf } from "vitest";

declare const numbers: RubyArray<number>;
declare const words: RubyArray<string>;
declare const ages: RubyHash<string, number>;
declare const size: number;
const counts = RubyHash.new<string, number>(0);

// A default is kept wherever Ruby keeps it.
expectTypeOf([counts.merge(ages).get("z"), counts.dup().get("z"), counts.compact().get("z")]).toEqualTypeOf<number[]>();
expectTypeOf(counts.select(() => true).get("z")).toEqualTypeOf<number | undefined>();
expectTypeOf(words.tally(RubyHash.new(0)).get("z")).toEqualTypeOf<number>();
expectTypeOf(words.tally(counts)).toEqualTypeOf<DefaultedHash<string, number>>();
expectTypeOf(counts.modify("a", (n) => n + 1)).toEqualTypeOf<number>();
expectTypeOf(H.modify(counts, "a", (n) => n + 1)).toEqualTypeOf<number>();
expectTypeOf(H.modify({ a: 1, b: "x" }, "b", (text) => text.trim())).toEqualTypeOf<string>();
// @ts-expect-error with no default, the key may be missing
ages.modify("a", (n) => n + 1);
// @ts-expect-error the default would be lost
counts.replace({ a: 1 });

// Runs of a known length
expectTypeOf(numbers.eachCons(2).map(([a, b]) => b - a)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(numbers.combination(3).map(([a, b, c]) => a * b * c)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(numbers.permutation(2).map(([a, b]) => a - b)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(numbers.repeatedPermutation(2).map(([a, b]) => a - b)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(numbers.eachCons(size).next()).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(numbers.permutation().next()).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(numbers.eachSlice(2).next()[1]).toEqualTypeOf<number | undefined>();
expectTypeOf([...A.eachCons([1, 2], 2)]).toEqualTypeOf<[number, number][]>();
expectTypeOf([...A.repeatedCombination([1, 2], 2)]).toEqualTypeOf<[number, number][]>();
export const runs: RubyArray<RubyArray<number>> = numbers.eachCons(2).toA();

// Nothing can be missing
const run = numbers.eachCons(2).next();
expectTypeOf([run.first(), run.last(), run.min(), run.max(), run.minBy(String), run.maxBy(String)]).toEqualTypeOf<
  number[]
>();
expectTypeOf([run.minmax()[0], run.minmaxBy(String)[1], run.sample(), run.inject((a, b) => a + b)]).toEqualTypeOf<
  number[]
>();
expectTypeOf([A.first([1, 2]), A.last([1]), A.max([1, 2]), A.minBy([1], String), A.minmax([1])[0]]).toEqualTypeOf<
  number[]
>();
expectTypeOf(numbers.first()).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.combination(0).next().max()).toEqualTypeOf<undefined>();
expectTypeOf(A.max(numbers)).toEqualTypeOf<number | undefined>();

// An equal key of another class
const pairs = words.eachCons(2).tally();
expectTypeOf(pairs.fetch(["a", "b"])).toEqualTypeOf<number>();
expectTypeOf(pairs.fetch(["a", "b"], (key) => key[0])).toEqualTypeOf<number | string>();
pairs.get(["a", "b"]);
pairs.has(["a", "b"]);
pairs.hasKey(["a", "b"]);
pairs.delete(["a", "b"]);
pairs.rbDelete(["a", "b"]);
pairs.assoc(["a", "b"]);
pairs.fetchValues(["a", "b"]);
pairs.valuesAt(["a", "b"]);
pairs.slice(["a", "b"]).except(["a", "b"]);
pairs.dig(["a", "b"]);
pairs.invert().key(["a", "b"]);
pairs.rbKeys().include(["a", "b"]);
pairs.rbKeys().count(["a", "b"]);
pairs.rbKeys().index(["a", "b"]);
pairs.rbKeys().delete(["a", "b"]);
H.fetch(pairs, ["a", "b"]);
RubyArray.of(ages).include(new Map([["a", 1]]));
// @ts-expect-error a key of another type can never be equal
pairs.get([1, 2]);
// @ts-expect-error nor can one of another length
pairs.get(["a"]);
// @ts-expect-error a stored key comes back out, so it must be of the class
pairs.set(["a", "b"], 1);
declare function keyOf<K, V>(map: Map<K, V>): K;
expectTypeOf(keyOf(new RubyHash<[number, number], string>())).toEqualTypeOf<[number, number]>();

// Building
expectTypeOf(RubyHash.from(["k=v"].map((line) => line.split("=")))).toEqualTypeOf<RubyHash<string, string>>();
expectTypeOf(RubyHash.from(numbers.eachSlice(2))).toEqualTypeOf<RubyHash<number, number>>();
expectTypeOf(RubyHash.from({ a: 1, b: "x" })).toEqualTypeOf<RubyHash<string, number | string>>();
expectTypeOf(RubyArray.of(1, "a")).toEqualTypeOf<RubyArray<number | string>>();
// @ts-expect-error numbers are not pairs
RubyHash.from([1, 2]);

// Writing
ages.merge(ages, (_key, old) => expectTypeOf(old).toEqualTypeOf<number>());
ages.merge({ a: "x" }, { a: "y" }, (_key, old) => (expectTypeOf(old).toEqualTypeOf<number | string>(), old));
expectTypeOf(ages.merge(ages, ages, (_key, old, fresh) => old + fresh)).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(H.merge({ a: 1 }, { b: 1 }, { b: 2 }, () => "both").b).toEqualTypeOf<number | string>();
expectTypeOf(H.replace({ a: 1 }, new Map<"a", number>())).toEqualTypeOf<{ a?: number }>();
// @ts-expect-error `fetch` would then give undefined
ages.mergeBang({ b: undefined });
// @ts-expect-error the same
ages.replace({ b: undefined });
// @ts-expect-error pairs are not a hash
ages.merge([["b", 2]]);
// @ts-expect-error the same
H.merge({ a: 1 }, [["b", 2]]);
// @ts-expect-error an array given for a span supplies its elements, which would be numbers
RubyArray.of([1]).store(0, 1, [2]);

// A Promise is no answer
// @ts-expect-error as a predicate
numbers.deleteIf(async () => false);
// @ts-expect-error as a pattern
numbers.all(async () => false);
// @ts-expect-error as a sort key
numbers.sortBy(async (n) => n);
// @ts-expect-error as a group key
numbers.groupBy(async (n) => n);
// @ts-expect-error on a hash
ages.select(async ([, n]) => n > 1);
// @ts-expect-error in a function
A.count([1], async () => true);
// @ts-expect-error the same
H.reject({ a: 1 }, async () => true);
declare const jobs: RubyArray<{ pending?: Promise<void>; data: unknown }>;
jobs
  .select((job) => job.pending)
  .reject((job) => job.data)
  .sortBy((job) => JSON.parse(`${job.data}`));
expectTypeOf(numbers.collect(async (n) => n)).toEqualTypeOf<RubyArray<Promise<number>>>();
