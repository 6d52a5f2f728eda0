import { brief, isRange, isStepped, offsets, type RangeLike, toInteger } from "@ruby-collections/kernel";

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

export function countedSpan(start: unknown, length: unknown, size: number): Span {
  const first = toInteger(start);
  return [first < 0 ? first + size : first, toInteger(length)];
}

/** Cuts a span to fit. A start equal to the size is an empty span; one beyond it is none at all. */
export function clamp(span: Span | undefined, size: number): Span | undefined {
  if (!span || span[0] < 0 || span[0] > size || span[1] < 0) return undefined;
  return [span[0], Math.min(span[1], size - span[0])];
}
