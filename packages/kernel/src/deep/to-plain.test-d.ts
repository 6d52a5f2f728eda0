import { type PlainData, range, RubyArray, RubyHash, RubySet, toPlain } from "ruby-collections";
import { eachSlice, tally } from "ruby-collections/array";

/** `expectTypeOf` would go through every method of a patched array, at each level. */
declare function exactly<Expected>(): <Actual extends Expected>(
  actual: Actual,
  ...wrong: 0 extends 1 & Actual ? [never] : [Expected] extends [Actual] ? [] : [never]
) => void;

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
interface Tree {
  name?: string;
  children: RubyArray<Tree>;
}
declare const json: Json, tree: Tree, status: "open" | "shut", ids: readonly [number, Set<string>];

exactly<{ at: Date; counts: Record<string, number>; pages: number[][] }>()(
  toPlain({ at: new Date(), counts: tally(["a".trim()]), pages: eachSlice([1], 2) }),
);
exactly<{ open?: number; shut?: number }>()(toPlain(tally([status])));
exactly<Record<string, number[]>>()(toPlain(RubyArray.of(1).groupBy((n) => [n])));
exactly<{ port: number; tags: string[] }>()(toPlain(RubyHash.record({ port: 1, tags: RubySet.of("a") })));
exactly<[number, string[]][]>()(toPlain(RubyArray.of(1).product([new Set("a")])));
exactly<[number, string[]]>()(toPlain(ids));
exactly<number[]>()(toPlain(range(1, 3).lazy()));
exactly<number[]>()(toPlain(range(1, 3).step(2)));
exactly<Date | undefined>()(toPlain(range(new Date(), null)).begin);
exactly<string | undefined>()(toPlain(tree).children[0]?.children[0]?.name);
exactly<URLSearchParams>()(toPlain(new URLSearchParams()));
// @ts-expect-error It is a plain array.
exactly<number[]>()(RubyArray.of(1));

export const same: Json = toPlain(json);
export const sent = <T>(rows: RubyArray<T>): PlainData<RubyArray<T>> => toPlain(rows);
export const counted = <T>(rows: RubyArray<T>): number => toPlain(rows).length;

// A subclass with a `toJSON` of its own stays as it is.
declare class Accounts extends Map<string, { password: string }> {
  toJSON(): string[];
}
exactly<Accounts>()(toPlain({ all: new Accounts() }).all);
