import { ArgumentError } from "@ruby-collections/kernel";
import {
  checkSize,
  checkSyncBlock,
  className,
  type Fold,
  itself,
  refuseEndless,
  runFold,
} from "@ruby-collections/kernel/internal";
import { checkSource } from "../collect.js";
import { sumFold } from "./sum.js";

type Measure = ((element: unknown) => unknown) | undefined;

/**
 * Returns the average of the numbers, or of the block's results, and `undefined` if there are none. It is not in Ruby.
 *
 * @remarks Returns the average of elements that are numbers.
 * @throws TypeError at anything but a number.
 * @example
 * mean([1, 2]); // => 1.5
 */
export function mean(source: Iterable<number>): number | undefined;
/** Returns the average of the block's results. */
export function mean<T>(source: Iterable<T>, block: (element: T) => number): number | undefined;
export function mean(source: Iterable<unknown>, block?: unknown): number | undefined {
  if (block !== undefined) checkSyncBlock(block);
  refuseEndless(source);
  return runFold(source, meanFold(block as Measure));
}

// Scaled down by this, numbers whose sum overflows still have a mean.
const SCALE = 2 ** 64;

export function meanFold(block: Measure): Fold<unknown, number | undefined> {
  const sum = sumFold(0, undefined);
  let scaled = 0;
  let count = 0;
  return {
    ask: block ?? itself,
    visit(element, value) {
      scaled += checkNumber("mean", value, count++) / SCALE;
      sum.visit(element, value);
    },
    result() {
      const total = sum.result() as number;
      if (count === 0) return undefined;
      return Number.isFinite(total) ? total / count : (scaled / count) * SCALE;
    },
  };
}

/**
 * Returns the middle one of the numbers, or of the block's results, and `undefined` if there are none. Of an even
 * count, it is the mean of the two in the middle. It is not in Ruby.
 *
 * @remarks Returns the median of elements that are numbers.
 * @throws TypeError at anything but a number.
 * @example
 * median([10, 1, 2]); // => 2
 */
export function median(source: Iterable<number>): number | undefined;
/** Returns the median of the block's results. */
export function median<T>(source: Iterable<T>, block: (element: T) => number): number | undefined;
export function median(source: Iterable<unknown>, block?: unknown): number | undefined {
  if (block !== undefined) checkSyncBlock(block);
  checkSource(source);
  return runFold(source, medianFold(block as Measure));
}

export function medianFold(block: Measure): Fold<unknown, number | undefined> {
  return rankFold("median", 50, block);
}

/**
 * Returns the value below which `p` percent of the numbers, or of the block's results, lie, and `undefined` if there are
 * none. It interpolates between the two nearest ranks, as NumPy and a spreadsheet's `PERCENTILE` do. It is not in Ruby.
 *
 * @remarks Returns percentile `p` of elements that are numbers.
 * @throws ArgumentError unless `p` is from 0 to 100, and TypeError at anything but a number.
 * @example
 * percentile([10, 20, 30, 40], 75); // => 32.5
 */
export function percentile(source: Iterable<number>, p: number): number | undefined;
/** Returns percentile `p` of the block's results. */
export function percentile<T>(source: Iterable<T>, p: number, block: (element: T) => number): number | undefined;
export function percentile(source: Iterable<unknown>, p: number, block?: unknown): number | undefined {
  const fold = percentileFold(p, block as Measure);
  if (block !== undefined) checkSyncBlock(block);
  checkSource(source);
  return runFold(source, fold);
}

export function percentileFold(p: unknown, block: Measure): Fold<unknown, number | undefined> {
  if (typeof p !== "number") throw new TypeError(`percentile takes a number from 0 to 100, not ${kindOfNumber(p)}`);
  if (!(p >= 0 && p <= 100)) throw new ArgumentError(`percentile takes a number from 0 to 100, not ${p}`);
  return rankFold("percentile", p, block);
}

function rankFold(method: string, p: number, block: Measure): Fold<unknown, number | undefined> {
  const numbers: number[] = [];
  return {
    ask: block ?? itself,
    visit: (_, value) => void checkSize(numbers.push(checkNumber(method, value, numbers.length))),
    result() {
      if (numbers.length === 0) return undefined;
      // A typed array sorts by value, and puts NaN last.
      const sorted = new Float64Array(numbers).sort();
      if (Number.isNaN(sorted.at(-1))) return NaN;
      const rank = ((sorted.length - 1) * p) / 100;
      return between(sorted[Math.floor(rank)], sorted[Math.ceil(rank)], rank % 1);
    },
  };
}

function between(low: number, high: number, fraction: number): number {
  if (low === high || fraction === 0.5) return mean([low, high])!;
  const gap = high - low;
  if (!Number.isFinite(gap)) return low * (1 - fraction) + high * fraction;
  // From the nearer end, so that rounding never takes it past either.
  return fraction < 0.5 ? low + gap * fraction : high - gap * (1 - fraction);
}

const kindOfNumber = (value: unknown): string => (typeof value === "bigint" ? "a bigint" : className(value));

function checkNumber(method: string, value: unknown, index: number): number {
  if (typeof value === "number") return value;
  throw new TypeError(`${method} takes numbers, not ${kindOfNumber(value)} (at index ${index})`);
}
