// Objects that are neither ours nor plain data: the platform's, and those of other people's classes.
import * as A from "@ruby-collections/array-ext";
import { Map as ImmutableMap } from "immutable";
import { dig, digStrict, Enumerator, isBlank, range, RubyArray } from "ruby-collections";
import { expect, test } from "vitest";
import { runNode } from "../node.js";

test("where has says true, the entry comes before a property", () => {
  expect(digStrict(new URLSearchParams("size=XL"), "size")).toBe("XL");
  expect(digStrict(ImmutableMap({ size: "XL" }), "size")).toBe("XL");
  expect(A.pluck([new URLSearchParams("sort=up"), new URLSearchParams()], "sort")).toEqual(["up", undefined]);
  expect(digStrict(new URLSearchParams("a=1"), "size")).toBe(1);
});

test("a has that cannot take the key does not hide a property", () => {
  const team = { name: "red", has: (user) => user.profile.id > 0, get: () => 0 };
  expect(dig(team, "name")).toBe("red");
  expect(() => dig(team, "other")).toThrow(TypeError);
});

class Order {
  constructor(readonly price) {}
  total() {
    return this.price * 2;
  }
}

test("minimum, maximum and inOrderOf call a method", () => {
  const orders = RubyArray.of(new Order(2), new Order(1));
  expect([A.minimum([new Date(1)], "getTime"), A.maximum([new Date(1), new Date(2)], "valueOf")]).toEqual([1, 2]);
  expect([orders.maximum("total"), A.minimum([{ total: () => 3 }], "total")]).toEqual([4, 3]);
  expect(orders.inOrderOf("total", [2, 4]).pluck("price")).toEqual([1, 2]);
});

test("pluck and pick refuse an inherited method, and still read a function that is data", () => {
  for (const read of [A.pluck, A.pick]) {
    expect(() => read([new Date(0)], "getTime")).toThrow(
      new TypeError('"getTime" is a method of Date, not a field; call it in a block, with map'),
    );
    expect(() => read([new Order(1)], "price", "total")).toThrow(TypeError);
  }
  expect([A.pluck([{ run: String }], "run"), A.pluck([{}, new Map()], "toString")]).toEqual([
    [String],
    [undefined, undefined],
  ]);
});

test("any collection with nothing in it is blank", () => {
  const form = new FormData();
  const empty = [Buffer.alloc(0), new Float64Array(), new ArrayBuffer(0), new URLSearchParams(), new Headers(), form];
  expect(empty.filter((value) => !isBlank(value))).toEqual([]);
  form.set("a", "");
  const iterator = [1].values();
  const present = [Buffer.of(0), new ArrayBuffer(1), new URLSearchParams("a"), form, iterator, new Order(0)];
  // As in Rails, which gives a range and an Enumerator no `empty?`.
  expect([...present, range(1, 0), Enumerator.from([])].filter(isBlank)).toEqual([]);
  expect([...iterator]).toEqual([1]);
});

test("deepFreeze leaves process.env and a module as they are, and freezes the rest", () => {
  const frozen = runNode(`
    const { deepFreeze } = await import("ruby-collections");
    const defaults = await import("data:text/javascript,export const ports = [1]");
    const config = deepFreeze({ env: process.env, defaults, db: {} });
    console.log(JSON.stringify([config, config.db, defaults.ports, process.env].map(Object.isFrozen)));
  `);
  expect(frozen).toEqual([true, true, false, false]);
});
