import fc from "fast-check";
import { range, reversible } from "ruby-collections";
import { afterEach, expect, test, vi } from "vitest";

const D = (text) => new Date(text);
const DAY = 86_400_000;

// Among them: clocks that change at midnight, by half an hour, and onto UTC itself.
const ZONES = [
  "UTC",
  "America/New_York",
  "Europe/London",
  "America/Sao_Paulo",
  "Australia/Lord_Howe",
  "Asia/Kathmandu",
  "Pacific/Kiritimati",
];

afterEach(() => vi.unstubAllEnvs());

const CALENDARS = {
  utc: {
    at: (day, minutes) => new Date(Date.UTC(2017, 0, 1 + day, 0, minutes)),
    dayOf: (date) => Math.floor((date - Date.UTC(2017, 0, 1)) / DAY),
  },
  local: {
    at: (day, minutes) => new Date(2017, 0, 1 + day, 0, minutes),
    dayOf: (date) => (Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) - Date.UTC(2017, 0, 1)) / DAY,
  },
};

test.for(ZONES)("in %s no day is repeated or lost, and every way of asking agrees", (name) => {
  vi.stubEnv("TZ", name);
  expect(new Date(2017, 6, 1).getTimezoneOffset() === 0).toBe(name === "UTC");
  const minutes = fc.constantFrom(0, 30, 90, 135, 720, 1439);
  fc.assert(
    fc.property(
      fc.constantFrom("utc", "local"),
      fc.nat(700),
      fc.nat(120),
      minutes,
      fc.boolean(),
      (zone, start, length, time, excludeEnd) => {
        const { at, dayOf } = CALENDARS[zone];
        // A time that the clocks skip is another time by the time a range sees it.
        fc.pre(zone === "utc" || at(start, time).getHours() * 60 + at(start, time).getMinutes() === time);
        const days = range(at(start, time), at(start + length, time), { zone, excludeEnd });
        const dates = [...days];
        expect(dates.map(dayOf)).toEqual(Array.from({ length: length + !excludeEnd }, (_, i) => start + i));
        expect([days.count(), [...days.last(2)], [...days.reverseEach()]]).toEqual([
          dates.length,
          dates.slice(-2),
          dates.toReversed(),
        ]);
        expect([days.size ?? dates.length, days.each().size ?? dates.length]).toEqual([dates.length, dates.length]);
        expect(dates.filter((date) => !days.cover(date) || !days.include(date))).toEqual([]);
        const after = at(start + length + !excludeEnd, time);
        expect([days.cover(after), days.include(after)]).toEqual([false, false]);
        if (!excludeEnd && length > 0)
          expect([...reversible(range(days.end, days.begin, { zone }))].map(dayOf)).toEqual(dates.map(dayOf).reverse());
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test("an end on the last second of a UTC day is a UTC end", () => {
  vi.stubEnv("TZ", "America/New_York");
  expect(range(D("2024-03-01"), D("2024-03-31T23:59:59.999Z")).count()).toBe(31);
});

test("the zone settles a local midnight that is also UTC's", () => {
  vi.stubEnv("TZ", "Europe/London");
  const hours = (zone) =>
    range(new Date(2024, 0, 1), new Date(2024, 11, 31), { zone })
      .map((date) => date.getHours())
      .uniq();
  expect([hours("local"), hours("utc")]).toEqual([[0], [0, 1]]);
  expect(() => hours("Europe/London")).toThrow(/zone/);
});

test("cover compares instants", () => {
  const morning = range(D("2025-05-01T08:00Z"), D("2025-05-01T11:00Z"));
  const until = (time) => range(D("2025-05-01T09:00Z"), D(`2025-05-01T${time}Z`), { excludeEnd: true });
  expect([morning.cover(until("20:00")), morning.cover(until("11:00"))]).toEqual([false, true]);
});

test("no Date that goes in or comes out can change a range", () => {
  const ends = [D("2025-05-01"), D("2025-05-03")];
  for (const days of [range(...ends.map(D)), reversible(range(...ends.map(D).reverse())), range(...ends)]) {
    const before = days.inspect();
    const dates = [days.begin, days.end, days.min(), days.max(), days.first(), days.last(), ...days.minmax(), ...days];
    for (const date of [...dates, ...ends]) date.setUTCDate(20);
    expect(days.inspect()).toBe(before);
  }
});

test("a span past 2⁵³ ends where it should", () => {
  const evens = range(-4, Number.MAX_SAFE_INTEGER).step(2);
  expect([evens.last(), ...evens.last(2)]).toEqual([2 ** 53 - 2, 2 ** 53 - 4, 2 ** 53 - 2]);
});
