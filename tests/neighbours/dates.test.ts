// Ranges of the Date subclasses that date-fns has.
import { TZDate } from "@date-fns/tz";
import { UTCDate } from "@date-fns/utc";
import { addDays, addMonths } from "date-fns";
import { range, reversible } from "ruby-collections";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllEnvs());

const shown = (dates) => [...dates].map((date) => `${date.constructor.name} ${date.toISOString()}`);

describe.for(["UTC", "America/Los_Angeles", "Australia/Lord_Howe"])("on a machine in %s", (machine) => {
  test.for([
    ["Tokyo", () => new TZDate(2026, 2, 1, "Asia/Tokyo")],
    ["London, from a UTC midnight", () => new TZDate(2026, 0, 31, "Europe/London")],
    ["New York", () => new TZDate(2026, 1, 28, 21, 30, "America/New_York")],
    ["UTCDate", () => new UTCDate(2026, 0, 31, 5)],
  ])("a range steps in its class's calendar, as date-fns does: %s", ([, make]) => {
    vi.stubEnv("TZ", machine);
    const begin = make();
    const upTo = (count, add) => shown(Array.from({ length: count + 1 }, (_, n) => add(begin, n)));
    expect(shown(range(begin, addMonths(begin, 12)).step({ months: 1 }))).toEqual(upTo(12, addMonths));
    expect(shown(range(begin, addDays(begin, 90)))).toEqual(upTo(90, addDays));
    expect(shown(reversible(range(addDays(begin, 90), begin)))).toEqual(upTo(90, addDays).reverse());
  });
});

test("a zone that is given decides, and the class stays", () => {
  const begin = new TZDate(2026, 2, 1, "Asia/Tokyo");
  const [, second] = range(begin, null, { zone: "utc" }).step({ months: 1 });
  expect(shown([second])).toEqual(["TZDate 2026-03-29T00:00:00.000+09:00"]);
});

test("the ends keep their class, and are still copies", () => {
  const begin = new TZDate(2026, 2, 1, "Asia/Tokyo");
  const month = range(begin, addMonths(begin, 1));
  const before = shown([begin]);
  for (const date of [begin, month.begin, month.first()]) date.setDate(9);
  expect(shown([month.begin, month.min(), month.clamp(null, null).begin])).toEqual(Array(3).fill(before[0]));
});

test("a subclass whose constructor takes no time still gets the right times", () => {
  class Day extends Date {
    constructor(year, month, day) {
      super(Date.UTC(year, month - 1, day));
    }
  }
  expect(shown(range(new Day(2026, 1, 1), new Day(2026, 1, 2)))).toEqual([
    "Day 2026-01-01T00:00:00.000Z",
    "Day 2026-01-02T00:00:00.000Z",
  ]);
});
