import { toInteger } from "../values/convert.js";
import { ascending, type RangeLike } from "./shape.js";

/**
 * Turns a range of indices into `[start, length]` for an array of the given size. Neither is cut to fit the
 * array. Gives `undefined` when the range begins before the first element.
 *
 * @example
 * offsets({ begin: -2, end: 9 }, 5); // => [3, 7]
 */
export function offsets(range: RangeLike, size: number): [start: number, length: number] | undefined {
  const { begin, end, excludeBegin, excludeEnd } = ascending(range);
  const start = begin == null || begin === -Infinity ? 0 : toOffset(begin, size) + (excludeBegin ? 1 : 0);
  const stop = end == null || end === Infinity ? size : toOffset(end, size) + (excludeEnd ? 0 : 1);
  return start < 0 ? undefined : [start, Math.max(stop - start, 0)];
}

/** Reads an index, counting from the end when it is negative. */
export function toOffset(index: unknown, size: number): number {
  const whole = toInteger(index);
  return whole < 0 ? whole + size : whole;
}
