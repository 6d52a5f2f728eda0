// A user's first tests. Jest and vitest both run them.
const { stripVTControlCharacters } = require("node:util");

module.exports = (
  { test, expect, reportOf = (error) => error.message },
  { range, RubyArray, RubyHash, RubySet, Enumerator },
) => {
  const plainText = (call) => {
    try {
      call();
    } catch (error) {
      return stripVTControlCharacters(reportOf(error));
    }
  };

  test("ranges compare by their ends, even endless ones", () => {
    expect(range(1, null)).toEqual(range(1, null));
    expect({ pages: range(1, null).step(2) }).toStrictEqual({ pages: range(1, null).step(2) });
    expect(range(1, null)).not.toEqual(range(2, null));
    expect(range(0.5, 2)).not.toEqual(range(0.5, 2, { excludeEnd: true }));
    expect(range(1, 2)).not.toEqual([1, 2]);
  });

  test("a range matches an object with some of its fields", () => {
    expect({ pages: range(1, 5) }).toMatchObject({ pages: { begin: 1 } });
    expect({ pages: range(1, null).step(2) }).toMatchObject({ pages: { step: 2 } });
    expect({ pages: range(1, 5) }).not.toMatchObject({ pages: { begin: 2 } });
  });

  test("Enumerators are compared to their ends, or not at all", () => {
    const upTo = (last) => range(1, last).lazy().select(Boolean);
    expect(upTo(20_000)).toEqual(upTo(20_000));
    expect(upTo(20_000)).not.toEqual(upTo(30_000));
    expect(range(1, 4).eachSlice(2)).not.toEqual(range(1, 5).eachSlice(2));
    const endless = (step) => Enumerator.produce(1, (n) => n + step);
    expect(endless(1)).not.toEqual(endless(2));
    expect(() => expect(endless(1)).toEqual(endless(1))).toThrow("compare their first(n)");
  });

  test("our collections equal the natives", () => {
    expect(RubyArray.of(1, RubyArray.of(2))).toEqual([1, [2]]);
    expect(RubyArray.of([1], [1]).tally()).toEqual(new Map([[[1], 2]]));
    expect(RubySet.of([1], [2])).toEqual(new Set([[2], [1]]));
    expect(RubyHash.from({ a: 1 })).not.toEqual(RubyHash.from({ a: 2 }));
    expect(RubySet.of([1])).not.toEqual(RubySet.of([2]));
    expect(RubyHash.from({ a: 1 })).not.toStrictEqual(new Map([["a", 1]]));
  });

  test("asymmetric matchers work inside and around them", () => {
    expect(RubyArray.of(1, "a")).toEqual(RubyArray.of(expect.any(Number), expect.stringMatching(/a/)));
    expect(RubyHash.from({ a: { id: 1 } })).toEqual(RubyHash.from({ a: expect.objectContaining({ id: 1 }) }));
    expect(RubyHash.from({ a: 1 })).not.toEqual(RubyHash.from({ a: expect.any(String) }));
    expect(RubySet.of(1)).toEqual(new Set([expect.any(Number)]));
    expect({ pages: range(1, 2) }).toEqual({ pages: expect.anything() });
  });

  test("a cyclic hash compares", () => {
    const [a, b] = [new RubyHash(), new RubyHash()].map((hash) => hash.set("self", hash));
    expect(a).toEqual(b);
  });

  test("a failure shows what differs", () => {
    const failures = [
      [RubyHash.from({ a: 1, b: 7 }), RubyHash.from({ a: 2, b: 7 }), /- +"a"(:| =>) 2,\n\+ +"a"(:| =>) 1,/],
      [RubySet.of(7, 1), RubySet.of(7, 2), /- +2,\n\+ +1,/],
      [RubyArray.of(7, 1), RubyArray.of(7, 2), /- +2,\n\+ +1,/],
      [range(1, null), range(2, null), /(2\.\.[^]*1\.\.)|("begin": 2[^]*"begin": 1)/],
    ];
    for (const [actual, expected, diff] of failures)
      expect(plainText(() => expect(actual).toEqual(expected))).toMatch(diff);
  });
};
