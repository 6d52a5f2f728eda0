import { ArgumentError, compare, type RangeLike } from "@ruby-collections/kernel";
import { ascending, comparisonFailure, describe, isRange, isStepped } from "@ruby-collections/kernel/internal";

/** Works out the ends of the part of a range that lies within bounds, from least to greatest. */
export function clamp(range: RangeLike, args: unknown[]): RangeLike {
  const own = ascending(range);
  const bounds = boundsOf(args);
  const { begin: min, end: max } = bounds;
  if (min != null && max != null && order(min, max) > 0)
    throw new ArgumentError("min argument must be less than or equal to max argument");

  const low = place(own.begin, bounds, -1);
  const high = place(own.end, bounds, 1);
  // Both ends lie beyond the same bound, so nothing is left.
  if (low.side !== 0 && low.side === high.side) return { begin: low.value, end: low.value, excludeEnd: true };
  return {
    begin: low.value,
    end: high.value,
    excludeBegin:
      low.side < 0 ? bounds.excludeBegin : own.excludeBegin || (bounds.excludeBegin && isAt(own.begin, min)),
    excludeEnd: high.side > 0 ? bounds.excludeEnd : own.excludeEnd || (bounds.excludeEnd && isAt(own.end, max)),
  };
}

function boundsOf(args: unknown[]): RangeLike {
  if (args.length === 0 || args.length > 2)
    throw new ArgumentError(`wrong number of arguments (given ${args.length}, expected 1..2)`);
  const [first, second] = args;
  if (args.length === 2) return { begin: first, end: second };
  if (isRange(first) && !isStepped(first)) return ascending(first);
  throw new TypeError(`wrong argument type ${describe(first)} (expected Range)`);
}

/** Moves an end inside the bounds, and says on which side of them it lay. An open end lies on the side `open`. */
function place(value: unknown, { begin: min, end: max }: RangeLike, open: -1 | 1): { value: unknown; side: number } {
  if (min != null && (value == null ? open < 0 : order(value, min) < 0)) return { value: min, side: -1 };
  if (max != null && (value == null ? open > 0 : order(value, max) > 0)) return { value: max, side: 1 };
  return { value, side: 0 };
}

const isAt = (value: unknown, bound: unknown): boolean => bound != null && compare(value, bound) === 0;

function order(a: unknown, b: unknown): number {
  const side = compare(a, b);
  if (side === undefined) throw new ArgumentError(`${comparisonFailure(a, b)}: comparator returned nil`);
  return side;
}
