import fc from "fast-check";
import { expect, test } from "vitest";
import { compareTo, sortBy } from "../index.js";

test.for([
  ["integers", fc.integer({ min: -20, max: 20 })],
  ["floats", fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0, 1))],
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

test("NaN has no place in an order", () => {
  expect(() => sortBy([1, NaN], (n) => n)).toThrow("comparison of Integer with NaN failed");
});
