// What JSON makes of our collections.
import { ArgumentError, Enumerator, range, RubyArray, RubyHash, RubySet, toPlain } from "ruby-collections";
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

test("JSON neither drains nor hangs on a source that a finite Lazy leads to", () => {
  const once = () => Enumerator.from(["a", "b"].values());
  for (const build of [
    (inner) =>
      RubyArray.of(1)
        .lazy()
        .flatMap(() => inner.lazy()),
    (inner) => RubyArray.of(1).lazy().zip(inner),
  ]) {
    const lazy = build(once());
    expect(JSON.stringify(lazy.map((each) => each))).toMatch(/^"#<Enumerator::Lazy/);
    expect(lazy.toA().flatten()).toContain("a");
  }
  const one = RubyArray.of(1).lazy();
  expect(JSON.stringify(one.flatMap(() => range(1, null).lazy()))).toMatch(/^"#<Enumerator::Lazy/);
  expect(JSON.stringify(one.flatMap((n) => range(n, 2).lazy()).zip(range(5, null)))).toBe("[[1,5],[2,6]]");
});

test("a collection that contains itself is a TypeError, and one that is met twice is written twice", () => {
  const [hash, set, list] = [new RubyHash(), new RubySet().compareByIdentity(), RubyArray.of()];
  for (const cyclic of [hash.set("h", { hash }), set.add(set), list.append(list.each())])
    expect(() => JSON.stringify(cyclic)).toThrow(/circular/);
  const shared = RubyHash.from({ a: [1] });
  expect(JSON.stringify([shared, shared])).toBe('[{"a":[1]},{"a":[1]}]');
  expect(JSON.stringify(shared.set("b", 2))).toBe('{"a":[1],"b":2}');
  expect(shared.toJSON()).not.toBe(shared.toJSON());
});

test.for([Map, Set, Array, RubyArray, RubyHash, RubySet].map((type) => [type.name, type]))(
  "toPlain leaves alone a subclass of %s that has a toJSON of its own",
  ([, type]) => {
    class Guarded extends type {
      toJSON() {
        return "hidden";
      }
    }
    const fill = (Type) =>
      Type.prototype instanceof Array ? Type.of(["password", "x"]) : new Type([["password", "x"]]);
    expect(JSON.stringify(toPlain({ users: fill(class extends Guarded {}) }))).toBe('{"users":"hidden"}');
    expect(JSON.stringify(toPlain(fill(class extends type {})))).toContain("password");
  },
);
