import { equal } from "@ruby-collections/kernel";
import fc from "fast-check";
import { expect, test } from "vitest";
import { difference, intersection, union, uniq } from "../index.js";

const among = (list) => (element) => list.some((other) => equal(element, other));
const firsts = (list) => list.filter((element, i) => !among(list.slice(0, i))(element));
const number = fc.oneof(fc.nat(40), fc.constantFrom(-0, 0.5, Infinity, -Infinity, 2 ** 53));

test.for([
  ["numbers", number],
  ["numbers with a rare NaN", fc.oneof({ weight: 40, arbitrary: number }, fc.constant(NaN))],
  ["strings", fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 5 })],
  ["records", fc.dictionary(fc.constantFrom("x", "y", "z"), fc.constantFrom(1, NaN, null, undefined, [1]))],
])("every way through the set operations agrees with equal, on %s", ([, element]) => {
  const list = fc.array(element, { maxLength: 60, size: "max" });
  fc.assert(
    fc.property(list, fc.oneof(list, fc.array(fc.constantFrom(1, "a"))), (a, b) => {
      expect(uniq(a)).toEqual(firsts(a));
      expect(union(a, b)).toEqual(firsts([...a, ...b]));
      expect(difference(a, b)).toEqual(a.filter((each) => !among(b)(each)));
      expect(intersection(b, a)).toEqual(firsts(b.filter(among(a))));
    }),
    { seed: 1 },
  );
});
