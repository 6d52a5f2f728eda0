// What the model tests of hashes and sets share: the keys, the model, and the loop that holds the two together.
import fc from "fast-check";
import { equal } from "ruby-collections";
import { expect } from "vitest";
import { RUNS, SEED } from "../settings.js";

export const SEEDED = { seed: SEED, numRuns: RUNS * 4 };

export class Planted extends Error {}

/** How many more calls to a Touchy's `hashCode` succeed. */
let fuse = Infinity;

class Touchy {
  constructor(readonly id: number) {}
  equals(other) {
    return other instanceof Touchy && other.id === this.id;
  }
  hashCode() {
    if (fuse-- <= 0) throw new Planted();
    return this.id;
  }
}

// Each use of a key makes a new one, so that nothing is found by identity alone.
const PRIMITIVES = [0, 1, "a", NaN].map((key) => () => key);
const KEYS = [
  ...PRIMITIVES,
  ...[null, undefined].map((key) => () => key),
  ...[[], [0], [0, 1], [1, 0], [[0]], { a: 1 }].map((key) => () => structuredClone(key)),
  ...[1, 2, 3].map((id) => () => new Touchy(id)),
];

const keyIndex = fc.nat(KEYS.length - 1);
const keyIndices = fc.oneof(fc.constant([]), fc.array(fc.nat(PRIMITIVES.length - 1), { maxLength: 3 }), {
  arbitrary: fc.array(keyIndex, { minLength: 1, maxLength: 7 }),
  weight: 3,
});

/** A plain list of entries, searched one by one. A set's values are all `true`. */
export class Model {
  entries = [];

  constructor(
    public byValue: boolean,
    entries = [],
  ) {
    for (const [key, value] of entries) this.set(key, value);
  }

  /** A native that we build compares by value, unless it has keys and they are all primitives other than nil. */
  static built(entries) {
    const plain = entries.length > 0 && entries.every(([key]) => key != null && typeof key !== "object");
    return new Model(!plain, entries);
  }

  find(key) {
    return this.entries.find(([stored]) => (this.byValue ? equal(stored, key) : Object.is(stored, key)));
  }

  set(key, value) {
    const entry = this.find(key);
    if (entry) entry[1] = value;
    else this.entries.push([key, value]);
    return this;
  }

  where(test) {
    return new Model(this.byValue, this.entries.filter(test));
  }

  without(key) {
    const found = this.find(key);
    return this.where((entry) => entry !== found);
  }
}

function expectAgreement(real, model: Model) {
  const entries = real instanceof Map ? [...real] : [...real].map((key) => [key, true]);
  expect(entries).toStrictEqual(model.entries);
  const probes = KEYS.map((make) => make());
  expect(probes.map((key) => real.has(key))).toEqual(probes.map((key) => !!model.find(key)));
  if (real instanceof Map)
    expect(probes.map((key) => real.get(key))).toEqual(probes.map((key) => model.find(key)?.[1]));
}

/**
 * Runs random sequences of operations on a collection and on its model, and compares the two after every step. An
 * operation returns the next `[collection, model]`. If it throws, the collection must be as it was.
 *
 * @param build Makes a `[collection, model]` from a list of keys.
 */
export function checkAgainstModel(build, operations) {
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(operations)),
    key: keyIndex,
    others: keyIndices,
    fuse: fc.oneof({ arbitrary: fc.constant(Infinity), weight: 2 }, fc.nat(5)),
  });
  const keysAt = (indices) => indices.map((index) => KEYS[index]());
  const property = fc.property(keyIndices, fc.array(step, { maxLength: 12, size: "max" }), (start, steps) => {
    let [real, model] = build(keysAt(start));
    expectAgreement(real, model);
    for (const { name, key, others, fuse: calls } of steps) {
      const [other, otherModel] = build(keysAt(others));
      try {
        fuse = calls;
        [real, model] = operations[name]({ real, model, key: KEYS[key](), other, otherModel });
      } catch (error) {
        if (!(error instanceof Planted)) throw error;
      } finally {
        fuse = Infinity;
      }
      expectAgreement(real, model);
    }
  });
  fc.assert(property, SEEDED);
}

/** Changes a key that is an array, as a careless block might. */
export function spoil(key) {
  if (Array.isArray(key)) key.reverse();
}

/** Adds and deletes many keys, so that the places of deleted ones are used again. */
export function churn(real, add) {
  for (let i = 0; i < 50; i++) {
    const key = ["churn", i];
    add(key);
    real.delete(key);
  }
}

/**
 * Adds and deletes a few key objects again and again, and changes them whenever they are not stored, which their owner
 * is free to do.
 */
export function checkReusedKeys(make, add) {
  const step = fc.tuple(
    fc.constantFrom("add", "add", "add a copy", "delete", "delete a copy", "change", "change"),
    fc.nat(1),
  );
  const property = fc.property(fc.array(step, { minLength: 10, maxLength: 40, size: "max" }), (steps) => {
    const [real, objects] = [make(), [[0], [1]]];
    let model = new Model(true);
    for (const [action, index] of steps) {
      const key = action.endsWith("copy") ? [index] : objects[index];
      if (action.startsWith("add")) [, model] = [add(real, key), model.set(key, true)];
      else if (action.startsWith("delete")) [, model] = [real.delete(key), model.without(key)];
      else if (model.find(key)?.[0] !== key) key[0] = 1 - key[0];
      const stored = [...real.keys()];
      expect(stored.length === model.entries.length && stored.every((each, i) => each === model.entries[i][0])).toBe(
        true,
      );
      expect([real.has([0]), real.has([1])]).toEqual([!!model.find([0]), !!model.find([1])]);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 5 });
}
