import { compare, digStrict, equal, hashCode, inspect, RubyArray, RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import { runNode } from "../node.js";

const HUGE = [
  "range(1, 1e9).toA()",
  "range(1n, 10n ** 30n).toA()",
  "range(1, 1e9).step(2).toA()",
  "reversible(range(1e9, 1)).toA()",
  "range(1, null).map(String)",
  "range(1, 1e9).sortBy(String)",
  "range(1, 1e9).groupBy(String)",
  "range(1, 1e9).partition(String)",
  "range(1, 1e9).toH((n) => [n, n])",
  "range(1, 1e9).toSet()",
  "range(1, 1e9).uniq()",
  "range(1, 1e9).compact()",
  "range(1, 1e9).zip([1])",
  "range(1, 1e9).drop(1)",
  "range(1, null).first(1e9)",
  "range(1, 1e15).last(1e9)",
  "range(1, 1e15).max(1e9)",
  "range(1, 1e15).step(2).last(1e9)",
  "range(1, 1e9).eachSlice(1e8).first()",
  "range(1, 1e9).lazy().map(String).force()",
  "RubyArray.from(range(1, 1e9))",
  "RubyArray.new(1e9, 0)",
  "row.valuesAt(range(0, 1e9))",
  "row.fetchValues(range(0, 1e9), String)",
  "row.store(1e9, 0)",
  "row.store(range(1e9, 1e9), [0])",
  "row.store(1e9, 1, 0)",
  "row.insert(1e9, 0)",
  "row.rbFill(0, 0, 1e9)",
  "row.rbFill(range(0, 1e9), String)",
  "row.rbConcat(sparse)",
  "row.replace(sparse)",
  "row.plus(sparse)",
  "row.repeat(1e9)",
  "row.cycle().toA()",
  "row.cycle(1e9).toA()",
  "thousand.product(thousand, thousand)",
  "thousand.permutation().toA()",
  "thousand.combination(5).toA()",
  "thousand.repeatedCombination(5).toA()",
  "row.repeatedPermutation(1e9).first()",
  "Enumerator.product(thousand, thousand, thousand).toA()",
  "RubyArray.new(1e5, thousand).transpose()",
  "RubyArray.new(1e5, thousand).flatten()",
  'row.pack("x999999999")',
  'row.pack("@999999999")',
  'RubyArray.of("a").pack("a999999999")',
  'RubyArray.of("1").pack("H999999999")',
  'unpack("", "C999999999")',
  "tower.flatten()",
  "tower.flatten(39)",
  "tower.rbJoin()",
  "tower.inspect()",
  "inspect(sparse)",
  "RubyHash.from({ tower }).flatten(-1)",
];

test("what is too large is refused before it is built, in a 200 MB heap, and changes nothing", () => {
  const outcomes = runNode(
    `
    import { Enumerator, inspect, range, reversible, RubyArray, RubyHash } from "ruby-collections";
    import { unpack } from "ruby-collections/array";
    const row = RubyArray.of(1, 2);
    const thousand = range(1, 1000).toA();
    const sparse = new Array(2 ** 27);
    const tower = RubyArray.from(Array.from({ length: 40 }).reduce((inner) => [inner, inner], [1]));
    const outcomes = [${HUGE.map((call) => `() => ${call}`)}].map((call) => {
      try { call(); } catch (error) { return error.name + ": " + error.message.replace(/^size \\S+ /, "") + " " + row; }
    });
    console.log(JSON.stringify(outcomes));
    `,
    ["--max-old-space-size=200"],
  );
  const refusal = "RangeError: exceeds the limit of 67108864 elements 1,2";
  expect(HUGE.map((call, i) => [call, outcomes[i]])).toEqual(HUGE.map((call) => [call, refusal]));
});

test("what can stream does, through more elements than a 30 MB heap could hold", () => {
  const results = runNode(
    `
    import { Enumerator, range } from "ruby-collections";
    const N = 8e6;
    const endless = Enumerator.produce(1, (n) => n + 1);
    console.log(JSON.stringify([
      endless.find((n) => n === N),
      endless.eachSlice(2).find(([, n]) => n === N)[1],
      endless.eachCons(2).find(([, n]) => n === N)[1],
      endless.lazy().select((n) => n > 1).map((n) => n).drop(1).dropWhile((n) => n < N).first(),
      range(1, N).maxBy((n) => n),
    ]));
    `,
    ["--max-old-space-size=30"],
  );
  expect(results).toEqual(Array(5).fill(8e6));
});

const WRAPPERS = {
  arrays: (inner) => [inner],
  objects: (inner) => ({ inner }),
  Maps: (inner) => new Map([[0, inner]]),
};
const nested = (depth, wrap = WRAPPERS.arrays) => Array.from({ length: depth }).reduce(wrap, 1);

test.for([
  ...Object.entries(WRAPPERS).flatMap(([name, wrap]) => [
    [`inspect of ${name}`, (depth) => inspect(nested(depth, wrap))],
    [`equal of ${name}`, (depth) => equal(nested(depth, wrap), Array.from({ length: depth }).reduce(wrap, 2))],
    [`hashCode of ${name}`, (depth) => hashCode(nested(depth, wrap))],
    [`a key of ${name}`, (depth) => new RubyHash().set(nested(depth, wrap), 1)],
  ]),
  ["compare", (depth) => compare(nested(depth), nested(depth))],
  ["flatten", (depth) => RubyArray.from(nested(depth)).flatten()],
  ["rbJoin", (depth) => RubyArray.from(nested(depth)).rbJoin()],
])("%s follows 1,000 levels, and refuses more", ([, follow]) => {
  for (const depth of [1001, 100_000])
    expect(() => follow(depth)).toThrow(new RangeError("nesting exceeds the limit of 1000 levels"));
  // Second, to show that a refusal leaves no state behind.
  expect(() => follow(1000)).not.toThrow();
});

test.for([
  ["a long key", () => new RubyHash().fetch("k".repeat(1e7))],
  ["a large key", () => new RubyHash().fetch(RubyArray.new(1e6, "k"))],
  ["a long key in a path", () => digStrict({ a: {} }, "a", "k".repeat(1e7))],
  ["a large key in a path", () => digStrict(new Map(), RubyArray.new(1e6, "k"))],
  ["a long path", () => digStrict(nested(20_000), ...Array(19_999).fill(0), 5)],
  ["a large frozen receiver", () => RubyArray.new(1e6, "k").freeze().clear()],
  ["a deep frozen receiver", () => RubyArray.from(nested(20_000)).freeze().clear()],
  ["a long template", () => RubyArray.of().pack("y".repeat(1e6))],
])("the message for %s stays short", ([, fail]) => {
  expect(fail).toThrow(/^(key not found|index 5|can't modify|unknown pack).{1,300}$/);
});
