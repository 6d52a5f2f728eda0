import { FrozenError, RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import { modify } from "./index.js";

test("modify starts from the value, the default or undefined, and returns what it stores", () => {
  const add = (n = 100) => n + 1;
  const hashes = [
    { a: 1 },
    new Map([["a", 1]]),
    RubyHash.new(10).set("a", 1),
    RubyHash.new((_, key) => key.length).set("a", 1),
  ];
  expect(
    hashes.map((hash) => [modify(hash, "a", add), modify(hash, "toString", add), modify(hash, "toString", add)]),
  ).toEqual([
    [2, 101, 102],
    [2, 101, 102],
    [2, 11, 12],
    [2, 9, 10],
  ]);
});

test("it stores under what the key holds once the block is done", () => {
  const hash = new RubyHash([[[0], 0]]);
  const key = [2, 1];
  hash.modify(key, () => (key.sort(), 1));
  expect([hash.get(key), hash.get([1, 2]), hash.has([2, 1])]).toEqual([1, 1, false]);
});

test.for([
  ["deletes the key", (hash) => hash.delete([1])],
  ["clears the hash", (hash) => hash.clear()],
  ["stores the key anew", (hash) => hash.delete([1]) && hash.set([1], 0)],
  ["rehashes", (hash) => hash.rehash()],
])("a block that %s leaves one entry, which is found", ([, meddle]) => {
  const hash = new RubyHash([[[1], 1]]);
  hash.modify([1], (n) => (meddle(hash), n + 1));
  expect([hash.size, hash.get([1])]).toEqual([1, 2]);
});

test("a block that throws or freezes changes nothing", () => {
  const hash = RubyHash.new(0);
  expect(() => hash.modify([1], () => null.boom)).toThrow(TypeError);
  expect(() => hash.modify("a", () => Object.freeze(hash))).toThrow(FrozenError);
  expect(hash.size).toBe(0);
});
