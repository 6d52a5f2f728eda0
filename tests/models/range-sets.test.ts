// RangeSet against a plain list of points. On a continuum, a point halfway between two positions stands for all those there.
import { TZDate } from "@date-fns/tz";
import fc from "fast-check";
import { compare, defineValue, hashCode } from "ruby-collections";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { RUNS, SEED } from "../settings.js";
import { builder, cases, LAST } from "./range-cases.js";

class Version {
  constructor(readonly n: number) {}
  compareTo = (other) => (other instanceof Version ? this.n - other.n : undefined);
}

/** It has no thirteenth, and nothing beyond its first and last. */
class Floor extends Version {
  succ = () => (expect(this.n).toBeLessThanOrEqual(LAST), new Floor(this.n === 12 ? 14 : this.n + 1));
  pred = () => (expect(this.n).toBeGreaterThan(0), new Floor(this.n === 14 ? 12 : this.n - 1));
}

class Seat {
  constructor(readonly n: number) {}
}
defineValue(Seat, { compare: (a, b) => a.n - b.n, succ: ({ n }) => new Seat(n + 1), pred: ({ n }) => new Seat(n - 1) });

const plainDates = Array.from({ length: LAST + 1 }, (_, n) => Temporal.PlainDate.from("2024-02-20").add({ days: n }));

const KINDS = {
  numbers: { at: (n) => n - 5 },
  strings: { at: (n) => `${n * 2 + 10}` },
  Dates: { at: (n) => new Date(n * 2) },
  TZDates: { at: (n) => new TZDate(n * 2, "Asia/Tokyo"), share: 0.2 },
  Instants: { at: (n) => Temporal.Instant.fromEpochMilliseconds(n * 2), share: 0.2 },
  "a class with an order": { at: (n) => new Version(n) },
  integers: { at: (n) => n - 5, integers: true, isDiscrete: true },
  bigints: { at: (n) => 10n ** 20n + BigInt(n), isDiscrete: true },
  PlainDates: { at: (n) => plainDates[n], isDiscrete: true, share: 0.2 },
  "a class with neighbours": { at: (n) => new Floor(n > 12 ? n + 1 : n), isDiscrete: true },
  "a defined class": { at: (n) => new Seat(n), isDiscrete: true },
};

test.for(Object.keys(KINDS))("a RangeSet of %s holds the points that it should, in the fewest ranges", (name) => {
  const { at, isDiscrete, share = 1 } = KINDS[name];
  const { rangeOf, setOf } = builder(KINDS[name]);
  const step = isDiscrete ? 1 : 0.5;
  const ALL = Array.from({ length: LAST / step + 1 }, (_, i) => i * step);
  const values = ALL.map(at);

  const covers = ({ begin, end, excludeBegin, excludeEnd }, n) =>
    (begin === null || (excludeBegin ? n > begin : n >= begin)) && (end === null || (excludeEnd ? n < end : n <= end));
  const pointsOf = (shapes) => ALL.filter((n) => shapes.some((shape) => covers(shape, n)));
  const pointsIn = (range) => ALL.filter((_, i) => range.cover(values[i]));
  const runsOf = (points) =>
    points.reduce((runs, n, i) => (n - points[i - 1] === step ? runs.at(-1).push(n) : runs.push([n]), runs), []);

  function expectToHold(set, points) {
    expect([...set].map(pointsIn)).toEqual(runsOf(points));
    if (isDiscrete) expect(set.any((range) => range.excludeBegin)).toBe(false);
  }

  const property = fc.property(cases, ({ ours, theirs, added, probe, point }) => {
    const [set, own, other] = [setOf(ours), pointsOf(ours), pointsOf(theirs)];
    expectToHold(set, own);
    expectToHold(set.union(setOf(added)), pointsOf([...ours, ...added]));
    const shared = set.intersection(theirs.map(rangeOf));
    const rest = set.difference(theirs.map(rangeOf));
    expectToHold(
      shared,
      own.filter((n) => other.includes(n)),
    );
    expectToHold(
      rest,
      own.filter((n) => !other.includes(n)),
    );
    const spanned = ALL.filter((n) => n >= own[0] && n <= own.at(-1));
    expectToHold(
      set.gaps(),
      spanned.filter((n) => !own.includes(n)),
    );
    expect(set.span() && pointsIn(set.span())).toEqual(own.length > 0 ? spanned : undefined);

    const wanted = pointsOf([probe]);
    const isClosed = probe.begin !== null && probe.end !== null;
    expect(set.overlap(rangeOf(probe))).toBe(wanted.some((n) => own.includes(n)));
    expect(set.cover(rangeOf(probe))).toBe(isClosed && wanted.length > 0 && wanted.every((n) => own.includes(n)));
    expect(set.cover(at(point))).toBe(own.includes(point));
    expect(set.rangeAt(at(point)) && pointsIn(set.rangeAt(at(point)))).toEqual(
      runsOf(own).find((run) => run.includes(point)),
    );
    if (isClosed && name !== "integers") expect(rangeOf(probe).isEmpty()).toBe(wanted.length === 0);

    const rejoined = rest.union(shared);
    expect([rejoined.equals(set), hashCode(rejoined) === hashCode(set)]).toEqual([true, true]);
    expect(set.equals(setOf(added))).toBe(compare(own, pointsOf(added)) === 0);
  });
  fc.assert(property, { seed: SEED, numRuns: Math.ceil(RUNS * 12 * share) });
});
