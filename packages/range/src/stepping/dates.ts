import { dateLike, hasOwnCalendar } from "../date-classes.js";
import type { Zoned } from "../ends.js";
import { addSpan, signOf, type Span } from "./date-durations.js";

const DAY = 86_400_000;
const LAST_TIME = 100_000_000 * DAY;

/** Steps by calendar days, in the range's zone. */
export function dates(range: Zoned, days: number): Generator<Date> {
  const { begin, utc } = calendarOf(range);
  return untilEnd(range, days, (count) =>
    utc || count === 0 ? +begin + count * days * DAY : localDay(begin, count * days),
  );
}

/** Steps by a duration, in the range's zone. */
export function datesBySpan(range: Zoned, span: Span): Generator<Date> {
  const { begin, utc } = calendarOf(range);
  return untilEnd(range, signOf(span), (count) => addSpan(begin, span, count, utc));
}

/** Gives a beginning whose local methods work in the range's calendar, unless that is UTC. */
function calendarOf(range: Zoned): { begin: Date; utc: boolean } {
  const begin = range.begin as Date;
  return !range.zone && hasOwnCalendar(begin) ? { begin, utc: false } : { begin: new Date(+begin), utc: isUtc(range) };
}

/** Gives a Date for the time after each count of steps. They are counted from `begin`, so a short day or month is not carried on. */
function* untilEnd(range: Zoned, direction: number, after: (count: number) => number | undefined): Generator<Date> {
  const begin = range.begin as Date;
  const end = range.end as Date | null | undefined;
  let previous = NaN;
  for (let count = 0; ; count++) {
    const time = after(count);
    // Where a zone has skipped a whole day, two steps can reach the same moment.
    if (time === undefined || time === previous) continue;
    const isValid = Math.abs(time) <= LAST_TIME;
    // What lies beyond the last Date lies beyond the end too, if there is one.
    if (!isValid && end) return;
    if (!isValid) throw new RangeError("date out of range");
    const left = end ? (+end - time) * direction : 1;
    if (left < 0 || (left === 0 && range.excludeEnd)) return;
    previous = time;
    yield dateLike(begin, time);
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
function localDay(begin: Date, offset: number): number | undefined {
  const date = dateLike(begin, +begin);
  date.setDate(begin.getDate() + offset);
  // Where the clocks skip midnight, a day starts at 01:00, and the days after it must not.
  if (startOfDay(begin) === +begin) date.setHours(0, 0, 0, 0);
  const calendar = new Date(0);
  calendar.setUTCFullYear(begin.getFullYear(), begin.getMonth(), begin.getDate() + offset);
  if (isNaN(+date) || date.getDate() === calendar.getUTCDate()) return +date;
  // The clocks have skipped that time, into the next day. The last moment of the right day stands in.
  const before = dateLike(date, startOfDay(date) - 1);
  return before.getDate() === calendar.getUTCDate() ? +before : undefined;
}

function startOfDay(date: Date): number {
  return dateLike(date, +date).setHours(0, 0, 0, 0);
}
