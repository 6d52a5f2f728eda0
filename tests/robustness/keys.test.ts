// A Map or Set that we build finds its keys by value, however it was reached.
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import "@ruby-collections/polyfill";
import "@ruby-collections/polyfill/active-support";
import "@ruby-collections/polyfill/set";
import { equal, inspect, RubyArray, RubyHash, RubySet } from "ruby-collections";
import { describe, expect, test } from "vitest";
import { runNode } from "../node.js";

const BUILDERS = {
  tally: (keys) => [A.tally(keys), keys.tally()],
  groupBy: (keys) => [A.groupBy(keys, (key) => key), keys.groupBy((key) => key)],
  toH: (keys) => [A.toH(keys, (key) => [key, 1]), keys.map((key) => [key, 1]).toH()],
  indexBy: (keys) => [A.indexBy(keys, (key) => key), keys.indexBy((key) => key)],
  indexWith: (keys) => [A.indexWith(keys, 1), keys.indexWith(1)],
  invert: (keys) => [H.invert(new Map(keys.entries())), new Map(keys.entries()).invert()],
  transformKeys: (keys) => [H.transformKeys(new Map(keys.entries()), (i) => keys[i])],
  deepTransformKeys: (keys) => [H.deepTransformKeys(new Map(keys.entries()), (i) => keys[i])],
  toSet: (keys) => [A.toSet(keys), keys.toSet(), RubyArray.from(keys).toSet()],
  classify: (keys) => [new Set(keys.keys()).classify((i) => keys[i])],
};

describe.for(Object.keys(BUILDERS))("%s", (name) => {
  test("finds, replaces and deletes an equal key", () => {
    for (const built of BUILDERS[name]([[2, 3], 1, [2, 3]])) {
      expect([built.size, built.has([2, 3]), built.has([3, 2])]).toEqual([2, true, false]);
      expect((built instanceof Map ? built.set([2, 3], 0) : built.add([2, 3])).size).toBe(2);
      expect([built.delete([2, 3]), built.size, built.has([2, 3])]).toEqual([true, 1, false]);
      expect(built instanceof RubyHash || built instanceof RubySet).toBe(false);
    }
  });

  test("is plain when the keys are primitives", () => {
    for (const built of BUILDERS[name](["a", 1, "a"])) {
      expect([Map, Set]).toContain(Object.getPrototypeOf(built).constructor);
      expect(Reflect.ownKeys(built)).toEqual([]);
    }
  });
});

test.for([
  ["select", () => true],
  ["reject", () => false],
  ["transformValues", (n) => n],
  ["merge", new Map([[1, 1]])],
  ["deepMerge", new Map([[1, 1]])],
  ["reverseMerge", new Map([[1, 1]])],
  ["slice", [0, 1]],
  ["except", 1],
  ["deepTransformValues", (n) => n],
  ["compact"],
  ["compactBlank"],
  ["dup"],
  ["deepDup"],
  ["toH"],
])("%s of such a Map finds its keys too", ([name, ...args]) => {
  const counts = () =>
    [
      [0, 1],
      [0, 1],
    ].tally();
  const derived = counts()[name](...args);
  expect(derived.fetch([0, 1])).toBe(2);
  if (name in H) expect(H[name](counts(), ...args).get([0, 1])).toBe(2);
});

test("a Map that the user made keeps its identity keys", () => {
  const mine = new Map([
    [[1], "a"],
    [[1], "b"],
  ]);
  expect([mine.select(() => true).size, mine.dup().size, mine.hasKey([1])]).toEqual([2, 2, false]);
});

test("null and undefined are one key, and the first one stays", () => {
  expect([
    ...new RubyHash([
      [null, 1],
      [undefined, 2],
    ]),
  ]).toStrictEqual([[null, 2]]);
  expect([...RubySet.of(undefined, null)]).toStrictEqual([undefined]);
  expect([...A.tally([null, undefined])]).toStrictEqual([[null, 2]]);
});

test("RubyHash.groupBy makes a RubyHash", () => {
  const groups = RubyHash.groupBy([1, 3], (n) => [n % 2]);
  expect([groups instanceof RubyHash, groups.inspect()]).toEqual([true, "{[1] => [1, 3]}"]);
});

test("a RubySet prints, clones, freezes and writes JSON", () => {
  const set = RubySet.of([0, 1], "a");
  expect([inspect(set), JSON.stringify(set), equal(structuredClone(set), set)]).toEqual([
    'Set[[0, 1], "a"]',
    '[[0,1],"a"]',
    true,
  ]);
  expect(() => set.freeze().add(1)).toThrow(`can't modify frozen Set: Set[[0, 1], "a"]`);
  expect([set.has([0, 1]), set.dup().add(1).size]).toEqual([true, 3]);
  const printed = runNode(`import { inspect } from "node:util"; import { RubySet } from "ruby-collections";
    console.log(JSON.stringify(inspect(RubySet.of([0, 1]))))`);
  expect(printed).toMatch(/^RubySet\(1\) (\[Set\] )?\{ \[ 0, 1 \] \}$/);
});
