import fc from "fast-check";
import { expect, test } from "vitest";
import { compareTo, sort, sortBy } from "../index.js";

test.for([
  ["integers", fc.integer({ min: -20, max: 20 })],
  ["floats", fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0, 1))],
  ["numbers that will not spread out", fc.integer({ min: -1074, max: 1023 }).map((power) => 2 ** power)],
  ["infinities", fc.oneof(fc.nat(99), fc.constantFrom(Infinity, -Infinity, Number.MAX_VALUE, -Number.MAX_VALUE))],
  ["the least floats", fc.nat(40).map((n) => n * Number.MIN_VALUE)],
  ["strings that start alike", fc.nat(5000).map((n) => `/usr/share/${n}`)],
  ["strings that are each other's prefixes", fc.nat(60).map((n) => "\0".repeat(n))],
  [
    "strings of far-apart characters",
    fc.string({ unit: fc.constantFrom("a", "b", "é", "字", "\uffff"), maxLength: 12 }),
  ],
  ["strings", fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 3 })],
  ["strings beyond U+D800", fc.string({ unit: fc.constantFrom("a", "\uff5e", "😀"), maxLength: 3 })],
  ["mixed numbers", fc.oneof(fc.nat(9), fc.bigInt({ min: 0n, max: 9n }))],
])("sortBy on %s is stable, and in the order of compare", ([, key]) => {
  fc.assert(
    fc.property(fc.array(key, { maxLength: 700, size: "max" }), (keys) => {
      const positions = [...keys.keys()];
      expect(sortBy(positions, (i) => keys[i])).toEqual(positions.toSorted((i, j) => compareTo(keys[i], keys[j])));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a block may sort while a sort is under way", () => {
  const scrambled = (size) => Array.from({ length: size }, (_, i) => (i * 37) % size);
  const sorted = sort(scrambled(100), (a, b) => sort(scrambled(100))[a] - b);
  expect(sorted).toEqual([...Array(100).keys()]);
});

test("NaN has no place in an order", () => {
  expect(() => sortBy([1, NaN], (n) => n)).toThrow("comparison of Integer with NaN failed");
});
