import { expect, test } from "vitest";
import { brief, inspect } from "../index.js";

// Values that Ruby has are compared with it in tests/cruby/values.test.ts.
test.for([
  [-0, "-0.0"],
  [[/a/i, new TypeError("no")], "[/a/i, #<TypeError: no>]"],
  [5n, "5"],
  [Symbol("ok?"), ":ok?"],
  [{ [Symbol("a")]: 1, [Symbol("a b")]: 2 }, '{a: 1, "a b": 2}'],
  [new Date(0), "1970-01-01 00:00:00 UTC"],
  [new Date(NaN), "Invalid Date"],
  [[, Math.abs], "[nil, #<Proc>]"],
  [
    new (class Point {
      x = 1;
      y = [2];
    })(),
    "#<Point @x=1, @y=[2]>",
  ],
  [new (class Blank {})(), "#<Blank>"],
  ["\ud800", '"\\uD800"'],
])("%o is written as %s", ([value, text]) => {
  expect(inspect(value)).toBe(text);
});

test("brief cuts what inspect would refuse", () => {
  const deep = Array.from({ length: 5000 }).reduce((inner) => [inner], []);
  expect(brief(deep, 8)).toBe("[[[[[...");
  expect(brief(new Array(2 ** 30), 12)).toBe("[nil, nil...");
});
