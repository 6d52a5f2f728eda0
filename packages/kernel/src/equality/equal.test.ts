import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { range } from "ruby-collections";
import { expect, test } from "vitest";
import { compare, equal, hashCode, inspect, KeyTable } from "../index.js";

class Point {
  constructor(x) {
    this.x = x;
  }
}

class Id extends Point {
  equals(other) {
    return other.x === this.x;
  }
  hashCode() {
    return this.x;
  }
}

const key = Symbol("key");

test.for([
  [NaN, NaN],
  [[0], [-0]],
  [null, undefined],
  [
    [, 1],
    [null, 1],
  ],
  [{ a: 1, b: [2] }, Object.assign(Object.create(null), { b: [2], a: 1 })],
  [
    new Map([
      [[1], 2],
      ["a", 3],
    ]),
    new Map([
      ["a", 3],
      [[1], 2],
    ]),
  ],
  [new Set([[1], 2]), new Set([2, [1]])],
  [new Date(5), new Date(5)],
  [range(1, 2), range(1, 2)],
  [new Id(1), new Id(1)],
  [
    [{ a: new Map([[1, new Date(0)]]) }, new Set([1])],
    runInNewContext("[{ a: new Map([[1, new Date(0)]]) }, new Set([1])]"),
  ],
])("%o equals %o, with the same hash code", ([a, b]) => {
  expect([equal(a, b), equal(b, a), hashCode(a) === hashCode(b)]).toEqual([true, true, true]);
});

test.for([
  [1, 1n],
  [1, "1"],
  [{ a: undefined }, { b: undefined }],
  [{ [key]: 1 }, { [key]: 2 }],
  [{ a: 1 }, new Map([["a", 1]])],
  [new Set([[1], [1]]), new Set([[1], [2]])],
  [new Point(1), new Point(1)],
  [range(1, 2), range(1, 2, { excludeEnd: true })],
])("%o does not equal %o", ([a, b]) => {
  expect([equal(a, b), equal(b, a)]).toEqual([false, false]);
});

test("any value equals its clone, and a key table agrees with equal", () => {
  const anything = fc.anything({
    withMap: true,
    withSet: true,
    withDate: true,
    withBigInt: true,
    withSparseArray: true,
    maxDepth: 2,
  });
  fc.assert(
    fc.property(fc.array(anything, { maxLength: 40, size: "max" }), (values) => {
      const table = new KeyTable();
      const picked = values.map((value) => table.intern(value));
      structuredClone(values).forEach((clone, i) => {
        expect(equal(clone, picked[i])).toBe(true);
        expect(table.intern(clone)).toBe(picked[i]);
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a subtree shared at every level takes no exponential time", () => {
  const tower = () => Array.from({ length: 200 }).reduce((inner) => [inner, inner], [1]);
  expect([equal(tower(), tower()), compare(tower(), tower()), hashCode(tower()) === hashCode(tower())]).toEqual([
    true,
    0,
    true,
  ]);
});

test("a cycle through a Set, an object or a user's own methods ends", () => {
  class Node {
    next = this;
    equals(other) {
      return equal(this.next, other.next);
    }
    hashCode() {
      return hashCode(this.next);
    }
    inspect() {
      return `node(${inspect(this.next)})`;
    }
  }
  const knot = () => {
    const object = { set: new Set(), node: new Node() };
    object.set.add(object).add(object.set);
    return object;
  };
  expect([equal(knot(), knot()), hashCode(knot()) === hashCode(knot())]).toEqual([true, true]);
  expect(inspect(knot())).toBe('{"set" => Set[{...}, Set[...]], "node" => node(#<Node ...>)}');
});
