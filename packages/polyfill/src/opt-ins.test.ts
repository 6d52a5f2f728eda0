import { dig, range } from "ruby-collections";
import { expect, test, vi } from "vitest";
import { install } from "./install.js";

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

test("install adds a method of /statistics only by its name, and can take it off again", () => {
  const all = install({ only: ["Array"] });
  all.uninstall();
  expect(all.installed).not.toContain("Array#mean");
  const { installed, uninstall } = install({ only: ["Array#percentile", "median"] });
  expect(installed).toEqual(["Array#median", "Array#percentile", "Map#median", "Set#median"]);
  expect([1, 3].percentile(25)).toBe(1.5);
  uninstall();
  expect("percentile" in []).toBe(false);
});

test("/statistics returns native values, and warns of a name that is taken", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  Object.defineProperty(Set.prototype, "mean", { value: () => "theirs", configurable: true });
  await import("./statistics.js");
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/left as it is: Set#mean$/)]]);
  expect([[1, 2].mean(), new Set([1, 9, 2]).median(), new Map([["a", 4]]).percentile(9, ([, n]) => n)]).toEqual([
    1.5, 2, 4,
  ]);
  expect(["a", "bb", "c"].tallyBy((word) => word.length)).toStrictEqual(
    new Map([
      [1, 2],
      [2, 1],
    ]),
  );
  expect(new Set().mean()).toBe("theirs");
});
