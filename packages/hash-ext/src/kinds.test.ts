import { RubyHash } from "ruby-collections";
import { expect, test, vi } from "vitest";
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

test("lookups find an instance's getters, and not its methods", () => {
  class Invoice {
    net = 2;
    get total() {
      return this.net * 2;
    }
    pay() {}
  }
  const invoice = new Invoice();
  expect([H.fetch(invoice, "total"), H.fetchValues(invoice, "total"), H.slice(invoice, "net", "total", "pay")]).toEqual(
    [4, [4], { net: 2, total: 4 }],
  );
  expect(H.valuesAt(invoice, "total", "pay", "constructor", "__proto__")).toEqual([4, undefined, undefined, undefined]);
});

test("deepMerge copies a nested hash once for all its layers, and changes none of them", () => {
  const layers = Array.from({ length: 50 }, (_, i) => Object.freeze({ db: Object.freeze({ [`k${i}`]: i }) }));
  using copies = vi.spyOn(Object, "assign");
  const merged = H.deepMerge({}, ...layers);
  expect([copies.mock.calls.length, Object.keys(merged.db).length]).toEqual([2, 50]);
});

test("deepMerge does not change a hash that its block has kept", () => {
  const kept = [];
  const keep = (_, old) => (kept.push(old), old);
  const merged = H.deepMerge({ a: { b: { x: 1 } } }, { a: { b: { y: 2 } } }, { a: 0 }, { a: { b: { z: 3 } } }, keep);
  expect([merged, kept]).toEqual([{ a: { b: { x: 1, y: 2, z: 3 } } }, [{ b: { x: 1, y: 2 } }]]);
});
