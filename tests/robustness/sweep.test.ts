// Every method, on receivers and arguments that Ruby has no counterpart for. tests/cruby covers those that it has.
import { runInNewContext } from "node:vm";
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import fc from "fast-check";
import { Enumerator, inspect, range, reversible, RubyArray, RubyHash, RubySet } from "ruby-collections";
import { describe, expect, test } from "vitest";
import { THOROUGH } from "../settings.js";
import { attempt, block, methodsOf, Stop } from "./calls.js";

const RANDOM = /^(sample|shuffle)/;

const nested = (depth, wrap = (inner) => [inner]) => Array.from({ length: depth }).reduce(wrap, 1);
const [AT_LIMIT, TWIN] = [nested(999), nested(999)];
const DEEP = [
  nested(20_000),
  nested(20_000),
  nested(20_000, (inner) => ({ inner })),
  nested(20_000, (inner) => new Map([[1, inner]])),
];
const SYMBOL = Symbol("odd");
const ODD = [
  NaN,
  -0,
  Infinity,
  -Infinity,
  1n,
  SYMBOL,
  null,
  undefined,
  "",
  2 ** 53,
  Object.create(null),
  new Date(NaN),
];

const ARGUMENTS = [
  () => [],
  ...[0, 2, -1, "a", ...ODD].flatMap((value) => [() => [value], () => [1, value], () => [value, block((x) => x)]]),
  () => [range(0, 1)],
  () => [range(0, 1), [7]],
  () => [0, 1, [7]],
  () => [[1, NaN]],
  () => [new Map([["a", 5]])],
  () => [new Set([1, [1]])],
  () => [block((x) => x)],
  () => [block(() => true)],
  () => [block(() => false)],
  () => [block((x) => [x, 1])],
  () => [block((x) => x, 2)],
];

const eachCall = (names, visit) =>
  names.forEach((name) =>
    ARGUMENTS.forEach((args) =>
      visit(name, args, `${name}(${args().map((arg) => (typeof arg === "object" ? "object" : String(arg)))})`),
    ),
  );
const findsItsKeys = (hash) => [...hash].every(([key, value]) => hash.has(key) && Object.is(hash.get(key), value));

function cyclic(container, add) {
  add(container, container);
  return container;
}

const RECEIVERS = {
  "an empty array": () => RubyArray.of(),
  "odd elements": () => RubyArray.from(ODD),
  "a cyclic array": () => cyclic(RubyArray.of(1), (list, self) => list.push(self, [self])),
  "nesting at the limit": () => RubyArray.of(AT_LIMIT, TWIN),
  "nesting past the limit": () => RubyArray.from(DEEP),
  "an empty hash": () => new RubyHash(),
  "odd keys": () => new RubyHash(ODD.map((key, i) => [key, ODD.at(-i)])),
  "composite keys": () =>
    new RubyHash([
      [[1], [2]],
      [{ a: 1 }, [2]],
      [[1, NaN], 3],
      ["a", 4],
    ]),
  "a cyclic hash": () => cyclic(RubyHash.from({ a: 1 }), (hash, self) => hash.set("self", self)),
  "a deep hash": () => RubyHash.from({ a: DEEP[0], b: DEEP[3] }),
  "an empty set": () => new RubySet(),
  "an odd set": () => RubySet.from([...ODD, [1], { a: 1 }, RubySet.of(1)]),
  "a cyclic set": () => cyclic(RubySet.of(1), (set, self) => set.add(self)),
  "a set at the limit": () => RubySet.of(AT_LIMIT),
  "a range": () => range(1, 3),
  "a bigint range": () => range(1n, 3n),
  "a float range": () => range(0.5, 2),
  "a string range": () => range("a", "c", { excludeBegin: true }),
  "a date range": () => range(new Date(0), new Date(2e8)),
  "a reversed range": () => reversible(range(3, 1)),
  "a sequence": () => range(1, 2).step(0.5),
  "a bigint sequence": () => range(1n, 5n).step(2),
  "an enumerator": () => Enumerator.from(ODD),
  "a lazy": () => RubyArray.from(ODD).lazy(),
};

const isSlow = (kind) => /limit|deep/.test(kind);

test.for(Object.keys(RECEIVERS).filter((kind) => THOROUGH || !isSlow(kind)))(
  "every method of %s gives a result or a clear error, and corrupts nothing",
  (kind) => {
    const make = RECEIVERS[kind];
    const names = methodsOf(make());
    expect(names.length).toBeGreaterThan(60);
    eachCall(names, (name, args, label) => {
      const receiver = make();
      attempt(label, () => receiver[name](...args()));
      // A hash that holds itself as a key changes that key with every entry, in Ruby too.
      if (receiver instanceof RubyHash && !kind.includes("cyclic")) expect(findsItsKeys(receiver), label).toBe(true);
      if (receiver instanceof RubySet && !kind.includes("cyclic"))
        expect(
          receiver.all((element) => receiver.has(element)),
          label,
        ).toBe(true);
    });
  },
);

describe.for([
  ["array", A, [3, 1, undefined, [2], 1]],
  ["hash", H, { a: 1, b: undefined, c: [2] }],
])("every %s function", ([kind, functions, plain]) => {
  const names = Object.keys(functions).filter(
    (name) => !/Error$/.test(name) && !RANDOM.test(name) && name !== "unpack",
  );
  const foreign = runInNewContext("(text) => eval(`(${text})`)");
  const variants =
    kind === "array"
      ? {
          "a sparse array": () => [3, 1, , [2], 1],
          "another realm's array": () => foreign("[3, 1, undefined, [2], 1]"),
          "a RubyArray": () => RubyArray.from(structuredClone(plain)),
        }
      : {
          "an object with no prototype": () => Object.assign(Object.create(null), structuredClone(plain)),
          "another realm's object": () => foreign("{ a: 1, b: undefined, c: [2] }"),
        };

  test.for(Object.keys(variants))("treats %s as it does an ordinary one", (variant) => {
    eachCall(names, (name, args, label) => {
      const [odd, ordinary] = [variants[variant](), structuredClone(plain)].map((receiver) => [
        attempt(label, () => functions[name](receiver, ...args())),
        receiver,
      ]);
      expect(inspect(odd), label).toBe(inspect(ordinary));
    });
  });

  test.for([undefined, null, 1, SYMBOL, () => {}])(
    "gives a result or a clear error for the receiver %o",
    (receiver) => {
      const outcomes = [];
      eachCall(names, (name, args, label) => outcomes.push(attempt(label, () => functions[name](receiver, ...args()))));
      expect(outcomes.filter(({ error }) => error).length).toBeGreaterThan(outcomes.length * 0.8);
    },
  );
});

test.for([
  ["array", () => RubyArray.of(3, 1, null, [2], 1)],
  ["set", () => RubySet.of(0, 1, null, [2], new Set([3]))],
  [
    "hash",
    () =>
      new RubyHash([
        ["a", 1],
        [[1], null],
        [0, 2],
      ]),
  ],
])("a frozen %s gives FrozenError wherever another would change, and stays as it was", ([, make]) => {
  let refusals = 0;
  eachCall(methodsOf(make()), (name, args, label) => {
    const free = make();
    attempt(label, () => free[name](...args()));
    for (const frozen of [make().freeze(), Object.freeze(make())]) {
      const outcome = attempt(label, () => frozen[name](...args()));
      expect(frozen.inspect(), label).toBe(make().inspect());
      if (free.inspect() !== make().inspect()) expect(outcome.frozen && ++refusals > 0, label).toBe(true);
    }
  });
  expect(refusals).toBeGreaterThan(100);
});

test("after a block throws or changes the hash, the hash still finds all its keys", () => {
  const key = fc.oneof(fc.nat(5), fc.tuple(fc.nat(5)), fc.record({ id: fc.nat(5) }));
  const mischief = fc.constantFrom(
    () => {
      throw new Stop();
    },
    (h, k) => h.delete(k),
    (h, k) => h.set(k, 0),
    (h) => h.clear(),
    (h) => h.rehash(),
    (h) => h.freeze(),
    (h) => h.shift(),
  );
  const result = fc.constantFrom(
    (x) => x,
    () => true,
    () => false,
    () => [1],
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...methodsOf(new RubyHash())),
      fc.array(key),
      key,
      mischief,
      fc.nat(3),
      result,
      fc.boolean(),
      (name, keys, other, act, at, answer, merging) => {
        const hash = new RubyHash(keys.map((each, i) => [each, i]));
        const meddling = block((x) => (at-- === 0 && act(hash, other), answer(x)));
        attempt(name, () => hash[name](...(merging ? [hash.dup()] : []), meddling));
        expect([findsItsKeys(hash), hash.rbKeys().uniq().size]).toEqual([true, hash.size]);
      },
    ),
    { seed: 1, numRuns: 6000 },
  );
});
