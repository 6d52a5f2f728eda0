import { ArgumentError } from "@ruby-collections/kernel";
import { brief, checkKeysAmong, className, isObject } from "@ruby-collections/kernel/internal";
import type { Limits } from "./reading/jobs.js";
import type { Signal } from "./reading/signal.js";
import { isAsyncIterable } from "./sources/kinds.js";

/**
 * How many calls of a block may run at once, and whether their results keep their order.
 *
 * @example
 * const fourAtATime: Concurrency = { concurrency: 4 };
 */
export interface Concurrency {
  /** A positive whole number, or `Infinity` for no limit. It is 1 by default. */
  concurrency?: number | undefined;
  /** With `false`, results and errors come as they happen. */
  ordered?: boolean | undefined;
}

/**
 * How to stop a pass from outside.
 *
 * @example
 * const hurried: SourceOptions = { signal: AbortSignal.timeout(1000) };
 */
export interface SourceOptions {
  /** When it is aborted, the result rejects at once with its reason, and the sources are closed. */
  signal?: Signal | undefined;
}

/**
 * How `lines` reads its source.
 *
 * @example
 * const fromWindows: LinesOptions = { chomp: true, encoding: "windows-1252" };
 */
export interface LinesOptions extends SourceOptions {
  /** Leaves out the end of each line. */
  chomp?: boolean | undefined;
  /** Any name that TextDecoder knows. It is UTF-8 by default. */
  encoding?: string | undefined;
  /** What ends a line, in place of `\n` or `\r\n`. `""` ends one at a blank line, and `null` only at the very end. */
  separator?: string | null | undefined;
}

export function limitsOf(options: Concurrency = {}): Limits {
  if (!isObject(options)) throw new TypeError(`expected { concurrency, ordered }, got ${brief(options)}`);
  checkKeysAmong(options, ["concurrency", "ordered"]);
  const { concurrency = 1, ordered = true } = options;
  if (!(Number.isInteger(concurrency) || concurrency === Infinity) || concurrency < 1)
    throw new ArgumentError(`concurrency must be a positive whole number or Infinity, not ${brief(concurrency)}`);
  if (typeof ordered !== "boolean") throw new ArgumentError(`ordered must be true or false, not ${brief(ordered)}`);
  return { concurrency, ordered };
}

export function signalOf(options: SourceOptions = {}, others: string[] = []): Signal | undefined {
  checkKeysAmong(options, [...others, "signal"]);
  const { signal } = options;
  if (signal !== undefined) checkSignal(signal);
  return signal;
}

export function checkSignal(signal: Signal): void {
  if (typeof signal?.addEventListener !== "function")
    throw new TypeError(`signal must be an AbortSignal, not ${className(signal)}`);
}

export function withinOf(options: { within?: unknown } = {}): number | undefined {
  checkKeysAmong(options, ["within"]);
  const { within } = options;
  if (within === undefined || (typeof within === "number" && within >= 0)) return within;
  throw new ArgumentError(`within must be a number of milliseconds, not ${brief(within)}`);
}

export function looksLikeOptions(value: unknown): value is object {
  return isObject(value) && !(Symbol.iterator in value) && !isAsyncIterable(value);
}

/** Refuses options that come after a method's block, or after the `most` arguments that it takes. */
export function refuseOptions(name: string, args: ArrayLike<unknown>, most: number): void {
  const last = args[args.length - 1];
  const isExtra = args.length > most || typeof args[args.length - 2] === "function";
  const [key] = isExtra && looksLikeOptions(last) ? Object.keys(last) : [];
  if (key === undefined) return;
  const advice = key === "signal" ? "give the signal to from" : "map, flatMap, select, reject, filterMap and each do";
  throw new ArgumentError(`Unknown key: ${brief(key)}. ${name} takes no options; ${advice}`);
}
