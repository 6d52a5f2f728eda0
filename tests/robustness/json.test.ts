// What JSON makes of our collections.
import { ArgumentError, Enumerator, range, RubyArray, RubyHash } from "ruby-collections";
import { expect, test } from "vitest";

test("JSON has an Enumerator's elements, or its text where they may never end", () => {
  expect(JSON.stringify(range(1, 4).eachSlice(2))).toBe("[[1,2],[3,4]]");
  for (const open of [
    range(1, null).eachSlice(2),
    Enumerator.produce(1, (n) => n),
    range(1, null).lazy().select(Boolean),
  ])
    expect(JSON.stringify(open)).toBe(JSON.stringify(open.inspect()));
});

test("a hash is an object in JSON, unless its keys would collide", () => {
  expect(JSON.stringify(RubyHash.from({ k: RubyHash.from([[1, RubyArray.of(2)]]) }))).toBe('{"k":{"1":[2]}}');
  expect(JSON.stringify(RubyHash.from([["__proto__", 1]]))).toBe('{"__proto__":1}');
  for (const keys of [
    [1, "1"],
    [null, ""],
    [[1], "[1]"],
  ])
    expect(() => JSON.stringify(RubyHash.from(keys.map((key) => [key, 0])))).toThrow(ArgumentError);
});
