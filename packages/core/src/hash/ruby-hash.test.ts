import fc from "fast-check";
import { expect, test } from "vitest";
import { equal, RubyHash } from "../index.js";

test("any run of set, delete and clear matches a list searched by equal", () => {
  const key = fc.oneof(
    fc.nat(5),
    fc.tuple(fc.nat(40)),
    fc.record({ id: fc.nat(40) }),
    fc.constantFrom(null, undefined, NaN, "a"),
  );
  const step = fc.tuple(fc.constantFrom("set", "set", "delete", "delete", "get"), key, fc.nat());
  fc.assert(
    fc.property(fc.array(step, { maxLength: 600, size: "max" }), (steps) => {
      const hash = new RubyHash();
      const model = [];
      for (const [action, k, value] of steps) {
        const at = model.findIndex(([stored]) => equal(stored, k));
        expect([hash.has(k), hash.get(k)]).toEqual([at >= 0, model[at]?.[1]]);
        if (value % 400 === 399) {
          hash.clear();
          model.length = 0;
        } else if (action === "set") {
          hash.set(k, value);
          model[at < 0 ? model.length : at] = [at < 0 ? k : model[at][0], value];
        } else if (action === "delete" && hash.delete(k)) {
          model.splice(at, 1);
        }
      }
      expect([...new Map(hash)]).toEqual(model);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a deleted key is let go, so changing it later harms nothing", () => {
  const key = [1];
  const hash = new RubyHash([[key, "a"]]);
  hash.delete(key);
  hash.set([1], "b");
  key.push(2);
  expect(hash.toA()).toEqual([[[1], "b"]]);
});

test("a key changed after it was stored can still be deleted", () => {
  const key = [1];
  const hash = new RubyHash([[key, "a"]]);
  key.push(2);
  expect(hash.deleteIf(() => true).size).toBe(0);
});

test("an instance without equals and hashCode is a key by identity", () => {
  const key = new URL("file:///a");
  const hash = new RubyHash([[key, 1]]);
  expect([hash.get(key), hash.get(new URL("file:///a"))]).toEqual([1, undefined]);
});

test("a default is not used for a stored nil, nor by fetch", () => {
  const hash = RubyHash.new(0).set("a", undefined);
  expect([hash.get("a"), hash.get("b"), hash.fetch("b", 1)]).toEqual([undefined, 0, 1]);
});

test("from takes pairs, a Map or an object, and refuses the rest", () => {
  for (const source of [[["a", 1]], new Map([["a", 1]]), { a: 1 }, RubyHash.new(0).set("a", 1)])
    expect(RubyHash.from(source).inspect()).toBe('{"a" => 1}');
  expect(() => RubyHash.from([1])).toThrow("wrong element type Integer at 0 (expected array)");
  expect(() => RubyHash.from(null)).toThrow("no implicit conversion of nil into Hash");
});
