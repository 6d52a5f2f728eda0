import type { Cut, CutOrder } from "./cuts.js";
import type { Span } from "./spans.js";

// Every list here but the one given to `merged` is in ascending order, with no span that is empty or that touches another.

type Spans = readonly Span[];

const between = (from: Cut, to: Cut, { excludeEnd, zone }: Span): Span => ({ from, to, excludeEnd, zone });

/** The engine's sort finds the runs that are in order already, so merging two such lists takes linear time. */
export function merged(spans: Spans, order: CutOrder): Span[] {
  const sorted = spans.filter(({ from, to }) => order(from, to) < 0).sort((a, b) => order(a.from, b.from));
  const result: Span[] = [];
  for (const span of sorted) {
    const last = result[result.length - 1];
    if (!last || order(last.to, span.from) < 0) result.push(span);
    else if (order(last.to, span.to) < 0) result[result.length - 1] = between(last.from, span.to, span);
  }
  return result;
}

export function intersection(ours: Spans, theirs: Spans, order: CutOrder): Span[] {
  const result: Span[] = [];
  for (let i = 0, j = 0; i < ours.length && j < theirs.length;) {
    const [our, their] = [ours[i], theirs[j]];
    const from = order(our.from, their.from) < 0 ? their.from : our.from;
    const to = order(our.to, their.to) > 0 ? theirs[j++].to : ours[i++].to;
    if (order(from, to) < 0) result.push(between(from, to, our));
  }
  return result;
}

/** What lies between the spans. Each gap is written as the span before it is. */
export function gaps(spans: Spans): Span[] {
  return spans.slice(1).map((next, i) => between(spans[i].to, next.from, spans[i]));
}

export function difference(ours: Spans, theirs: Spans, order: CutOrder): Span[] {
  if (theirs.length === 0) return [...ours];
  const [first, last] = [theirs[0], theirs[theirs.length - 1]];
  const before = between({ value: undefined, side: -1 }, first.from, first);
  const after = between(last.to, { value: undefined, side: 1 }, last);
  return intersection(ours, [before].concat(gaps(theirs), after), order);
}

/** Finds, by halving, the first span that goes on past a cut. */
export function firstPast(spans: Spans, cut: Cut, order: CutOrder): Span | undefined {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (order(spans[middle].to, cut) > 0) high = middle;
    else low = middle + 1;
  }
  return spans[low];
}
