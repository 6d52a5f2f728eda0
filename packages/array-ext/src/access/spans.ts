import type { RangeLike } from "@ruby-collections/kernel";
import { brief, isRange, isStepped, offsets } from "@ruby-collections/kernel/internal";

export type Span = [start: number, length: number];

/** Ruby takes a sequence only in `slice`; elsewhere it fails as an index would. */
export function isPlainRange(value: unknown): value is RangeLike {
  return isRange(value) && !isStepped(value);
}

export function outOfRange(range: RangeLike): never {
  throw new RangeError(`${brief(range)} out of range`);
}

/** The span of a range that may run past the end of the array, but not begin before its start. */
export function strictSpan(range: RangeLike, size: number): Span {
  return offsets(range, size) ?? outOfRange(range);
}

/** How much of a span lies in an array. A start equal to the size leaves 0; one beyond it is no span at all, and -1. */
export function lengthWithin(span: Span, size: number): number {
  const start = span[0];
  return start < 0 || start > size || span[1] < 0 ? -1 : Math.min(span[1], size - start);
}
