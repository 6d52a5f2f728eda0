import { ArgumentError, compare, equal, type RangeLike } from "@ruby-collections/kernel";
import { brief, isDate } from "@ruby-collections/kernel/internal";

/**
 * Which ends of a range are left out of it.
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
}

/** Returns an end as it is stored, where an open one is `undefined`. */
export function toEnd<T>(value: T | null, open: number): T | undefined {
  if (typeof value === "number") return value === open ? undefined : value;
  if (value === undefined) throw new ArgumentError("bad value for range: undefined (use null for an open end)");
  // Copied, since a Date can be changed and a range cannot.
  return isDate(value) ? (new Date(value) as T) : (value ?? undefined);
}

export function checkEnds(begin: unknown, end: unknown): void {
  if (Number.isInteger(begin) && Number.isInteger(end)) return;
  const known = begin ?? end;
  if (known !== undefined && compare(known, end ?? known) === undefined) throw new ArgumentError("bad value for range");
}

export function checkOptions(options: unknown): void {
  if (typeof options === "object" && options !== null) return;
  throw new TypeError(`range options must be an object such as { excludeEnd: true }, not ${brief(options)}`);
}

/** Writes `1..5`, with `<` after an excluded beginning. */
export function notation({ begin, end, excludeBegin, excludeEnd }: RangeLike, write: (end: unknown) => string): string {
  const show = (value: unknown): string => (value == null && (begin ?? end) != null ? "" : write(value));
  return `${show(begin)}${excludeBegin ? "<" : ""}${excludeEnd ? "..." : ".."}${show(end)}`;
}

export function sameEnds(a: RangeLike, b: RangeLike): boolean {
  const parts = ({ begin, end, excludeBegin, excludeEnd, descending }: RangeLike) => [
    begin,
    end,
    !excludeBegin,
    !excludeEnd,
    !descending,
  ];
  return equal(parts(a), parts(b));
}
