import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import { deepDup, RubyHash } from "ruby-collections";
import { test } from "vitest";
import { checkAgainstModel, checkReusedKeys, churn, Model, Planted, spoil } from "./keyed.js";

const numbered = (keys) => keys.map((key, i) => [key, i]);
const byIndex = (keys) => new Map(keys.map((_, i) => [i, i]));

/** Each makes a Map with these keys. Its values are then replaced, so that one model serves them all. */
const BUILDERS = {
  tally: (keys) => A.tally(keys),
  groupBy: (keys) => A.groupBy(keys, (key) => key),
  toH: (keys) => A.toH(numbered(keys)),
  indexBy: (keys) => A.indexBy(keys, (key) => key),
  indexWith: (keys) => A.indexWith(keys, 0),
  invert: (keys) => H.invert(new Map(keys.entries())),
  transformKeys: (keys) => H.transformKeys(byIndex(keys), (i) => keys[i]),
  deepTransformKeys: (keys) => H.deepTransformKeys(byIndex(keys), (i) => keys[i]),
  "a hash's toH": (keys) => H.toH(byIndex(keys), ([i]) => [keys[i], i]),
};

const isEven = ([, value]) => value % 2 === 0;
const merged = (first: Model, second: Model) =>
  new Model(first.byValue || second.byValue, [...first.entries, ...second.entries]);

function raise() {
  throw new Planted();
}

const OPERATIONS = {
  set: ({ real, model, key }) => [real.set(key, 7), model.set(key, 7)],
  delete: ({ real, model, key }) => (real.delete(key), [real, model.without(key)]),
  clear: ({ real, model }) => [H.clear(real), new Model(model.byValue)],
  shift: ({ real, model }) => (H.shift(real), [real, model.where((_, i) => i > 0)]),
  churn: ({ real, model }) => (churn(real, (key) => real.set(key, 0)), [real, model]),
  "modify, changing the key": ({ real, model, key }) => {
    H.modify(real, key, () => (spoil(key), 8));
    return [real, model.set(key, 8)];
  },
  "modify, throwing": ({ real, key }) => H.modify(real, key, raise),
  "deleteIf, throwing": ({ real, model }) => [H.deleteIf(real, raise), model],
  "transformKeysBang, throwing": ({ real, model }) => [H.transformKeysBang(real, raise), model],
  getOrInsertComputed: ({ real, model, key }) => {
    if (!real.getOrInsertComputed) return [real, model];
    const known = model.find(key);
    real.getOrInsertComputed(key, () => (spoil(key), 6));
    return [real, known ? model : model.set(key, 6)];
  },
  select: ({ real, model }) => [H.select(real, isEven), model.where(isEven)],
  except: ({ real, model, key }) => [H.except(real, key), model.without(key)],
  sliceBang: ({ real, model, key }) => {
    H.sliceBang(real, key);
    const found = model.find(key);
    return [real, new Model(model.byValue, found ? [[key, found[1]]] : [])];
  },
  dup: ({ real, model }) => [H.dup(real), model],
  deepDup: ({ real, model }) => [deepDup(real), model],
  transformValues: ({ real, model }) => [H.transformValues(real, (value) => value), model],
  merge: ({ real, model, other, otherModel }) => [H.merge(real, other), merged(model, otherModel)],
  deepMerge: ({ real, model, other, otherModel }) => [H.deepMerge(real, other), merged(model, otherModel)],
  reverseMerge: ({ real, model, other, otherModel }) => [H.reverseMerge(real, other), merged(otherModel, model)],
  replace: ({ real, model, other, otherModel }) => [
    H.replace(real, other),
    new Model(model.byValue, otherModel.entries),
  ],
};

test.for(Object.entries(BUILDERS))("the Map from %s behaves as a list searched with equal", ([, make]) => {
  checkAgainstModel((keys) => {
    const map = make(keys);
    const model = Model.built(keys.map((key) => [key, 0]));
    [...map.keys()].forEach((key, i) => map.set(key, i));
    model.entries.forEach((entry, i) => (entry[1] = i));
    return [map, model];
  }, OPERATIONS);
});

test("a RubyHash behaves as a list searched with equal", () => {
  checkAgainstModel((keys) => [new RubyHash(numbered(keys)), new Model(true, numbered(keys))], {
    ...OPERATIONS,
    rehash: ({ real, model }) => [real.rehash(), model],
    "change the keys, and rehash": ({ real, model }) => {
      if (real.any(([key]) => key?.hashCode)) return [real, model];
      const keys = real.rbKeys().each(spoil);
      return [real.rehash(), new Model(true, keys.zip(model.entries.map(([, value]) => value)))];
    },
  });
});

test.for([
  ["a RubyHash", () => new RubyHash()],
  ["the Map from tally", () => A.tally([])],
])("%s forgets a key that was deleted", ([, make]) => {
  checkReusedKeys(make, (hash, key) => hash.set(key, true));
});
