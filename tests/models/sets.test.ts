// release/runtimes runs this on Node 24 too, where native Sets have ES2025's methods.
import * as A from "@ruby-collections/array-ext";
import "@ruby-collections/polyfill/set";
import { RubySet } from "ruby-collections";
import { expect, test } from "vitest";
import { checkAgainstModel, checkReusedKeys, churn, Model, Planted } from "./keyed.js";

const members = (keys) => keys.map((key) => [key, true]);
const isIn =
  (model: Model) =>
  ([key]) =>
    !!model.find(key);
const isNotIn =
  (model: Model) =>
  ([key]) =>
    !model.find(key);
const byValue = (model: Model) => new Model(true, model.entries);
const hasAll = (model: Model, part: Model) => part.entries.every(isIn(model));

/** One of ES2025's methods. A plain Set has the engine's own, which are not ours to test. */
const native = (name, expected) => (state) => {
  const { real, model, other, otherModel } = state;
  if (!(name in real) || !model.byValue) return [real, model];
  const result = real[name](other);
  const answer = expected(model, byValue(otherModel));
  if (typeof answer !== "boolean") return [result, answer];
  expect(result, name).toBe(answer);
  return [real, model];
};

const OPERATIONS = {
  add: ({ real, model, key }) => [real.add(key), model.set(key, true)],
  delete: ({ real, model, key }) => (real.delete(key), [real, model.without(key)]),
  clear: ({ real, model }) => (real.clear(), [real, new Model(model.byValue)]),
  churn: ({ real, model }) => (churn(real, (key) => real.add(key)), [real, model]),
  dup: ({ real, model }) => [real.dup(), model],
  replace: ({ real, model, other, otherModel }) => [real.replace(other), new Model(model.byValue, otherModel.entries)],
  "mapBang, throwing": ({ real, model }) => [
    real.mapBang(() => {
      throw new Planted();
    }),
    model,
  ],
  compareTo: ({ real, model, other, otherModel }) => {
    const [ours, theirs] = [model, otherModel].map((each) =>
      model.byValue || otherModel.byValue ? byValue(each) : each,
    );
    const [above, below] = [hasAll(ours, theirs), hasAll(theirs, ours)];
    expect(real.compareTo(other)).toBe(above && below ? 0 : above ? 1 : below ? -1 : undefined);
    return [real, model];
  },
  union: native("union", (a, b) => new Model(true, [...a.entries, ...b.entries])),
  intersection: native("intersection", (a, b) =>
    a.entries.length <= b.entries.length ? a.where(isIn(b)) : b.where(isIn(a)),
  ),
  difference: native("difference", (a, b) => a.where(isNotIn(b))),
  symmetricDifference: native(
    "symmetricDifference",
    (a, b) => new Model(true, [...a.where(isNotIn(b)).entries, ...b.where(isNotIn(a)).entries]),
  ),
  isSubsetOf: native("isSubsetOf", (a, b) => hasAll(b, a)),
  isSupersetOf: native("isSupersetOf", (a, b) => hasAll(a, b)),
  isDisjointFrom: native("isDisjointFrom", (a, b) => !a.entries.some(isIn(b))),
};

test.for([
  ["toSet", (keys) => A.toSet(keys)],
  ["toSet with a block", (keys) => A.toSet(keys.keys(), (i) => keys[i])],
  ["flatten", (keys) => new Set(keys.map((key) => new Set([key]))).flatten()],
])("the Set from %s behaves as a list searched with equal", ([, make]) => {
  checkAgainstModel((keys) => [make(keys), Model.built(members(keys))], OPERATIONS);
});

test("a RubySet behaves as a list searched with equal", () => {
  checkAgainstModel((keys) => [new RubySet(keys), new Model(true, members(keys))], {
    ...OPERATIONS,
    reset: ({ real, model }) => [real.reset(), model],
  });
});

test.for([
  ["a RubySet", () => new RubySet()],
  ["the Set from toSet", () => A.toSet([])],
])("%s forgets an element that was deleted", ([, make]) => {
  checkReusedKeys(make, (set, key) => set.add(key));
});
