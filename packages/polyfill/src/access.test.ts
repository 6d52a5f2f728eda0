import { expect, test } from "vitest";
import { range } from "@ruby-collections/range";

const names = () => [Array, Map].map(({ prototype }) => Object.getOwnPropertyNames(prototype));
const before = names();
await import("./access.js");

test("it adds only strict access", () => {
  const common = ["dig", "digStrict", "fetch", "fetchValues", "findAt"];
  expect(names().map((now, i) => now.filter((name) => !before[i].includes(name)).sort())).toEqual([
    [...common, "rbSlice", "sliceBang", "valuesAt"],
    [...common, "sliceBang", "valuesAt"],
  ]);
});

test("on an array", () => {
  const list = [1, [2], 3];
  expect([list.fetch(-1), list.fetch(9, 0), list.fetchValues(0, 9, () => 0), list.valuesAt(range(2, 3))]).toStrictEqual(
    [3, 0, [1, 0], [3, undefined]],
  );
  expect([
    list.dig(1, 9),
    list.digStrict(1, 0),
    list.findAt(1, 0),
    list.rbSlice(1, 1),
    list.sliceBang(0, 2),
    list,
  ]).toStrictEqual([undefined, 2, 2, [[2]], [1, [2]], [3]]);
  expect(() => list.fetch(1)).toThrow("index 1 outside of array bounds: -1...1");
});

test("on a Map", () => {
  const map = new Map(Object.entries({ a: 1, b: [2] }));
  expect([
    map.fetch("a"),
    map.fetch("z", undefined),
    map.fetchValues("a"),
    map.valuesAt("z"),
    map.digStrict("b", 0),
  ]).toStrictEqual([1, undefined, [1], [undefined], 2]);
  expect([[...map.sliceBang("a")], [...map]]).toEqual([[["b", [2]]], [["a", 1]]]);
  expect(() => map.fetch("b")).toThrow('key not found: "b"');
});
