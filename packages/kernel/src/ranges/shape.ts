/**
 * Anything shaped like a range. `null`, `undefined` and an outward infinity are open ends.
 *
 * @example
 * const tail: RangeLike<number> = { begin: 1, end: null };
 * RubyArray.of("a", "b", "c").slice(tail); // => ["b", "c"]
 */
export interface RangeLike<T = unknown> {
  readonly begin: T | null | undefined;
  readonly end: T | null | undefined;
  readonly excludeEnd?: boolean;
  readonly excludeBegin?: boolean;
  /** Set when `begin` is the high end, as on a ReverseRange. */
  readonly descending?: boolean;
  /** A number here makes it an arithmetic sequence. */
  readonly step?: unknown;
}

/**
 * Tells whether a value is shaped like a range or an arithmetic sequence.
 *
 * @example
 * isRange({ begin: 1, end: 3 }); // => true
 */
export function isRange(value: unknown): value is RangeLike {
  return typeof value === "object" && value !== null && "begin" in value && "end" in value;
}

/**
 * Tells whether a range carries a step.
 *
 * @example
 * isStepped(range(1, 9).step(2)); // => true
 */
export function isStepped(range: RangeLike): boolean {
  return typeof range.step === "number" || typeof range.step === "bigint";
}

/**
 * Returns a range that covers the same values with its low end first.
 *
 * @example
 * ascending(new ReverseRange(7, 3)); // => { begin: 3, end: 7 }
 */
export function ascending<T>(range: RangeLike<T>): RangeLike<T> {
  return range.descending ? { begin: range.end, end: range.begin } : range;
}
