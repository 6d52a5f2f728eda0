// Calls that the generators reach too rarely to be sure of drawing.
import { range, RubyArray, RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import { block } from "../robustness/calls.js";
import { attempt } from "./observe.js";
import { ruby } from "./ruby.js";

/** Lists what a method passes to a block that changes the receiver on its first call. */
function passed(call, change) {
  const [list, calls] = [RubyArray.of(1, 2), []];
  call(list, (value) => calls.push(value) === 1 && change(list));
  return calls;
}
const passedInRuby = (call, change) =>
  `a, calls = [1, 2], []; a.${call} { calls << it; a.${change} if calls.one? }; calls`;

/** Gives the result of a call on `{a: 1, b: 2, c: 3}`, and the hash afterwards. */
const edited = (rb, js) => [
  `h = { "a" => 1, "b" => 2, "c" => 3 }; [h.${rb}, h]`,
  () => [RubyHash.from({ a: 1, b: 2, c: 3 })].flatMap((h) => [js(h), h]),
];
const sizeOf = (length, method, rb, count) => [
  `Array.new(${length}).${rb}(${count}).size.to_f`,
  () => RubyArray.new(length)[method](count).size,
];

test.for([
  ["[0.2, 0.3].each.sum(0.1)", () => RubyArray.of(0.2, 0.3).sum(0.1)],
  edited("transform_values! { h.delete(h.key(it)); 0 }", (h) =>
    h.transformValuesBang(block((value) => (h.delete(h.key(value)), 0))),
  ),
  edited("transform_values! { h.clear; 0 }", (h) => h.transformValuesBang(block(() => (h.clear(), 0)))),
  edited("merge!(h) { |key| h.delete(key); 7 }", (h) =>
    h.mergeBang(
      h,
      block((key) => (h.delete(key), 7)),
    ),
  ),
  edited('select! { h.delete("b"); true }', (h) => h.selectBang(() => (h.delete("b"), true))),
  edited('reject! { h.delete("b"); false }', (h) => h.rejectBang(() => (h.delete("b"), false))),
  sizeOf(56, "combination", "combination", 28),
  sizeOf(1020, "combination", "combination", 510),
  sizeOf(30, "repeatedCombination", "repeated_combination", 28),
  sizeOf(40, "permutation", "permutation", 30),
  sizeOf(7, "repeatedPermutation", "repeated_permutation", 77),
  ...[3.4028235e38, -3.4028235e38, 3.4028234663852886e38].map((float) => [
    `[${float}].pack("g").bytes`,
    () => [...RubyArray.of(float).pack("g")],
  ]),
  ["(..5).last(3)", () => range(null, 5).last(3)],
  ["(...5).last(2)", () => range(null, 5, { excludeEnd: true }).last(2)],
  ['(.."a").max(1)', () => range(null, "a").max(1)],
  ["(0.1..4).max(0)", () => range(0.1, 4).max(0)],
  ['(.."a").step', () => range(null, "a").step()],
  ["([1]..[2]).step", () => range([1], [2]).step()],
  ['(1..0).cycle("x").size', () => range(1, 0).cycle("x").size],
  ['{}.fetch("\\u{1f600}" * 63)', () => new RubyHash().fetch("😀".repeat(63))],
  ['{}.fetch("\\u{1f600}" * 64)', () => new RubyHash().fetch("😀".repeat(64))],
  ["a = [1, 2]; a.drop_while { a.pop; false }", () => [RubyArray.of(1, 2)].map((a) => a.dropWhile(() => !a.pop()))[0]],
  [
    passedInRuby("zip(7..)", "push(3)"),
    () =>
      passed(
        (a, block) => a.zip(range(7, null), block),
        (a) => a.push(3),
      ),
  ],
  [
    passedInRuby("permutation(1)", "pop"),
    () =>
      passed(
        (a, block) => a.permutation(1, block),
        (a) => a.pop(),
      ),
  ],
  [
    passedInRuby("combination(1)", "push(3)"),
    () =>
      passed(
        (a, block) => a.combination(1, block),
        (a) => a.push(3),
      ),
  ],
])("%s gives what CRuby gives", ([source, ours]) => {
  expect(attempt(ours)).toEqual(ruby([`attempt { ${source} }`])[0]);
});
