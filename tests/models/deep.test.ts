// The deep methods on random trees, on data with shared parts, and on cyclic graphs.
import * as H from "@ruby-collections/hash-ext";
import fc from "fast-check";
import { deepDup, RubyHash } from "ruby-collections";
import { describe, expect, test } from "vitest";
import { SEEDED } from "./keyed.js";

const KINDS = { array: () => [], record: () => ({}), map: () => new Map(), hash: () => new RubyHash() };
const isContainer = (value) => typeof value === "object" && value !== null;
const entriesOf = (node) => (node instanceof Map ? [...node] : Object.entries(node));
const put = (node, key, value) =>
  Array.isArray(node) ? node.push(value) : node instanceof Map ? node.set(key, value) : (node[key] = value);

/** A plan for up to seven containers. Each link is a leaf, or names another container. */
const plan = fc.array(
  fc.record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    links: fc.array(
      fc.tuple(fc.constantFrom("a", "b", "c"), fc.oneof(fc.nat(6), fc.nat(6), fc.constantFrom("x", null))),
      {
        maxLength: 4,
        size: "max",
      },
    ),
  }),
  { minLength: 1, maxLength: 7, size: "max" },
);

function build(nodes, shape) {
  const made = nodes.map(({ kind }, i) => (i === 0 && kind === "array" ? {} : KINDS[kind]()));
  const used = new Set();
  nodes.forEach(({ links }, from) => {
    for (const [key, to] of links) {
      const allowed = made[to] && (shape === "graphs" || (to > from && (shape === "shared parts" || !used.has(to))));
      put(made[from], key, allowed ? made[to] : to);
      if (allowed) used.add(to);
    }
  });
  return made[0];
}

/** Writes out a graph with each container numbered where it is first met, so that two of one shape give one result. */
function shapeOf(value, numbers = new Map()) {
  if (!isContainer(value)) return value;
  if (numbers.has(value)) return { again: numbers.get(value) };
  numbers.set(value, numbers.size);
  const kind = Array.isArray(value) ? "array" : value instanceof Map ? "map" : "record";
  return { kind, entries: entriesOf(value).map(([key, inner]) => [key, shapeOf(inner, numbers)]) };
}

function containersOf(value) {
  const numbers = new Map();
  shapeOf(value, numbers);
  return [...numbers.keys()];
}

const hasCycle = (value, open = []) =>
  isContainer(value) &&
  (open.includes(value) || entriesOf(value).some(([, inner]) => hasCycle(inner, [...open, value])));

const same = (value) => value;

/** The model for data with no cycle: a plain recursive copy. */
function rebuilt(value, onKey = same, onLeaf = same) {
  if (!isContainer(value)) return onLeaf(value);
  const copy = new value.constructor();
  for (const [key, inner] of entriesOf(value)) put(copy, onKey(key), rebuilt(inner, onKey, onLeaf));
  return copy;
}

function mergedModel(first, second) {
  if (![first, second].every((side) => isContainer(side) && !Array.isArray(side))) return second;
  const result = new first.constructor();
  const old = new Map(entriesOf(first));
  for (const [key, value] of old) put(result, key, value);
  for (const [key, value] of entriesOf(second)) put(result, key, mergedModel(old.get(key), value));
  return result;
}

const shout = (text) => `${text}!`;
const TRANSFORMS = [
  ["deepTransformKeys", (data) => rebuilt(data, shout)],
  ["deepTransformValues", (data) => rebuilt(data, same, shout)],
];

describe.for(["trees", "shared parts", "graphs"])("on %s", (shape) => {
  const check = (count, body) =>
    fc.assert(
      fc.property(fc.array(plan, { minLength: count, maxLength: count }), (plans) => {
        body(...plans.map((nodes) => build(nodes, shape)));
      }),
      { ...SEEDED, numRuns: SEEDED.numRuns * 3 },
    );

  test("deepDup copies each object once if there is a cycle, and otherwise each time it is met", () => {
    check(1, (data) => {
      const before = shapeOf(data);
      const copy = deepDup(data);
      const model = hasCycle(data) ? data : rebuilt(data);
      expect(shapeOf(copy)).toEqual(shapeOf(hasCycle(data) ? structuredClone(data) : model));
      expect(containersOf(copy).map((node) => node.constructor)).toEqual(
        containersOf(model).map((node) => node.constructor),
      );
      expect(containersOf(copy).filter((node) => containersOf(data).includes(node))).toEqual([]);
      expect(shapeOf(data)).toEqual(before);
    });
  });

  test.for(TRANSFORMS)("%s gives what a plain recursion gives, in place too, or refuses a cycle", ([name, model]) => {
    check(1, (hash) => {
      for (const data of [hash, [hash]]) {
        const before = shapeOf(data);
        if (hasCycle(data)) {
          for (const method of [name, `${name}Bang`]) expect(() => H[method](data, shout)).toThrow(/recursive/);
          expect(shapeOf(data)).toEqual(before);
          continue;
        }
        const expected = shapeOf(model(data));
        expect([shapeOf(H[name](data, shout)), shapeOf(data)]).toEqual([expected, before]);
        expect(H[`${name}Bang`](data, shout)).toBe(data);
        expect(shapeOf(rebuilt(data))).toEqual(expected);
      }
    });
  });

  test("deepMerge gives what a plain recursion gives, and refuses only a cycle", () => {
    check(2, (first, second) => {
      const before = shapeOf([first, second]);
      let result;
      try {
        result = H.deepMerge(first, second);
      } catch (error) {
        expect([error.message, hasCycle(second)]).toEqual([expect.stringMatching(/recursive/), true]);
      }
      if (result)
        expect(shapeOf([result, first, second])).toEqual(shapeOf([mergedModel(first, second), first, second]));
      expect(shapeOf([first, second])).toEqual(before);
    });
  });
});
