import {
  checkSize,
  checkSyncBlock,
  className,
  type Fold,
  itself,
  type PairHint,
  refuseEndless,
  runFold,
} from "@ruby-collections/kernel/internal";
import { checkSource } from "../collect.js";
import { sumFold } from "./sum.js";

type Measure = ((element: unknown) => unknown) | undefined;

/**
 * Returns the average of the numbers, or of the block's results, and `undefined` if there are none. It is not in Ruby.
 *
 * @throws TypeError at anything but a number.
 * @example
 * mean([1, 2]); // => 1.5
 */
export function mean(source: Iterable<number>): number | undefined;
export function mean<T>(source: Iterable<T>, block: ((element: T) => number) | PairHint<T>): number | undefined;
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
 * @throws TypeError at anything but a number.
 * @example
 * median([10, 1, 2]); // => 2
 */
export function median(source: Iterable<number>): number | undefined;
export function median<T>(source: Iterable<T>, block: ((element: T) => number) | PairHint<T>): number | undefined;
export function median(source: Iterable<unknown>, block?: unknown): number | undefined {
  if (block !== undefined) checkSyncBlock(block);
  checkSource(source);
  return runFold(source, medianFold(block as Measure));
}

export function medianFold(block: Measure): Fold<unknown, number | undefined> {
  const numbers: number[] = [];
  return {
    ask: block ?? itself,
    visit: (_, value) => void checkSize(numbers.push(checkNumber("median", value, numbers.length))),
    result() {
      // A typed array sorts by value, and puts NaN last.
      const sorted = new Float64Array(numbers).sort();
      if (Number.isNaN(sorted.at(-1))) return NaN;
      return mean(sorted.subarray((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
    },
  };
}

function checkNumber(method: string, value: unknown, index: number): number {
  if (typeof value === "number") return value;
  const kind = typeof value === "bigint" ? "a bigint" : className(value);
  throw new TypeError(`${method} takes numbers, not ${kind} (at index ${index})`);
}
