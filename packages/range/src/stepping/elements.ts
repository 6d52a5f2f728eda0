import { ArgumentError, compare, type RangeLike } from "@ruby-collections/kernel";
import {
  className,
  cursor,
  defineValueHint,
  definitionOf,
  isDate,
  isObject,
  order,
} from "@ruby-collections/kernel/internal";
import { dates } from "./dates.js";
import { exampleStep, isMoment, isPlainDate, moments } from "./durations.js";
import { integersOf } from "./integers.js";
import { counting, isInteger, type Numeric, progression } from "./numbers.js";
import { characters, isCharacter, strings } from "./strings.js";

type Neighbours = Partial<Record<"succ" | "pred", () => unknown>>;

export function cannotIterate(from: unknown, next: keyof Neighbours = "succ"): TypeError {
  const hint = isMoment(from)
    ? ` without a step, such as step(${exampleStep({ begin: from, end: null, descending: next === "pred" })})`
    : defineValueHint(from, next);
  return new TypeError(`can't iterate from ${className(from)}${hint}`);
}

/** 1 for a range, and -1 for a ReverseRange. */
export function unit(range: RangeLike): number {
  return range.descending ? -1 : 1;
}

/** Starts a pass over a range of any kind. It throws at once, before any element, if the kind cannot be walked. */
export function elements(range: RangeLike): IterableIterator<unknown> {
  const { begin, end, excludeEnd = false, descending } = range;
  if (isInteger(begin)) return cursor(numbers(range, unit(range)));
  const next = descending ? "pred" : "succ";
  let walk: Iterable<unknown>;
  if (isDate(begin)) walk = dates(range, unit(range));
  else if (isObject(begin) && definitionOf(begin, next)) walk = objects(range, next);
  else if (isPlainDate(begin)) walk = moments(range, { days: unit(range) }, unit(range));
  else if (typeof begin === "string" && !descending) walk = strings(begin, end as string, excludeEnd);
  else if (isCharacter(begin) && (end == null || isCharacter(end)))
    walk = characters(begin, end as string, -1, excludeEnd);
  else if (typeof (begin as Neighbours | undefined)?.[next] === "function") walk = objects(range, next);
  else throw cannotIterate(begin, next);
  return everyNth(walk, 1, range);
}

function* objects({ begin, end, excludeEnd }: RangeLike, next: keyof Neighbours): Generator<unknown> {
  for (let current = begin; ; current = neighbour(current as object, next)) {
    const side = end == null ? -1 : order(current, end) * (next === "succ" ? 1 : -1);
    if (side < 0 || (side === 0 && !excludeEnd)) yield current;
    if (side >= 0) return;
  }
}

export function neighbour(value: object, next: keyof Neighbours): unknown {
  const defined = definitionOf(value, next)?.[next];
  const result = defined ? defined(value) : (value as Neighbours)[next]!();
  const side = compare(result, value);
  // A class's own `succ` may go back in the order, as Ruby's does from "z" to "aa".
  if (side === 0 || (defined && side !== (next === "succ" ? 1 : -1)))
    throw new ArgumentError(`${next} must move a ${className(value)} ${next === "succ" ? "up" : "down"}, and did not`);
  return result;
}

/** Takes every nth element, counting from `begin` even when that is excluded. */
export function* everyNth(source: Iterable<unknown>, nth: number, { excludeBegin }: RangeLike): Generator<unknown> {
  let index = 0;
  for (const element of cursor(source)) {
    if (index % nth === 0 && (index > 0 || !excludeBegin)) yield element;
    index++;
  }
}

/** The elements of a numeric range taken in steps, for one pass. */
export function numbers(range: RangeLike, step: Numeric): Iterable<Numeric> {
  const integers = integersOf(range, step);
  if (integers) return integers;
  const { size, at } = progression(range, step);
  return counting(size, at);
}
