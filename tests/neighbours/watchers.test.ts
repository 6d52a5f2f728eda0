// Every call that changes a collection, on collections that other libraries watch.
import { enableMapSet, produce } from "immer";
import _ from "lodash";
import * as mobx from "mobx";
import mongoose from "mongoose";
import { append, concat, deleteIf, replace } from "ruby-collections/array";
import { proxy, snapshot, subscribe } from "valtio/vanilla";
import { proxyMap, proxySet } from "valtio/vanilla/utils";
import { describe, expect, test } from "vitest";
import { reactive, watchSyncEffect } from "vue";
import { contentsOf, watchableCalls } from "../robustness/in-place.js";
import { schema, testDocuments } from "./documents.js";

enableMapSet();
mobx.configure({ enforceActions: "never" });

/** Each makes a call on its own kind of collection, and gives the contents that an observer last saw. */
const WATCHERS = {
  Vue(plain, run) {
    const state = reactive(plain);
    let seen;
    const stop = watchSyncEffect(() => (seen = contentsOf(state)));
    run(state);
    stop();
    return seen;
  },
  MobX(plain, run) {
    const state = mobx.observable(plain, { deep: false });
    let seen;
    const stop = mobx.autorun(() => (seen = contentsOf(state)));
    run(state);
    stop();
    return seen;
  },
  Valtio(plain, run) {
    const state = plain instanceof Map ? proxyMap(plain) : plain instanceof Set ? proxySet(plain) : proxy(plain);
    let isTold = false;
    subscribe(state, () => (isTold = true), true);
    snapshot(state);
    run(state);
    return isTold && contentsOf(snapshot(state));
  },
  immer(plain, run) {
    const before = contentsOf(plain);
    const produced = produce(plain, (draft) => void run(draft));
    expect(contentsOf(plain)).toEqual(before);
    return contentsOf(produced);
  },
};

describe.for([
  ["array", 30],
  ["map", 20],
  ["set", 8],
])("a watched %s", ([kind, fewest]) => {
  const calls = watchableCalls(kind);

  test("has many calls to try", () => {
    expect(new Set(calls.map(({ name }) => name)).size).toBeGreaterThan(fewest);
  });

  test.for(Object.keys(WATCHERS))("of %s ends as a plain one does", (watcher) => {
    for (const { label, plain, run, after } of calls)
      expect.soft(WATCHERS[watcher](plain(), run), label).toEqual(after);
  });
});

const Model = mongoose.model("Model", schema);

/** Applies what Mongoose would send. The thorough tests send it to a server. */
testDocuments(async (fields, change) => {
  const document = Model.hydrate(structuredClone(fields));
  change(document);
  const { $set = {}, $unset = {}, $push = {}, $inc: _version, ...others } = document.$getChanges();
  expect([others, _version?.array]).toEqual([{}, undefined]);
  const stored = structuredClone(fields);
  for (const [path, value] of Object.entries($set))
    _.set(stored, path, value instanceof Map ? Object.fromEntries(value) : value);
  for (const path of Object.keys($unset)) _.unset(stored, path);
  for (const [path, { $each }] of Object.entries($push)) _.get(stored, path).push(...$each);
  return stored;
});

test("adding to a Mongoose array is a $push, which keeps what others have added meanwhile", () => {
  const document = Model.hydrate({ array: ["a"] });
  concat(append(document.array, "b"), ["c"]);
  expect(document.$getChanges().$push).toEqual({ array: { $each: ["b", "c"] } });
});

test("a watched array takes any number of elements, and keeps the removals that came before an error", () => {
  const many = Array.from({ length: 200_000 }, (_, n) => n);
  const state = mobx.observable([-1]);
  expect([...concat(replace(state, many), state)]).toEqual([...many, ...many]);
  replace(state, [1, 2, 3]);
  expect(() => deleteIf(state, (n) => n === 1 || JSON.parse(""))).toThrow(SyntaxError);
  expect([...state]).toEqual([2, 3]);
});
