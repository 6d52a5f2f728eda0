import { ArgumentError, RubyArray } from "@ruby-collections/core";
import { expect, test } from "vitest";
import { range, ReverseRange, reversible, RubyRange } from "./index.js";

const down = reversible(range(7, 3));

test("reversible keeps a range that points its own way, and turns one that does not", () => {
  for (const kept of [range(3, 7), range(3, 3), range(3, null), range("9", "11"), down])
    expect(reversible(kept)).toBe(kept);
  expect(down).toBeInstanceOf(ReverseRange);
  expect(reversible(new ReverseRange(3, 7)).constructor).toBe(RubyRange);
  expect([reversible({ begin: 2, end: 1 }).toA(), reversible({ begin: 1, end: 3, excludeEnd: true }).toA()]).toEqual([
    [2, 1],
    [1, 2],
  ]);
  expect(() => reversible([1])).toThrow("reversible takes a range, not [1]");
});

test.for(["excludeEnd", "excludeBegin"])("a backward range with %s is refused", (option) => {
  expect(() => reversible(range(7, 3, { [option]: true }))).toThrow(ArgumentError);
});

test("it has the whole Range API", () => {
  expect([
    down.toA(),
    down.reverseEach().toA(),
    down.first(2),
    down.last(2),
    down.min(2),
    down.max(2),
    down.minmax(),
  ]).toEqual([
    [7, 6, 5, 4, 3],
    [3, 4, 5, 6, 7],
    [7, 6],
    [4, 3],
    [3, 4],
    [7, 6],
    [3, 7],
  ]);
  expect([down.size, down.count(), down.sum(), down.first(), down.last(), down.bsearch((n) => n > 4)]).toEqual([
    5, 5, 25, 7, 3, 5,
  ]);
  expect([
    down.cover(3),
    down.include(8),
    down.cover(range(4, 5)),
    range(1, 9).cover(down),
    down.overlap(range(1, 3)),
    down.equals(range(7, 3)),
  ]).toEqual([true, false, true, true, true, false]);
  expect([down.inspect(), `${down}`]).toEqual(["#<ReverseRange 7..3>", "7..3"]);
  expect(reversible(range(1, -Infinity)).first(3)).toEqual([1, 0, -1]);
});

test("it takes only negative steps", () => {
  expect([down.step(-2).toA(), down.step().size, reversible(range("e", "a")).step(-2).toA()]).toEqual([
    [7, 5, 3],
    5,
    ["e", "c", "a"],
  ]);
  expect(() => down.step(1)).toThrow("step can't be positive on a ReverseRange");
  expect(() => reversible(range("e", "a")).step(1)).toThrow(ArgumentError);
});

test("it descends over bigints, characters and objects with pred, and not over longer strings", () => {
  const floor = (n) => ({ n, compareTo: (other) => n - other.n, pred: () => floor(n - 1) });
  expect(reversible(range(floor(3), floor(1))).map(({ n }) => n)).toEqual([3, 2, 1]);
  expect([reversible(range(2n, 1n)).toA(), reversible(range("c", "a")).toA()]).toEqual([
    [2n, 1n],
    ["c", "b", "a"],
  ]);
  expect(() => reversible(range("bb", "aa")).toA()).toThrow("can't iterate from String");
});

test("as an index it selects what the forward range does, in reverse", () => {
  const letters = (length) => RubyArray.from("abcde".slice(0, length));
  for (const [length, low, high] of range(0, 5).toA().product(range(-7, 7).toA(), range(-7, 7).toA())) {
    const [forward, back] = [range(low, high), new ReverseRange(high, low)];
    const [a, b] = [letters(length), letters(length)];
    expect(b.slice(back)).toEqual(a.slice(forward)?.reverse());
    if (low >= -length) {
      expect(b.valuesAt(back)).toEqual(a.valuesAt(forward).reverse());
      expect(b.fetchValues(back, String)).toEqual(a.fetchValues(forward, String).reverse());
    }
    expect([b.sliceBang(back), b]).toEqual([a.sliceBang(forward)?.reverse(), a]);
  }
});

test("store through it writes backwards", () => {
  const row = RubyArray.of(..."abcd");
  row.store(reversible(range(2, 1)), ["x", "y", "z"]);
  expect(row).toEqual([..."azyxd"]);
});

test("range(2, -1) as an index is still two to the last", () => {
  expect(RubyArray.of(..."abcd").slice(range(2, -1))).toEqual(["c", "d"]);
});
