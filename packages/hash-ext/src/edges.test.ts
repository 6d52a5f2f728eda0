// What mutation testing showed that nothing checked, and that CRuby cannot be asked about.
import { tally } from "@ruby-collections/array-ext";
import { RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import * as H from "./index.js";

test("a block that is not a function is refused, even when it would not be called", () => {
  expect(() => H.deepMerge({}, {}, 5)).toThrow("wrong argument type Integer (expected Proc)");
  expect(() => H.delete({ a: 1 }, "a", 5)).toThrow("wrong argument type Integer (expected Proc)");
});

test("a large deepMerge shares a cycle that only one side has", () => {
  const many = () => Object.fromEntries(Array.from({ length: 70_000 }, (_, i) => [i, {}]));
  const loop = {};
  loop.self = loop;
  expect(H.deepMerge(many(), { ...many(), loop }).loop).toBe(loop);
});

test("a Map inside a deepMerge finds keys by value if the other side's does", () => {
  expect(H.deepMerge({ counts: new Map([[[0], 5]]) }, { counts: tally([[0]]) }).counts.get([0])).toBe(1);
});

test("except takes a number or a symbol for the key of an object, however many keys there are", () => {
  const symbol = Symbol();
  for (const more of [[], [..."bcdefghij"]])
    expect(H.except({ 1: 1, [symbol]: 2, a: 3 }, 1, symbol, ...more)).toEqual({ a: 3 });
});

test("merge copies the entries of a Map into an object, and mergeBang never runs an inherited setter", () => {
  expect(H.merge({ a: 1 }, new Map([["b", 2]]))).toEqual({ a: 1, b: 2 });
  const guarded = Object.create(Object.defineProperty({}, "a", { set: () => expect.unreachable() }));
  expect(H.mergeBang(guarded, { a: 1 }).a).toBe(1);
});

test("reverseMerge keeps the receiver's kind beside another", () => {
  expect(H.reverseMerge(new Map(), RubyHash.new(7)).constructor).toBe(Map);
  expect(H.reverseMerge({}, RubyHash.new(7))).toEqual({});
});

test("a plain Map is counted by value beside one that compares by value, and by identity beside another plain one", () => {
  const twice = () =>
    new Map([
      [[0], 1],
      [[0], 1],
    ]);
  expect([H.isProperSubsetOf(tally([[0]]), twice()), H.isSubsetOf(twice(), tally([[0]]))]).toEqual([false, true]);
  expect(H.isSubsetOf(twice(), twice())).toBe(false);
});
