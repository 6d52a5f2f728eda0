import { deepDup, dig, digStrict, Enumerator, findAt, range, RubyArray, RubyHash, RubyRange } from "ruby-collections";
import * as A from "ruby-collections/array";
import * as H from "ruby-collections/hash";
import { expectTypeOf, test } from "vitest";

interface Row {
  id: string;
  meta: { id: number };
  tags: string[];
  owner?: { name: string };
}

test("a literal key works on a type parameter", () => [
  <T extends Row>(row: T): string => H.fetch(row, "id"),
  <T extends Row>(row: T): T["id"] => H.fetch(row, "id"),
  <T extends Row>(row: T): number => H.fetch(row, "meta").id,
  <T extends Row>(row: T): string | number => H.fetch(row, "id", 0),
  <T extends Row>(row: T): [string, string[]] => H.fetchValues(row, "id", "tags"),
  <T extends Row>(row: T): number => digStrict(row, "meta", "id"),
  <T extends Row>(row: T): string => digStrict(row, "tags", 0),
  <T extends Row>(row: T): string => findAt(row, "owner", "name"),
  <T extends Row>(row: T): number => dig(row, "meta", "id"),
  <T extends Row>(row: T): string | undefined => dig(row, "owner", "name"),
  <T extends Row>(rows: RubyArray<T>): string => rows.digStrict(0, "id"),
  <T extends Row>(rows: T[]): string[] => A.pluck(rows, "id"),
  <T extends Map<string, number>>(map: T): number => H.fetch(map, "a"),
  <T extends Map<string, number>>(map: T): number => digStrict(map, "a"),
]);

test("a misspelt key, a Map's property and a value that may be missing are still refused", () => [
  // @ts-expect-error: misspelt
  <T extends Row>(row: T) => H.fetch(row, "di"),
  // @ts-expect-error: misspelt
  <T extends Row>(row: T) => digStrict(row, "meta", "di"),
  // @ts-expect-error: misspelt
  <T extends Row>(rows: T[]) => A.pluck(rows, "di"),
  // @ts-expect-error: misspelt
  <T extends Row>(row: T) => H.slice(row, "di"),
  // @ts-expect-error: the keys are numbers
  <T extends Map<number, string>>(map: T) => H.fetch(map, "size"),
  // @ts-expect-error: the keys are numbers
  <T extends Map<number, string>>(map: T) => digStrict(map, "size"),
  // @ts-expect-error: not an index
  <T extends Row>(row: T) => digStrict(row, "tags", "length"),
  // @ts-expect-error: there may be no owner
  <T extends Row>(row: T): string => dig(row, "owner", "name"),
  // @ts-expect-error: there may be no tag
  <T extends Row>(row: T): string => dig(row, "tags", 0),
  // @ts-expect-error: the id is a string
  <T extends Row>(row: T): number => H.fetch(row, "id"),
]);

test("a generic key keeps its link to the field", () => [
  <T, K extends keyof T>(rows: T[], key: K): T[K][] => A.pluck(rows, key),
  <T, K extends keyof T>(rows: RubyArray<T>, key: K): RubyArray<T[K]> => rows.pluck(key),
  <T extends object, K extends keyof T>(row: T, key: K): T[K] => H.fetch(row, key),
  <T extends object, K extends keyof T>(row: T, key: K): T[K] => digStrict(row, key),
  <K extends keyof Row>(row: Row, key: K): Row[K] => H.fetch(row, key),
  <T extends object, K extends keyof T>(row: T, keys: K[]): Pick<T, K> => H.slice(row, ...keys),
  <T extends object, K extends keyof T>(row: T, keys: K[]): Omit<T, K> => H.except(row, ...keys),
  <T extends object, K extends keyof T>(row: T, key: K, value: T[K]) => H.store(row, key, value),
]);

test("a generic record keeps its type", () => [
  <K extends string, V, W>(record: Record<K, V>, change: (value: V) => W): Record<K, W> =>
    H.transformValues(record, change),
  <K extends string, V>(record: Record<K, V>, key: K): V => H.fetch(record, key),
  <K, V>(map: Map<K, V>, key: K, value: V): V => H.modify(map, key, () => H.store(map, key, value)),
  <K, V>(map: Map<K, V>, key: K): Map<K, V> => H.slice(map, key).set(key, H.fetch(map, key)),
  <K extends string, V>(record: Record<K, V>): V[] => H.values(record),
  <T extends object>(defaults: T, given: Partial<T>): T => H.merge(defaults, given),
  <T extends object>(defaults: T, given: Partial<T>): T => H.deepMerge(defaults, given),
  <T extends object>(defaults: T, given: Partial<T>): T => H.withDefaults(given, defaults),
  <T extends object>(defaults: T, given: Partial<T>): T => H.mergeBang(defaults, given),
  <T extends object>(row: T): Partial<T> => H.select(row, ([, value]) => value != null),
  <T extends object>(row: T): string[] => H.keys(row),
  <T extends object>(row: T): T => RubyHash.record(row).toObject(),
  <T>(value: T): T => deepDup(value),
  <N extends number>(amounts: N[], top: N): number => A.sum(amounts, 0) + range(top, 9).sum(),
]);

test("once a helper is called, its inferred result is exact", () => {
  const withPort = <T extends object>(config: T) => H.merge(config, { port: 80 });
  expectTypeOf(withPort({ port: "none", host: "h" })).toEqualTypeOf<{ port: number; host: string }>();
});

test("an index signature does not erase the fields", () => {
  type Open = { host: string; len: number; db: { pool: number }; [key: string]: unknown };
  const open = null! as Open;
  expectTypeOf(H.merge(open, { len: "9" }).host).toEqualTypeOf<string>();
  expectTypeOf(H.merge(open, { len: "9" }).len).toEqualTypeOf<string>();
  expectTypeOf(H.merge(open, { len: "9" }).other).toEqualTypeOf<unknown>();
  expectTypeOf(H.merge({ a: 1 }, null! as Record<string, string>).a).toEqualTypeOf<number | string>();
  expectTypeOf(H.deepMerge(open, { db: { user: "u" } }).db.pool).toEqualTypeOf<number>();
  expectTypeOf(H.withDefaults(open, { extra: 1 }).host).toEqualTypeOf<string>();
  expectTypeOf(H.except(open, "len").host).toEqualTypeOf<string>();
  expectTypeOf(H.slice(open, "host").host).toEqualTypeOf<string>();
});

test("an object's number is a key in either spelling", () => {
  expectTypeOf(digStrict({ 404: "gone" }, "404")).toEqualTypeOf<string>();
  expectTypeOf(digStrict({ "404": "gone" }, 404)).toEqualTypeOf<string>();
  expectTypeOf(H.fetch({ 404: "gone" }, "404")).toEqualTypeOf<string>();
  expectTypeOf(H.slice({ 404: "gone", 200: 1 }, "404")).toEqualTypeOf<{ 404: string }>();
  expectTypeOf(H.except({ 404: "gone", 200: 1 }, "404")).toEqualTypeOf<{ 200: number }>();
  // @ts-expect-error: no such key
  digStrict({ 404: "gone" }, "405");
});

test("Promise.all of a RubyArray is an array, and nothing else changes", async () => {
  const load = async (id: number) => ({ id });
  expectTypeOf(await Promise.all(RubyArray.of(1).map(load))).toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(await Promise.allSettled(range(1, 2).map(load))).toEqualTypeOf<PromiseSettledResult<{ id: number }>[]>();
  expectTypeOf(await Promise.race(RubyArray.of(1).map(load))).toEqualTypeOf<{ id: number }>();
  expectTypeOf(await Promise.any(RubyArray.of(1).map(load))).toEqualTypeOf<{ id: number }>();
  (await Promise.all([load(1), "a"])) satisfies [{ id: number }, string];
  expectTypeOf(await Promise.all([1].map(load))).toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(await Promise.all([])).toEqualTypeOf<[]>();
  expectTypeOf(await Promise.all(JSON.parse("[]"))).toEqualTypeOf<Awaited<ReturnType<typeof standardAll>>>();
  return <T>(list: RubyArray<Promise<T>>): Promise<T[]> => Promise.all(list);
});

declare const all: <T extends readonly unknown[] | []>(
  values: T,
) => Promise<{ -readonly [P in keyof T]: Awaited<T[P]> }>;
export const standardAll = () => all(JSON.parse("[]"));

test("an iterator can be overridden with any other", () => {
  class Plain extends Enumerator<number> {
    override [Symbol.iterator](): Iterator<number> {
      return { next: () => ({ done: true, value: undefined }) };
    }
  }
  class Generated extends RubyRange<number> {
    override *[Symbol.iterator]() {
      yield 1;
    }
  }
  return [Plain, Generated];
});
