import { ascending, className, compare, covers, isRange, type RangeLike } from "@ruby-collections/kernel";
import { isInteger } from "./stepping/numbers.js";

// Questions that the two ends can answer without a walk between them.

/** Tells whether nothing lies between one range's beginning and another's end. Ends that cannot be compared count. */
function isGap({ begin, excludeBegin }: RangeLike, { end, excludeEnd }: RangeLike): boolean {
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

/** @param greatest Finds the inner range's last element, for when only its excluded end sticks out. */
export function coversRange(range: RangeLike, other: RangeLike, greatest: () => unknown): boolean {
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
  try {
    return side >= 0 || (compare(outer.end, greatest()) ?? -1) >= 0;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** The least or greatest value of an ascending range, if its ends alone can tell. */
export function bound(range: RangeLike, side: "begin" | "end"): unknown {
  const { begin, end } = range;
  const [value, other, excluded] = side === "begin" ? [begin, end, range.excludeBegin] : [end, begin, range.excludeEnd];
  if (!excluded) return isGap(range, range) ? undefined : value;
  if (isGap({ begin, end }, { begin, end })) return undefined;
  if (!isInteger(value)) throw new TypeError(`cannot exclude non Integer ${side} value`);
  if (isGap(range, range)) return undefined;
  if (side === "end" && !isInteger(other ?? value))
    throw new TypeError("cannot exclude end value with non Integer begin value");
  const by = side === "begin" ? 1 : -1;
  const inside = typeof value === "bigint" ? value + BigInt(by) : value + by;
  return covers(range, inside) ? inside : undefined;
}
