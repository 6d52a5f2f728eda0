/**
 * Ruby's ranges over numbers, bigints, strings, Dates and your own classes, forwards or backwards.
 * Also at `ruby-collections`.
 *
 * @module range
 */
export { ArithmeticSequence } from "./arithmetic-sequence.js";
export type { RangeOptions } from "./ends.js";
export { type Interval, interval } from "./interval.js";
export { downto, range, type RangeEnd, times, upto } from "./range.js";
export { ReverseRange, reversible } from "./reverse-range.js";
export { RubyRange } from "./ruby-range.js";
export { RangeSet } from "./sets/range-set.js";
export type { DateDuration } from "./stepping/date-durations.js";
