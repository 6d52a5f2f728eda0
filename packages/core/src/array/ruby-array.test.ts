import { inspect } from "node:util";
import { range } from "ruby-collections";
import { expect, test } from "vitest";
import { RubyArray } from "../index.js";

test("calls that are valid on a native array keep their meaning", () => {
  expect(RubyArray.of(10, 9, 1).sort()).toEqual([1, 10, 9]);
  expect(RubyArray.of(1, 2, 3).slice(1, 2)).toEqual([2]);
  expect(Object.keys(new RubyArray(3))).toEqual([]);
  expect(`${RubyArray.of(1, [2])}`).toBe("1,2");
});

test("slice takes a range or a sequence as Ruby does", () => {
  const row = RubyArray.of("a", "b", "c");
  expect(row.slice(range(1, -1))).toStrictEqual(RubyArray.of("b", "c"));
  expect(row.slice(range(2, 0).step(-2))).toEqual(["c", "a"]);
  expect([row.slice(range(3, 4)), row.slice(range(4, 5))]).toEqual([[], undefined]);
});

test('"slice!" is sliceBang', () => {
  expect(RubyArray.of(1, 2, 3)["slice!"](1, 2)).toEqual([2, 3]);
});

test("an element is returned as it is, even when it is an array", () => {
  const inner = [1];
  const list = () => RubyArray.of(inner);
  for (const found of [
    list().first(),
    list().last(),
    list().min(),
    list().sample(),
    list().rbSlice(0),
    list().rbPop(),
    list().fetch(0),
  ])
    expect(found).toBe(inner);
});

test("wrap gives a RubyArray for nil, an array and anything else", () => {
  const list = RubyArray.of(1);
  expect(RubyArray.wrap(list)).toBe(list);
  expect([undefined, [1], "ab", new Set()].map((value) => RubyArray.wrap(value))).toStrictEqual([
    RubyArray.of(),
    RubyArray.of(1),
    RubyArray.of("ab"),
    RubyArray.of(new Set()),
  ]);
});

test("every collection prints legibly in console.log", () => {
  const list = RubyArray.of(1);
  expect(
    [list, list.tally(), list.each(), list.lazy(), range(1, 2), range(1, 2).step(1)].map((value) => inspect(value)),
  ).toEqual([
    "RubyArray(1) [ 1 ]",
    expect.stringMatching(/^RubyHash\(1\) (\[Map\] )?\{ 1 => 1 \}$/),
    "#<Enumerator: [1]:each>",
    "#<Enumerator::Lazy: [1]>",
    "1..2",
    "((1..2).step(1))",
  ]);
});
