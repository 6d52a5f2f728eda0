import { Enumerable, RubyArray } from "@ruby-collections/core";
import type { RangeLike } from "@ruby-collections/kernel";
import { ascending, covers, isNumeric, toCount } from "@ruby-collections/kernel/internal";
import type { RubyRange } from "../ruby-range.js";
import { elements } from "../stepping/elements.js";
import { isInteger } from "../stepping/numbers.js";
import { isGap } from "./covering.js";

// The methods of RubyRange that pick elements from one end. They work from the ends alone where they can.

type Range = RubyRange<unknown>;

const NEGATIVE_COUNT = "negative array size (or size too big)";

/** Calls the method that a range overrides, which goes through every element. */
function byWalking(range: Range, method: "first" | "min" | "max", args: unknown[]): unknown {
  return Reflect.apply(Enumerable.prototype[method], range, args);
}

export function first(range: Range, args: unknown[]): unknown {
  if (range.begin === undefined) throw new RangeError("cannot get the first element of beginless range");
  if (args.length === 0) return range.excludeBegin ? byWalking(range, "first", []) : range.begin;
  const count = toCount(args[0], NEGATIVE_COUNT);
  // Fails if the range cannot be iterated, even for a count of 0.
  elements(range);
  return range.take(count);
}

export function last(range: Range, args: unknown[]): unknown {
  if (range.end === undefined) throw new RangeError("cannot get the last element of endless range");
  if (args.length === 0) return range.end;
  if (!isInteger(range.begin ?? range.end)) return RubyArray.from(range).last(args[0] as number);
  return range.reverseEach().take(toCount(args[0], "negative array size")).reverse();
}

export function min(range: Range, args: unknown[]): unknown {
  const { begin, end } = ascending(range);
  const custom = typeof args.at(-1) === "function";
  if (begin == null) throw new RangeError("cannot get the minimum of beginless range");
  if (end == null && custom)
    throw new RangeError("cannot get the minimum of endless range with custom comparison method");
  if (custom || (args.length > 0 && range.descending && !isNumeric(begin))) return byWalking(range, "min", args);
  if (args.length > 0) return range.descending ? range.reverseEach().first(args[0] as number) : first(range, args);
  return range.excludeBegin && !isNumeric(begin) ? range.first() : bound(ascending(range), "begin");
}

export function max(range: Range, args: unknown[]): unknown {
  const { begin, end } = ascending(range);
  if (end == null) throw new RangeError("cannot get the maximum of endless range");
  if (typeof args.at(-1) !== "function" && (!range.excludeEnd || isNumeric(end))) {
    if (args.length === 0) return bound(ascending(range), "end");
    const count = toCount(args[0], NEGATIVE_COUNT);
    if (range.descending) return range.take(count);
    // Fails if the range cannot be iterated, even for a count of 0.
    if (!isInteger(begin ?? end)) elements(range);
    if (isNumeric(end)) return range.reverseEach().take(count);
  }
  if (begin == null) throw new RangeError("cannot get the maximum of beginless range with custom comparison method");
  return byWalking(range, "max", args);
}

/** The least or greatest value of an ascending range, if its ends alone can tell. */
function bound(range: RangeLike, side: "begin" | "end"): unknown {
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
