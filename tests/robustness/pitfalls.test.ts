// Ways in which other collection libraries have failed their users. Neighbours' pitfalls are in ../neighbours.
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import { install } from "@ruby-collections/polyfill/install";
import { ArgumentError, hashCode, KeyError, range, RubyArray, RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import { runNode } from "../node.js";

const INHERITED = Object.getOwnPropertyNames(Object.prototype);

test("a patch changes no native", () => {
  const natives = () =>
    [Array.prototype, Map.prototype].map((prototype) => Object.getOwnPropertyDescriptors(prototype));
  const before = natives();
  using _ = install();
  natives().forEach((now, i) => {
    for (const name of Object.keys(before[i])) expect(now[name].value).toBe(before[i][name].value);
  });
  const keys = [];
  for (const key in [7]) keys.push(key);
  expect([
    [4].find((x) => x > 9),
    JSON.stringify({ a: [2], m: new Map([[1, 2]]) }),
    keys,
    "aa".match(/a/g).index,
  ]).toEqual([undefined, '{"a":[2],"m":{}}', ["0"], undefined]);
});

test("a patch blocks no assignment", () => {
  using patches = install();
  for (const [owner, name] of patches.installed.map((label) => label.split("#"))) {
    const target = new globalThis[owner]();
    target[name] = 5;
    expect(target[name]).toBe(5);
  }
});

test("a single number is never taken for a length", () => {
  const three = () => RubyArray.of(3);
  const native = [
    three().map((x) => x),
    three().flat(),
    three().concat([]),
    three().filter(Boolean),
    three().flatMap((x) => x),
    three().slice(),
    three().splice(0, 1),
  ];
  const ruby = [
    three().dup(),
    three().uniq(),
    three().first(1),
    RubyArray.from([3]),
    RubyArray.wrap(3),
    range(3, 3).toA(),
  ];
  for (const result of [...native, ...ruby]) expect(result).toStrictEqual(three());
});

test("entries given to the constructor are keyed by value, in a subclass too", () => {
  class Board extends RubyHash {}
  for (const type of [RubyHash, Board])
    expect(
      new type([
        [{ x: 1 }, "z"],
        [{ x: 1 }, "a"],
      ]).toA(),
    ).toEqual([[{ x: 1 }, "a"]]);
  expect(new RubyHash([[{ x: 1 }, "a"]]).get({ x: 1 })).toBe("a");
});

test("no native method that takes a key bypasses the overrides", () => {
  const hash = new RubyHash();
  expect([
    hash.getOrInsert([1], "a"),
    hash.getOrInsert([1], "b"),
    hash.getOrInsertComputed([1], () => "c"),
    hash.size,
  ]).toEqual(["a", "a", "a", 1]);
  const inherited = Object.getOwnPropertyNames(Map.prototype).filter(
    (name) => name !== "size" && hash[name] === Map.prototype[name],
  );
  expect(inherited.sort()).toEqual(["entries", "forEach", "keys", "values"]);
});

test("a hash is an object in JSON, unless its keys would collide", () => {
  expect(JSON.stringify(RubyHash.from({ k: RubyHash.from([[1, RubyArray.of(2)]]) }))).toBe('{"k":{"1":[2]}}');
  expect(JSON.stringify(RubyHash.from([["__proto__", 1]]))).toBe('{"__proto__":1}');
  for (const keys of [
    [1, "1"],
    [null, ""],
    [[1], "[1]"],
  ])
    expect(() => JSON.stringify(RubyHash.from(keys.map((key) => [key, 0])))).toThrow(ArgumentError);
});

test.for(INHERITED)("the inherited name %s does not pass for data", (name) => {
  expect(() => H.fetch({}, name)).toThrow(KeyError);
  expect([
    H.get({}, name),
    H.dig({}, name),
    H.hasKey({}, name),
    H.delete({}, name),
    H.slice({}, name),
    H.transformKeys({ [name]: 1 }, {}),
  ]).toEqual([undefined, undefined, false, undefined, {}, { [name]: 1 }]);
  expect(A.tally([name]).get(name)).toBe(1);
});

test.for([...INHERITED, "prototype"])("the key %s becomes an own key, and changes no prototype", (name) => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  const payload = { polluted: true };
  const given = () => ({ [name]: payload });
  const stored = {};
  H.store(stored, name, payload);
  const results = [
    stored,
    H.transformKeys({ a: payload }, () => name),
    H.transformKeysBang({ a: payload }, { a: name }),
    H.toH({ a: 1 }, () => [name, payload]),
    H.toObject(new Map([[name, payload]])),
    H.merge({}, given()),
    H.mergeBang({}, new Map([[name, payload]])),
    H.replace({}, given()),
    H.dup(given()),
    H.compact(given()),
    H.select(given(), () => true),
    H.slice(given(), name),
    H.except(given(), "a"),
    H.sliceBang(given(), "a"),
    H.transformValues(given(), (value) => value),
    H.transformValuesBang(given(), (value) => value),
  ];
  for (const result of results) {
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(Object.getOwnPropertyDescriptor(result, name).value).toBe(payload);
  }
  expect(Object.keys(H.invert({ a: name }))).toEqual([name]);
  expect(() => A.store([], name, payload)).toThrow(TypeError);
  expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(before);
});

test.for(["", 0, false, null, undefined, NaN])("the falsy %o is not taken for missing", (falsy) => {
  const found = [
    H.fetch({ a: falsy }, "a", "x"),
    H.fetch({}, "a", falsy),
    A.fetch([falsy], 0, "x"),
    A.fetch([], 0, falsy),
    H.digStrict({ a: falsy }, "a"),
    RubyHash.new("x").set(falsy, falsy).get(falsy),
    A.inject([], falsy, () => "x"),
  ];
  expect(found).toStrictEqual(Array(found.length).fill(falsy));
});

test("float steps do not drift", () => {
  for (const parts of range(2, 200)) {
    const steps = range(0, 1)
      .step(1 / parts)
      .toA();
    expect(steps).toHaveLength(parts + 1);
    expect(steps.last()).toBeCloseTo(1, 15);
  }
  expect(range(0, 1).step(0.1).toA().last()).toBe(1);
});

test("every step ends", () => {
  for (const [ends, step] of [
    [[1, 3], 0],
    [[1, 3], NaN],
    [[1n, 3n], 0n],
    [["a", "c"], 0],
    [["a", "c"], -1],
    [[new Date(0), new Date(1e9)], 0],
  ]) {
    expect(() => range(...ends).step(step)).toThrow(ArgumentError);
  }
  expect([range(3, 1).step(1).toA(), range(1, 3).step(-1).toA(), range("a", "c").step("").toA()]).toEqual([[], [], []]);
});

test("a string range does not miss its end", () => {
  expect([range("9", "11").toA(), range("a9", "b1").toA(), range("a", "-").toA(), range("A", "ad").count()]).toEqual([
    ["9", "10", "11"],
    ["a9", "b0", "b1"],
    [],
    702,
  ]);
});

test("a million elements are never spread into arguments", () => {
  const big = range(1, 1e6).toA();
  const list = RubyArray.of(0).rbConcat(big, big).insert(1, big);
  list.store(0, 2, big);
  expect([list.size, list.min(), list.max(), RubyArray.of(1).replace(big).size, big.plus(big).flatten().size]).toEqual([
    3e6, 1, 1e6, 1e6, 2e6,
  ]);
});

test.for([
  ["[x, y]", (i) => [i % 300, Math.floor(i / 300)]],
  ["[0.5 * i]", (i) => [0.5 * i]],
  ["[i * 2 ** 32]", (i) => [i * 2 ** 32]],
  ["{ id }", (id) => ({ id })],
  ["{ [name]: true }", (i) => ({ [`k${i}`]: true })],
  ["{ a, b } with a constant sum", (i) => ({ a: i, b: -i })],
  ["nested arrays", (i) => [[[i]]]],
  ["Sets", (i) => new Set([i, -i])],
  ["Dates", (i) => new Date(i * 86_400_000)],
  ["[instance]", () => [new URL("file:///")]],
  ["[symbol]", () => [Symbol()]],
  ["[bigint]", (i) => [BigInt(i) << 64n]],
])("100,000 keys such as %s spread evenly over the table", ([, keyOf]) => {
  const keys = Array.from({ length: 100_000 }, (_, i) => keyOf(i));
  // Chance alone leaves about 69,900 of 131,072 buckets in use. Far fewer would mean long searches.
  expect(new Set(keys.map((key) => (hashCode(key) >> 1) & 0x1ffff)).size).toBeGreaterThan(68_500);
  expect(new RubyHash(keys.map((key) => [key, 0])).size).toBe(100_000);
});

test("hash codes change from process to process, and iteration order does not", () => {
  const run = () =>
    runNode(`
      import { hashCode, range } from "ruby-collections";
      const keys = range(1, 200).map((n) => [(n * 37) % 101]);
      console.log(JSON.stringify({ codes: [1, "a", [1]].map(hashCode), order: [keys.uniq(), keys.tally().rbKeys(), keys.intersection(keys.rbReverse())] }));
    `);
  const [first, second] = [run(), run()];
  first.codes.forEach((code, i) => expect(code).not.toBe(second.codes[i]));
  expect(first.order).toEqual(second.order);
  expect(first.order[0].slice(0, 3)).toEqual([[37], [74], [10]]);
});
