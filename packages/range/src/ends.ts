import { ArgumentError, compare, equal, type RangeLike } from "@ruby-collections/kernel";
import { brief, defineValueHint, isDate } from "@ruby-collections/kernel/internal";
import { dateLike } from "./date-classes.js";

/**
 * Which ends of a range are left out of it, and the calendar in which Dates step.
 *
 * @example
 * const open: RangeOptions = { excludeBegin: true, excludeEnd: true };
 * range(1, 4, open).toA(); // => [2, 3]
 */
export interface RangeOptions {
  /** Makes `1...5`. */
  excludeEnd?: boolean;
  /** Leaves out `begin`, which Ruby cannot. */
  excludeBegin?: boolean;
  /** The calendar that a range of Dates steps in. Left out, it is their class's own, or else UTC when every end is at the edge of a UTC day. */
  zone?: "utc" | "local";
}

/** A range, with the zone that it may have been given. */
export type Zoned = RangeLike & Pick<RangeOptions, "zone">;

/** Returns an end as it is stored, where an open one is `undefined`. */
export function toEnd<T>(value: T | null, open: number): T | undefined {
  if (typeof value === "number") return value === open ? undefined : value;
  if (value === undefined) throw new ArgumentError("bad value for range: undefined (use null for an open end)");
  return value ?? undefined;
}

/** Makes an end that is a Date give out copies, since a Date can be changed and a range cannot. */
export function guardDate(range: RangeLike, side: "begin" | "end"): void {
  const date = range[side];
  if (!isDate(date)) return;
  const time = +date;
  const kept = dateLike(date, time);
  Object.defineProperty(range, side, { get: () => dateLike(kept, time), enumerable: true });
}

export function checkEnds(begin: unknown, end: unknown): void {
  if (Number.isInteger(begin) && Number.isInteger(end)) return;
  const known = begin ?? end;
  if (known !== undefined && compare(known, end ?? known) === undefined)
    throw new ArgumentError(`bad value for range${defineValueHint(known, "compare")}`);
}

export function checkOptions(options: unknown): void {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`range options must be an object such as { excludeEnd: true }, not ${brief(options)}`);
  const { zone } = options as RangeOptions;
  if (zone !== undefined && zone !== "utc" && zone !== "local")
    throw new ArgumentError(`zone must be "utc" or "local", not ${brief(zone)}`);
}

/** Writes `1..5`, with `<` after an excluded beginning. */
export function notation({ begin, end, excludeBegin, excludeEnd }: RangeLike, write: (end: unknown) => string): string {
  const show = (value: unknown): string => (value == null && (begin ?? end) != null ? "" : write(value));
  return `${show(begin)}${excludeBegin ? "<" : ""}${excludeEnd ? "..." : ".."}${show(end)}`;
}

export function sameEnds(a: RangeLike, b: RangeLike): boolean {
  const parts = ({ begin, end, excludeBegin, excludeEnd, descending, zone }: Zoned) => [
    begin,
    end,
    !excludeBegin,
    !excludeEnd,
    !descending,
    zone,
  ];
  return equal(parts(a), parts(b));
}
