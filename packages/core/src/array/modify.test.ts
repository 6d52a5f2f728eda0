import { RubyArray } from "ruby-collections";
import { expect, test } from "vitest";

test("modify stores the block's result, even an array", () => {
  const rows = RubyArray.of([1], [2]);
  expect(rows.modify(-1, (row) => [...row, 3])).toEqual([2, 3]);
  expect([...rows]).toEqual([[1], [2, 3]]);
});

test("modify refuses a missing index and a frozen array before it calls the block", () => {
  const block = () => expect.unreachable();
  expect(() => RubyArray.of(1).modify(1, block)).toThrow("index 1 outside of array bounds");
  expect(() => RubyArray.of(1).freeze().modify(0, block)).toThrow("frozen");
});
