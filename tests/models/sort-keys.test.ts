import fc from "fast-check";
import { collate, desc, maxBy, minBy, nilFirst, nilLast, sort, sortBy } from "ruby-collections/array";
import { expect, test } from "vitest";
import { RUNS, SEED } from "../settings.js";

const plain = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const swedish = new Intl.Collator("sv");
const placing = (side, compare) => (a, b) =>
  a == null || b == null ? side * (Number(a == null) - Number(b == null)) : compare(a, b);

/** Each is a field, how to wrap it, and the comparator that means the same. */
const ORDERS = [
  ["n", (key) => key, plain],
  ["n", desc, (a, b) => plain(b, a)],
  ["text", desc, (a, b) => plain(b, a)],
  ["text", (key) => desc(desc(key)), plain],
  ["day", desc, (a, b) => plain(+b, +a)],
  ["text", (key) => collate(key, swedish), swedish.compare],
  ["maybe", nilFirst, placing(-1, plain)],
  ["maybe", (key) => nilLast(desc(collate(key))), placing(1, (a, b) => b.localeCompare(a))],
  ["maybe", (key) => desc(nilLast(key)), placing(-1, (a, b) => plain(b, a))],
] as const;

const text = fc.string({ unit: fc.constantFrom(..."aBäz"), maxLength: 2 });
const day = fc.nat(3).map((n) => new Date(n));
const row = fc.record({
  n: fc.integer({ min: -3, max: 3 }),
  text,
  day,
  maybe: fc.oneof(text, fc.constantFrom(null, undefined)),
});

test("sort keys order as a plain comparator does, and ties keep their order", () => {
  const orders = fc.array(fc.constantFrom(...ORDERS), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.array(row, { maxLength: 120, size: "max" }), orders, (rows, chosen) => {
    const keysOf = (each) => chosen.map(([field, wrap]) => wrap(each[field]));
    const keyOf = chosen.length > 1 ? keysOf : (each) => keysOf(each)[0];
    const compare = (a, b) => chosen.reduce((side, [field, , by]) => side || by(a[field], b[field]), 0);
    const expected = rows.toSorted(compare);
    expect(sortBy(rows, keyOf).map((each) => rows.indexOf(each))).toEqual(expected.map((each) => rows.indexOf(each)));
    expect(minBy(rows, keyOf)).toBe(expected[0]);
    expect(maxBy(rows, keyOf)).toBe(rows.toSorted((a, b) => compare(b, a))[0]);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS * 25 });
});

test.for([
  [
    [
      [1, "a"],
      [1, 2],
    ],
    /^comparison of Array with Array failed \(at position 1: (String with Integer|Integer with String)\)$/,
  ],
  [[[desc("a")], [desc(null)]], /^comparison of Array with Array failed \(at position 0: .*NilClass.*nilLast\(key\)$/],
  [[desc("a"), desc(1)], /^comparison of (String with 1|Integer with String) failed$/],
  [[1, null], /nilFirst\(key\) or nilLast\(key\)$/],
  [[desc(1), 2], /wrap every key in the same way$/],
] as const)("a failed comparison says why: %#", ([keys, message]) => {
  expect(() => sort<unknown>(keys)).toThrow(message);
});

test("collate refuses what is not text", () => {
  expect(() => collate(1 as never)).toThrow("collate orders strings, not Integer");
});
