// setIn, updateIn, deepMerge of several, deepCompact and deepFreeze, on random data and on odd data.
import fc from "fast-check";
import {
  deepCompact,
  deepDup,
  deepFreeze,
  digStrict,
  RubyArray,
  RubyHash,
  RubySet,
  setIn,
  updateIn,
} from "ruby-collections";
import { deepMerge, deepMergeBang } from "ruby-collections/hash";
import { expect, test } from "vitest";
import { RUNS, SEED } from "../settings.js";

const key = fc.constantFrom("a", "b", "c", "__proto__");
const { hash } = fc.letrec<{ hash; value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, "", null, undefined),
    fc.array(tie("value"), { maxLength: 3 }),
    tie("hash"),
  ),
  hash: fc
    .tuple(fc.array(fc.tuple(key, tie("value")), { maxLength: 4 }), fc.boolean())
    .map(([pairs, isMap]) => (isMap ? new Map(pairs) : Object.fromEntries(pairs))),
}));
const holds = (property) => fc.assert(property, { seed: SEED, numRuns: RUNS * 25 });

const entriesOf = (data) =>
  data instanceof Map || Array.isArray(data) ? [...data.entries()] : Object.entries(data ?? {});
const pathsIn = (data, before = []) =>
  entriesOf(data).flatMap(([step, part]) => [[...before, step], ...pathsIn(part, [...before, step])]);
const at = (data, path) => (path.length > 0 ? (digStrict as (...args) => unknown)(data, ...path) : data);
const startsWith = (path, start) => start.every((step, i) => path[i] === step);

test("what is written can be dug out, the input is unchanged, and all else is shared", () => {
  holds(
    fc.property(hash, (data) => {
      const before = deepDup(data);
      for (const path of pathsIn(data)) {
        const written = setIn(data, path, "new");
        expect(at(written, path)).toBe("new");
        expect(updateIn(data, path, (old) => old)).toBe(data);
        for (const other of pathsIn(data))
          if (!startsWith(path, other) && !startsWith(other, path)) expect(at(written, other)).toBe(at(data, other));
      }
      expect(data).toEqual(before);
    }),
  );
});

test("each container keeps its class, its default and its keys, and may be frozen", () => {
  const counts = RubyHash.new<number[], number>((self, cell) => self.store(cell, 10));
  const data = deepFreeze({ list: RubyArray.of(counts) });
  const { list } = updateIn(data, ["list", -1, [0, 1]], (n) => n + 1);
  expect([list instanceof RubyArray, list[0].get([0, 1]), list[0].get([9]), counts.size]).toEqual([true, 11, 10, 0]);
});

test.for([[["x", "y"]], [["list", 1]], [["list", "a"]], [["none", "a"]], [["list", 0, "a"]]])(
  "the error for %j is digStrict's",
  ([path]) => {
    const data: unknown = { list: [1], none: null };
    const messageOf = (call) => {
      try {
        return call();
      } catch (error) {
        return `${error}`;
      }
    };
    expect(messageOf(() => setIn(data, path, 0))).toBe(messageOf(() => at(data, path)));
  },
);

test("an instance on the path, and a bad path, are refused", () => {
  const data: unknown = { when: new Date() };
  expect(() => setIn(data, ["when", "x"], 0)).toThrow(/instance of .* \(at when\)/);
  expect(() => setIn(data, [], 0)).toThrow("at least one key");
  expect(() => setIn(data, "when" as never, 0 as never)).toThrow("must be an array of keys, not String");
});

test("merging several is merging one after another", () => {
  holds(
    fc.property(hash, fc.array(hash, { maxLength: 3 }), (first, others) => {
      const before = deepDup(others);
      const expected = others.reduce((merged, other) => deepMerge(merged, other), first);
      expect(deepMerge(first, ...others)).toEqual(expected);
      expect(deepMergeBang(deepDup(first), ...others)).toEqual(expected);
      expect(others).toEqual(before);
    }),
  );
});

test("a bad layer changes nothing", () => {
  const config = { a: 1 };
  expect(() => deepMergeBang(config, { a: 2 }, 3 as never)).toThrow(TypeError);
  expect(config).toEqual({ a: 1 });
});

test("deepCompact drops nil and nothing else, and deepFreeze reaches every part", () => {
  const partsOf = (data) => pathsIn(data).map((path) => at(data, path));
  const outline = (parts) =>
    parts.map((part) => (part instanceof Object ? Object.prototype.toString.call(part) : part));
  holds(
    fc.property(hash, (data) => {
      expect(outline(partsOf(deepCompact(data)))).toEqual(outline(partsOf(data).filter((part) => part != null)));
      expect(deepFreeze(data)).toBe(data);
      expect([data, ...partsOf(data)].every(Object.isFrozen)).toBe(true);
    }),
  );
});

test("deepFreeze takes cycles and sets, and deepCompact refuses a cycle", () => {
  const ring = { parts: [] as unknown[], set: RubySet.of([1]), when: new Date() };
  ring.parts.push(ring);
  deepFreeze(ring);
  expect([ring.parts, ring.set.first(), ring.when].map(Object.isFrozen)).toEqual([true, true, false]);
  expect(() => ring.set.add([2])).toThrow("frozen");
  expect(() => deepCompact(ring)).toThrow("tried to deep compact recursive");
});
