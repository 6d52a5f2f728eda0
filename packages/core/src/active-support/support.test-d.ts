import { deepDup, isPresent, presence, type RubyArray, type RubyHash } from "ruby-collections";
import { compactBlank, indexBy, pluck } from "ruby-collections/array";
import { deepMerge, deepTransformKeys, deepTransformValues } from "ruby-collections/hash";
import { expectTypeOf } from "vitest";

interface User {
  id: number;
  name: string;
  email?: string;
}
declare const users: RubyArray<User>;
declare const loose: RubyArray<string | null | undefined | false>;
declare const text: string | undefined | false;

expectTypeOf(users.pluck("id")).toEqualTypeOf<RubyArray<number>>();
expectTypeOf(users.pluck("id", "email").fetch(0)).toExtend<[number, string | undefined]>();
expectTypeOf(pluck(users, "id", "name")).toEqualTypeOf<[number, string][]>();
expectTypeOf(users.pick("name")).toEqualTypeOf<string | undefined>();
expectTypeOf(users.maximum("id")).toEqualTypeOf<number | undefined>();
expectTypeOf(users.inOrderOf("id", [2, 1])).toEqualTypeOf<RubyArray<User>>();
expectTypeOf(users.indexBy((user) => user.id)).toEqualTypeOf<RubyHash<number, User>>();
expectTypeOf(indexBy(users, (user) => user.name)).toEqualTypeOf<Map<string, User>>();
expectTypeOf(users.sole()).toEqualTypeOf<User>();
expectTypeOf(users.inGroupsOf(2, false)).toEqualTypeOf<RubyArray<RubyArray<User>>>();
// @ts-expect-error: a misspelt key
users.pluck("nmae");
// @ts-expect-error: a series of another type
users.inOrderOf("id", ["1"]);

expectTypeOf(loose.compactBlank()).toEqualTypeOf<RubyArray<string>>();
expectTypeOf(compactBlank([1, null])).toEqualTypeOf<number[]>();
expectTypeOf(presence(text)).toEqualTypeOf<string | undefined>();
if (isPresent(text)) expectTypeOf(text).toExtend<string>();
// A blank string is still a string.
else expectTypeOf(text).toEqualTypeOf<string | undefined | false>();

const merged = deepMerge({ db: { host: "a", port: 1 }, tags: ["a"] }, { db: { port: "x", pool: 2 }, debug: true });
expectTypeOf(merged).toEqualTypeOf<{
  db: { host: string; port: string; pool: number };
  tags: string[];
  debug: boolean;
}>();
expectTypeOf(deepTransformValues({ a: { b: [1] } }, String)).toEqualTypeOf<{ a: { b: string[] } }>();

// Recursive types
type Json = string | number | null | Json[] | { [key: string]: Json };
interface Tree {
  name: string;
  child?: Tree;
}
declare const json: Record<string, Json>;
declare const tree: Tree;
expectTypeOf(deepMerge(tree, tree).child?.child?.name).toEqualTypeOf<string | undefined>();
expectTypeOf(deepMerge(json, json)).toExtend<Record<string, unknown>>();
expectTypeOf(deepTransformKeys(json, (key) => key.toUpperCase())).toExtend<Record<string, unknown>>();
expectTypeOf(deepTransformValues(json, String)).toExtend<Record<string, unknown>>();
expectTypeOf(deepDup(tree)).toEqualTypeOf<Tree>();
