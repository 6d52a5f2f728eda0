import * as A from "ruby-collections/array";
import { expectTypeOf } from "vitest";

declare const numbers: readonly number[];
declare const mixed: (string | number | null)[];

expectTypeOf(A.fetch(numbers, 0)).toEqualTypeOf<number>();
expectTypeOf(A.fetch(numbers, 0, null)).toEqualTypeOf<number | null>();
expectTypeOf(A.fetch(numbers, 0, (i) => `${i}`)).toEqualTypeOf<number | string>();
expectTypeOf(A.fetchValues(numbers, 0, { begin: 1, end: 2 }, (i) => `${i}`)).toEqualTypeOf<(number | string)[]>();
expectTypeOf(A.valuesAt(numbers, 0)).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(A.slice(numbers, 0)).toEqualTypeOf<number | undefined>();
expectTypeOf(A.slice(numbers, 0, 1)).toEqualTypeOf<number[] | undefined>();
expectTypeOf(A.compact(mixed)).toEqualTypeOf<(string | number)[]>();
expectTypeOf(A.grep(mixed, String)).toEqualTypeOf<string[]>();
expectTypeOf(A.flatten([[1], [[2]]])).toEqualTypeOf<number[]>();
expectTypeOf(A.zip(numbers, ["a"])).toEqualTypeOf<[number, string | undefined][]>();
expectTypeOf(A.groupBy(numbers, String)).toEqualTypeOf<Map<string, number[]>>();
expectTypeOf(A.toH(numbers, (n) => [n, `${n}`])).toEqualTypeOf<Map<number, string>>();
expectTypeOf(A.sum(["a"], "")).toEqualTypeOf<string>();
expectTypeOf(A.each(new Set([1]), (n) => n.toFixed())).toEqualTypeOf<Set<number>>();

// @ts-expect-error a read-only array cannot be changed
A.sliceBang(numbers, 0);
// @ts-expect-error the wrong type of element
A.store([1], 0, "a");
// @ts-expect-error strings need an initial value
A.sum(["a"]);
// @ts-expect-error a range of strings is not an index
A.slice(numbers, { begin: "a", end: "b" });
