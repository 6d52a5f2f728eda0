import fc from "fast-check";
import { ArgumentError, range, reversible } from "ruby-collections";
import { Temporal } from "temporal-polyfill";
import { afterEach, expect, test, vi } from "vitest";
import { RUNS, SEED } from "../settings.js";

afterEach(() => vi.unstubAllEnvs());

// Each with a day on which its clocks changed: at midnight, by half an hour, or by a whole day.
const ZONES = [
  ["UTC", "2024-02-29"],
  ["Europe/Berlin", "2024-03-31"],
  ["America/New_York", "2023-11-05"],
  ["America/Sao_Paulo", "2018-11-04"],
  ["America/Sao_Paulo", "2019-02-17"],
  ["America/Havana", "2023-11-05"],
  ["Australia/Lord_Howe", "2024-04-07"],
  ["Australia/Lord_Howe", "2023-10-01"],
  ["Pacific/Apia", "2011-12-30"],
];
const UNITS = ["years", "months", "weeks", "days", "hours", "minutes", "seconds", "milliseconds"];
const [HALF_HOUR, MOST] = [1_800_000, 14];

const durations = fc.dictionary(fc.constantFrom(...UNITS, "months", "days"), fc.constantFrom(1, 1, 1, 2, 3, 30), {
  minKeys: 1,
  maxKeys: 2,
});
const times = (duration, count) => Object.fromEntries(Object.entries(duration).map(([unit, n]) => [unit, n * count]));
const at = (time, zone) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone);

test.for(ZONES)("in %s, around %s, a duration reaches the moments that Temporal does", ([name, day]) => {
  vi.stubEnv("TZ", name);
  const change = Temporal.PlainDate.from(day).toZonedDateTime(name).epochMilliseconds;
  const cases = fc.record({
    duration: durations,
    sign: fc.constantFrom(1, -1),
    near: fc.oneof(fc.integer({ min: -2, max: 6 }), fc.integer({ min: -100, max: 100 })),
    stepsBefore: fc.nat(3),
    lastStep: fc.nat(MOST - 1),
    zone: fc.constantFrom("local", "local", "utc"),
    excludeEnd: fc.boolean(),
  });
  const property = fc.property(cases, ({ duration, sign, near, stepsBefore, lastStep, zone, excludeEnd }) => {
    const begin = at(change + near * HALF_HOUR, zone === "utc" ? "UTC" : name).add(
      times(duration, -sign * stepsBefore),
    );
    const moments = Array.from(
      { length: lastStep + 1 },
      (_, n) => begin.add(times(duration, sign * n)).epochMilliseconds,
    );
    const steps = range(new Date(moments[0]), new Date(moments[lastStep]), { zone, excludeEnd }).step(
      times(duration, sign),
    );
    expect([...steps.map(Number)]).toEqual([...new Set(moments)].slice(0, excludeEnd ? -1 : undefined));
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS * 10 });
});

const days = (steps) => [...steps.map((date) => date.toISOString().slice(0, 10))];

test("a short month or year does not shorten those after it", () => {
  const from = (day) => range(new Date(day), null);
  expect(days(from("2024-01-31").step({ months: 1 }).first(3))).toEqual(["2024-01-31", "2024-02-29", "2024-03-31"]);
  expect(days(from("2096-02-29").step({ years: 4 }).first(3))).toEqual(["2096-02-29", "2100-02-28", "2104-02-29"]);
  expect(days(from("0004-01-31").step({ months: 1 }).first(2))).toEqual(["0004-01-31", "0004-02-29"]);
});

test("a reversed range takes a negative duration, and an excluded beginning is left out", () => {
  const [january, march] = [new Date("2023-01-31"), new Date("2023-03-31")];
  const back = reversible(range(march, january));
  expect(days(back.step({ months: -1 }))).toEqual(["2023-03-31", "2023-02-28", "2023-01-31"]);
  expect(() => back.step({ months: 1 })).toThrow("step can't be positive on a ReverseRange");
  const later = range(january, march, { excludeBegin: true });
  expect(days(later.step(Temporal.Duration.from("P1M")))).toEqual(["2023-02-28", "2023-03-31"]);
});

test.for([
  [{ month: 1 }, 'unknown unit "month" in a step of Dates. Did you mean "months"?'],
  [{ days: 1, quarters: 1 }, 'unknown unit "quarters" in a step of Dates. The units are years, months'],
  [Temporal.Duration.from({ nanoseconds: 1 }), 'unknown unit "nanoseconds"'],
  [{}, "the duration has no length"],
  [{ days: 0 }, "the duration has no length"],
  [{ days: 1.5 }, "a step takes a whole number of days, not 1.5"],
  [{ days: "1" }, 'a step takes a whole number of days, not "1"'],
  [{ months: 1, days: -1 }, "both positive and negative"],
])("a step of %o is refused at the call", ([step, message]) => {
  const stepping = () => range(new Date(0), null).step(step);
  expect(stepping).toThrow(ArgumentError);
  expect(stepping).toThrow(message);
});
