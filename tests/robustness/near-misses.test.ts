// Objects that are nearly what a method expects, and requests that must be refused early.
import { downto, range, RubyArray, RubyHash, setIn } from "ruby-collections";
import { unpack } from "ruby-collections/array";
import { extractBang, fetch, merge, sliceBang } from "ruby-collections/hash";
import { expect, test } from "vitest";
import { runNode } from "../node.js";

test("the methods that change a hash see only its own fields", () => {
  class User {
    name = "Ada";
    age = 36;
    get label() {
      return this.name;
    }
  }
  const [kept, left] = [new User(), new User()];
  expect([sliceBang(kept, "label", "name"), { ...kept }]).toEqual([{ age: 36 }, { name: "Ada" }]);
  expect([extractBang(left, "label", "age"), { ...left }]).toEqual([{ age: 36 }, { name: "Ada" }]);
});

test("a plain object is a hash even if it is iterable, except where a list is taken too", () => {
  const page = {
    total: 2,
    *[Symbol.iterator]() {
      yield ["a", 1];
    },
  };
  expect([fetch(page, "total"), merge({}, page).total, setIn({ page }, ["page", "total"], 3).page.total]).toEqual([
    2, 2, 3,
  ]);
  expect(RubyHash.from(page).toObject()).toEqual({ a: 1 });
  expect(() => fetch(new Set([1]), "size")).toThrow(TypeError);
});

test("an Enumerator is no index", () => {
  for (const row of [RubyArray.of(1, 2, 3), [1, 2, 3]])
    for (const indices of [downto(3, 1), range(0, 1).lazy()])
      for (const method of ["slice", "splice", "at"]) expect(() => row[method](indices)).toThrow(/is not a number/);
  expect(`${downto(3, 1)}` + downto(3, 1)).toBe(downto(3, 1).inspect().repeat(2));
});

test("what is too large is refused before it fills a small heap", () => {
  const calls = [
    "toPlain(range(1, 1e9).each())",
    "toPlain({ all: range(1, 1e9).lazy() })",
    "range(new Date(0), null).step({ hours: 1 }).toA()",
    "range(new Date(0), null).step(2).lazy().map(String).toA()",
    "range('a', null).each().toA()",
    "range('a', null).tally()",
    ...[..."Rrw"].map((type) => `unpack(new Uint8Array(1e7).fill(255), "${type}")`),
  ];
  const program = `import { range, toPlain } from "ruby-collections"; import { unpack } from "ruby-collections/array";
    const nameOf = (call) => { try { call(); } catch (error) { return error.name; } };
    console.log(JSON.stringify([${calls.map((call) => `nameOf(() => ${call})`)}]));`;
  expect(runNode(program, ["--max-old-space-size=100"])).toEqual(calls.map(() => "RangeError"));
});

test("unpack says how to pass other kinds of bytes", () => {
  for (const data of [new ArrayBuffer(2), new DataView(new ArrayBuffer(2)), new Uint16Array(1)])
    expect(() => unpack(data, "n")).toThrow("pass new Uint8Array(data");
});

test("a method that an import wants stays when an earlier install is undone", () => {
  const program = `import { install } from "ruby-collections/polyfill/install";
    const { uninstall } = install({ only: ["mean", "fetch", "select"] });
    for (const entry of ["statistics", "access", "set"]) await import("ruby-collections/polyfill/" + entry);
    uninstall();
    console.log(JSON.stringify(["mean", "median", "fetch", "select"].map((name) => name in [])));`;
  expect(runNode(program)).toEqual([true, true, true, false]);
});
