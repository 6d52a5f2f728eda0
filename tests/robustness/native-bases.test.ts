// RubyArray and RubyHash do not inherit the traps of Array and Map.
import { range, RubyArray, RubyHash } from "ruby-collections";
import { expect, test } from "vitest";

test("a single number is never taken for a length", () => {
  const three = () => RubyArray.of(3);
  const native = [
    three().map((x) => x),
    three().flat(),
    three().concat([]),
    three().filter(Boolean),
    three().flatMap((x) => x),
    three().slice(),
    three().splice(0, 1),
  ];
  const ruby = [
    three().dup(),
    three().uniq(),
    three().first(1),
    RubyArray.from([3]),
    RubyArray.wrap(3),
    range(3, 3).toA(),
  ];
  for (const result of [...native, ...ruby]) expect(result).toStrictEqual(three());
});

test("entries given to the constructor are keyed by value, in a subclass too", () => {
  class Board extends RubyHash {}
  for (const type of [RubyHash, Board])
    expect(
      new type([
        [{ x: 1 }, "z"],
        [{ x: 1 }, "a"],
      ]).toA(),
    ).toEqual([[{ x: 1 }, "a"]]);
  expect(new RubyHash([[{ x: 1 }, "a"]]).get({ x: 1 })).toBe("a");
});

test("no native method that takes a key bypasses the overrides", () => {
  const hash = new RubyHash();
  expect([
    hash.getOrInsert([1], "a"),
    hash.getOrInsert([1], "b"),
    hash.getOrInsertComputed([1], () => "c"),
    hash.size,
  ]).toEqual(["a", "a", "a", 1]);
  const inherited = Object.getOwnPropertyNames(Map.prototype).filter(
    (name) => name !== "size" && hash[name] === Map.prototype[name],
  );
  expect(inherited.sort()).toEqual(["entries", "forEach", "keys", "values"]);
});
