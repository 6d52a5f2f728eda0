import fc from "fast-check";
import { compare, equal, hashCode, inspect, range, RubyArray, RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import { SEED } from "../settings.js";
import { attempt } from "./observe.js";
import { ruby } from "./ruby.js";
import { integer, literal, sortable, value } from "./terms.js";

/** Checks one function of the drawn values against a Ruby expression in `a` and `b`. */
function agrees(generators, source, ours, numRuns = 1500) {
  const drawn = fc.sample(fc.tuple(...generators), { seed: SEED, numRuns }).map((values) => values.map(literal));
  const answers = ruby(
    drawn.map((terms) => `attempt { a, b = ${terms.map(({ rb }) => rb).join(", ")}, nil; ${source} }`),
  );
  drawn.forEach((terms, i) =>
    expect(
      attempt(() => ours(...terms.map(({ js }) => js(true)))),
      terms.map(({ rb }) => rb).join(" with "),
    ).toEqual(answers[i]),
  );
}

// The two engines know different versions of Unicode, so these are all long settled.
const text = fc.string({
  unit: fc.oneof(
    fc.integer({ min: 0, max: 0x24f }).map(String.fromCodePoint),
    fc.constantFrom(...'#{$@"\\\u2028\uffff😀\u{10ffff}'),
  ),
});
const double = fc.double().filter((n) => !Object.is(n, -0));

test("inspect writes strings, floats and nested values as Ruby does", () => {
  agrees([fc.oneof(text, double, value)], "a.inspect", inspect, 4000);
});

test("equal and hashCode agree with == and hash", () => {
  agrees([value, value], "[a == b, a.hash == b.hash]", (a, b) => [equal(a, b), hashCode(a) === hashCode(b)]);
});

test("compare is <=>", () => {
  agrees([value, value], "a <=> b", compare);
  agrees([sortable, sortable], "a <=> b", compare);
  agrees([text, text], "a <=> b", compare);
});

test("strings follow String#succ", () => {
  const start = fc.string({ unit: fc.constantFrom(..."azAZ09b8.- "), maxLength: 5 });
  agrees([start], "(a..).first(4)", (a) => range(a, null).first(4), 3000);
});

test("float steps land where Ruby's do", () => {
  const tenths = fc.integer({ min: -60, max: 60 }).map((n) => n / 10);
  const step = fc.constantFrom(0.1, 0.3, -0.1, 0.7, 1 / 3, 2.5, Infinity);
  agrees([fc.tuple(tenths, tenths), step], "[(a[0]..a[1]).step(b).to_a, (a[0]...a[1]).step(b).to_a]", (ends, by) =>
    [false, true].map((excludeEnd) =>
      range(...ends, { excludeEnd })
        .step(by)
        .toA(),
    ),
  );
});

test("sum compensates as Ruby does", () => {
  const fraction = fc.double({ min: -1e9, max: 1e9, noNaN: true }).filter((n) => !Number.isInteger(n));
  agrees(
    [fc.array(fc.oneof(fraction, fraction, integer), { maxLength: 60, size: "max" })],
    "[a.sum, a.each.sum]",
    (a) => [a.sum(), a.each().sum()],
  );
});

test("Array.new and Hash.new behave as Ruby's", () => {
  agrees([fc.oneof(integer, value)], "Array.new(a)", (a) => RubyArray.new(a), 200);
  agrees(
    [integer, value],
    "[Array.new(a, b), Array.new(a) { it * 2 }]",
    (a, b) => [RubyArray.new(a, b), RubyArray.new(a, (i) => i * 2)],
    200,
  );
  agrees(
    [value, value],
    "h = Hash.new(a); [h[b], h.dig(b), h.values_at(b), h]",
    (a, b) => {
      const hash = RubyHash.new(a);
      return [hash.get(b), hash.dig(b), hash.valuesAt(b), hash];
    },
    200,
  );
});

test("cycles print, compare and hash as Ruby's do", () => {
  const [a, b, hash] = [RubyArray.of(1), RubyArray.of(1), new RubyHash()];
  a.push(a);
  b.push([1, b]);
  hash.set("self", [hash]);
  const [answer] = ruby([
    'attempt { a = [1]; a << a; b = [1]; b << [1, b]; h = {}; h["self"] = [h]; [a.inspect, h.inspect, a == b, a <=> b, a.hash == a.dup.hash, attempt { a.flatten }, attempt { a.join }, a.flatten(2).size] }',
  ]);
  expect(
    attempt(() => [
      a.inspect(),
      hash.inspect(),
      a.equals(b),
      a.compareTo(b),
      a.hashCode() === a.dup().hashCode(),
      attempt(() => a.flatten()),
      attempt(() => a.rbJoin()),
      a.flatten(2).size,
    ]),
  ).toEqual(answer);
});

test("a changed key is lost until rehash, as in Ruby", () => {
  const [key, other] = [[1], [2]];
  const hash = new RubyHash([
    [key, "a"],
    [other, "b"],
  ]);
  key[0] = 3;
  const lost = hash.get([3]);
  const found = hash.rehash().get([3]);
  other[0] = 3;
  const [answer] = ruby([
    'attempt { k = [1]; o = [2]; h = { k => "a", o => "b" }; (10..30).each { h[it] = 0 }; k[0] = 3; lost = h[[3]]; found = h.rehash[[3]]; o[0] = 3; [lost, found, h.rehash.to_a.first(1)] }',
  ]);
  expect(attempt(() => [lost, found, hash.rehash().toA()])).toEqual(answer);
});
