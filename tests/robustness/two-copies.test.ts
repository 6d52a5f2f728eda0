import { createRequire } from "node:module";
import { expect, test } from "vitest";
import * as esm from "../../dist/index.js";

const cjs = createRequire(import.meta.url)("../../dist/index.cjs");

function caught(call) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

test.for([
  ["ESM", "CommonJS", esm, cjs],
  ["CommonJS", "ESM", cjs, esm],
])("the %s copy accepts the %s copy's ranges, hashes and errors", ([, , ours, theirs]) => {
  expect(ours.RubyArray).not.toBe(theirs.RubyArray);

  const row = ours.RubyArray.of(..."abcd");
  const [up, down] = [theirs.range(1, 2), theirs.reversible(theirs.range(2, 1))];
  expect([row.slice(up), row.slice(down), row.slice(up.step(2)), ours.range(0, 5).grep(up)].map(String)).toEqual([
    "b,c",
    "c,b",
    "b",
    "1,2",
  ]);
  expect([
    ours.reversible(up) === up,
    ours.reversible(down) === down,
    ours.range(1, 2).equals(up),
    ours.range(0, 5).cover(down),
  ]).toEqual([true, true, true, true]);

  const hash = theirs.RubyHash.new(0).set([1], "a");
  const keyed = new ours.RubyHash([
    [ours.range(1, 2), "range"],
    [ours.range(1, 2).step(2), "sequence"],
    [ours.RubyHash.from([[[1], "a"]]), "hash"],
  ]);
  expect([keyed.get(up), keyed.get(up.step(2)), keyed.get(hash)]).toEqual(["range", "sequence", "hash"]);
  expect(new ours.RubyHash().replace(hash).valuesAt([1], [2]).inspect()).toBe('["a", 0]');
  expect(
    ours
      .range(1, 2)
      .lazy()
      .flatMap(() => up.lazy())
      .first(3)
      .inspect(),
  ).toBe("[1, 2, 1]");

  for (const [value, name] of [
    [up, "RubyRange"],
    [down, "ReverseRange"],
    [up.step(1), "ArithmeticSequence"],
    [up.each(), "Enumerator"],
    [up, "Enumerable"],
    [up.toA(), "RubyArray"],
    [hash, "RubyHash"],
    [theirs.RubySet.of(1), "RubySet"],
    [caught(() => up.sole()), "SoleItemExpectedError"],
    [caught(() => hash.fetch(1)), "KeyError"],
    [caught(() => hash.fetch(1)), "IndexError"],
    [caught(() => up.step(0)), "ArgumentError"],
    [caught(() => hash.freeze().clear()), "FrozenError"],
  ]) {
    expect(value instanceof ours[name], name).toBe(true);
  }
  expect(caught(() => up.toA().fetch(9)) instanceof ours.KeyError).toBe(false);

  expect(
    ours.RubySet.of([1], [2])
      .intersection(theirs.RubySet.of([2]))
      .inspect(),
  ).toBe("Set[[2]]");

  const nested = { list: theirs.RubyArray.of(1), hash };
  expect(ours.deepDup(nested).list.constructor).toBe(theirs.RubyArray);
  expect(ours.RubyHash.from(nested).deepTransformValues(String).get("list").constructor).toBe(theirs.RubyArray);

  class Id {
    n = 1;
  }
  theirs.defineValue(Id, { key: (id) => id.n });
  expect(ours.RubyArray.of(new Id(), new Id()).uniq().size).toBe(1);

  const stopping = ours.Enumerator.produce(1, () => theirs.Enumerator.from([]).next());
  expect(stopping.toA().inspect()).toBe("[1]");
});
