// RangeSet against PostgreSQL's multiranges.
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { afterAll, beforeAll, expect, test } from "vitest";
import { builder, cases } from "../models/range-cases.js";
import { RUNS, SEED } from "../settings.js";
import { startPostgres } from "./servers.js";

let postgres;
beforeAll(async () => void (postgres = await startPostgres()));
afterAll(() => postgres?.stop());

const KINDS = {
  numbers: { prefix: "num", element: "numeric", at: (n) => n / 4 - 1 },
  integers: { prefix: "int4", element: "int4", at: (n) => n - 5, integers: true },
  bigints: { prefix: "int8", element: "int8", at: (n) => 2n ** 60n + BigInt(n) },
  dates: { prefix: "date", element: "date", at: (n) => Temporal.PlainDate.from("2024-02-20").add({ days: n }) },
  timestamps: { prefix: "tstz", element: "timestamptz", at: (n) => new Date(1e12 + n) },
};

const textOf = (end) => (end === undefined ? "" : (end.toISOString?.() ?? `${end}`));

test.for(Object.keys(KINDS))("on %s, RangeSet gives what PostgreSQL gives", async (name) => {
  const { prefix, element, at } = KINDS[name];
  const { rangeOf, setOf } = builder(KINDS[name]);
  const literal = ({ begin, end, excludeBegin, excludeEnd }) =>
    `'${excludeBegin ? "(" : "["}${textOf(begin)},${textOf(end)}${excludeEnd ? ")" : "]"}'::${prefix}range`;
  // PostgreSQL refuses a range that points back.
  const single = (shape) =>
    shape.end !== null && shape.begin > shape.end ? `'empty'::${prefix}range` : literal(rangeOf(shape));
  const multi = (shapes) => `${prefix}multirange(${shapes.map(single)})`;

  for (const { ours, theirs, added, probe, point } of fc.sample(cases, { seed: SEED, numRuns: RUNS * 20 })) {
    const [set, a, b] = [setOf(ours), multi(ours), multi(theirs)];
    const value = `'${textOf(at(point))}'::${element}`;
    const lists = [
      [set, a],
      [set.union(added.map(rangeOf)), `${a} + ${multi(added)}`],
      [set.intersection(theirs.map(rangeOf)), `${a} * ${b}`],
      [set.difference(theirs.map(rangeOf)), `${a} - ${b}`],
      [set.gaps(), `multirange(range_merge(${a})) - ${a}`],
      [set.span() ? [set.span()] : [], `multirange(range_merge(${a}))`],
    ];
    // Each range is written on its own, so that PostgreSQL does not merge what we have failed to.
    const checks = [
      ...lists.map(
        ([ranges, sql]) => `array[${[...ranges].map(literal)}]::${prefix}range[] = array(select unnest(${sql}))`,
      ),
      `${set.cover(at(point))} = (${a} @> ${value})`,
      `${set.overlap(rangeOf(probe))} = (${a} && ${single(probe)})`,
      `${set.cover(rangeOf(probe))} = (${a} @> ${single(probe)} and not isempty(${single(probe)}))`,
      `${set.equals(setOf(added))} = (${a} = ${multi(added)})`,
    ];
    const { rows } = await postgres.admin.query({ text: `select ${checks}`, rowMode: "array" });
    expect(checks.filter((_, i) => rows[0][i] !== true)).toEqual([]);
  }
});
