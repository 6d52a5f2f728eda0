import { ArgumentError, type RangeLike } from "@ruby-collections/kernel";
import { className, describe, isDate, isObject } from "@ruby-collections/kernel/internal";
import { checkStep } from "./check-step.js";
import { signOf, toSpan } from "./date-durations.js";
import { dates, datesBySpan } from "./dates.js";
import { isMoment, isPlainDate, moments, toDuration } from "./durations.js";
import { elements, everyNth, unit } from "./elements.js";
import { isInteger } from "./numbers.js";
import { appending } from "./strings.js";

/** Checks the step of a range that is not numeric, and returns a way to start a pass over it. */
export function stepper(range: RangeLike, args: unknown[]): () => Iterable<unknown> {
  const { begin, end, excludeEnd = false, descending } = range;
  if (args.length === 0 && (begin == null || Array.isArray(begin)))
    throw new ArgumentError("step is required for non-numeric ranges");
  const step = args.length > 0 ? args[0] : unit(range);
  if (begin == null) throw new ArgumentError("#step for non-numeric beginless ranges is meaningless");
  if (typeof begin === "string" && typeof step === "string" && !descending) {
    return () => everyNth(appending(begin, end as string, step, excludeEnd), 1, range);
  }
  if (isMoment(begin) && !(isPlainDate(begin) && isInteger(step))) {
    const duration = toDuration(range, step);
    return () => everyNth(moments(range, duration, duration.sign), 1, range);
  }
  if (isDate(begin) && isObject(step)) {
    const span = toSpan(step);
    checkStep(range, signOf(span));
    return () => everyNth(datesBySpan(range, span), 1, range);
  }
  if (!isInteger(step))
    throw new TypeError(
      `a range of ${className(begin)} takes a whole number as its step, ${isDate(begin) ? "or a duration such as { hours: 12 }, " : ""}not ${describe(step)}`,
    );
  checkStep(range, step);
  if (isDate(begin)) return () => everyNth(dates(range, Number(step)), 1, range);
  if (isPlainDate(begin)) return stepper(range, [{ days: Number(step) }]);
  if (step < 0 && !descending) throw new ArgumentError("step can't be negative");
  return () => everyNth(elements({ begin, end, excludeEnd, descending }), Number(step) * unit(range), range);
}
