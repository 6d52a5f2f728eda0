// The deep methods, on what JSON.parse can give and on what it cannot.
import * as H from "@ruby-collections/hash-ext";
import { deepDup, equal, inspect, RubyHash } from "ruby-collections";
import { describe, expect, test } from "vitest";

const CALLS = {
  deepDup: (data) => deepDup(data),
  deepMerge: (data, other = data) => H.deepMerge(data, other),
  deepMergeBang: (data, other = data) => H.deepMergeBang(data, other),
  deepTransformKeys: (data) => H.deepTransformKeys(data, (key) => key),
  deepTransformKeysBang: (data) => H.deepTransformKeysBang(data, (key) => key),
  deepTransformValues: (data) => H.deepTransformValues(data, (value) => value),
  deepTransformValuesBang: (data) => H.deepTransformValuesBang(data, (value) => value),
};

const HOSTILE = '{"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}},"a":{"__proto__":{"b":[1]}}}';
const nested = (depth) => JSON.parse(`${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`);
const frozen = (text) => JSON.parse(text, (_, value) => Object.freeze(value));

function cyclic() {
  const node = { name: "a" };
  return Object.assign(node, { self: node });
}

describe.for(Object.keys(CALLS))("%s", (name) => {
  const call = CALLS[name];

  test("takes __proto__ as a key like any other, and changes no argument", () => {
    const result = call(name.endsWith("Bang") ? JSON.parse(HOSTILE) : frozen(HOSTILE), frozen(HOSTILE));
    expect([JSON.stringify(result), result.admin, {}.admin, result.a.b]).toEqual([
      HOSTILE,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test("goes 1,000 levels down, and no further", () => {
    expect(equal(call(nested(999), nested(999)), nested(999))).toBe(true);
    expect(() => call(nested(3000), nested(3000))).toThrow(new RangeError("nesting exceeds the limit of 1000 levels"));
  });

  test("gives back the kind it found at each level", () => {
    const date = new Date(0);
    const { map } = call({ map: new Map([["hash", RubyHash.from({ list: [{ date }] })]]) });
    const hash = map.get("hash");
    expect([map, hash, hash.get("list"), hash.get("list")[0]].map((part) => part.constructor)).toEqual([
      Map,
      RubyHash,
      Array,
      Object,
    ]);
    expect(hash.dig("list", 0, "date")).toBe(date);
  });

  if (name === "deepDup") return;

  test("refuses a cycle, and loses nothing", () => {
    const node = cyclic();
    expect(() => call(node, cyclic())).toThrow(/recursive/);
    expect(inspect(node)).toBe(inspect(cyclic()));
  });
});

test("deepDup keeps a cycle", () => {
  const node = cyclic();
  const copy = deepDup(node);
  expect([copy === node, copy.self === copy]).toEqual([false, true]);
});

test("no key that is merged in or made by a block reaches a prototype", () => {
  const results = [
    H.deepMerge({ a: {} }, JSON.parse(HOSTILE)),
    H.deepMergeBang({ a: {} }, JSON.parse(HOSTILE)),
    H.reverseMerge({}, JSON.parse(HOSTILE)),
  ];
  for (const rename of [H.deepTransformKeys, H.deepTransformKeysBang])
    results.push(rename({ a: { admin: true } }, (key) => (key === "a" ? "__proto__" : key)));
  for (const result of results)
    expect([Object.getPrototypeOf(result), Object.hasOwn(result, "__proto__"), result.admin]).toEqual([
      Object.prototype,
      true,
      undefined,
    ]);
});

describe("deepDup, on data with a cycle", () => {
  test("makes one copy of each object", () => {
    const people = Array.from({ length: 11 }, () => ({}));
    for (const person of people) person.friends = people.filter((other) => other !== person);
    const copy = deepDup(people);
    expect([copy[0] === people[0], copy[0].friends[0] === copy[1]]).toEqual([false, true]);
  });

  test("finds the cycle behind parts that are shared many times over, or nested too deeply", () => {
    const doubled = (depth) => Array.from({ length: depth }).reduce((inner) => [inner, inner], [1]);
    for (const before of [doubled(20), doubled(60), nested(3000)]) {
      const [, node] = deepDup([before, cyclic()]);
      expect(node.self).toBe(node);
    }
    const [shared] = deepDup([doubled(20), cyclic()]);
    expect(shared[0] === shared[1]).toBe(true);
    expect(() => deepDup(doubled(60))).toThrow(/exceeds the limit of \d+ elements/);
    expect(() => deepDup(new RubyHash([[doubled(60), 1]]))).toThrow(/exceeds the limit of \d+ elements/);
  });

  test("finds keys that are part of the cycle", () => {
    const hash = new RubyHash();
    const copy = deepDup(
      hash
        .set([hash], 1)
        .set([[2]], 2)
        .rehash(),
    );
    expect([copy.get([copy]), copy.get([[2]]), copy.rbKeys()[0][0] === copy]).toEqual([1, 2, true]);
  });
});

test("deepDup copies keys that compare by value, and keeps those that compare by identity", () => {
  const key = { id: 1 };
  for (const map of [new Map(), new RubyHash().compareByIdentity()]) {
    expect(deepDup(map.set(key, 5)).get(key)).toBe(5);
    expect(deepDup(map.set("self", map)).get(key)).toBe(5);
  }
  const copy = deepDup(new RubyHash([[key, 5]]));
  key.id = 2;
  expect(copy.get({ id: 1 })).toBe(5);
});

test("an object that inherits nothing is a record, as process.env is", () => {
  const bare = Object.assign(Object.create(Object.create({})), { a: "1" });
  for (const env of [process.env, bare]) {
    expect(H.deepMerge({ env: { ZZ: "1" } }, { env }).env).toEqual({ ZZ: "1", ...env });
    expect(H.deepMerge({ env }, { env: { ZZ: "1" } }).env).toEqual({ ...env, ZZ: "1" });
    expect([deepDup({ env }).env === env, equal(env, { ...env })]).toEqual([false, true]);
  }
  for (const leaf of [new (class {})(), Object.create({ port: 80 }), [].values()])
    expect(deepDup([leaf])[0]).toBe(leaf);
});
