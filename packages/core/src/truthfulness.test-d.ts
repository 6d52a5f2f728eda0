import { compare, deepDup, dig, isBlank, isPresent, range, RubyArray, RubyHash, RubySet } from "ruby-collections";
import * as A from "ruby-collections/array";
import * as H from "ruby-collections/hash";
import { expectTypeOf } from "vitest";

declare const numbers: RubyArray<number>;
declare const words: RubyArray<string>;
declare const ages: RubyHash<string, number>;

// Fields whose literal types conflict
expectTypeOf(H.merge({ mode: "dev", n: 1 } as const, { mode: "prod" } as const).n).toEqualTypeOf<1>();
expectTypeOf(H.deepMerge({ token: null, n: 1 }, { token: "x" }).n).toEqualTypeOf<number>();
expectTypeOf(H.reverseMerge({ on: true, n: 1 } as const, { on: false } as const).on).toEqualTypeOf<true>();
expectTypeOf(H.merge({ a: 1 }, {} as { a: string } | { b: number }).a).toEqualTypeOf<string | number>();

// The type that is expected does not decide what a block that is not there returns.
export const merged: { n: string } = H.deepMerge({ n: "a" }, { n: "b" });
export const mergedHash: RubyHash<string, number> = ages.deepMerge({ a: 1 });
// @ts-expect-error it may be undefined
export const deleted: number = numbers.delete(1);
// @ts-expect-error the same
export const removed: number = A.delete([1], 1);
// @ts-expect-error the same
export const age: number = ages.rbDelete("a");
// @ts-expect-error the same
export const field: number = H.delete({ a: 1 }, "a");
// @ts-expect-error they are numbers
export const set: Set<string> = numbers.toSet();
// @ts-expect-error the same
export const ours: RubySet<string> = range(1, 2).toSet(RubySet);
// @ts-expect-error the same
export const native: Set<string> = A.toSet([1]);
// @ts-expect-error the same
export const matching: RubyArray<string> = numbers.grep(1);
// @ts-expect-error the same
export const others: string[] = A.grepV([1], 2);
// @ts-expect-error the padding is undefined
export const groups: number[][] = A.inGroupsOf([1], 2);
// @ts-expect-error the same
export const parts: RubyArray<RubyArray<number>> = numbers.inGroups(2);
// @ts-expect-error the keys that are not renamed stay
export const renamed: Map<1, number> = H.transformKeys(new Map([["a", 1]]), { b: 1 });

// An instance is a leaf, where TypeScript can tell.
declare class Account {
  private secret;
  id: number;
  total(): number;
}
declare class Stamp {
  at: number;
  toJSON(): string;
}
declare const account: Account;
declare const leaves: { url: URL; query: URLSearchParams; error: Error; blob: Blob; account: Account; stamp: Stamp };
expectTypeOf(H.deepTransformValues(leaves, String)).toEqualTypeOf<Record<keyof typeof leaves, string>>();
expectTypeOf(H.deepMerge({ account: { old: 1 } }, { account }).account).toEqualTypeOf<Account>();
expectTypeOf(H.deepTransformValues(account, String).id).toEqualTypeOf<string>();
expectTypeOf(H.deepTransformValues([{ name: "a", message: 1 }], String)).toEqualTypeOf<
  { name: string; message: string }[]
>();
expectTypeOf(dig(new URLSearchParams(), "size")).toEqualTypeOf<string | number>();

// A method is called by `minimum`, and refused by `pluck`.
expectTypeOf([A.minimum([new Date()], "getTime"), RubyArray.of(account).maximum("total")]).toEqualTypeOf<
  (number | undefined)[]
>();
A.inOrderOf([account], "total", [1]);
expectTypeOf(A.pluck([account], "id")).toEqualTypeOf<number[]>();
expectTypeOf(A.pluck([{ run: () => 1 }], "run")).toEqualTypeOf<(() => 1)[]>();
// @ts-expect-error a method
A.pluck([new Date()], "getTime");
// @ts-expect-error the same
RubyArray.of(account).pick("id", "total");
export const plucked = <T, K extends A.FieldOf<T>>(list: T[], key: K) => A.pluck(list, key);

// A copy is not of a subclass.
declare class Registry extends Map<string, number> {
  hi(): void;
}
declare class Stack extends RubyArray<number> {
  peek(): number;
}
declare const registry: Registry;
expectTypeOf([deepDup(registry), H.dup(registry)]).toEqualTypeOf<Map<string, number>[]>();
expectTypeOf(deepDup({ all: [registry] })).toEqualTypeOf<{ all: Map<string, number>[] }>();
expectTypeOf(deepDup({} as Stack)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(RubyArray.of(registry).deepDup()).toEqualTypeOf<RubyArray<Map<string, number>>>();
expectTypeOf(deepDup({ ages, account, pair: [1, "a"] as const })).toEqualTypeOf<{
  ages: typeof ages;
  account: Account;
  pair: readonly [1, "a"];
}>();
expectTypeOf([{ a: 1 }].map(deepDup)).toEqualTypeOf<{ a: number }[]>();
export const clone = <T>(value: T): T => deepDup(value);
export const cloneAll = <T>(box: { all: T[] }): { all: T[] } => deepDup(box);
export const cloneList = <T>(list: RubyArray<T>): RubyArray<T> => list.deepDup();
export const copy = <T extends object>(value: T): T => H.dup(value);

// A lookup that has an answer for a missing key takes nil.
declare const name: string | null | undefined;
export const answers = [
  [
    words.include(name),
    words.member(name),
    words.exclude(name),
    words.count(name),
    words.index(name),
    words.rindex(name),
  ],
  [words.rbFindIndex(name), words.delete(name), A.include(["a"], name), A.count(["a"], name), A.findIndex(["a"], name)],
  [
    ages.get(name),
    ages.has(name),
    ages.hasKey(name),
    ages.valuesAt(name),
    ages.assoc(name),
    ages.dig(name),
    ages.rbDelete(name),
  ],
  [ages.fetch(name, () => 0), ages.fetchValues(name, () => 0), ages.slice(name), ages.invert().key(name)],
  [H.get({ a: 1 }, name), H.hasKey(ages, name), H.fetch(ages, name, 0), H.valuesAt({ a: 1 }, name), dig(ages, name)],
  [
    RubySet.of("a").has(name),
    RubySet.of("a").include(name),
    range("a", "c").include(name),
    range("a", "c").cover(name),
  ],
];
expectTypeOf(ages.fetch(name, "z")).toExtend<number | string>();
expectTypeOf(ages.fetch(name, (key) => key)).toEqualTypeOf<number | typeof name>();
// @ts-expect-error with no fallback, a missing key is an error
ages.fetch(name);
// @ts-expect-error an index cannot be nil
numbers.dig(0 as number | null);

// Narrowing
export function sizeOf(options: Map<string, number> | undefined, text: string | null): number {
  if (isBlank(options)) return options?.size ?? 0;
  if (isBlank(text)) return text?.length ?? 0;
  expectTypeOf(text).toEqualTypeOf<string>();
  return options.size;
}
declare const texts: RubyArray<string | null>;
expectTypeOf(texts.reject(isBlank)).toEqualTypeOf<RubyArray<string>>();
expectTypeOf(texts.reject(isPresent)).toEqualTypeOf<RubyArray<string | null>>();
expectTypeOf(A.partition(texts, isPresent)[1]).toEqualTypeOf<(string | null)[]>();

// Nothing can be missing.
declare const a: number, b: number;
export const sums = [A.min([a, b]) + 1, A.max([a, b]) + 1, A.first([a]) + 1, A.last([a]) + 1, A.sample([a, b]) + 1];
export const more = [A.minBy([a, b], Math.abs) + 1, A.minmax([a, b])[0] + 1, A.inject([a, b], (x, y) => x * y) + 1];
export const signs = [compare(1, 2) > 0, compare("a", "b") > 0, compare(new Date(), new Date()) > 0];
expectTypeOf(compare(1, "a")).toEqualTypeOf<-1 | 0 | 1 | undefined>();

export class Bag<T> extends RubyArray<T> {
  override count(test?: T | ((x: T) => unknown)): number {
    return super.count(test);
  }
}

// A generic function keeps its types as a block.
declare function same<T>(value: T): T;
expectTypeOf(texts.select(isPresent)).toExtend<RubyArray<string>>();
expectTypeOf(texts.detect(isPresent)).toExtend<string | undefined>();
expectTypeOf(numbers.collect(same)).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(numbers.groupBy(same)).toEqualTypeOf<RubyHash<number, RubyArray<number>>>();
expectTypeOf(numbers.toSet(same)).toEqualTypeOf<Set<number>>();
expectTypeOf(A.map([{ a: 1 }], deepDup)).toEqualTypeOf<{ a: number }[]>();
expectTypeOf(H.toH({ a: 1 }, same)).toEqualTypeOf<{ a?: number }>();
export const indexed = <V>(value: V): RubyHash<number, V> => numbers.indexWith(value);
expectTypeOf(numbers.indexWith(0)).toEqualTypeOf<RubyHash<number, number>>();

// @ts-expect-error A Lazy is an iterable of its own elements, and of no others.
export const notNumbers: Iterable<number> = RubyArray.of("a").lazy();
// @ts-expect-error So is a range.
export const norThese: Iterable<number> = range("a", "c");
