import { afterEach, expect, test, vi } from "vitest";
import { range, reversible } from "../index.js";

afterEach(() => vi.unstubAllEnvs());

const local = (date) => `${date.getDate()} ${date.getHours()}:${date.getMinutes()}`;

test.for([
  ["Europe/Berlin", [2024, 2, 30], [2024, 3, 1], ["30 0:0", "31 0:0", "1 0:0"]],
  ["Europe/Berlin", [2024, 9, 26], [2024, 9, 28], ["26 0:0", "27 0:0", "28 0:0"]],
  ["Europe/Berlin", [2024, 2, 30, 2, 30], [2024, 3, 1, 2, 30], ["30 2:30", "31 3:30", "1 2:30"]],
  ["America/Sao_Paulo", [2018, 10, 4], [2018, 10, 6], ["4 1:0", "5 0:0", "6 0:0"]],
  ["Pacific/Apia", [2011, 11, 29], [2012, 0, 1], ["29 0:0", "31 0:0", "1 0:0"]],
])("in %s, no day from %j to %j is repeated or lost", ([zone, begin, end, days]) => {
  vi.stubEnv("TZ", zone);
  const [first, last] = [new Date(...begin), new Date(...end)];
  expect(range(first, last).map(local)).toEqual(days);
  expect(reversible(range(last, first)).map(local)).toEqual(days.toReversed());
});

test.for(["Europe/Berlin", "America/Los_Angeles"])("UTC midnights step in UTC, in %s too", (zone) => {
  vi.stubEnv("TZ", zone);
  const days = ["2024-03-30", "2024-03-31", "2024-04-01"].map((day) => new Date(day));
  expect(range(days[0], days[2]).toA()).toEqual(days);
  expect(range(days[0], null).first(3)).toEqual(days);
  expect(reversible(range(days[2], days[0])).toA()).toEqual(days.toReversed());
});

test("a step is a number of days, and include goes by the ends", () => {
  const january = range(new Date("2024-01-01"), new Date("2024-01-15"), { excludeEnd: true });
  expect(january.step(7).map((date) => date.getUTCDate())).toEqual([1, 8]);
  expect([january.count(), january.max().getUTCDate(), january.include(new Date("2024-01-02T12:00Z"))]).toEqual([
    14,
    14,
    true,
  ]);
  expect(() => january.step(0.5)).toThrow("takes a whole number as its step");
});
