import { RubyArray } from "@ruby-collections/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { downto, range, upto } from "./index.js";

test("null and an outward infinity are open ends, and undefined is a mistake", () => {
  expect([range(1, Infinity), range(-Infinity, 1), range(1, -Infinity)].map((r) => r.inspect())).toEqual([
    "1..",
    "..1",
    "1..-Infinity",
  ]);
  expect(range(1, -Infinity).toA()).toEqual([]);
  expect(() => range(1, undefined)).toThrow("bad value for range: undefined (use null for an open end)");
  for (const ends of [
    [1, "a"],
    [NaN, null],
    [new Date(NaN), new Date(0)],
  ])
    expect(() => range(...ends)).toThrow("bad value for range");
  expect(() => range(1, 5, 2)).toThrow("range options must be an object");
});

test("a range cannot be changed, even through the Date it was given", () => {
  const start = new Date(0);
  const days = range(start, null);
  start.setFullYear(2000);
  days.first().setFullYear(2000);
  expect(+days.begin).toBe(0);
  expect(() => (days.end = 1)).toThrow(TypeError);
});

test("an excluded beginning is left out everywhere", () => {
  const open = range(1, 4, { excludeBegin: true });
  expect([open.toA(), open.size, open.sum(), open.first(), open.min(), open.reverseEach().toA()]).toEqual([
    [2, 3, 4],
    3,
    9,
    2,
    2,
    [4, 3, 2],
  ]);
  expect([
    open.cover(1),
    open.cover(1.5),
    open.cover(range(1, 2)),
    open.cover(open),
    open.overlap(range(0, 1)),
  ]).toEqual([false, true, false, true, false]);
  expect([open.inspect(), open.bsearch(() => true), open.equals(range(1, 4))]).toEqual(["1<..4", 2, false]);
  expect(RubyArray.of(..."abcdef").slice(open)).toEqual(["c", "d", "e"]);
  expect(RubyArray.of(..."abcdef").slice(open.step(2))).toEqual(["d"]);
  expect(range("a", "e", { excludeBegin: true }).step(2).toA()).toEqual(["c", "e"]);
  expect(() => range(0.5, 1, { excludeBegin: true }).min()).toThrow("cannot exclude non Integer begin value");
});

test("what is worked out from the ends matches a walk", () => {
  const small = fc.integer({ min: -12, max: 12 });
  const options = fc.record({ excludeBegin: fc.boolean(), excludeEnd: fc.boolean() });
  fc.assert(
    fc.property(
      small,
      small,
      options,
      small.filter(Boolean),
      small,
      fc.constantFrom(Number, BigInt),
      (begin, end, excluded, step, probe, type) => {
        const base = range(type(begin), type(end), excluded);
        for (const numbers of [base, base.step(step)]) {
          const list = RubyArray.from(numbers);
          const facts = (of) => [
            of.size,
            of.count(),
            of.sum(),
            of.min(),
            of.max(),
            of.last(2),
            of.include(type(probe)),
          ];
          expect(facts(numbers)).toEqual(facts(list));
        }
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

test("on integers, none of that needs a walk", () => {
  const huge = 10n ** 30n;
  const facts = (of) => [of.size, of.sum(), of.min(), of.max(), of.last(), of.include(huge)];
  expect(facts(range(1n, huge))).toEqual([1e30, (huge * (huge + 1n)) / 2n, 1n, huge, huge, true]);
  expect(facts(range(1n, huge).step(2))).toEqual([5e29, (huge / 2n) ** 2n, 1n, huge - 1n, huge - 1n, false]);
  expect(facts(range(1, 2e15).step(2))).toEqual([1e15, 1e30, 1, 2e15 - 1, 2e15 - 1, false]);
});

test("upto and downto count, and with a block return where they began", () => {
  const seen = [];
  expect([upto(1, 2, (n) => seen.push(n)), downto("c", "b", (letter) => seen.push(letter)), seen]).toEqual([
    1,
    "c",
    [1, 2, "c", "b"],
  ]);
  expect([upto(2, 1).toA(), downto(1, 2).toA(), downto(3, 1).size, upto(1, 3).inspect()]).toEqual([
    [],
    [],
    3,
    "#<Enumerator: 1:upto(3)>",
  ]);
});

test("a range never reads as a number", () => {
  for (const index of [range(1, 2), range(1, 2).step(1)]) expect(() => [1, 2, 3].slice(index)).toThrow(/use rbSlice/);
});

test("counting where numbers can no longer tell neighbours apart is an error", () => {
  expect(() => range(2 ** 53, 2 ** 53 + 4).toA()).toThrow("too far apart to count in steps of 1; use bigints");
  expect(() => range(1, 1e20).last(2)).toThrow(RangeError);
  expect([range(0, 2e19).step(1e19).toA(), range(1, 1e20).sum()]).toEqual([[0, 1e19, 2e19], 5e39]);
});

test("where both ends fail, minmax has the error of max", () => {
  expect(() => range(null, "9", { excludeEnd: true }).minmax()).toThrow("cannot get the maximum of beginless range");
});
