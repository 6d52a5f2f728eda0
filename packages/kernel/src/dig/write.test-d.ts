import { deepCompact, deepFreeze, desc, nilLast, RubyArray, RubyHash, setIn, updateIn } from "ruby-collections";
import { mean, sortBy, tallyBy } from "ruby-collections/array";
import { deepMerge } from "ruby-collections/hash";
import { expectTypeOf } from "vitest";

type State = { db: { ports: number[]; mode: "on" | "off"; note?: string }; counts: Record<string, number> };
declare const state: State;

expectTypeOf(setIn(state, ["db", "mode"], "off")).toEqualTypeOf<State>();
updateIn(state, ["db", "ports", 0], (port) => (expectTypeOf(port).toEqualTypeOf<number>(), port));
updateIn(state, ["counts", "a"], (n) => (expectTypeOf(n).toEqualTypeOf<number | undefined>(), 1));
updateIn(RubyHash.new<string, number>(0), ["a"], (n) => n + 1);
// @ts-expect-error There is no such field.
setIn(state, ["db", "mood"], "off");
// @ts-expect-error The value does not fit the field.
setIn(state, ["db", "mode"], "half");
// @ts-expect-error Nor does the block's result.
updateIn(state, ["db", "ports", 0], String);

declare const host: string | undefined;
const layered = deepMerge({ db: { host: "a", port: 1 } }, { debug: true }, deepCompact({ db: { host } }));
expectTypeOf(layered).toEqualTypeOf<{ db: { host: string; port: number }; debug: boolean }>();
expectTypeOf(deepCompact([1, null])).toEqualTypeOf<number[]>();
expectTypeOf(deepFreeze({ a: [new Set([1])], when: new Date(), list: RubyArray.of(1) })).toEqualTypeOf<{
  readonly a: readonly ReadonlySet<number>[];
  readonly when: Date;
  readonly list: RubyArray<number>;
}>();

type Json = string | null | Json[] | { [key: string]: Json };
declare const json: Record<string, Json>;
export const recursive = [deepCompact(json), deepFreeze(json)];

export const load = <T extends object>(defaults: T, file: Partial<T>, env: Partial<T>): T =>
  deepMerge(defaults, file, deepCompact(env));

const scores = RubyHash.from({ a: 1 });
expectTypeOf(scores.deepMerge({ b: "x" }, { c: true }).fetch("a")).toEqualTypeOf<number | string | boolean>();
expectTypeOf(scores.deepMerge({ a: 2 }, { a: 3 }, (_key, old) => String(old)).fetch("a")).toEqualTypeOf<
  number | string
>();
scores.deepMergeBang({ a: 2 }, { a: 3 }).deepMergeBang({ a: 2 }, { a: 3 }, (_key, old, fresh) => old + fresh);
// @ts-expect-error A hash of numbers takes no string.
scores.deepMergeBang({ a: 2 }, { a: "3" });

// Overrides that take one hash.
export class Settings extends RubyHash<string, number> {
  override deepMerge(other: object, block?: (key: never, old: never, fresh: never) => unknown): never {
    throw new Error(`${[other, block]}`);
  }
  override deepMergeBang<S>(this: S, other: object, block?: (key: never, old: never, fresh: never) => unknown): S {
    throw new Error(`${[other, block]}`);
  }
}

export const touch = <T>(state: { items: T[] }, index: number, change: (item: T) => T) =>
  updateIn(state, ["items", index], (item) => change(item));
export const change = <T extends object, K extends keyof T>(row: T, key: K, block: (value: T[K]) => T[K]): T =>
  updateIn(row, [key], block);
export const bump = <T extends { db: { n: number } }>(state: T): T => updateIn(state, ["db", "n"], (n) => n + 1);
// @ts-expect-error The key may be new.
export const retouch = <T>(table: Record<string, T>, key: string) => updateIn(table, [key], (item) => item);

export function generic<T extends { id: number }, K extends keyof T>(row: T, rows: T[], key: K, value: T[K]): T[] {
  expectTypeOf(mean(rows, (each) => each.id)).toEqualTypeOf<number | undefined>();
  const counts: Map<T[K], number> = tallyBy(rows, (each) => each[key]);
  const frozen: { readonly id: number } = deepFreeze(row);
  return [
    setIn(row, [key], value),
    updateIn(row, ["id"], (id) => id),
    ...setIn(rows, [counts.size + frozen.id], row),
    ...sortBy(rows, (each) => nilLast(desc(each[key]))),
  ];
}

// A key that is a type parameter takes a value of its own field, and no other.
export const withField = <T extends object, K extends keyof T>(row: T, key: K, value: T[K]): T =>
  setIn(row, [key], value);
// @ts-expect-error -- the field may not be a string
export const withText = <T extends object, K extends keyof T>(row: T, key: K): T => setIn(row, [key], "text");
