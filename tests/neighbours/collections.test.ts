// RubyArray and RubyHash in the hands of libraries that have never heard of them.
import * as A from "@ruby-collections/array-ext";
import { enableMapSet, produce } from "immer";
import _ from "lodash";
import { autorun, observable, runInAction } from "mobx";
import * as R from "ramda";
import { range, RubyArray, RubyHash, RubySet } from "ruby-collections";
import { expect, test } from "vitest";
import { computed, reactive } from "vue";

const list = () => RubyArray.of(3, 1, [2]);
const hash = () =>
  new RubyHash([
    ["a", 1],
    [[1, 2], "pair"],
  ]);

test("lodash", () => {
  expect([
    _.flattenDeep(list()),
    _.chunk(list(), 2),
    _.sortBy(list(), Number),
    _.size(hash()),
    _.isMap(hash()),
  ]).toEqual([[3, 1, 2], [[3, 1], [[2]]], [1, [2], 3], 2, true]);
  expect([_.isEqual(list(), [3, 1, [2]]), _.isEqual(hash(), hash()), _.isEmpty(hash())]).toEqual([true, true, false]);
  expect([_.cloneDeep(list()).fetch(-1), _.cloneDeep(hash()).fetch([1, 2])]).toEqual([[2], "pair"]);
  const original = hash();
  _.clone(original).clear();
  expect(original.get([1, 2])).toBe("pair");
});

test("Ramda", () => {
  expect([
    R.map(String, list()),
    R.take(2, list()),
    R.flatten(list()),
    R.uniq(list()),
    R.concat(list(), [4]),
    R.clone(list()),
  ]).toEqual([["3", "1", "2"], [3, 1], [3, 1, 2], list(), [3, 1, [2], 4], list()]);
  expect([R.equals(list(), list()), R.equals(hash(), hash()), R.filter(([key]) => key === "a", hash()).size]).toEqual([
    true,
    true,
    1,
  ]);
  // Ramda asks both sides for `equals`, and a plain array has none.
  expect([R.equals(list(), [3, 1, [2]]), R.equals([...list()], [3, 1, [2]])]).toEqual([false, true]);
});

test("Vue tracks reads and writes through our methods", () => {
  const state = reactive({ list: RubyArray.of(1, 2), hash: hash(), span: range(1, 2), steps: range(1, 2).each() });
  const view = computed(() => [
    state.list.sum(),
    state.list.map(String).last(),
    state.hash.fetchValues("a"),
    state.hash.select(([, v]) => v !== "pair").size,
  ]);
  expect(view.value).toEqual([3, "2", [1], 1]);
  state.list.append(3).deleteIf((n) => n === 1);
  expect(view.value).toEqual([5, "3", [1], 1]);
  state.hash.mergeBang({ a: 2, b: 3 });
  expect(view.value).toEqual([5, "3", [2], 2]);
  expect([state.hash.get([1, 2]), state.hash.rehash().digStrict([1, 2]), state.span.sum(), state.steps.next()]).toEqual(
    ["pair", "pair", 3, 1],
  );
});

test("Vue answers get by itself for a missing key, and tracks a key by identity", () => {
  const counts = reactive(RubyHash.new(0));
  expect([counts.get("a"), counts.fetch("a", counts.default)]).toEqual([undefined, 0]);
  const [direct, searched] = [() => counts.has([1]), () => counts.rbKeys().include([1])].map((read) => computed(read));
  expect([direct.value, searched.value]).toEqual([false, false]);
  counts.set([1], 1);
  expect([direct.value, searched.value]).toEqual([false, true]);
});

test("immer keeps a RubyArray, and gives a plain Map with every entry for a hash it changes", () => {
  enableMapSet();
  const before = { list: list(), hash: hash(), untouched: hash() };
  const after = produce(before, (draft) => {
    draft.list.append(4).deleteAt(0);
    draft.hash.set("b", 2);
  });
  expect([before.list, before.hash.size]).toEqual([list(), 2]);
  expect(after.list).toStrictEqual(RubyArray.of(1, [2], 4));
  expect(after.hash.constructor).toBe(Map);
  expect([RubyHash.from(after.hash).fetchValues([1, 2], "b"), after.untouched.get([1, 2])]).toEqual([
    ["pair", 2],
    "pair",
  ]);
});

test("MobX copies a RubyArray into its own array, and takes a hash as a plain Map", () => {
  const state = observable({ list: list() });
  const seen = [];
  const stop = autorun(() => seen.push(RubyArray.from(state.list).last()));
  runInAction(() => state.list.push(4));
  stop();
  expect(seen).toEqual([[2], 4]);
  expect(() => observable.map(hash())).toThrow(/inherit from Map/);
  expect(RubyHash.from(observable.map(new Map(hash()))).fetch([1, 2])).toBe("pair");
});

test("structuredClone and JSON keep every entry, as natives", () => {
  expect(structuredClone({ list: list(), hash: hash() })).toStrictEqual({
    list: [3, 1, [2]],
    hash: new Map([
      ["a", 1],
      [[1, 2], "pair"],
    ]),
  });
  expect(RubyArray.of(..."abc").slice(structuredClone(range(1, 2)))).toEqual(["b", "c"]);
  expect(JSON.stringify([list(), hash()])).toBe('[[3,1,[2]],{"a":1,"[1, 2]":"pair"}]');
});

test("vitest's matchers", () => {
  expect(list()).toEqual([3, 1, [2]]);
  expect(list()).not.toEqual([3, 1, [5]]);
  expect(list()).not.toStrictEqual([3, 1, [2]]);
  expect(list()).toContain(3);
  expect(list()).toHaveLength(3);
  expect(hash()).toStrictEqual(hash());
  expect(hash()).not.toEqual(hash().set("a", 2));
  expect(new Map(hash())).toEqual(
    new Map([
      ["a", 1],
      [[1, 2], "pair"],
    ]),
  );
  expect(hash()).not.toEqual(new Map(hash()));
});

const pairCounts = () => A.tally([[0, 1]]);

test.for([
  ["immer", (map) => produce(map, (draft) => void draft.set("other", 1))],
  ["MobX", (map) => observable.map(map)],
  ["cloneDeep", (map) => _.cloneDeep(map)],
  ["structuredClone", (map) => structuredClone(map)],
])("after %s, a Map that we built finds array keys only once it is a RubyHash", ([, copy]) => {
  enableMapSet();
  const copied = copy(pairCounts());
  expect([copied.get([0, 1]), RubyHash.from(copied).get([0, 1])]).toEqual([undefined, 1]);
});

test("under Vue's reactive, such a Map has a key that it cannot get, and a RubyHash gets it", () => {
  const counts = reactive(pairCounts());
  expect([counts.has([0, 1]), counts.get([0, 1])]).toEqual([true, undefined]);
  expect(reactive(RubyHash.from(pairCounts())).get([0, 1])).toBe(1);
});

test("MobX copies a RubySet into a set of its own, unless it is kept by reference", () => {
  const state = (annotations) => observable({ seen: RubySet.of([0, 1]) }, annotations);
  expect([state().seen.has([0, 1]), state({ seen: observable.ref }).seen.has([0, 1])]).toEqual([false, true]);
});

test("dup and merge on a subclass give our class, and the subclass's from gives the subclass", () => {
  class Registry extends RubyHash {}
  class Stack extends RubyArray {}
  const registry = Registry.from({ a: 1 });
  const copies = [registry.dup(), registry.merge({ b: 2 }), Stack.of(1).dup(), Registry.from(registry.merge({ b: 2 }))];
  expect(copies.map((copy) => copy.constructor)).toEqual([RubyHash, RubyHash, RubyArray, Registry]);
});
