import { dig, range } from "ruby-collections";
import { expect, test } from "vitest";

async function added(prototype, load) {
  const before = Object.getOwnPropertyNames(prototype);
  await load();
  return Object.getOwnPropertyNames(prototype).filter((name) => !before.includes(name));
}

test("/number adds four ways to count", async () => {
  expect(await added(Number.prototype, () => import("./number.js"))).toEqual(["upto", "downto", "times", "step"]);
  const seen = [];
  const note = (n) => seen.push(n);
  expect([(1).upto(2, note), (4).downto(3, note), (2).times(note), (9).step(5, -4, note)]).toEqual([1, 4, 2, 9]);
  expect(seen).toEqual([1, 2, 4, 3, 0, 1, 9, 5]);
  expect([(-1).times().size, (1).step().first(2), (0).step(1, 0.5).toA()]).toEqual([0, [1, 2], [0, 0.5, 1]]);
  expect(() => (1.5).times()).toThrow(TypeError);
});

test("/object adds five lookups, never fetch, and does not leak into data", async () => {
  expect(await added(Object.prototype, () => import("./object.js"))).toEqual([
    "dig",
    "digStrict",
    "findAt",
    "fetchValues",
    "valuesAt",
  ]);
  const data = { a: { b: 1 } };
  expect([data.dig("a", "b"), data.findAt("a"), data.valuesAt("dig"), [1, 2].fetchValues(range(0, 1))]).toEqual([
    1,
    { b: 1 },
    [undefined],
    [1, 2],
  ]);
  expect(() => data.digStrict("a", "c")).toThrow("(at a.c)");
  expect([dig({}, "dig"), dig(new (class Blank {})(), "dig")]).toEqual([undefined, undefined]);
  expect(Object.defineProperty({}, "x", { value: 1 }).x).toBe(1);
  expect(Object.assign({}, { dig: 5 }).dig).toBe(5);
});
