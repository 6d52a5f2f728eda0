import { range, type RubyArray, type RubyHash, type RubySet } from "ruby-collections";
import "ruby-collections/polyfill";
import "ruby-collections/polyfill/access";
import "ruby-collections/polyfill/active-support";
import "ruby-collections/polyfill/statistics";
import { install } from "ruby-collections/polyfill/install";
import "ruby-collections/polyfill/number";
import "ruby-collections/polyfill/object";
import "ruby-collections/polyfill/set";
import { expectTypeOf } from "vitest";

declare const numbers: number[];
declare const fixed: readonly number[];
declare const ages: Map<string, number>;

expectTypeOf(numbers.fetch(0)).toEqualTypeOf<number>();
expectTypeOf(fixed.rbSlice(range(0, 1))).toEqualTypeOf<number[] | undefined>();
expectTypeOf(numbers.groupBy(String)).toEqualTypeOf<Map<string, number[]>>();
expectTypeOf(numbers.zip(["a"])).toEqualTypeOf<[number, string | undefined][]>();
expectTypeOf(numbers.collect().withIndex((n) => `${n}`)).toEqualTypeOf<string[]>();
expectTypeOf(numbers.eachSlice(2).toA()).toEqualTypeOf<RubyArray<number[]>>();
expectTypeOf(ages.transformValues(String)).toEqualTypeOf<Map<string, string>>();
expectTypeOf([{ a: [1] }].digStrict(0, "a", 0)).toEqualTypeOf<number>();
expectTypeOf((3).times().toA()).toEqualTypeOf<RubyArray<number>>();
expectTypeOf({ a: { b: 1 } }.dig("a", "b")).toEqualTypeOf<number>();
expectTypeOf({ a: 1, b: "x" }.fetchValues("a")).toEqualTypeOf<number[]>();
expectTypeOf(([1, 2] as const).first()).toEqualTypeOf<1 | 2>();
declare const some: [string, ...string[]];
expectTypeOf([some.max(), some.minmax()[1]]).toEqualTypeOf<string[]>();
expectTypeOf(numbers.last()).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.eachCons(2).next()).toEqualTypeOf<[number, number]>();

// Ordinary code still compiles.
export const widened: [Map<string, unknown>, ReadonlyMap<unknown, number>, unknown[], string[] | null] = [
  ages,
  ages,
  numbers,
  "a".match(/a/),
];

{
  using patches = install();
  expectTypeOf(patches.installed).toEqualTypeOf<readonly string[]>();
}

// @ts-expect-error a read-only array cannot be changed
fixed.sliceBang(0);
// @ts-expect-error the native slice takes no range
numbers.slice(range(0, 1));
// @ts-expect-error left off the natives
numbers.equals([]);
// @ts-expect-error needs a RubyHash
ages.rehash();
// @ts-expect-error never on Object
({}).fetch("a");

expectTypeOf(new Set([1]).classify(String)).toEqualTypeOf<Map<string, Set<number>>>();
expectTypeOf(new Set([1]).select(Boolean)).toEqualTypeOf<number[]>();
expectTypeOf([{ id: 1 }].pluck("id")).toEqualTypeOf<number[]>();
expectTypeOf(numbers.indexBy(String)).toEqualTypeOf<Map<string, number>>();

// The type that a result is assigned to must not be taken for its receiver's.
export const annotated: [number, number, number | undefined, number[][], number[][], number[], Map<string, number>] = [
  { a: { b: 1 } }.findAt("a", "b"),
  [[1]].digStrict(0, 0),
  ages.dig("a"),
  numbers.eachSlice(2).toA(),
  numbers.combination(2).toA(),
  numbers.eachSlice(2, () => {}),
  ages.each(() => {}),
];

// To infer from one of our classes to a patched native, the compiler goes through every method. That must end.
declare function elementOf<T>(collection: T[] | Set<T> | Map<T, T>): T;
export function fromUnions<A, B, C>(list: RubyArray<A | B | C>, set: RubySet<A | B>, hash: RubyHash<A | B, A | B>) {
  const elements: (A | B | C)[] = [elementOf(list), elementOf(set), elementOf(hash)];
  return elements;
}

// /statistics
export const statistics: (number | undefined)[] = [
  [1].percentile(50),
  (["a"] as readonly string[]).mean((word) => word.length),
  new Set([1]).median(),
  new Map([["a", 1]]).percentile(50, ([, n]) => n),
  ["a"].tallyBy((word) => word.length).fetch(1),
];
export const slowest = <T extends { ms: number }>(rows: T[]): number | undefined =>
  rows.percentile(99, (row) => row.ms);
// @ts-expect-error Strings have no percentile.
["a"].percentile(50);
