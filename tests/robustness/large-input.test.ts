// Large or hostile input takes neither the stack nor too much time.
import { hashCode, range, RubyArray, RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import { runNode } from "../node.js";

test("a million elements are never spread into arguments", () => {
  const big = range(1, 1e6).toA();
  const list = RubyArray.of(0).rbConcat(big, big).insert(1, big);
  list.store(0, 2, big);
  expect([list.size, list.min(), list.max(), RubyArray.of(1).replace(big).size, big.plus(big).flatten().size]).toEqual([
    3e6, 1, 1e6, 1e6, 2e6,
  ]);
});

test.for([
  ["[x, y]", (i) => [i % 300, Math.floor(i / 300)]],
  ["[0.5 * i]", (i) => [0.5 * i]],
  ["[i * 2 ** 32]", (i) => [i * 2 ** 32]],
  ["{ id }", (id) => ({ id })],
  ["{ [name]: true }", (i) => ({ [`k${i}`]: true })],
  ["{ a, b } with a constant sum", (i) => ({ a: i, b: -i })],
  ["nested arrays", (i) => [[[i]]]],
  ["Sets", (i) => new Set([i, -i])],
  ["Dates", (i) => new Date(i * 86_400_000)],
  ["[instance]", () => [new URL("file:///")]],
  ["[symbol]", () => [Symbol()]],
  ["[bigint]", (i) => [BigInt(i) << 64n]],
])("100,000 keys such as %s spread evenly over the table", ([, keyOf]) => {
  const keys = Array.from({ length: 100_000 }, (_, i) => keyOf(i));
  // Chance alone leaves about 69,900 of 131,072 buckets in use. Far fewer would mean long searches.
  expect(new Set(keys.map((key) => (hashCode(key) >> 1) & 0x1ffff)).size).toBeGreaterThan(68_500);
  expect(new RubyHash(keys.map((key) => [key, 0])).size).toBe(100_000);
});

test("hash codes change from process to process, and iteration order does not", () => {
  const run = () =>
    runNode(`
      import { hashCode, range } from "ruby-collections";
      const keys = range(1, 200).map((n) => [(n * 37) % 101]);
      console.log(JSON.stringify({ codes: [1, "a", [1]].map(hashCode), order: [keys.uniq(), keys.tally().rbKeys(), keys.intersection(keys.rbReverse())] }));
    `);
  const [first, second] = [run(), run()];
  first.codes.forEach((code, i) => expect(code).not.toBe(second.codes[i]));
  expect(first.order).toEqual(second.order);
  expect(first.order[0].slice(0, 3)).toEqual([[37], [74], [10]]);
});
