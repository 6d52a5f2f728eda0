import { isObject } from "./kinds.js";

/** What Temporal's classes have in common, whether native or from a polyfill. Not every one has every member. */
export interface TemporalValue {
  readonly [Symbol.toStringTag]: string;
  readonly constructor: { compare?(a: TemporalValue, b: TemporalValue): number };
  readonly epochNanoseconds?: bigint;
  equals?(other: TemporalValue): boolean;
}

export function isTemporal(value: unknown): value is TemporalValue {
  const tag = isObject(value) && (value as TemporalValue)[Symbol.toStringTag];
  return typeof tag === "string" && tag.startsWith("Temporal.");
}

export function equalTemporals(a: TemporalValue, b: TemporalValue): boolean {
  // A Duration has no `equals`.
  return a[Symbol.toStringTag] === b[Symbol.toStringTag] && (a.equals ? a.equals(b) : `${a}` === `${b}`);
}

/** Something that is the same for equal values. Not their text where that holds a time zone, which may have two names. */
export function temporalKey(value: TemporalValue): unknown {
  return value.epochNanoseconds ?? `${value}`;
}

export function compareTemporals(a: TemporalValue, b: unknown): number | undefined {
  return isTemporal(b) && a[Symbol.toStringTag] === b[Symbol.toStringTag] ? a.constructor.compare?.(a, b) : undefined;
}
