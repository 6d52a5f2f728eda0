import { isTemporal } from "./kinds.js";

/** What Temporal's classes have in common, whether native or from a polyfill. Not every one has every member. */
export interface TemporalValue {
  readonly [Symbol.toStringTag]: string;
  readonly constructor: { compare?(a: TemporalValue, b: TemporalValue | string): number };
  readonly epochNanoseconds?: bigint;
  equals?(other: TemporalValue | string): boolean;
}

export function equalTemporals(a: TemporalValue, b: TemporalValue): boolean {
  // A Duration has no `equals`.
  return a[Symbol.toStringTag] === b[Symbol.toStringTag] && (a.equals ? a.equals(readableBy(a, b)) : `${a}` === `${b}`);
}

/** Something that is the same for equal values. Not their text where that holds a time zone, which may have two names. */
export function temporalKey(value: TemporalValue): unknown {
  return value.epochNanoseconds ?? `${value}`;
}

export function compareTemporals(a: TemporalValue, b: unknown): number | undefined {
  if (!isTemporal(b) || a[Symbol.toStringTag] !== b[Symbol.toStringTag]) return undefined;
  return dependsOnDate(a) || dependsOnDate(b) ? undefined : a.constructor.compare?.(a, readableBy(a, b));
}

/** A native Temporal cannot read a polyfill's values, nor the other way round, but both read the same text. */
function readableBy(reader: TemporalValue, value: TemporalValue): TemporalValue | string {
  return reader.constructor === value.constructor ? value : `${value}`;
}

/** Tells whether a value is a Duration with calendar units, which has no length until it is added to a date. */
function dependsOnDate(value: TemporalValue): boolean {
  const { years, months, weeks } = value as Partial<Record<"years" | "months" | "weeks", number>>;
  return !!(years || months || weeks);
}
