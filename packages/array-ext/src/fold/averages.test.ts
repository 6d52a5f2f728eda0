import { expect, test } from "vitest";
import { mean, median } from "./averages.js";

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
