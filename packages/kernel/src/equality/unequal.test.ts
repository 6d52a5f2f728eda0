import { expect, test } from "vitest";
import { defineValue } from "../values/define-value.js";
import { equal } from "./equal.js";

class Metres {
  constructor(readonly n) {}
}
class Feet {
  constructor(readonly n) {}
}
for (const type of [Metres, Feet]) defineValue(type, { key: ({ n }) => n });

const [inner, other] = [[], []];
inner.push(inner, 1);
other.push(other, 2);
const aroundInner = [inner, 1];

test.for([
  ["an array and an array-like", [1], { 0: 1, length: 1 }],
  ["an empty Map and an empty Set", new Map(), new Set()],
  ["a Set and a larger one", new Set([1]), new Set([1, 2])],
  ["Maps with different values", new Map([[1, "a"]]), new Map([[1, "b"]])],
  ["Maps in which only one value is its key", new Map([[1, 1]]), new Map([[1, 2]])],
  ["values with different keys", new Metres(1), new Metres(2)],
  ["values of two classes with the same key", new Metres(1), new Feet(1)],
  ["cycles that differ beside the loop", inner, other],
  ["a cycle and a list that differs one level down", inner, [[other, 1], 1]],
])("%s are not equal, either way round", ([, a, b]) => {
  expect([equal(a, b), equal(b, a)]).toEqual([false, false]);
});

test("their near neighbours are equal", () => {
  expect([equal(new Metres(1), new Metres(1)), equal(inner, aroundInner)]).toEqual([true, true]);
});
