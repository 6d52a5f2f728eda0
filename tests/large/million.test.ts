import { deepDup, Enumerable, range, RubyHash, RubySet } from "ruby-collections";
import { expect, test } from "vitest";
import { attempt, block, methodsOf } from "../robustness/calls.js";

test.for([
  ["array", () => range(1, 1e6).toA()],
  ["hash", () => range(1, 1e6).inject(new RubyHash(), (hash, n) => hash.set(n, n))],
  ["set", () => range(1, 1e6).toSet(RubySet)],
])("every method copes with a million elements in one %s", ([kind, make]) => {
  const other = make();
  let receiver = make();
  // The others inherit Enumerable's code, which the array has been through.
  const names = methodsOf(receiver).filter((name) => kind === "array" || receiver[name] !== Enumerable.prototype[name]);
  for (const name of names) {
    // The first form that the method accepts.
    const accepted = [
      [block((x) => x, 3e6)],
      [],
      [other],
      [2],
      [2, 2],
      [1e6],
      ["N*"],
      [block((x) => x, 3e6), other],
      [2, block((x) => x)],
    ].some((args) => {
      const { error } = attempt(name, () => receiver[name](...args));
      if (receiver.size < 9e5 || receiver.isFrozen()) receiver = make();
      return !error || ["stopped", "RangeError"].includes(error);
    });
    // These want other elements than numbers, or fewer.
    const refuses =
      /^(transpose|abbrev|pluck|pick|minimum|maximum|sole|assertValidKeys)$/.test(name) ||
      (name === "toH" && kind === "array");
    expect(accepted || name).toBe(refuses ? name : true);
  }
});

test("deepDup copies a grid of a million cells", () => {
  const side = 1000;
  const cells = Array.from({ length: side * side }, () => ({ right: null, below: null }));
  cells.forEach((cell, i) => {
    cell.right = cells[(i + 1) % cells.length];
    cell.below = cells[(i + side) % cells.length];
  });
  const copy = deepDup(cells);
  const isRight = (cell, i) => cell !== cells[i] && cell.below === copy[(i + side) % copy.length];
  expect([copy.length, copy.every(isRight)]).toEqual([cells.length, true]);
});
