import { ArgumentError } from "@ruby-collections/kernel";
import { brief, hintFor, isTemporal, nearestKey } from "@ruby-collections/kernel/internal";
import { dateLike } from "../date-classes.js";

/**
 * A step for a range of Dates. Every amount is a whole number, and they all have the same sign.
 *
 * @example
 * const quarter: DateDuration = { months: 3 };
 * range(new Date("2024-01-01"), new Date("2024-12-31")).step(quarter).count(); // => 4
 */
export interface DateDuration {
  readonly years?: number | undefined;
  readonly months?: number | undefined;
  readonly weeks?: number | undefined;
  readonly days?: number | undefined;
  readonly hours?: number | undefined;
  readonly minutes?: number | undefined;
  readonly seconds?: number | undefined;
  readonly milliseconds?: number | undefined;
}

/** A duration in the three units that cannot be turned into each other. */
export interface Span {
  months: number;
  days: number;
  milliseconds: number;
}

const UNITS: Record<keyof DateDuration, [keyof Span, number]> = {
  years: ["months", 12],
  months: ["months", 1],
  weeks: ["days", 7],
  days: ["days", 1],
  hours: ["milliseconds", 3_600_000],
  minutes: ["milliseconds", 60_000],
  seconds: ["milliseconds", 1000],
  milliseconds: ["milliseconds", 1],
};

/** Reads a duration, and refuses one that Temporal would, or that has no length. */
export function toSpan(duration: object): Span {
  checkUnits(duration as Record<string, unknown>);
  const span = { months: 0, days: 0, milliseconds: 0 };
  const signs = new Set<number>();
  for (const [unit, [part, size]] of Object.entries(UNITS)) {
    const { [unit as keyof DateDuration]: amount = 0 } = duration as DateDuration;
    if (!Number.isInteger(amount))
      throw new ArgumentError(`a step takes a whole number of ${unit}, not ${brief(amount)}`);
    if (amount !== 0) signs.add(Math.sign(amount));
    span[part] += amount * size;
  }
  if (signs.size === 0) throw new ArgumentError("step can't be 0: the duration has no length");
  if (signs.size > 1) throw new ArgumentError("a step can't have both positive and negative amounts");
  return span;
}

function checkUnits(duration: Record<string, unknown>): void {
  // A Temporal.Duration has two units that are too small for a Date, and they are not its own keys.
  const given = isTemporal(duration)
    ? ["microseconds", "nanoseconds"].filter((unit) => duration[unit])
    : Object.keys(duration);
  const unknown = given.find((unit) => !Object.hasOwn(UNITS, unit));
  if (unknown === undefined) return;
  const hint = hintFor(nearestKey(UNITS, unknown)) || `. The units are ${Object.keys(UNITS).join(", ")}`;
  throw new ArgumentError(`unknown unit ${brief(unknown)} in a step of Dates${hint}`);
}

export function signOf({ months, days, milliseconds }: Span): number {
  return Math.sign(months || days || milliseconds);
}

/** Adds a span `times` times, as Temporal does: first on the calendar, keeping the time of day, and then on the clock. */
export function addSpan(begin: Date, span: Span, times: number, utc: boolean): number {
  const date = dateLike(begin, +begin);
  // Setting the same day again could move a time that the clocks show twice.
  if (times !== 0 && (span.months !== 0 || span.days !== 0)) {
    const year = utc ? date.getUTCFullYear() : date.getFullYear();
    const month = (utc ? date.getUTCMonth() : date.getMonth()) + span.months * times;
    const day = Math.min(utc ? date.getUTCDate() : date.getDate(), daysIn(year, month)) + span.days * times;
    if (utc) date.setUTCFullYear(year, month, day);
    else date.setFullYear(year, month, day);
  }
  return +date + span.milliseconds * times;
}

function daysIn(year: number, month: number): number {
  // The calendar repeats every 400 years, so this stays within what a Date can hold.
  return new Date(Date.UTC(2400 + (year % 400), (month % 4800) + 1, 0)).getUTCDate();
}
