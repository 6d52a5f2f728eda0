// Libraries that copy, send or check our collections. Each test shows the trap, and then the manual's way round it.
import { install } from "@ruby-collections/polyfill/install";
import { QueryClient } from "@tanstack/query-core";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import jsonLogic from "json-logic-js";
import { observable } from "mobx";
import { createRequire } from "node:module";
import { readFileSync } from "node:fs";
import { RubyArray, RubyHash, RubySet, toPlain } from "ruby-collections";
import superjson from "superjson";
import { expect, test } from "vitest";
import { z } from "zod";
import { check, NEWEST } from "../types/compiler.js";

const GUIDE = readFileSync(new URL("../../docs/guides/other-libraries.md", import.meta.url), "utf8");

test("Vue's ref keeps our types once it is told not to unwrap them", () => {
  const uses = `import { ref } from "vue"; import * as ruby from "ruby-collections";
    export const list = ref(ruby.RubyArray.of(1));
    export const set: ruby.RubySet<number> = ref(ruby.RubySet.of(1)).value;
    export const hash: ruby.RubyHash<string, number> = ref(ruby.RubyHash.from({ a: 1 })).value;`;
  const [, remedy] = /```typescript vue\s([^`]*RefUnwrapBailTypes[^`]*)```/.exec(GUIDE);
  const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out" };
  expect(check(NEWEST, uses, options).errors).not.toEqual([]);
  expect(check(NEWEST, remedy + uses, options).errors).toEqual([]);
});

test("TanStack Query's refetch gives a plain array, unless structural sharing is off", async () => {
  async function refetched(structuralSharing) {
    const client = new QueryClient();
    for (const n of [1, 2])
      await client.fetchQuery({ queryKey: ["a"], queryFn: () => RubyArray.of(n), structuralSharing });
    return client.getQueryData(["a"]).constructor;
  }
  expect([await refetched(true), await refetched(false)]).toEqual([Array, RubyArray]);
});

test("superjson, and tRPC with it, give a plain array or Map", async () => {
  const data = { list: RubyArray.of(1), hash: RubyHash.from({ a: 1 }) };
  const plain = { list: [1], hash: new Map([["a", 1]]) };
  expect(superjson.parse(superjson.stringify(data))).toStrictEqual(plain);

  const t = initTRPC.create({ transformer: superjson });
  const router = t.router({ data: t.procedure.query(() => data) });
  const response = await fetchRequestHandler({ router, endpoint: "", req: new Request("http://localhost/data") });
  expect(superjson.deserialize((await response.json()).result.data)).toStrictEqual(plain);
});

test("zod's map forgets keys by value", () => {
  const parsed = z.map(z.array(z.number()), z.string()).parse(new RubyHash([[[0, 1], "x"]]));
  expect([parsed.get([0, 1]), RubyHash.from(parsed).get([0, 1])]).toEqual([undefined, "x"]);
});

test("Jest's objectContaining passes for unequal hashes, as it does for Maps", () => {
  const require = createRequire(import.meta.url);
  const jest = createRequire(createRequire(require.resolve("jest")).resolve("@jest/core"));
  const { expect: jestExpect } = createRequire(jest.resolve("jest-snapshot"))("expect");
  const matches = (a, b) => jestExpect.objectContaining(b).asymmetricMatch(a);
  for (const Type of [Map, RubyHash]) {
    const [one, two] = [1, 2].map((n) => new Type([["a", n]]));
    expect([matches(one, two), matches(toPlain(one), toPlain(two))]).toEqual([true, false]);
  }
});

test("under the polyfill, json-logic finds our method", () => {
  const read = (path) => jsonLogic.apply({ var: path }, { list: [7] });
  expect(read("list.count")).toBe(null);
  using _patches = install();
  expect([typeof read("list.count"), read("list.length")]).toEqual(["function", 1]);
});

test("under the polyfill, a test of exact types can tell Readonly<[T]> from readonly [T]", () => {
  const lines = [
    "type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;",
    "type Same = Equal<Readonly<[{ a: 1 }]>, readonly [{ a: 1 }]>;",
    "export const same: Same = true;",
    "export const assigned = (list: Readonly<[{ a: 1 }]>): readonly [{ a: 1 }] => list;",
  ];
  expect(check(NEWEST, lines.join("\n")).lines).toEqual([]);
  expect(check(NEWEST, ['import "ruby-collections/polyfill";', ...lines].join("\n")).lines).toEqual([lines[2]]);
});

test("in place of a Map or a Set, ours find equal objects and either nil", () => {
  const visited = (set) => set.add({}).has({});
  expect([new Set(), new RubySet(), new RubySet().compareByIdentity()].map(visited)).toEqual([false, true, false]);
  expect([new Set(), new RubySet().compareByIdentity()].map((set) => set.add(null).has(undefined))).toEqual([
    false,
    true,
  ]);

  const literal = z.literal(null);
  const { has } = Set.prototype;
  expect([literal.safeParse(undefined).success, has.call(literal.values, undefined)]).toEqual([false, false]);
  expect(RubySet.from(literal.values).has(undefined)).toBe(true);

  const uses = (type) =>
    `import { RubyHash } from "ruby-collections"; export const n: number = new ${type}().get("a");`;
  expect(["Map", "RubyHash"].map((type) => check(NEWEST, uses(type)).errors.length)).toEqual([0, 1]);
});

test("toPlain converts the collections of MobX, whose toJSON hides nothing", () => {
  expect(toPlain(observable({ map: new Map([["a", [1]]]), set: new Set([2]) }))).toStrictEqual({
    map: { a: [1] },
    set: [2],
  });
});
