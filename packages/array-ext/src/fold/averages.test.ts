import fc from "fast-check";
import { expect, test } from "vitest";
import { mean, median, percentile } from "./averages.js";

test.for([
  [[], undefined, undefined],
  [[7], 7, 7],
  [[10, 9, 1, 4], 6, 6.5],
  [[1e308, 1e308], 1e308, 1e308],
  [[1, Infinity, 2], Infinity, 2],
  [[NaN, 1, 2], NaN, NaN],
] as const)("the mean and the median of %j", ([numbers, average, middle]) => {
  expect([mean(numbers), median(numbers), mean(new Set(numbers), (n) => n)]).toEqual([average, middle, average]);
});

test("anything but a number is refused", () => {
  expect(() => mean([1, null] as number[])).toThrow("mean takes numbers, not NilClass (at index 1)");
  expect(() => mean([1n] as never[])).toThrow("mean takes numbers, not a bigint");
  expect(() => median(["1"] as never[])).toThrow("median takes numbers, not String (at index 0)");
});

test.for([
  [[], 50, undefined],
  [[7], 1, 7],
  [[15, 20, 35, 40, 50], 40, 29],
  [[4, 3, 2, 1], 0, 1],
  [[4, 3, 2, 1], 100, 4],
  [[4, 3, 2, 1], 12.5, 1.375],
  [[1, 2, Infinity], 50, 2],
  [[1, 2, Infinity], 75, Infinity],
  [[-Infinity, 1], 90, -Infinity],
  [[-(2 ** 1023), 2 ** 1023], 75, 2 ** 1022],
  [[1, NaN], 0, NaN],
] as const)("of %j, percentile %d is %d", ([numbers, p, value]) => {
  expect([percentile(numbers, p), percentile(new Set(numbers), p, (n) => n)]).toEqual([value, value]);
});

test("percentiles never fall as p rises, and the 50th is the median", () => {
  const p = fc.double({ min: 0, max: 100, noNaN: true });
  const numbers = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 });
  const property = fc.property(numbers, p, p, (list, a, b) => {
    expect(percentile(list, Math.min(a, b))).toBeLessThanOrEqual(percentile(list, Math.max(a, b))!);
    expect(percentile(list, 50)).toBe(median(list));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("percentile refuses a bad p before it reads anything, and anything but numbers", () => {
  for (const p of [-1, 100.5, NaN]) expect(() => percentile([], p)).toThrow(`a number from 0 to 100, not ${p}`);
  expect(() => percentile([1], "50" as never)).toThrow(
    new TypeError("percentile takes a number from 0 to 100, not String"),
  );
  expect(() => percentile([1, null] as number[], 5)).toThrow("percentile takes numbers, not NilClass (at index 1)");
});
