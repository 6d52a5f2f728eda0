import { ArgumentError, type RangeLike } from "@ruby-collections/kernel";
import { className, describe, isNumeric } from "@ruby-collections/kernel/internal";

/** Refuses a step that could never reach the end. */
export function checkStep(range: RangeLike, step: unknown): asserts step is number | bigint {
  if (!isNumeric(step))
    throw new TypeError(`${describe(step)} can't be coerced into ${className(range.begin ?? range.end)}`);
  if (step == 0 || step !== step) throw new ArgumentError(`step can't be ${step}`);
  if (range.descending && step > 0) throw new ArgumentError("step can't be positive on a ReverseRange");
}
