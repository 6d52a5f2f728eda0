import { Enumerable, RubyArray } from "@ruby-collections/core";
import { inspect, type RangeLike } from "@ruby-collections/kernel";
import { define, isStepped } from "@ruby-collections/kernel/internal";
import { unit } from "./stepping/elements.js";
import { isInteger, type Numeric, progression, total } from "./stepping/numbers.js";

type Self = Enumerable<number> & RangeLike;

/** Gives ranges and sequences the members that they share, and whose types are inherited or hidden. */
export function defineShared(type: { prototype: object }): void {
  define(type.prototype, {
    sum(this: Self, ...args: unknown[]): unknown {
      const step = (isStepped(this) ? this.step : unit(this)) as Numeric;
      const whole = isInteger(this.begin) && isInteger(step) && args.every(isInteger);
      const terms = whole ? RubyArray.of(total(progression(this, step))) : this;
      return Enumerable.prototype.sum.apply(terms, args as never);
    },

    // The native `slice` would otherwise read a range as NaN, and so as 0.
    [Symbol.toPrimitive](this: Self, hint: string): string {
      if (hint !== "number") return this.toString();
      throw new TypeError(`${inspect(this)} is not a number; to slice a native array by a range, use rbSlice`);
    },

    [Symbol.for("nodejs.util.inspect.custom")](this: Self): string {
      return inspect(this);
    },
  });
}
