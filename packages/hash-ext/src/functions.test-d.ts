import * as H from "ruby-collections/hash";
import { expectTypeOf } from "vitest";

declare const user: { name: string; age?: number };
declare const scores: Record<string, number>;
declare const map: ReadonlyMap<number, string>;

expectTypeOf(H.fetch(user, "name")).toEqualTypeOf<string>();
expectTypeOf(H.fetch(user, "age")).toEqualTypeOf<number>();
expectTypeOf(H.fetch(user, "age", null)).toEqualTypeOf<number | null>();
expectTypeOf(H.fetch(scores, "ada")).toEqualTypeOf<number>();
expectTypeOf(H.fetch(map, 1, (key) => key)).toEqualTypeOf<string | 1>();
expectTypeOf(H.fetchValues(user, "age", "name")).toEqualTypeOf<[number, string]>();
expectTypeOf(H.valuesAt(map, 1, 2)).toEqualTypeOf<[string | undefined, string | undefined]>();

// The kind that goes in comes out.
expectTypeOf(H.select(map, ([key]) => key > 1)).toEqualTypeOf<Map<number, string>>();
expectTypeOf(H.select(scores, ([, n]) => n > 1)).toEqualTypeOf<Record<string, number>>();
expectTypeOf(H.select(user, () => true)).toEqualTypeOf<Partial<typeof user>>();
expectTypeOf(H.transformValues(user, String)).toEqualTypeOf<{ name: string; age?: string }>();
expectTypeOf(H.invert(map)).toEqualTypeOf<Map<string, number>>();
expectTypeOf(H.slice(user, "name")).toEqualTypeOf<{ name: string }>();
expectTypeOf(H.except(user, "name")).toEqualTypeOf<{ age?: number }>();
expectTypeOf(H.merge({ a: 1, b: 1 }, { b: "x", c: true })).toEqualTypeOf<{ a: number; b: string; c: boolean }>();
expectTypeOf(H.keys({ 1: true, a: true })).toEqualTypeOf<("1" | "a")[]>();

// @ts-expect-error a misspelt key
H.fetch(user, "nmae");
// @ts-expect-error the wrong type for this key
H.store(user, "age", "old");
// @ts-expect-error the wrong kind of key for a Map
H.fetch(map, "1");
