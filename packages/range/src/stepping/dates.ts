const DAY = 86_400_000;

/** Steps by calendar days: in UTC when every given end is a UTC midnight, and otherwise in local time. */
export function* dates(begin: Date, end: Date | undefined, days: number, excludeEnd: boolean): Generator<Date> {
  const utc = +begin % DAY === 0 && +(end ?? 0) % DAY === 0;
  // Where the clocks skip midnight, a day starts at 01:00, and the days after it must not.
  const wholeDays = new Date(begin).setHours(0, 0, 0, 0) === +begin;
  let previous = NaN;

  // Always counted from `begin`, so that an hour lost on one day is not carried on.
  for (let offset = 0; ; offset += days) {
    const date = new Date(utc ? +begin + offset * DAY : begin);
    if (!utc && offset !== 0) {
      date.setDate(begin.getDate() + offset);
      if (wholeDays) date.setHours(0, 0, 0, 0);
    }
    if (isNaN(+date)) throw new RangeError("date out of range");
    const left = end ? (+end - +date) * days : 1;
    if (left < 0 || (left === 0 && excludeEnd)) return;
    // A zone that moves across the date line leaves out a whole day.
    if (+date !== previous) yield date;
    previous = +date;
  }
}
