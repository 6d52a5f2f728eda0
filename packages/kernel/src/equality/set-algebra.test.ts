import { expect, test } from "vitest";
import { makeMapByValue } from "./by-value.js";
import { operandOf, SET_OPERATIONS } from "./set-algebra.js";
import { makeSetByValue } from "./set-by-value.js";

const empty = () => makeSetByValue(new Set());
const setOf = (...elements) => elements.reduce((set, element) => set.add(element), empty());
const apply = (name, set, other) => SET_OPERATIONS[name](set, operandOf(other), empty);
const setLike = (elements, size = elements.length) => ({
  size,
  has: (element) => elements.includes(element),
  keys: () => elements.values(),
});

test("a plain Set on the other side is read by value", () => {
  const other = new Set([[1], [2], [3]]);
  expect([...apply("intersection", setOf([2], [9]), other)]).toEqual([[2]]);
  expect([...apply("difference", setOf([2], [9]), other)]).toEqual([[9]]);
  expect(apply("isSubsetOf", setOf([2]), other)).toBe(true);
});

test("a plain Set that holds equal elements may be larger than its superset", () => {
  expect(apply("isSupersetOf", setOf([1]), new Set([[1], [1]]))).toBe(true);
});

test("an object with size, has and keys serves as a set", () => {
  expect([...apply("union", setOf(1), setLike([2]))]).toEqual([1, 2]);
  expect([...apply("intersection", setOf(1, 2), setLike([2, 3]))]).toEqual([2]);
  expect([...apply("union", setOf(1), setLike([]))]).toEqual([1]);
});

test("its size is believed, as the standard says", () => {
  expect(apply("isSubsetOf", setOf(1, 2), setLike([1, 2], 1))).toBe(false);
  expect(apply("isSupersetOf", setOf(1), setLike([1], 2))).toBe(false);
  expect(() => operandOf(setLike([], -1))).toThrow("the size of a set cannot be -1");
});

test.for(["size", "has", "keys"])("without %s, it is not a set", (name) => {
  expect(operandOf({ ...setLike([1]), [name]: undefined })).toBeUndefined();
});

test("an intersection is in the order of the smaller side, or of the receiver if they tie", () => {
  expect([...apply("intersection", setOf(1, 2), setOf(2, 1))]).toEqual([1, 2]);
  expect([...apply("intersection", setOf(1, 2, 3), setOf(2, 1))]).toEqual([2, 1]);
});

test("deleting tells whether the key was there, and a key that is added again is the new object", () => {
  const map = makeMapByValue(new Map()).set([1], "old");
  expect([map.delete([2]), map.delete([1])]).toEqual([false, true]);
  const again = [1];
  expect([...map.set(again, "new").keys()][0]).toBe(again);
});
