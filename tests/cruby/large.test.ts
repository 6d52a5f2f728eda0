// The generated lists are too short for some fast paths, and hold no plain objects.
import * as A from "@ruby-collections/array-ext";
import { expect, test } from "vitest";
import { ruby } from "./ruby.js";

const ELEMENTS = [
  ["integers", "n - 2500", (n) => n - 2500],
  ["floats", "(n - 2500) * 0.37 + 0.001", (n) => (n - 2500) * 0.37 + 0.001],
  ["strings", '"k#{n}"', (n) => `k${n}`],
  ["records", '{ "id" => n % 50, "name" => "k#{n / 50}" }', (n) => ({ id: n % 50, name: `k${Math.floor(n / 50)}` })],
];

const keyOf = (element) => element.name ?? element;
const KEY = 'key = ->(x) { x.is_a?(Hash) ? x["name"] : x }';

const CALLS = [
  ["a.uniq", (a) => A.uniq(a)],
  ["a | b", (a, b) => A.union(a, b)],
  ["a - b", (a, b) => A.difference(a, b)],
  ["a & b", (a, b) => A.intersection(a, b)],
  ["a.tally.to_a", (a) => [...A.tally(a)]],
  ["a.group_by(&key).to_a", (a) => [...A.groupBy(a, keyOf)]],
  ["a.sort_by(&key).map(&key)", (a) => A.sortBy(a, keyOf).map(keyOf)],
  ["[a.min_by(&key), a.max_by(&key)]", (a) => [A.minBy(a, keyOf), A.maxBy(a, keyOf)]],
  ["a.each_slice(7).to_a", (a) => A.toA(A.eachSlice(a, 7))],
  ["a.each_cons(2).to_a", (a) => A.toA(A.eachCons(a, 2))],
  ["[a, [b, [a]]].flatten", (a, b) => A.flatten([a, [b, [a]]])],
];

test.for(ELEMENTS)("long lists of %s give what CRuby gives", ([, element, make]) => {
  const list = (size, modulus) => Array.from({ length: size }, (_, i) => make((i * i + 7 * i) % modulus));
  const [a, b] = [list(20_000, 19_997), list(9000, 5003)];
  const lists = `a, b = [[20_000, 19_997], [9000, 5003]].map { |size, m| Array.new(size) { |i| n = (i * i + 7 * i) % m; ${element} } }`;
  const [answers] = ruby([`(${KEY}; ${lists}; [${CALLS.map(([source]) => source)}])`]);
  CALLS.forEach(([source, ours], i) =>
    expect(JSON.stringify(ours(a, b)) === JSON.stringify(answers[i]), source).toBe(true),
  );
});
