import { Enumerator, range, reversible, RubyArray, RubyHash, RubySet, toPlain } from "ruby-collections";
import { expect, test } from "vitest";

test("every collection becomes a plain array or object, at any depth", () => {
  const data = new Map([[[1, 2], RubySet.of(RubyHash.from({ rows: RubyArray.of(1).zip("a".split("")) }))]]);
  expect(toPlain(data)).toStrictEqual({ "[1, 2]": [{ rows: [[1, "a"]] }] });
  expect(toPlain([range(1, 5).step(2), [, 1], Object.create(null)])).toStrictEqual([[1, 3, 5], [undefined, 1], {}]);
});

test("an iterator is read once, however often it is met", () => {
  const letters = (function* () {
    yield new Set("a");
  })();
  expect(toPlain([letters, letters])).toStrictEqual([[["a"]], [["a"]]]);
});

test.for([range(1, 3), range(null, "a", { excludeEnd: true }), reversible(range(3, 1))])(
  "%s becomes what JSON makes of it",
  (span) => {
    expect(toPlain(span)).toStrictEqual(JSON.parse(JSON.stringify(span)));
  },
);

test("an instance stays as it is, even with a begin and an end", () => {
  class Shift {
    begin = 1;
    end = new Map();
  }
  for (const each of [new Date(0), new Shift(), new Uint8Array(1), new URLSearchParams("a=1"), String])
    expect(toPlain([each])[0]).toBe(each);
  expect(toPlain({ begin: 1, end: null })).toStrictEqual({ begin: 1, end: null });
});

test("__proto__ is a key like any other", () => {
  for (const data of [new Map([["__proto__", { a: 1 }]]), JSON.parse('{ "__proto__": { "a": 1 } }')])
    expect(Object.entries(toPlain(data))).toEqual([["__proto__", { a: 1 }]]);
});

test("a cycle, an endless source, deep nesting and clashing keys are refused", () => {
  const [set, rows] = [new Set(), []];
  rows.push(Enumerator.from(rows));
  for (const cyclic of [set.add([set]), rows]) expect(() => toPlain(cyclic)).toThrow(/tried to convert recursive/);
  for (const endless of [range(1, null).lazy(), RubyArray.of(1).cycle()])
    expect(() => toPlain([endless])).toThrow(RangeError);
  const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1);
  expect(toPlain(nested(1000, (inner) => new Map([["a", inner]])))).toHaveProperty("a.a");
  expect(() => toPlain(nested(1001, (inner) => new Set([inner])))).toThrow(/nesting exceeds/);
  expect(() => toPlain(nested(40, (inner) => new Set([[inner], [inner]])))).toThrow(/exceeds the limit/);
  expect(() =>
    toPlain(
      new Map<unknown, 0>([
        [1, 0],
        ["1", 0],
      ]),
    ),
  ).toThrow('two keys would both become "1"');
  expect(() =>
    toPlain(
      new Map<unknown, 0>([
        [4417, 0],
        ["4417", 0],
      ]),
    ),
  ).toThrow("both become the same text");
});
