import type { Zoned } from "../ends.js";
import { addSpan, signOf, type Span } from "./date-durations.js";

const DAY = 86_400_000;

/** Steps by calendar days, in the range's zone. */
export function dates(range: Zoned, days: number): Generator<Date> {
  const begin = range.begin as Date;
  const utc = isUtc(range);
  return untilEnd(range, days, (count) =>
    utc || count === 0 ? new Date(+begin + count * days * DAY) : localDay(begin, count * days),
  );
}

/** Steps by a duration, in the range's zone. */
export function datesBySpan(range: Zoned, span: Span): Generator<Date> {
  const begin = range.begin as Date;
  const utc = isUtc(range);
  return untilEnd(range, signOf(span), (count) => addSpan(begin, span, count, utc));
}

/** Gives the Date after each count of steps. They are counted from `begin`, so a short day or month is not carried on. */
function* untilEnd(range: Zoned, direction: number, after: (count: number) => Date | undefined): Generator<Date> {
  const end = range.end as Date | null | undefined;
  let previous = NaN;
  for (let count = 0; ; count++) {
    const date = after(count);
    // Where a zone has skipped a whole day, two steps can reach the same moment.
    if (!date || +date === previous) continue;
    // What lies beyond the last Date lies beyond the end too, if there is one.
    if (isNaN(+date) && end) return;
    if (isNaN(+date)) throw new RangeError("date out of range");
    const left = end ? (+end - +date) * direction : 1;
    if (left < 0 || (left === 0 && range.excludeEnd)) return;
    previous = +date;
    yield date;
  }
}

function isUtc({ begin, end, zone }: Zoned): boolean {
  return zone ? zone === "utc" : isUtcEdge(Number(begin)) && (!end || isUtcEdge(Number(end)));
}

/** Tells whether a time is a midnight in UTC, or in the last second before one. */
function isUtcEdge(time: number): boolean {
  const sinceMidnight = ((time % DAY) + DAY) % DAY;
  return sinceMidnight === 0 || sinceMidnight >= DAY - 1000;
}

/** The same local time of day, some days on. A zone that moves across the date line has no such day. */
function localDay(begin: Date, offset: number): Date | undefined {
  const date = new Date(begin);
  date.setDate(begin.getDate() + offset);
  // Where the clocks skip midnight, a day starts at 01:00, and the days after it must not.
  if (startOfDay(begin) === +begin) date.setHours(0, 0, 0, 0);
  const calendar = new Date(0);
  calendar.setUTCFullYear(begin.getFullYear(), begin.getMonth(), begin.getDate() + offset);
  if (isNaN(+date) || date.getDate() === calendar.getUTCDate()) return date;
  // The clocks have skipped that time, into the next day. The last moment of the right day stands in.
  const before = new Date(startOfDay(date) - 1);
  return before.getDate() === calendar.getUTCDate() ? before : undefined;
}

function startOfDay(date: Date): number {
  return new Date(date).setHours(0, 0, 0, 0);
}
