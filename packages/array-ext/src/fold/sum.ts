import { checkSyncBlock, elementsOf, type Fold, itself, runFold } from "@ruby-collections/kernel/internal";
import { drop } from "../access/take.js";
import type { Total } from "../types.js";
import { addValues } from "./arithmetic.js";

/**
 * Adds the elements, or the block's results, to an initial value that is 0 by default. Rounding errors are
 * compensated. Strings and arrays need an initial value of their kind. Ruby's `Enumerable#sum`.
 *
 * @remarks Adds numbers. It adds bigints too, and then returns a bigint.
 * @example
 * sum([0.1, 0.2, 0.3]); // => 0.6
 * sum(["a", "bb"], (word) => word.length); // => 3
 */
export function sum(source: Iterable<number>): number;
/** Adds numbers. It adds bigints too, and then returns a bigint. */
export function sum(source: Iterable<bigint>): number | bigint;
/** Adds numbers. It adds bigints too, and then returns a bigint. */
export function sum(source: Iterable<number | bigint>): number | bigint;
// Of four overloads that fail, the compiler reports only the last.
export function sum(source: {
  "sum adds numbers; for anything else give an initial value, as in sum(words, ''), or a block": never;
}): never;
/** Adds the elements to `initial`, so it can also join strings or arrays. */
export function sum<T extends number | bigint | string | readonly unknown[]>(
  source: Iterable<T>,
  initial: NoInfer<Total<T>>,
): Total<T>;
/** Adds the block's results. */
export function sum<T>(source: Iterable<T>, block: (element: T) => number): number;
/** Adds the block's results. */
export function sum<T>(source: Iterable<T>, block: (element: T) => bigint): number | bigint;
/** Adds the block's results. */
export function sum<T>(source: Iterable<T>, block: (element: T) => number | bigint): number | bigint;
/** Adds the block's results to `initial`. */
export function sum<T, U extends number | bigint | string | readonly unknown[]>(
  source: Iterable<T>,
  initial: NoInfer<Total<U>>,
  block: (element: T) => U,
): Total<U>;
export function sum(given: object, first?: unknown, second?: unknown): unknown {
  const source = given as Iterable<unknown>;
  // Two calls, so that the engine knows which block it has, and can inline it.
  return typeof first === "function"
    ? sumFrom(source, 0, first as Block)
    : sumFrom(source, arguments.length < 2 ? 0 : first, second as Block);
}

function sumFrom(source: Iterable<unknown>, initial: unknown, block: Block): unknown {
  if (block !== undefined) checkSyncBlock(block);
  const elements = elementsOf(source);
  return Array.isArray(elements) && typeof initial === "number"
    ? sumLoop(elements, block, initial)
    : runFold(elements, sumFold(initial, block));
}

type Block = ((element: unknown) => unknown) | undefined;

/** The usual case, in a loop whose total stays in a register. It hands over at the first value that is not a number. */
export function sumLoop(array: unknown[], block: Block, initial = 0): unknown {
  let total = +initial;
  let lost = 0;
  // So few 32-bit integers cannot reach 2^53, and lose nothing.
  let exactFor = total === 0 ? 1 << 22 : 0;
  for (let i = 0; i < array.length; i++) {
    const value = block === undefined ? array[i] : block(array[i]);
    if (typeof value !== "number")
      return runFold(drop(array, i + 1), sumFold(addValues(settle(total, lost), value), block));
    if (i >= exactFor || (value | 0) !== value) {
      exactFor = 0;
      lost += roundingError(total, value, total + value);
    }
    total += value;
  }
  return settle(total, lost);
}

export function sumFold(total: unknown, block: Block): Fold<unknown, unknown> {
  let lost = 0;
  return {
    ask: block ?? itself,
    visit(_, value) {
      const next = addValues(total, value);
      if (typeof next === "number") lost += roundingError(Number(total), Number(value), next);
      total = next;
    },
    result: () => (typeof total === "number" ? settle(total, lost) : total),
  };
}

/** What `a + b` lost when it was rounded to `rounded`, exactly. */
function roundingError(a: number, b: number, rounded: number): number {
  return Math.abs(a) >= Math.abs(b) ? a - rounded + b : b - rounded + a;
}

// Past an infinity the error is NaN, and means nothing.
function settle(total: number, lost: number): number {
  return Number.isFinite(total) ? total + lost : total;
}
