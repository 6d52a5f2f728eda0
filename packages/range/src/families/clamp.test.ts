import fc from "fast-check";
import { expect, test } from "vitest";
import { range, ReverseRange, reversible } from "../index.js";

const end = fc.integer({ min: 0, max: 6 });
const ordered = fc.tuple(end, end).map((ends) => ends.sort());
const exclusions = fc.record({ excludeBegin: fc.boolean(), excludeEnd: fc.boolean() });
const forward = fc.tuple(ordered, exclusions).map(([ends, options]) => range(...ends, options));
const backward = ordered.map(([low, high]) => new ReverseRange(high, low));
const any = fc.oneof(forward, backward);

test("a clamped range has the elements that the bounds cover, in its own order", () => {
  const property = fc.property(any, any, (own, bounds) => {
    expect(own.clamp(bounds).toA()).toEqual(own.select((n) => bounds.cover(n)));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("a clamped forward range covers what both cover", () => {
  const property = fc.property(forward, any, end, (own, bounds, twice) => {
    for (const n of [twice, twice + 0.5]) expect(own.clamp(bounds).cover(n)).toBe(own.cover(n) && bounds.cover(n));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("a reversed range stays reversed, with an open end and on other values too", () => {
  expect(new ReverseRange(9, null).clamp(3, 5).inspect()).toBe("#<ReverseRange 5..3>");
  expect(new ReverseRange(9, null).clamp(range(null, 5, { excludeEnd: true })).first(2)).toEqual([4, 3]);
  expect(
    reversible(range("e", "a"))
      .clamp(range("b", "d", { excludeEnd: true }))
      .toA(),
  ).toEqual(["c", "b"]);
  expect(() => new ReverseRange(9, 1).clamp(5, 3)).toThrow("min argument must be less than or equal to max argument");
});

test("a range of Dates keeps its zone", () => {
  const [first, second, third] = [1, 2, 3].map((day) => new Date(2024, 0, day));
  const part = range(first, third, { zone: "local" }).clamp(second, null);
  expect([part.zone, part.toA()]).toEqual(["local", [second, third]]);
});
