import fc from "fast-check";
import { expect, test } from "vitest";
import { sample, shuffle, shuffleBang, sort, tally } from "../index.js";

function seeded(seed) {
  return { random: () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32 };
}

test("shuffle keeps the elements, and the same source gives the same order", () => {
  fc.assert(
    fc.property(fc.array(fc.integer()), fc.nat(), (list, seed) => {
      const shuffled = shuffle(Object.freeze([...list]), seeded(seed));
      expect(sort(shuffled)).toEqual(sort(list));
      expect(shuffleBang([...list], seeded(seed))).toEqual(shuffled);
    }),
    { seed: 1 },
  );
});

test("sample never takes a position twice", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer()), fc.nat(15), (list, count) => {
      const picked = sample(list, count);
      expect(new Set(picked.filter((element) => list.includes(element))).size).toBe(Math.min(count, list.length));
      expect(picked).toHaveLength(Math.min(count, list.length));
    }),
    { seed: 1 },
  );
});

test.for([
  ["shuffle", (options) => shuffle([1, 2, 3], options), 6],
  ["sample(2)", (options) => sample([1, 2, 3], 2, options), 6],
  ["sample", (options) => sample([1, 2, 3], options), 3],
])("%s gives every outcome equally often", ([, draw, outcomes]) => {
  const options = seeded(1);
  const counts = [...tally(Array.from({ length: 6000 * outcomes }, () => draw(options))).values()];
  expect(counts).toHaveLength(outcomes);
  for (const count of counts) expect(Math.abs(count - 6000)).toBeLessThan(300);
});

test.for([1, -0.1, NaN])("a source that gives %d is refused", (fraction) => {
  expect(() => shuffle([1, 2], { random: () => fraction })).toThrow(RangeError);
});
