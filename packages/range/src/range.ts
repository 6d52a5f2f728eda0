import type { Comparable, Enumerator } from "@ruby-collections/core";
import type { RangeLike } from "@ruby-collections/kernel";
import { brief, type Knowledge, type LastForms, type Widened } from "@ruby-collections/kernel/internal";
import { type Call, enumerate } from "./call-enumerator.js";
import type { RangeOptions } from "./ends.js";
import { ReverseRange } from "./reverse-range.js";
import { RubyRange } from "./ruby-range.js";
import { unit } from "./stepping/elements.js";
import { integersOf } from "./stepping/integers.js";

/**
 * What a range can run between. Iterating over your own class also takes `succ()`, and descending, `pred()`.
 *
 * @example
 * const start: RangeEnd = new Date(0);
 */
export type RangeEnd = number | bigint | string | Date | Comparable | readonly unknown[];

/** An instance of a class, which may be Temporal's or one given to `defineValue`. A plain object has no order. */
export type Instance<T> = T & (T extends Record<string, unknown> ? never : unknown);

type AnyEnd = RangeEnd | object;

export type Widen<T> = {
  known: T extends number ? number : T extends bigint ? bigint : T extends string ? string : T;
  generic: Widened<T>;
}[Knowledge<T>];

/**
 * Makes Ruby's `begin..end`. `null` or an infinity is an open end. A range that points back is empty, unless it is
 * passed through `reversible`.
 *
 * @throws ArgumentError when an end is `undefined`, or the ends cannot be compared.
 * @example
 * range(1, 4, { excludeEnd: true }).toA(); // => [1, 2, 3]
 * range("a", null).first(2); // => ["a", "b"]
 */
export function range<T extends RangeEnd>(
  begin: T,
  end: NoInfer<Widen<T>> | null,
  options?: RangeOptions,
): RubyRange<Widen<T>>;
export function range<T extends RangeEnd = number>(
  begin: T | null,
  end: T | null,
  options?: RangeOptions,
): RubyRange<Widen<T>>;
export function range<T extends object>(
  begin: Instance<T>,
  end: NoInfer<T> | null,
  options?: RangeOptions,
): RubyRange<T>;
export function range<T extends object>(begin: null, end: Instance<T>, options?: RangeOptions): RubyRange<T>;
export function range<Args extends unknown[] = never>(
  ...args: LastForms<Args, [begin: AnyEnd | null, end: AnyEnd | null, options?: RangeOptions]>
): RubyRange<AnyEnd>;
export function range(begin: unknown, end: unknown, options?: RangeOptions): unknown {
  return new RubyRange(begin, end, options);
}

/**
 * Counts up from one value to another. With a block, it returns `from`. Ruby's `Integer#upto`.
 *
 * @remarks Without a block, returns an Enumerator of the values from `from` up to `to`.
 * @example
 * upto(1, 3).toA(); // => [1, 2, 3]
 */
export function upto<T extends RangeEnd>(from: T, to: NoInfer<Widen<T>>): Enumerator<Widen<T>, Widen<T>>;
export function upto<T extends RangeEnd>(from: T, to: NoInfer<Widen<T>>, block: (element: Widen<T>) => unknown): T;
/** Without a block, returns an Enumerator of the values from `from` up to `to`. */
export function upto<T extends object>(from: Instance<T>, to: NoInfer<T>): Enumerator<T, T>;
export function upto<T extends object>(from: Instance<T>, to: NoInfer<T>, block: (element: T) => unknown): T;
export function upto<Args extends unknown[] = never>(
  ...args: LastForms<Args, [from: AnyEnd, to: AnyEnd, block: (element: never) => unknown]>
): AnyEnd;
export function upto(from: unknown, to: unknown, block?: unknown): unknown {
  return count([from, "upto", to], block, { begin: from, end: to });
}

/**
 * Counts down from one value to another. With a block, it returns `from`. Ruby's `Integer#downto`.
 *
 * @remarks Without a block, returns an Enumerator of the values from `from` down to `to`.
 * @example
 * downto(3, 1).toA(); // => [3, 2, 1]
 */
export function downto<T extends RangeEnd>(from: T, to: NoInfer<Widen<T>>): Enumerator<Widen<T>, Widen<T>>;
export function downto<T extends RangeEnd>(from: T, to: NoInfer<Widen<T>>, block: (element: Widen<T>) => unknown): T;
/** Without a block, returns an Enumerator of the values from `from` down to `to`. */
export function downto<T extends object>(from: Instance<T>, to: NoInfer<T>): Enumerator<T, T>;
export function downto<T extends object>(from: Instance<T>, to: NoInfer<T>, block: (element: T) => unknown): T;
export function downto<Args extends unknown[] = never>(
  ...args: LastForms<Args, [from: AnyEnd, to: AnyEnd, block: (element: never) => unknown]>
): AnyEnd;
export function downto(from: unknown, to: unknown, block?: unknown): unknown {
  return count([from, "downto", to], block, { begin: from, end: to, descending: true });
}

/**
 * Counts from 0 to just below a whole number. With a block, it returns that number. Ruby's `Integer#times`.
 *
 * @remarks Without a block, returns an Enumerator of the numbers from 0 to just below `limit`.
 * @example
 * times(3).map((i) => i * 2); // => [0, 2, 4]
 */
export function times(limit: number): Enumerator<number, number>;
export function times(limit: number, block: (index: number) => unknown): number;
export function times(limit: number, block?: unknown): unknown {
  if (!Number.isInteger(limit)) throw new TypeError(`times needs a whole number, not ${brief(limit)}`);
  return count([limit, "times"], block, { begin: 0, end: limit, excludeEnd: true });
}

/** Whole numbers need no range, which would take longer to make than a short count does to run. */
function count(call: Call, block: unknown, ends: RangeLike): unknown {
  const { begin, end, excludeEnd, descending } = ends;
  const integers = end == null ? undefined : integersOf(ends, unit(ends));
  const values = integers ?? (descending ? new ReverseRange(begin, end) : new RubyRange(begin, end, { excludeEnd }));
  return enumerate(
    call,
    block,
    () => values,
    () => values.size,
    integers ? ends : (values as RangeLike),
  );
}
