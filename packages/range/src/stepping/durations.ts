import { ArgumentError, type RangeLike } from "@ruby-collections/kernel";
import {
  className,
  describe,
  isObject,
  isTemporal,
  order,
  type TemporalValue,
} from "@ruby-collections/kernel/internal";
import { checkStep } from "./check-step.js";
import type { DateDuration } from "./date-durations.js";

const UNITS = [
  "years",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
  "microseconds",
  "nanoseconds",
] as const;

const STEP_UNITS: Record<string, string> = { "Temporal.PlainDate": "days", "Temporal.PlainYearMonth": "months" };

type Amounts = { readonly [Unit in (typeof UNITS)[number]]?: number | undefined };

/** A Duration, or an object such as `{ months: 1 }`, for a range of Dates or of Temporal's values. */
export type DurationFor<T> = T extends { until: unknown; add: unknown }
  ? Amounts
  : T extends Date
    ? DateDuration
    : never;

interface Duration extends Amounts {
  readonly constructor: { from(step: unknown): Duration };
  readonly sign: number;
  total(unit: "days"): number;
}

interface Moment extends TemporalValue {
  add(amounts: Amounts): Moment;
  subtract(amounts: Amounts): Moment;
  until(other: Moment): Duration;
}

/** Tells whether a value is one of Temporal's that a Duration can be added to. */
export function isMoment(value: unknown): value is Moment {
  return isTemporal(value) && "until" in value;
}

export function isPlainDate(value: unknown): value is Moment {
  return isTemporal(value) && value[Symbol.toStringTag] === "Temporal.PlainDate";
}

export const isPlainTime = (moment: Moment): boolean => moment[Symbol.toStringTag] === "Temporal.PlainTime";

/** A step that works on a range of Temporal's values, as it would be typed. */
export function exampleStep({ begin, descending }: RangeLike): string {
  const unit = STEP_UNITS[(begin as Moment)[Symbol.toStringTag]] ?? "hours";
  return `{ ${unit}: ${descending ? -1 : 1} }`;
}

/** Gives nothing when the sum would lie beyond the values that Temporal has. */
function tryAdding(moment: Moment, amounts: Amounts): Moment | undefined {
  try {
    return moment.add(amounts);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Reads a step as a Duration of the beginning's own Temporal, and refuses one that could never reach the end. */
export function toDuration(range: RangeLike, step: unknown): Duration {
  const begin = range.begin as Moment;
  if (!isObject(step))
    throw new TypeError(
      `a range of ${className(begin)} takes a Duration such as ${exampleStep(range)} as its step, not ${describe(step)}`,
    );
  const duration = begin.until(begin).constructor.from(step);
  checkStep(range, duration.sign);
  const wraps = isPlainTime(begin) && Math.abs(duration.total("days")) >= 1;
  if (wraps || order(tryAdding(begin, duration) ?? begin.subtract(duration), begin) === 0)
    throw new ArgumentError(`a step of ${duration} does not move a ${className(begin)} on`);
  return duration;
}

/** Adds each multiple of the step to the beginning, so that a short month does not shorten those after it. */
export function* moments({ begin, end, excludeEnd }: RangeLike, step: Amounts, sign: number): Generator<unknown> {
  const units = UNITS.filter((unit) => step[unit]);
  let previous: Moment | undefined;
  for (let count = 0; ; count++) {
    const amounts = Object.fromEntries(units.map((unit) => [unit, step[unit]! * count]));
    // What lies beyond Temporal's last value lies beyond the end too, if there is one.
    const current = end == null ? (begin as Moment).add(amounts) : tryAdding(begin as Moment, amounts);
    if (!current) return;
    const progress = previous ? order(current, previous) * sign : 1;
    const side = end == null ? -1 : order(current, end) * sign;
    // A PlainTime goes round at midnight.
    if (progress < 0 || side > 0 || (side === 0 && excludeEnd)) return;
    if (progress > 0) yield current;
    previous = current;
  }
}
