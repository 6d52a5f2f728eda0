import { inspect as nodeInspect } from "node:util";
import { interval, isBlank, range, RangeSet, reversible, RubyHash, RubyRange, toPlain } from "ruby-collections";
import { describe, expect, test } from "vitest";

const { of, from } = RangeSet;
const integers = (...ranges) => from(ranges, { integers: true });
const shown = (set) => set.map(String).join(" ");

test("among discrete values, a piece ends as the range that it came from did", () => {
  expect([range(1, 9), interval(1, 9)].map((whole) => shown(integers(whole).difference(range(3, 5))))).toEqual([
    "1..2 6..9",
    "1...3 6...9",
  ]);
  expect(shown(integers(range(1, 9), interval(11, 19)).intersection([interval(0, 4), range(12, 13)]))).toBe(
    "1..3 12...14",
  );
  expect(shown(integers(range(1, 3), interval(4, 6), range(7, 8), range(11, 12)).gaps())).toBe("6...7 9..10");
});

test("a reversed range counts as forward, and one that points back is empty", () => {
  expect(shown(of(reversible(range(5, 1)), range(9, 7), { begin: 7, end: 8 }))).toBe("1..5 7..8");
});

test("a set of integers stays one, and an empty set becomes one", () => {
  const set = integers(range(1, 3));
  for (const same of [from(set), of().union(set), set.gaps().union(set)])
    expect(shown(same.union(range(4, 5)))).toBe("1..5");
  expect([set.cover(2.5), set.rangeAt(2.5), set.cover(interval(1, 4))]).toEqual([false, undefined, true]);
});

test("sets that hold the same values are one key", () => {
  const names = new RubyHash([
    [integers(range(1, 3)), "a"],
    [of(range(1, 3)), "b"],
    [of(range(7, 7)), "c"],
  ]);
  expect(
    [integers(interval(1, 4)), of(interval(1, 2), range(2, 3)), integers(interval(7, 8))].map((key) => names.get(key)),
  ).toEqual([..."abc"]);
  expect([of().equals(integers()), of().equals([])]).toEqual([true, false]);
});

test("nothing can change it", () => {
  const given = { begin: new Date(0), end: new Date(9), zone: "utc" };
  const set = of(given);
  for (const date of [given.begin, set.first().begin]) date.setTime(5);
  expect([+set.first().begin, set.first().zone, Object.isFrozen(set)]).toEqual([0, "utc", true]);
});

test("it is written as a list of ranges", () => {
  const set = of(interval(1, 2));
  const plain = [{ begin: 1, end: 2, excludeBegin: false, excludeEnd: true, descending: false }];
  expect([toPlain(set), JSON.parse(JSON.stringify(set))]).toStrictEqual([plain, plain]);
  expect([nodeInspect(set), of().inspect(), isBlank(of()), isBlank(set)]).toEqual([
    "#<RangeSet 1...2>",
    "#<RangeSet>",
    true,
    false,
  ]);
});

test("a lookup of what cannot be compared finds nothing, as on a range", () => {
  const set = of(range(1, 3));
  for (const value of ["2", null, undefined, NaN, new Date(2)])
    expect([set.cover(value), set.rangeAt(value)]).toEqual([false, undefined]);
  expect([set.cover(range("a", "b")), set.overlap(range("a", null)), set.overlap(range(null, null))]).toEqual([
    false,
    false,
    true,
  ]);
});

test("a lookup among many ranges makes few comparisons, and each operation a linear number", () => {
  let comparisons = 0;
  const at = (n) => ({ n, compareTo: (other) => (comparisons++, n - other.n) });
  const [evens, odds] = [0, 1].map((start) =>
    from(range(0, 4095).map((n) => interval(at(n * 4 + start), at(n * 4 + start + 2)))),
  );
  const cost = (work) => ((comparisons = 0), work(), comparisons);
  for (const method of ["cover", "rangeAt"]) expect(cost(() => evens[method](at(9001)))).toBeLessThan(25);
  for (const method of ["union", "intersection", "difference"])
    expect(cost(() => evens[method](odds))).toBeLessThan(4096 * 12);
});

describe("bad input says what to do", () => {
  const set = of(range(1, 3));
  test.for([
    [() => of(range(1, null)), "clamp it first"],
    [() => from([{ begin: -Infinity, end: 1 }]), "clamp it first"],
    [() => set.union(range(null, 0)), "clamp it first"],
    [() => of(range(1, 2), range("a", "b")), "comparison of"],
    [() => set.difference(range(new Date(), null)), "comparison of"],
    [() => of({ begin: 1, end: NaN }), "comparison of"],
    [() => of([1, 2]), "make each with interval or range"],
    [() => from([{ from: 1, to: 2 }]), "make each with interval or range"],
    [() => from(undefined), "make each with interval or range"],
    [() => set.overlap(2), "make each with interval or range"],
    [() => of(range(1, 9).step(2)), "leave out the call of step"],
    [() => from(range(1, 2), range(3, 4)), "use RangeSet.of"],
    [() => from([], { integer: true }), 'Valid keys are: "integers"'],
    [() => from([], { integers: 1 }), "true or false"],
    [() => integers(range(1, 2.5)), "round it"],
    [() => integers(range(1, 9)).difference(range(1.5, 3)), "round it"],
    [() => integers(range(1, 2 ** 60)), "use bigints"],
    [
      () =>
        from(
          range(1, null)
            .lazy()
            .map((n) => range(n, n)),
        ),
      "exceeds the limit",
    ],
    [() => interval(1, null), "for an open end, use range"],
    [() => interval(undefined, 1), "for an open end, use range"],
    [() => interval(0, Infinity), "for an open end, use range"],
    [() => interval(1, 2, { excludeEnd: false }), "to include it, use range"],
    [() => interval(1, "a"), "bad value for range"],
  ])("%s", ([call, message]) => expect(call).toThrow(message));
});

test("an interval is the range that leaves out its end", () => {
  expect(interval(1, 5, { excludeBegin: true }).equals(range(1, 5, { excludeBegin: true, excludeEnd: true }))).toBe(
    true,
  );
});

test("an empty range is not blank, unless a subclass says so", () => {
  class Shift extends RubyRange {
    isEmpty() {
      return true;
    }
  }
  expect([interval(1, 1), range(2, 1), reversible(range(2, 1)), range(1, null)].map((each) => each.isEmpty())).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([isBlank(interval(1, 1)), isBlank(new Shift(1, 2))]).toEqual([false, true]);
});
