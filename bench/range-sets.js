// How RangeSet's time grows, and its speed beside Luxon's Interval and multi-integer-range.
import { deepStrictEqual } from "node:assert";
import { Interval } from "luxon";
import { normalize, subtract } from "multi-integer-range";
import { interval, RangeSet } from "../dist/index.js";
import { table } from "./report.js";

/** Pairs in no order, of which about a third overlap another. */
function pairs(size, seed) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return Array.from({ length: size }, () => {
    const begin = Math.floor(random() * size * 100);
    return [begin, begin + 1 + Math.floor(random() * 40)];
  });
}

/** The contenders take turns, and each keeps its best time. */
function bestTimes(works, rounds = 5) {
  const best = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++)
    works.forEach((work, i) => {
      const start = performance.now();
      work();
      best[i] = Math.min(best[i], performance.now() - start);
    });
  return best;
}

const GROWING = {
  from: ({ ranges }) => RangeSet.from(ranges),
  union: ({ a, b }) => a.union(b),
  intersection: ({ a, b }) => a.intersection(b),
  difference: ({ a, b }) => a.difference(b),
  "100,000 calls of cover": ({ a, points }) => points.filter((point) => a.cover(point)),
};

function growth() {
  const inputs = [100_000, 1_000_000].map((size) => {
    const [ranges, others] = [1, 2].map((seed) => pairs(size, seed).map(([begin, end]) => interval(begin, end)));
    return {
      ranges,
      a: RangeSet.from(ranges),
      b: RangeSet.from(others),
      points: pairs(size, 3)
        .slice(0, 1e5)
        .map(([n]) => n),
    };
  });
  return Object.entries(GROWING).map(([name, work]) => {
    const [small, large] = bestTimes(
      inputs.map((input) => () => work(input)),
      3,
    );
    return [name, (large / small).toFixed(1), large.toFixed(0)];
  });
}

function againstPeers() {
  const lists = [pairs(100_000, 1), pairs(100_000, 2)];
  const whole = [0, 2e7];
  const asOurs = (make) => (list) => list.map(([begin, end]) => interval(make(begin), make(end)));
  const [[dates, day], [numbers, others]] = [
    [lists[0], [whole]].map(asOurs((n) => new Date(n))),
    lists.map(asOurs(Number)),
  ];
  const [luxon, [luxonDay]] = [lists[0], [whole]].map((list) =>
    list.map(([begin, end]) => Interval.fromDateTimes(new Date(begin), new Date(end))),
  );
  const inclusive = lists.map((list) => list.map(([begin, end]) => [begin, end - 1]));
  const integers = (ranges) => RangeSet.from(ranges, { integers: true });
  // Ours ends with a list of ranges too, as theirs do.
  const races = [
    ["merge", "Luxon", () => RangeSet.from(dates).toA(), () => Interval.merge(luxon)],
    ["subtract", "Luxon", () => RangeSet.from(day).difference(dates).toA(), () => luxonDay.difference(...luxon)],
    ["merge", "multi-integer-range", () => integers(numbers).toA(), () => normalize(inclusive[0])],
    [
      "subtract",
      "multi-integer-range",
      () => integers(numbers).difference(others).toA(),
      () => subtract(...inclusive.map(normalize)),
    ],
  ];
  return races.map(([work, peer, ours, theirs]) => {
    const results = [];
    // One round of Luxon's takes many seconds.
    const [ourTime, theirTime] = bestTimes(
      [() => (results[0] = ours()), () => (results[1] = theirs())],
      peer === "Luxon" ? 1 : 5,
    );
    deepStrictEqual(
      results[0].map((range) => +range.begin).join(),
      results[1].map((each) => +(each.start ?? each[0])).join(),
    );
    return [work, peer, (theirTime / ourTime).toFixed(2), ourTime.toFixed(0)];
  });
}

console.log(`\n## RangeSet on 100,000 ranges\n\n${table(["work", "against", "ratio", "our ms"], againstPeers())}`);
console.log(
  `\n## RangeSet's growth, from 100,000 ranges to a million\n\n${table(["work", "time", "ms for a million"], growth())}\n`,
);
