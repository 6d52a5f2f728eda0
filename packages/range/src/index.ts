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

// So that a user's declaration file can name our results, where pnpm lets it see only this package.
export type * from "@ruby-collections/core";
