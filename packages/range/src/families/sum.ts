import { Enumerable, RubyArray } from "@ruby-collections/core";
import type { RangeLike } from "@ruby-collections/kernel";
import { isStepped } from "@ruby-collections/kernel/internal";
import { unit } from "../stepping/elements.js";
import { isInteger, type Numeric, progression, total } from "../stepping/numbers.js";

/**
 * The `sum` of ranges and sequences, which adds integers by formula. It is a table and not a method of the two classes,
 * since an override would have to repeat Enumerable's eight overloads.
 */
export const summing = {
  sum(this: Enumerable<number> & RangeLike, ...args: unknown[]): unknown {
    const step = (isStepped(this) ? this.step : unit(this)) as Numeric;
    const whole = isInteger(this.begin) && isInteger(step) && args.every(isInteger);
    const terms = whole ? RubyArray.of(total(progression(this, step))) : this;
    return Enumerable.prototype.sum.apply(terms, args as never);
  },
};
