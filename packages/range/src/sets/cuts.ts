import { order } from "@ruby-collections/kernel/internal";
import { adjacent, isDiscrete } from "../neighbours.js";

/**
 * A place between values: just below one, or just above it. Every kind of end is a cut, so nothing else need know which
 * ends are included. With no value, it is below or above them all.
 */
export interface Cut {
  readonly value: unknown;
  readonly side: -1 | 1;
}

export const below = (value: unknown): Cut => ({ value, side: -1 });
export const above = (value: unknown): Cut => ({ value, side: 1 });

export type CutOrder = (a: Cut, b: Cut) => number;

/** Among discrete values, the cut above one is the cut below the next. */
export function cutOrder(integers: boolean): CutOrder {
  const meet = (lower: Cut, upper: Cut): boolean =>
    lower.side > upper.side && isDiscrete(lower.value, integers) && order(adjacent(lower.value, 1), upper.value) === 0;
  return (a, b) => {
    if (a.value === undefined) return b.value === undefined ? a.side - b.side : a.side;
    if (b.value === undefined) return -b.side;
    const side = orderOfValues(a.value, b.value);
    if (side === 0) return a.side - b.side;
    return (side < 0 ? meet(a, b) : meet(b, a)) ? 0 : side;
  };
}

function orderOfValues(a: unknown, b: unknown): number {
  // `order` would first look for a class's own way to compare, which takes most of the time of a sort.
  return a instanceof Date && b instanceof Date && !("compareTo" in a) ? order(a.getTime(), b.getTime()) : order(a, b);
}
