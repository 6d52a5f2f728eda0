// Random ranges over a few whole positions, and the kinds of value that can stand for a position.
import fc from "fast-check";
import { range, RangeSet } from "ruby-collections";

export const LAST = 14;

const position = fc.nat(LAST);
const shapes = (end) =>
  fc.record({
    begin: end,
    length: fc.integer({ min: -1, max: 5 }),
    excludeBegin: fc.boolean(),
    excludeEnd: fc.boolean(),
  });

/** `{ begin, end, excludeBegin, excludeEnd }`, whose ends are positions. Some are empty. */
export const closed = shapes(position).map(({ begin, length, ...options }) => ({
  begin,
  end: Math.min(Math.max(begin + length, 0), LAST),
  ...options,
}));

export const maybeOpen = fc
  .tuple(closed, fc.nat(11))
  .map(([shape, roll]) => ({ ...shape, ...(roll === 0 && { begin: null }), ...(roll === 1 && { end: null }) }));

export const cases = fc.record({
  ours: fc.array(closed, { maxLength: 5 }),
  theirs: fc.array(maybeOpen, { maxLength: 4 }),
  added: fc.array(closed, { maxLength: 4 }),
  probe: maybeOpen,
  point: position,
});

/** @param kind Has `at`, which gives the value for a position, and may have `integers`. */
export function builder({ at, integers = false }) {
  const rangeOf = ({ begin, end, ...options }) =>
    range(begin === null ? null : at(begin), end === null ? null : at(end), options);
  return { rangeOf, setOf: (shapes) => RangeSet.from(shapes.map(rangeOf), { integers }) };
}
