// Other people's value classes. The recipes are those in docs/guides/values.md. release/runtimes has Node's own Temporal.
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { ObjectId } from "bson";
import Decimal from "decimal.js";
import { DateTime } from "luxon";
import { compare, defineValue, range, reversible, RubyArray, RubySet } from "ruby-collections";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";

const A = (...elements) => RubyArray.of(...elements);
const day = (text) => Temporal.PlainDate.from(text);

function messageOf(call) {
  try {
    call();
  } catch (error) {
    return error.message;
  }
}

/** Runs the recipe that the manual gives for a class. */
function followRecipe(type) {
  const page = readFileSync(new URL("../../docs/guides/values.md", import.meta.url), "utf8");
  const name = Object.keys(type)[0];
  const [recipe] = new RegExp(`^defineValue\\(${name}, (.*|\\{\n[^]*?^\\}\\));$`, "m").exec(
    page.split("```typescript recipe")[1],
  );
  runInThisContext(`(defineValue, ${name}) => { ${recipe} }`)(defineValue, type[name]);
}

function expectByValue(low, high) {
  const list = A(high(), low(), high());
  expect([list.uniq().size, list.include(low()), list.tally().fetch(high()), list.toSet(RubySet).has(low())]).toEqual([
    2,
    true,
    2,
    true,
  ]);
  expect([list.rbSort(), list.minmax()].map(String)).toEqual([`${low()},${high()},${high()}`, `${low()},${high()}`]);
  expect([range(low(), high()).cover(high()), range(low(), low()).cover(high())]).toEqual([true, false]);
}

describe("Temporal", () => {
  test.for([
    ["PlainDate", "2024-01-09", "2024-01-10"],
    ["PlainTime", "09:00", "10:00"],
    ["PlainDateTime", "2024-01-09T09:00", "2024-01-09T10:00"],
    ["PlainYearMonth", "2024-09", "2024-10"],
    ["Instant", "2024-01-09T09:00Z", "2024-01-09T10:00Z"],
    ["ZonedDateTime", "2024-01-09T09:00[Europe/Paris]", "2024-01-09T10:00[Europe/Paris]"],
    ["Duration", "PT9H", "PT10H"],
  ])("%s is a value", ([type, low, high]) => {
    expectByValue(
      () => Temporal[type].from(low),
      () => Temporal[type].from(high),
    );
    expect(A(Temporal[type].from(low)).inspect()).toBe(`[${Temporal[type].from(low)}]`);
  });

  test("a range of PlainDates goes by day, or by a Duration counted from its beginning", () => {
    const days = range(day("2024-02-28"), day("2024-03-01"));
    expect([days.toA().join(" "), days.count(), `${days.last(1)}`]).toEqual([
      "2024-02-28 2024-02-29 2024-03-01",
      3,
      "2024-03-01",
    ]);
    expect(reversible(range(days.end, days.begin)).toA().join(" ")).toBe("2024-03-01 2024-02-29 2024-02-28");
    for (const step of [{ months: 1 }, Temporal.Duration.from("P1M")])
      expect(range(day("2024-01-31"), day("2024-03-31")).step(step).toA().join(" ")).toBe(
        "2024-01-31 2024-02-29 2024-03-31",
      );
  });

  test("Durations with calendar units have no order", () => {
    const [week, fortnight] = ["P1W", "P2W"].map((text) => Temporal.Duration.from(text));
    expect(() => A(week, fortnight).max()).toThrow(/^comparison of Duration with Duration failed$/);
    expect([compare(week, fortnight), compare(week, Temporal.Duration.from("P1W"))]).toEqual([undefined, 0]);
  });

  test("a range may end on the last value that there is, or the first", () => {
    const [first, last] = [day("-271821-04-19"), day("+275760-09-13")];
    const lastWeek = range(last.subtract({ days: 6 }), last);
    expect([lastWeek.count(), lastWeek.step(4).count(), range(last, last).step({ months: 1 }).count()]).toEqual([
      7, 2, 1,
    ]);
    expect(reversible(range(first.add({ days: 2 }), first)).count()).toBe(3);
    expect(() => range(last, null).first(2)).toThrow(RangeError);
    expect(range(new Date(8.64e15 - 86_400_000), new Date(8.64e15)).count()).toBe(2);
  });

  test.for([
    ["PlainYearMonth", "2024-09", "2024-10"],
    ["PlainDate", "2024-01-09", "2024-01-10"],
    ["PlainTime", "09:00", "10:00"],
    ["Instant", "2024-01-09T09:00Z", "2024-01-09T10:00Z"],
  ])("the step that an error suggests for a %s works", ([type, ...texts]) => {
    const ends = texts.map((text) => Temporal[type].from(text));
    for (const values of [range(...ends), reversible(range(...ends.toReversed()))]) {
      for (const slip of [() => values.step("x"), ...(type === "PlainDate" ? [] : [() => values.toA()])]) {
        const [, unit, amount] = /\{ (\w+): (-?1) \}/.exec(messageOf(slip));
        expect(values.step({ [unit]: +amount }).count()).toBe(2);
      }
    }
  });

  test("a step that does not move, or two classes, are refused", () => {
    const days = range(day("2024-01-01"), day("2024-01-09"));
    expect(() => days.step({ days: 0 }).toA()).toThrow("step can't be 0");
    expect(() => days.step({ hours: 1 }).toA()).toThrow("a step of PT1H does not move");
    expect(() => A(day("2024-01-01"), Temporal.PlainTime.from("09:00")).rbSort()).toThrow(/^comparison of .* failed/);
  });
});

test("until a class is defined, the error says how", () => {
  class Score {}
  expect(() => A(new Score(), new Score()).rbSort()).toThrow("defineValue(Score, { compare })");
  expect(() => range(new Score(), new Score())).toThrow("defineValue(Score, { compare })");
  defineValue(Score, { compare: () => -1 });
  expect(() => range(new Score(), new Score()).toA()).toThrow("defineValue(Score, { succ })");
});

test("decimal.js", () => {
  followRecipe({ Decimal });
  expectByValue(
    () => new Decimal("9.50"),
    () => new Decimal(10.5),
  );
  expect(range(new Decimal("0.1"), new Decimal(3)).toA().join(" ")).toBe("0.1 1.1 2.1");
});

test("bson", () => {
  followRecipe({ ObjectId });
  expectByValue(
    () => new ObjectId("a".repeat(24)),
    () => new ObjectId("b".repeat(24)),
  );
});

test("Luxon", () => {
  followRecipe({ DateTime });
  expectByValue(
    () => DateTime.utc(2024, 2, 28),
    () => DateTime.utc(2024, 3, 1),
  );
  expect(range(DateTime.utc(2024, 2, 28), DateTime.utc(2024, 3, 1)).map((t) => t.day)).toEqual([28, 29, 1]);

  const at = (zone) => (text) => DateTime.fromISO(text, { zone });
  const hours = (...ends) => range(...ends.map(at("America/Santiago"))).map((t) => t.hour);
  // Santiago skips midnight on the 8th.
  expect([hours("2024-09-07", "2024-09-10"), hours("2024-09-07T09:00", "2024-09-09T09:00")]).toEqual([
    [0, 1, 0, 0],
    [9, 9, 9],
  ]);
  expect(A(at("Europe/London")("2024-01-01"), at("Africa/Abidjan")("2024-01-01")).uniq().size).toBe(2);
});

test("URL and Buffer", () => {
  followRecipe({ URL });
  followRecipe({ Buffer });
  expectByValue(
    () => Buffer.from("a"),
    () => Buffer.from("b"),
  );
  class Link extends URL {}
  expect(A(new URL("file:///a"), new Link("file:///a")).uniq().inspect()).toBe('["file:///a"]');
});

test("a bad definition, or a successor that does not move, is a clear error", () => {
  class Stuck {
    constructor(n) {
      this.n = n;
    }
  }
  expect(() => defineValue({}, {})).toThrow("defineValue takes a class");
  expect(() => defineValue(Date, { key: Number })).toThrow("Date cannot be redefined");
  expect(() => defineValue(Stuck, { keys: Number })).toThrow('and no "keys"');
  expect(() => defineValue(Stuck, { key: "n" })).toThrow("key must be a function");
  defineValue(Stuck, { key: (value) => value, compare: (a, b) => a.n - b.n, succ: (value) => new Stuck(value.n) });
  expect(() => A(new Stuck(1), new Stuck(1)).uniq()).toThrow("must be something other than a Stuck");
  expect(() => range(new Stuck(1), new Stuck(2)).toA()).toThrow(/succ.* move/);
});
