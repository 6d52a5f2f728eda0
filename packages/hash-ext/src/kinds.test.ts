import { RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import * as H from "./index.js";

test.for([
  ["object", { a: 1 }, Object.prototype],
  ["object with no prototype", Object.assign(Object.create(null), { a: 1 }), null],
  ["Map", new Map([["a", 1]]), Map.prototype],
  ["RubyHash", RubyHash.from({ a: 1 }), RubyHash.prototype],
])("the functions give back the kind of %s they were given", ([, hash, prototype]) => {
  const results = [
    H.select(hash, () => true),
    H.merge(hash, new Map([["b", 2]])),
    H.transformKeys(hash, String),
    H.invert(hash),
    H.slice(hash, "a"),
    H.compact(hash),
  ];
  for (const result of results) expect(Object.getPrototypeOf(result)).toBe(prototype);
});

test("process.env and symbol keys work", () => {
  expect(H.fetch(process.env, "PATH")).toBe(process.env.PATH);
  const key = Symbol();
  expect(H.merge({ [key]: 1 }, {})[key]).toBe(1);
});

test("a key that an object cannot hold is refused before anything is lost", () => {
  const object = { a: 1 };
  const odd = new Map([
    ["b", 2],
    [[1], 3],
  ]);
  for (const change of [
    () => H.replace(object, odd),
    () => H.mergeBang(object, odd),
    () => H.transformKeysBang(object, () => [1]),
  ]) {
    expect(change).toThrow("a plain object cannot have a key of class Array; use a Map");
  }
  expect(object).toEqual({ a: 1 });
});

test.for([[[]], [new Set()], ["text"], [null]])("%o is not a hash", ([value]) => {
  expect(() => H.fetch(value, 0, "fallback")).toThrow(/^no implicit conversion of \w+ into Hash$/);
});

test("sliceBang keeps the keys named, in that order, and returns the rest", () => {
  for (const hash of [{ a: 1, b: 2, c: 3 }, new Map(Object.entries({ a: 1, b: 2, c: 3 }))]) {
    expect(H.toA(H.sliceBang(hash, "c", "z", "a"))).toEqual([["b", 2]]);
    expect(H.keys(hash)).toEqual(["c", "a"]);
  }
});
