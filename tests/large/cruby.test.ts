// The generated lists are too short for some fast paths, and hold no plain objects.
import * as A from "@ruby-collections/array-ext";
import { expect, test } from "vitest";
import { ruby } from "../cruby/ruby.js";

const ELEMENTS = [
  ["integers", "n - 2500", (n) => n - 2500],
  ["floats", "(n - 2500) * 0.37 + 0.001", (n) => (n - 2500) * 0.37 + 0.001],
  ["strings", '"k#{n}"', (n) => `k${n}`],
  ["records", '{ "id" => n % 50, "name" => "k#{n / 50}" }', (n) => ({ id: n % 50, name: `k${Math.floor(n / 50)}` })],
];

const keyOf = (element) => element.name ?? element;
const numberOf = (element) => (typeof element === "number" ? element : Number(keyOf(element).slice(1)));
const isKept = (element) => Math.floor(numberOf(element)) % 9 !== 0;
const BLOCKS = `
  key = ->(x) { x.is_a?(Hash) ? x["name"] : x }
  number = ->(x) { x.is_a?(Numeric) ? x : key[x][1..].to_i }
  kept = ->(x) { number[x].floor % 9 != 0 }`;

const CALLS = [
  ["a.uniq", (a) => A.uniq(a)],
  ["a | b", (a, b) => A.union(a, b)],
  ["a - b", (a, b) => A.difference(a, b)],
  ["a & b", (a, b) => A.intersection(a, b)],
  ["a.tally.to_a", (a) => [...A.tally(a)]],
  ["a.group_by(&key).to_a", (a) => [...A.groupBy(a, keyOf)]],
  ["a.group_by { number[it].floor }.to_a", (a) => [...A.groupBy(a, (x) => Math.floor(numberOf(x)))]],
  ["a.sort_by(&key).map(&key)", (a) => A.sortBy(a, keyOf).map(keyOf)],
  ["[a.min_by(&key), a.max_by(&key)]", (a) => [A.minBy(a, keyOf), A.maxBy(a, keyOf)]],
  [
    "a.map { kept[it] ? number[it] : Float::INFINITY }.sort.map { it.finite? && it }",
    (a) => A.sort(a.map((x) => (isKept(x) ? numberOf(x) : Infinity))).map((n) => isFinite(n) && n),
  ],
  ["a.map(&key).sort { |x, y| y <=> x }", (a) => A.sort(a.map(keyOf), (x, y) => A.compareTo(y, x))],
  ["[a.sum(&number), a.map(&number).sum]", (a) => [A.sum(a, numberOf), A.sum(a.map(numberOf))]],
  ["a.partition(&kept)", (a) => A.partition(a, isKept)],
  ["a.select(&kept)", (a) => A.select(a, isKept)],
  ["a.filter_map { kept[it] && [it] }", (a) => A.filterMap(a, (x) => isKept(x) && [x])],
  ["a.flat_map { [it, [it]] }", (a) => A.flatMap(a, (x) => [x, [x]])],
  ["a.zip(b)", (a, b) => A.zip(a, b)],
  ...[2, 3, 4, 7].map((width) => [`a.each_slice(${width}).to_a`, (a) => A.toA(A.eachSlice(a, width))]),
  ["a.each_cons(2).to_a", (a) => A.toA(A.eachCons(a, 2))],
  ["[a, [b, [a]]].flatten", (a, b) => A.flatten([a, [b, [a]]])],
];

test.for(ELEMENTS)("long lists of %s give what CRuby gives", ([, element, make]) => {
  const list = (size, modulus) => Array.from({ length: size }, (_, i) => make((i * i + 7 * i) % modulus));
  const [a, b] = [list(20_000, 19_997), list(9000, 5003)];
  const lists = `a, b = [[20_000, 19_997], [9000, 5003]].map { |size, m| Array.new(size) { |i| n = (i * i + 7 * i) % m; ${element} } }`;
  const [answers] = ruby([`(${BLOCKS}; ${lists}; [${CALLS.map(([source]) => source)}])`]);
  CALLS.forEach(([source, ours], i) =>
    expect(JSON.stringify(ours(a, b)) === JSON.stringify(answers[i]), source).toBe(true),
  );
});
