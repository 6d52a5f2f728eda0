import { compare, hashCode } from "@ruby-collections/kernel";
import { isDate, isNumeric } from "@ruby-collections/kernel/internal";
import { isDiscrete } from "../neighbours.js";
import { isMoment } from "../stepping/durations.js";
import { limitsOf, type Span } from "./spans.js";

/** All that a RangeSet holds. */
export interface Contents {
  readonly spans: readonly Span[];
  readonly integers: boolean;
}

/** The same for any two spans that cover the same values, however they were written. */
function outlineOf(span: Span, integers: boolean): [first: unknown, last: unknown, shape: string] {
  const [first, last] = limitsOf(span, integers);
  if (compare(first, last) === 0) return [first, last, "one value"];
  return [first, last, isDiscrete(first, integers) ? "discrete" : `${span.from.side} ${span.to.side}`];
}

export function coverTheSame(a: Contents, b: Contents): boolean {
  const isMatched = (span: Span, i: number): boolean =>
    compare(outlineOf(span, a.integers), outlineOf(b.spans[i], b.integers)) === 0;
  return a.spans.length === b.spans.length && a.spans.every(isMatched);
}

export function hashOf({ spans, integers }: Contents): number {
  return hashCode(spans.map((span) => outlineOf(span, integers).map(keyOf)));
}

/** Ends that compare as equal must hash alike. A class's own hash code need not agree with its order, so it is left out. */
function keyOf(end: unknown): unknown {
  if (isNumeric(end) || isDate(end)) return Number(end);
  if (isMoment(end)) return (end as { withCalendar?(id: string): unknown }).withCalendar?.("iso8601") ?? end;
  return typeof end === "string" ? end : undefined;
}
