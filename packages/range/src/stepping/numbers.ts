import type { RangeLike } from "@ruby-collections/kernel";
import { Cursor, DONE } from "@ruby-collections/kernel/internal";

export type Numeric = number | bigint;

/** Evenly spaced numbers. Each is worked out from its position, so there is no walk to the end and no drift. */
export interface Progression {
  readonly size: number;
  at(index: number): Numeric;
  /** Counts back from the last. Only for a finite size. */
  fromEnd(index: number): Numeric;
}

export function isInteger(value: unknown): value is Numeric {
  return typeof value === "bigint" || Number.isInteger(value);
}

/** The range must have a numeric `begin`. */
export function progression(range: RangeLike, step: Numeric): Progression {
  const begin = range.begin as Numeric;
  const end = (range.end ?? (step > 0 ? Infinity : -Infinity)) as Numeric;
  const skipped = range.excludeBegin ? 1 : 0;
  if (typeof begin === "bigint" && isInteger(step))
    return bigints(begin, end, BigInt(step), !!range.excludeEnd, skipped);

  const from = Number(begin);
  const to = Number(end);
  const by = Number(step);
  const whole = Number.isInteger(from) && Number.isInteger(by);
  if (whole && isWide(from, to)) {
    const exact = bigints(BigInt(from), to, BigInt(by), !!range.excludeEnd, skipped);
    return {
      size: exact.size,
      at: (index) => Number(exact.at(index)),
      fromEnd: (index) => Number(exact.fromEnd(index)),
    };
  }
  const count = (whole ? countIntegers : countFloats)(from, to, by, !!range.excludeEnd);
  const nth = (index: number, isLast?: boolean): number => {
    const value = index === 0 ? from : index * by + from;
    if (whole && index !== 0 && !isLast && isRounded(value, by)) {
      throw new RangeError(`numbers near ${value} are too far apart to count in steps of ${by}; use bigints`);
    }
    // The slack that lets the last float step count must not carry it past the end.
    return !range.excludeEnd && (by > 0 ? value > to : value < to) ? to : value;
  };
  return {
    size: Math.max(count - skipped, 0),
    at: (index) => nth(index + skipped),
    fromEnd: (index) => nth(count - 1 - index, index === 0),
  };
}

/** Tells whether both ends are exact numbers, though the distance between them is not. */
export function isWide(from: number, to: number): boolean {
  const { abs, max } = Math;
  return max(abs(from), abs(to)) <= Number.MAX_SAFE_INTEGER && abs(to - from) > Number.MAX_SAFE_INTEGER;
}

/** Past 2^53, neighbouring numbers are further apart than a small step. */
function isRounded(value: number, step: number): boolean {
  return Math.abs(value) * Number.EPSILON >= 2 * Math.abs(step);
}

export function countIntegers(begin: number, end: number, step: number, excludeEnd: boolean): number {
  const steps = step === 1 ? end - begin : (end - begin) / step;
  return Math.max(excludeEnd ? Math.ceil(steps) : Math.floor(steps) + 1, 0);
}

/** Ruby's rule: a step that misses the end by no more than rounding could explain still counts. */
function countFloats(begin: number, end: number, step: number, excludeEnd: boolean): number {
  if (!isFinite(step)) return (step > 0 ? begin <= end : begin >= end) ? 1 : 0;
  const steps = (end - begin) / step;
  if (!(excludeEnd ? steps > 0 : steps >= 0)) return 0;
  const slack = Math.min(
    ((Math.abs(begin) + Math.abs(end) + Math.abs(end - begin)) / Math.abs(step)) * Number.EPSILON,
    0.5,
  );
  const count = (excludeEnd ? Math.max(Math.floor(steps - slack), 0) : Math.floor(steps + slack)) + 1;
  const short = (end - (count * step + begin)) * Math.sign(end - begin);
  return short > 0 || (short === 0 && !excludeEnd && begin !== end) ? count + 1 : count;
}

function bigints(begin: bigint, end: Numeric, step: bigint, excludeEnd: boolean, skipped: number): Progression {
  const first = begin + BigInt(skipped) * step;
  const at = (index: number): bigint => first + BigInt(index) * step;
  if (typeof end === "number" && !isFinite(end)) return { size: end > 0 === step > 0 ? Infinity : 0, at, fromEnd: at };

  const sign = step > 0 ? 1n : -1n;
  const limit = isInteger(end)
    ? BigInt(end) - (excludeEnd ? sign : 0n)
    : BigInt((step > 0 ? Math.floor : Math.ceil)(end as number));
  const count = (limit - first) * sign < 0 ? 0n : (limit - first) / step + 1n;
  return { size: Number(count), at, fromEnd: (index) => first + (count - 1n - BigInt(index)) * step };
}

/** Reads `at(0)`, `at(1)` and so on. */
export function counting<T>(size: number, at: (index: number) => T): Cursor<T> {
  let index = 0;
  return new Cursor(() => (index < size ? at(index++) : DONE));
}

/** The sum of a progression of integers, without visiting them. */
export function total({ size, at, fromEnd }: Progression): Numeric {
  if (size === Infinity) throw new RangeError("cannot sum an endless range");
  if (size === 0) return 0;
  const first = BigInt(at(0));
  const last = BigInt(fromEnd(0));
  // Not `size`, which is rounded above 2^53.
  const count = first === last ? 1n : (last - first) / (BigInt(at(1)) - first) + 1n;
  const sum = ((first + last) * count) / 2n;
  return typeof at(0) === "bigint" ? sum : Number(sum);
}
