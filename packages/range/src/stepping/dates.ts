import type { Zoned } from "../ends.js";

const DAY = 86_400_000;

/** Steps by calendar days, in the range's zone. */
export function* dates(range: Zoned, days: number): Generator<Date> {
  const begin = range.begin as Date;
  const end = range.end as Date | null | undefined;
  const utc = range.zone ? range.zone === "utc" : isUtcEdge(+begin) && (!end || isUtcEdge(+end));
  // Always counted from `begin`, so that an hour lost on one day is not carried on.
  for (let offset = 0; ; offset += days) {
    const date = utc || offset === 0 ? new Date(+begin + offset * DAY) : localDay(begin, offset);
    if (!date) continue;
    // What lies beyond the last Date lies beyond the end too, if there is one.
    if (isNaN(+date) && end) return;
    if (isNaN(+date)) throw new RangeError("date out of range");
    const left = end ? (+end - +date) * days : 1;
    if (left < 0 || (left === 0 && range.excludeEnd)) return;
    yield date;
  }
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
