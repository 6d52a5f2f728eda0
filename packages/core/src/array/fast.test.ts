import fc from "fast-check";
import { expect, test } from "vitest";
import { RUNS } from "../../../../tests/settings.js";
import { RubyArray } from "../index.js";

class Stack extends RubyArray {}
class Plainly extends RubyArray {
  static get [Symbol.species]() {
    return Array;
  }
}

const element = fc.constantFrom(0, 1, -0, 2.5, NaN, "a", undefined, null, [1]);
const holey = fc.oneof(fc.array(element), fc.sparseArray(element, { maxLength: 12 }));
const position = fc.oneof(
  fc.integer({ min: -14, max: 14 }),
  fc.constantFrom(undefined, null, NaN, 1.5, -0.5, "2", Infinity, -Infinity, 1n),
);
const spreadable = { length: 2, 1: "x", [Symbol.isConcatSpreadable]: true };
const unspreadable = Object.assign([7], { [Symbol.isConcatSpreadable]: false });

const MISCHIEF = [
  () => {},
  (a) => a.pop(),
  (a) => a.push(9),
  (a) => a.shift(),
  (a) => delete a[2],
  (a) => (a[3] = 8),
  (a) => (a.length = 0),
  () => null.boom,
];
const callback = fc.record({
  at: fc.nat(3),
  mischief: fc.constantFrom(...MISCHIEF),
  results: fc.array(element, { minLength: 1 }),
});
const visiting = fc.oneof(fc.tuple(callback), fc.tuple(callback, element), fc.tuple(fc.constantFrom(undefined, 1)));
const items = fc.array(element, { maxLength: 3 });

const ARGUMENTS = {
  flat: fc.oneof(fc.tuple(), fc.tuple(position)),
  map: visiting,
  filter: visiting,
  forEach: visiting,
  find: visiting,
  findIndex: visiting,
  at: fc.array(position, { maxLength: 1 }),
  join: fc.array(element, { maxLength: 1 }),
  reverse: fc.tuple(),
  some: visiting,
  every: visiting,
  flatMap: visiting,
  reduce: visiting,
  indexOf: fc.oneof(fc.tuple(), fc.tuple(element), fc.tuple(element, position)),
  slice: fc.array(position, { maxLength: 2 }),
  concat: fc.array(fc.oneof(element, holey, fc.constantFrom(spreadable, unspreadable)), { maxLength: 3 }),
  push: items,
  unshift: items,
  shift: fc.tuple(),
  splice: fc.oneof(
    fc.array(position, { maxLength: 2 }),
    fc.tuple(position, position, element),
    fc.tuple(position, position, element, element, element),
  ),
};

// Keys as well as values, so that a hole differs from undefined.
const snapshot = (value) => (Array.isArray(value) ? [value.length, Object.entries(value)] : value);

function run(type, source, lock, name, args) {
  const array = lock(Object.assign(new type(source.length), source));
  const calls = [];
  const live = args.map((arg) =>
    arg?.mischief
      ? function (...given) {
          if (calls.push([this, ...given.map((item) => (item === array ? "the array" : item))]) === arg.at + 1)
            arg.mischief(array);
          return arg.results[calls.length % arg.results.length];
        }
      : arg,
  );
  try {
    const result = array[name](...live);
    return { result: snapshot(result), after: snapshot(array), calls };
  } catch (error) {
    return { error: error.name, after: snapshot(array), calls };
  }
}

test.for(Object.keys(ARGUMENTS))("%s behaves as it does on a plain array", (name) => {
  const lock = fc.oneof(
    { arbitrary: fc.constant((a) => a), weight: 6 },
    fc.constantFrom(Object.freeze, Object.seal, Object.preventExtensions),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(RubyArray, Stack, Plainly),
      holey,
      lock,
      ARGUMENTS[name],
      (type, source, locked, args) => {
        expect(run(type, source, locked, name, args)).toStrictEqual(run(Array, source, locked, name, args));
      },
    ),
    { seed: 1, numRuns: RUNS * 25 },
  );
});

test("every override has a comparison above", () => {
  const overridden = Object.getOwnPropertyNames(RubyArray.prototype).filter(
    (name) => name in Array.prototype && name !== "constructor",
  );
  expect(overridden.sort()).toEqual(Object.keys(ARGUMENTS).sort());
});

test("a subclass gets results of its species", () => {
  for (const [type, species] of [
    [RubyArray, RubyArray],
    [Stack, Stack],
    [Plainly, Array],
  ]) {
    const list = type.of(1, 2);
    for (const result of [list.map(String), list.filter(Boolean), list.slice(), list.concat(), list.splice(0, 1)])
      expect(result.constructor).toBe(species);
    expect(type.from([1]).constructor).toBe(type);
  }
});

test("for…of follows a changing array, and stays finished", () => {
  fc.assert(
    fc.property(holey, callback, (source, { at, mischief }) => {
      const [ours, theirs] = [RubyArray, Array].map((type) => {
        const array = Object.assign(new type(source.length), source);
        const iterator = array[Symbol.iterator]();
        const seen = [];
        for (const item of iterator) if (seen.push(item) === at + 1 && mischief.length > 0) mischief(array);
        array.push(1, 2, 3);
        return [seen, iterator.next(), `${iterator}`];
      });
      expect(ours).toStrictEqual(theirs);
    }),
    { seed: 1 },
  );
});

test("from takes what Array.from takes", () => {
  const reversed = Object.assign([1, 2], { [Symbol.iterator]: () => [2, 1].values() });
  const source = fc.oneof(
    holey,
    fc.constantFrom("a😀", new Set([1]), { length: 2, 0: "x" }, reversed, RubyArray.of(3), 5),
  );
  fc.assert(
    fc.property(source, fc.boolean(), (given, mapped) => {
      const args = mapped
        ? [
            given,
            function (...all) {
              return [this, ...all];
            },
            "self",
          ]
        : [given];
      expect(snapshot(RubyArray.from(...args))).toStrictEqual(snapshot(Array.from(...args)));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("the overrides can be borrowed and detached, as the native ones can", () => {
  expect(RubyArray.prototype.map.call({ length: 1, 0: 2 }, (n) => n * 2)).toEqual([4]);
  expect([[1]].map((list) => (0, RubyArray.from)(list))).toEqual([[1]]);
});
