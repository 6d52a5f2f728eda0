import { compare, type RangeLike } from "@ruby-collections/kernel";
import {
  ascending,
  className,
  covers,
  isDate,
  isNumeric,
  isRange,
  isStepped,
  isTemporal,
} from "@ruby-collections/kernel/internal";
import { adjacent, isDiscrete } from "../neighbours.js";
import type { RubyRange } from "../ruby-range.js";

// The methods of RubyRange that ask what lies between its ends.

/** Tells whether nothing lies between one range's beginning and another's end. Ends that cannot be compared count. */
export function isGap({ begin, excludeBegin }: RangeLike, { end, excludeEnd }: RangeLike): boolean {
  if (begin == null || end == null) return false;
  const side = compare(begin, end) ?? 1;
  return side > 0 || (side === 0 && !!(excludeBegin || excludeEnd));
}

export function overlap(range: RangeLike, other: unknown): boolean {
  if (!isRange(other)) throw new TypeError(`wrong argument type ${className(other)} (expected Range)`);
  const a = ascending(range);
  const b = ascending(other);
  const unrelated = (x: unknown, y: unknown): boolean => x != null && y != null && compare(x, y) === undefined;
  return !(
    isGap(a, b) ||
    isGap(b, a) ||
    isGap(a, a) ||
    isGap(b, b) ||
    unrelated(a.begin, b.begin) ||
    unrelated(a.end, b.end)
  );
}

/** Finds the greatest element of a range, which may be any object of that shape. */
type MaxOf = (range: RangeLike) => unknown;

/** A value may have a `begin` and an `end` of its own. It is not taken for a range if it has an order. */
export const isRangeToCover = (value: unknown): value is RangeLike =>
  isRange(value) && !isStepped(value) && !("compareTo" in value);

export function cover(range: RangeLike, value: unknown, maxOf: MaxOf): boolean {
  return isRangeToCover(value) ? coversRange(range, value, maxOf) : covers(range, value);
}

export function isEmpty(range: RangeLike): boolean {
  const forward = ascending(range);
  const { begin, end, excludeBegin, excludeEnd } = forward;
  if (isGap(forward, forward)) return true;
  // Two neighbours that are both left out have nothing between them.
  return (
    !!excludeBegin && !!excludeEnd && end != null && isDiscrete(begin, false) && compare(adjacent(begin, 1), end) === 0
  );
}

export function include(range: RubyRange<unknown>, value: unknown): boolean {
  const sample = range.begin ?? range.end ?? value;
  if (isNumeric(sample) || isDate(sample) || isTemporal(sample)) return covers(range, value);
  if (range.begin === undefined || range.end === undefined)
    throw new TypeError("cannot determine inclusion in beginless/endless ranges");
  return range.any((element: unknown) => compare(element, value) === 0);
}

function coversRange(range: RangeLike, other: RangeLike, maxOf: MaxOf): boolean {
  const outer = ascending(range);
  const inner = ascending(other);
  if ((outer.begin != null && inner.begin == null) || (outer.end != null && inner.end == null) || isGap(inner, inner))
    return false;
  if (
    inner.begin != null &&
    !covers({ ...outer, excludeBegin: outer.excludeBegin && !inner.excludeBegin }, inner.begin)
  )
    return false;

  const side = outer.end == null ? (inner.end == null ? 0 : 1) : compare(outer.end, inner.end);
  if (side === undefined) return false;
  if (outer.excludeEnd || !inner.excludeEnd) return side > 0 || (side === 0 && !outer.excludeEnd === !inner.excludeEnd);
  if (side >= 0) return true;
  // Between two instants there are always others, though a range steps over them.
  if (isDate(inner.end)) return false;
  // Only the excluded end of the inner range sticks out, so its last element decides.
  try {
    return (compare(outer.end, maxOf(inner)) ?? -1) >= 0;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}
