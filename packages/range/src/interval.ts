import { ArgumentError } from "@ruby-collections/kernel";
import { checkOptions, type RangeOptions } from "./ends.js";
import type { Instance, RangeEnd, Widen } from "./range.js";
import { RubyRange } from "./ruby-range.js";

/**
 * A range that has both its ends, as `interval` makes and a RangeSet holds.
 *
 * @example
 * const length = ({ begin, end }: Interval<number>) => end - begin;
 * length(interval(9, 17)); // => 8
 */
export interface Interval<out T> extends RubyRange<T> {
  /** Where it starts. */
  readonly begin: T;
  /** Where it stops. */
  readonly end: T;
}

/**
 * Makes Ruby's `begin...end`, a range that leaves out its end. Neither end may be open, so neither is ever `undefined`.
 *
 * @throws ArgumentError when an end is nil or an infinity, or the ends cannot be compared.
 * @example
 * interval(0, 3).toA(); // => [0, 1, 2]
 * interval(9, 17).end - 1; // => 16
 */
export function interval<T extends RangeEnd>(
  begin: T,
  end: NoInfer<Widen<T>>,
  options?: Omit<RangeOptions, "excludeEnd">,
): Interval<Widen<T>>;
export function interval<T extends object>(
  begin: Instance<T>,
  end: NoInfer<T>,
  options?: Omit<RangeOptions, "excludeEnd">,
): Interval<T>;
export function interval(begin: unknown, end: unknown, options: RangeOptions = {}): unknown {
  if (begin == null || end == null || begin === -Infinity || end === Infinity)
    throw new ArgumentError("an interval needs both its ends; for an open end, use range with { excludeEnd: true }");
  checkOptions(options);
  if (options.excludeEnd === false) throw new ArgumentError("an interval leaves out its end; to include it, use range");
  return new RubyRange(begin, end, { excludeBegin: options.excludeBegin, excludeEnd: true, zone: options.zone });
}
