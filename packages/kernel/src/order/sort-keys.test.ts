import { collate, compare, desc, equal, nilFirst, nilLast, RubyArray, RubySet } from "ruby-collections";
import { expect, test } from "vitest";

test.for([3, 300])("false comes before true among %i keys, bare or wrapped", (size) => {
  const rows = RubyArray.new(size, (id) => ({ id, pinned: id % 3 === 1 }));
  const [pinned, others] = rows.partition((row) => row.pinned);
  const keys = [(flag) => flag, (flag) => [0, flag], (flag) => [[[flag]]], nilFirst, (flag) => desc(desc(flag))];
  for (const keyOf of keys) {
    expect(rows.sortBy((row) => keyOf(row.pinned))).toEqual(others.plus(pinned));
    expect(rows.sortBy((row) => desc(keyOf(row.pinned)))).toEqual(pinned.plus(others));
    expect(rows.minmaxBy((row) => keyOf(row.pinned)).pluck("pinned")).toEqual([false, true]);
    expect(rows.maxBy(1, (row) => keyOf(row.pinned)).sole().pinned).toBe(true);
  }
  expect([rows.maximum("pinned"), rows.pluck("pinned").min()]).toEqual([true, false]);
});

test("booleans still have no order for compare, nor beside anything else", () => {
  expect([compare(true, false), compare([true], [false])]).toEqual([undefined, undefined]);
  expect(() => RubyArray.of<unknown>(true, 1).rbSort()).toThrow(/comparison of/);
  expect(() => RubyArray.of([true, null], [true, false]).rbSort()).toThrow(/at position 1/);
  expect(() => RubyArray.of(1, 2).rbSort((() => true) as never)).toThrow(/comparison of TrueClass with 0/);
});

test.for([desc, nilFirst, nilLast, (word) => collate(word, new Intl.Collator()), (word) => [desc([word])]])(
  "a sort key equals another that is made from an equal value",
  (keyOf) => {
    const words = RubyArray.of("a", "b", "a");
    expect([
      words.uniq(keyOf).length,
      words.groupBy(keyOf).size,
      RubySet.from(words.map((word) => keyOf(word))).size,
    ]).toEqual([2, 2, 2]);
    expect([equal(keyOf("a"), "a"), equal(desc(keyOf("a")), nilLast(keyOf("a")))]).toEqual([false, false]);
  },
);

test("a sort key is refused as a comparator", () => {
  expect(() => [1, 2].sort(desc as never)).toThrow(/give it to sortBy/);
  expect(() => RubyArray.of(1, 2).sort(nilLast as never)).toThrow(/give it to sortBy/);
  expect(() => RubyArray.of(1, 2).rbSort(desc as never)).toThrow(/comparison of/);
});
