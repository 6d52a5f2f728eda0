import { ArgumentError, compare, type RangeLike } from "@ruby-collections/kernel";
import { brand, brief, isRange, isStepped, type Nil } from "@ruby-collections/kernel/internal";
import type { RangeOptions, Zoned } from "./ends.js";
import { isGap } from "./families/covering.js";
import { RubyRange } from "./ruby-range.js";
import { strings } from "./stepping/strings.js";

/**
 * A range that runs downwards, over integers, single characters, Dates and objects with `pred()`. It covers the same
 * values as the forward range, takes only negative steps, and as an index selects in reverse.
 *
 * @example
 * new ReverseRange(7, 3).step(-2).toA(); // => [7, 5, 3]
 */
export class ReverseRange<T> extends RubyRange<T> {
  /** @throws ArgumentError when an end is excluded, since it would be unclear which was meant. */
  constructor(begin: T | null, end: T | null, options?: RangeOptions) {
    super(begin, end, options, true);
    if (this.excludeBegin || this.excludeEnd) throw new ArgumentError("a backward range can't exclude an end");
    if (new.target === ReverseRange) Object.freeze(this);
  }

  /**
   * Returns the part of the range that lies within the bounds, which still runs downwards. It cannot exclude an end, so
   * it stops at the element before a bound that is excluded.
   *
   * @remarks Returns the part that lies within another range.
   * @example
   * new ReverseRange(9, 1).clamp(3, 5).toA(); // => [5, 4, 3]
   */
  override clamp(bounds: RangeLike<T>): RubyRange<T>;
  /** Returns the part that lies between `min` and `max`. `null` is no bound. */
  override clamp(min: T | Nil, max: T | Nil): RubyRange<T>;
  override clamp(...args: unknown[]): unknown {
    const part = super.clamp(...(args as [T, T]));
    if (isGap(part, part)) return part;
    const { begin = null, end = null, zone } = part;
    const top = part.excludeEnd ? secondOf(new ReverseRange(end, begin, { zone })) : end;
    const bottom = part.excludeBegin ? secondOf(new RubyRange(begin, end, { zone })) : begin;
    if (top === undefined || bottom === undefined) return new RubyRange(begin, begin, { excludeEnd: true, zone });
    return new ReverseRange(top, bottom, { zone });
  }

  /**
   * Writes the range so that it cannot be taken for an empty forward one.
   *
   * @example
   * new ReverseRange(7, 3).inspect(); // => "#<ReverseRange 7..3>"
   */
  override inspect(): string {
    return `#<ReverseRange ${super.inspect()}>`;
  }

  /** @internal A field, since a statement would keep the class in bundles that never use it. */
  static readonly branded = /* @__PURE__ */ brand(this, "ReverseRange");
}

function secondOf<T>(range: RubyRange<T>): T | undefined {
  return range.first(2)[1];
}

/**
 * Returns a range that runs from `begin` to `end`, whichever is greater. One that already does is returned as it is.
 *
 * @throws ArgumentError when the range points back and excludes an end.
 * @example
 * reversible(range(7, 3)).toA(); // => [7, 6, 5, 4, 3]
 * reversible(range(3, 5)).toA(); // => [3, 4, 5]
 */
export function reversible<T>(range: RangeLike<T>): RubyRange<T> {
  if (!isRange(range) || isStepped(range)) throw new TypeError(`reversible takes a range, not ${brief(range)}`);
  const { begin = null, end = null, excludeBegin, excludeEnd, descending = false } = range;
  const side = begin === null || end === null ? 0 : compare(begin, end);
  // "9".."11" counts up, though "9" sorts after "11".
  const back = side
    ? side > 0 && (typeof begin !== "string" || !!strings(begin, end as string, false).next().done)
    : descending;
  if (range instanceof RubyRange && back === descending) return range;
  return new (back ? ReverseRange : RubyRange)(begin, end, { excludeBegin, excludeEnd, zone: (range as Zoned).zone });
}
