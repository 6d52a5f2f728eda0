// A Map or Set that we build finds its keys by value, however it was reached.
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import "@ruby-collections/polyfill";
import "@ruby-collections/polyfill/active-support";
import "@ruby-collections/polyfill/set";
import { equal, inspect, RubyArray, RubyHash, RubySet } from "ruby-collections";
import { describe, expect, test } from "vitest";
import { runNode } from "../node.js";

const BUILDERS = {
  tally: (keys) => [A.tally(keys), keys.tally()],
  groupBy: (keys) => [A.groupBy(keys, (key) => key), keys.groupBy((key) => key)],
  toH: (keys) => [A.toH(keys, (key) => [key, 1]), keys.map((key) => [key, 1]).toH()],
  indexBy: (keys) => [A.indexBy(keys, (key) => key), keys.indexBy((key) => key)],
  indexWith: (keys) => [A.indexWith(keys, 1), keys.indexWith(1)],
  invert: (keys) => [H.invert(new Map(keys.entries())), new Map(keys.entries()).invert()],
  transformKeys: (keys) => [H.transformKeys(new Map(keys.entries()), (i) => keys[i])],
  deepTransformKeys: (keys) => [H.deepTransformKeys(new Map(keys.entries()), (i) => keys[i])],
  toSet: (keys) => [A.toSet(keys), keys.toSet(), RubyArray.from(keys).toSet()],
  classify: (keys) => [new Set(keys.keys()).classify((i) => keys[i])],
};

describe.for(Object.keys(BUILDERS))("%s", (name) => {
  test("finds, replaces and deletes an equal key", () => {
    for (const built of BUILDERS[name]([[2, 3], 1, [2, 3]])) {
      expect([built.size, built.has([2, 3]), built.has([3, 2])]).toEqual([2, true, false]);
      expect((built instanceof Map ? built.set([2, 3], 0) : built.add([2, 3])).size).toBe(2);
      expect([built.delete([2, 3]), built.size, built.has([2, 3])]).toEqual([true, 1, false]);
      expect(built instanceof RubyHash || built instanceof RubySet).toBe(false);
    }
  });

  test("is plain when the keys are primitives", () => {
    for (const built of BUILDERS[name](["a", 1, "a"])) {
      expect([Map, Set]).toContain(Object.getPrototypeOf(built).constructor);
      expect(Reflect.ownKeys(built)).toEqual([]);
    }
  });
});

test.for([
  ["select", () => true],
  ["reject", () => false],
  ["transformValues", (n) => n],
  ["merge", new Map([[1, 1]])],
  ["deepMerge", new Map([[1, 1]])],
  ["reverseMerge", new Map([[1, 1]])],
  ["slice", [0, 1]],
  ["except", 1],
  ["deepTransformValues", (n) => n],
  ["compact"],
  ["compactBlank"],
  ["dup"],
  ["deepDup"],
  ["toH"],
])("%s of such a Map finds its keys too", ([name, ...args]) => {
  const counts = () =>
    [
      [0, 1],
      [0, 1],
    ].tally();
  const derived = counts()[name](...args);
  expect(derived.fetch([0, 1])).toBe(2);
  if (name in H) expect(H[name](counts(), ...args).get([0, 1])).toBe(2);
});

test("a Map that the user made keeps its identity keys", () => {
  const mine = new Map([
    [[1], "a"],
    [[1], "b"],
  ]);
  expect([mine.select(() => true).size, mine.dup().size, mine.hasKey([1])]).toEqual([2, 2, false]);
});

test("null and undefined are one key, and the first one stays", () => {
  expect([
    ...new RubyHash([
      [null, 1],
      [undefined, 2],
    ]),
  ]).toStrictEqual([[null, 2]]);
  expect([...RubySet.of(undefined, null)]).toStrictEqual([undefined]);
  expect([...A.tally([null, undefined])]).toStrictEqual([[null, 2]]);
});

test("RubyHash.groupBy makes a RubyHash", () => {
  const groups = RubyHash.groupBy([1, 3], (n) => [n % 2]);
  expect([groups instanceof RubyHash, groups.inspect()]).toEqual([true, "{[1] => [1, 3]}"]);
});

test("a RubySet prints, clones, freezes and writes JSON", () => {
  const set = RubySet.of([0, 1], "a");
  expect([inspect(set), JSON.stringify(set), equal(structuredClone(set), set)]).toEqual([
    'Set[[0, 1], "a"]',
    '[[0,1],"a"]',
    true,
  ]);
  expect(() => set.freeze().add(1)).toThrow(`can't modify frozen Set: Set[[0, 1], "a"]`);
  expect([set.has([0, 1]), set.dup().add(1).size]).toEqual([true, 3]);
  const printed = runNode(`import { inspect } from "node:util"; import { RubySet } from "ruby-collections";
    console.log(JSON.stringify(inspect(RubySet.of([0, 1]))))`);
  expect(printed).toMatch(/^RubySet\(1\) (\[Set\] )?\{ \[ 0, 1 \] \}$/);
});

test("one that starts empty finds keys by value from then on", () => {
  for (const build of [...Object.values(BUILDERS), () => [A.abbrev([]), new Set().divide(String)]]) {
    for (const built of build([]))
      expect((built instanceof Map ? built.set([0, 0], 1) : built.add([0, 0])).has([0, 0])).toBe(true);
  }
});

test("a merge finds keys by value if any operand does, but a change in place keeps the receiver's way", () => {
  const counts = () => A.tally([[0]]);
  expect([...H.merge(A.tally([]), counts(), counts(), (_, a, b) => a + b)]).toEqual([[[0], 2]]);
  for (const merge of [H.merge, H.deepMerge, H.reverseMerge]) {
    expect(merge(A.tally([1]), counts()).get([0])).toBe(1);
    expect(merge(new Map([[[0], 1]]), RubyHash.from([[[0], 1]])).size).toBe(1);
    expect(merge(new Map([[[0], 1]]), new RubyHash().compareByIdentity().set([0], 1)).size).toBe(2);
  }
  for (const mergeBang of [H.mergeBang, H.deepMergeBang, H.reverseMergeBang]) {
    const key = [0];
    const mine = mergeBang(new Map([[key, { a: 1 }]]), A.toH([[[0], { b: 2 }]]));
    expect([mine.size, mine.get(key), mine.has([0])]).toEqual([2, { a: 1 }, false]);
  }
  expect([H.isSubsetOf(counts(), new Map([[[0], 1]])), H.isSupersetOf(new Map([[[0], 1]]), counts())]).toEqual([
    true,
    true,
  ]);
  expect([
    new Set([[0]]).intersect(A.toSet([[0], [1]])),
    new Set([[0], [1]]).isProperSupersetOf(A.toSet([[0]])),
  ]).toEqual([true, true]);
});

describe("an error from hashCode loses nothing", () => {
  class Key {
    broken = false;
    equals = (other) => other === this;
    hashCode() {
      if (this.broken) throw new Error("broken");
      return 1;
    }
  }
  const broken = () => Object.assign(new Key(), { broken: true });
  const withBroken = () =>
    new Map([
      ["z", 1],
      [broken(), 2],
    ]);

  test.for([
    ["rehash", (hash, key) => ((key.broken = true), hash.rehash())],
    ["replace", (hash) => hash.replace(withBroken())],
    ["transformKeysBang", (hash) => hash.transformKeysBang(broken)],
    ["deepTransformKeysBang", (hash) => hash.deepTransformKeysBang(broken)],
    ["reverseMergeBang", (hash) => hash.reverseMergeBang(withBroken())],
  ])("in %s", ([, change]) => {
    const key = new Key();
    const hash = RubyHash.new(7).set([1], 1).set(key, 2).set([3], 3);
    expect(() => change(hash, key)).toThrow("broken");
    key.broken = false;
    expect([hash.size, hash.default, ...hash.fetchValues([1], key, [3])]).toEqual([3, 7, 1, 2, 3]);
  });

  test("in a hash that is nested, when the outer one has been renamed already", () => {
    const inner = RubyHash.from({ b: 1 });
    const hash = RubyHash.from({ a: inner });
    expect(() => hash.deepTransformKeysBang((key) => (key === "a" ? broken() : "c"))).toThrow("broken");
    expect(hash.inspect()).toBe('{"a" => {"b" => 1}}');
  });

  test("in a set's replace, which also keeps its way of comparing", () => {
    const set = new RubySet().compareByIdentity().add([1]).add([1]);
    expect(() => set.replace(new Set([broken()]))).toThrow("broken");
    expect([set.size, set.comparesByIdentity()]).toEqual([2, true]);
  });
});

test("rehash finds a key that contains its own hash", () => {
  const hash = new RubyHash();
  expect(hash.set([hash], 1).rehash().get([hash])).toBe(1);
});

test("getOrInsertComputed checks its callback first, and gives it 0 for -0", () => {
  expect(() => new RubyHash([[1, 2]]).getOrInsertComputed(1, "x")).toThrow(TypeError);
  expect(new RubyHash().getOrInsertComputed(-0, (key) => key)).toBe(0);
});

test("a subclass may have a string tag of its own", () => {
  const tagged = (Base) =>
    class extends Base {
      get [Symbol.toStringTag]() {
        return "Registry";
      }
    };
  for (const Base of [RubyHash, Map]) {
    const hash = new (tagged(Base))([["a", { b: 1 }]]);
    expect([hash.fetch("a"), hash.digStrict("a", "b"), H.size(hash), inspect(hash), hash.isBlank()]).toEqual([
      { b: 1 },
      1,
      1,
      '{"a" => {"b" => 1}}',
      false,
    ]);
    expect([equal(hash, new Map(hash)), H.deepMerge({ hash }, { hash: { c: 2 } }).hash.size]).toEqual([true, 2]);
  }
  for (const Base of [RubySet, Set]) {
    const set = new (tagged(Base))([1]);
    expect([equal(set, new Set([1])), inspect(set), A.grep([1, 2], set), A.toSet([1], tagged(Base)).size]).toEqual([
      true,
      "Set[1]",
      [1],
      1,
    ]);
    expect(() => set.freeze().add(2)).toThrow("can't modify frozen");
  }
  expect(A.grep(["a", "b"], new (tagged(RegExp))("a"))).toEqual(["a"]);
});

test("freeze stops a RubyHash or a RubySet that Object.freeze has had first", () => {
  for (const lock of [Object.freeze, Object.seal, Object.preventExtensions]) {
    const [hash, set] = [lock(RubyHash.from({ a: 1 })).freeze(), lock(RubySet.of(1)).freeze()];
    const changes = [
      () => hash.set("b", 2),
      () => hash.delete("a"),
      () => hash.clear(),
      () => hash.getOrInsert("b", 2),
      () => set.add(2),
      () => set.delete(1),
      () => set.clear(),
    ];
    for (const change of changes) expect(change).toThrow("can't modify frozen");
    expect([hash.size, set.size]).toEqual([1, 1]);
  }
});

test("freeze says why it cannot stop such a native Map, and may be called twice on any other", () => {
  for (const map of [new Map(), A.tally([[1]])])
    expect(() => H.freeze(Object.freeze(map))).toThrow("call freeze in place of Object.freeze");
  for (const map of [new Map(), A.tally([[1]]), new RubyHash()]) expect(H.freeze(H.freeze(map))).toBe(map);
});
