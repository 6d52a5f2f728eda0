import { checkSize, popBlock, toInteger } from "@ruby-collections/kernel";
import { checkArray } from "./arguments.js";
import { toA } from "./build.js";
import { drive } from "./iterate/drive.js";
import { dup } from "./transform/copy.js";
import type { OneOfEach } from "./types.js";

type Block<T> = (selection: T[]) => unknown;

/** The first position from `from` on that may follow the positions chosen so far, or one past the end. */
type NextPosition = (from: number, chosen: number[]) => number;

/**
 * Passes each way of choosing `size` elements to the block, or returns an iterator that makes them on demand.
 * Ruby's `Array#combination`.
 *
 * @example
 * [...combination([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 3]]
 */
export function combination<T>(array: readonly T[], size: number): IterableIterator<T[]>;
export function combination<S extends readonly unknown[]>(
  array: S,
  size: number,
  block: (selection: S[number][]) => unknown,
): S;
export function combination<T>(array: readonly T[], size: number, block?: Block<T>): unknown {
  const [pool, k] = choosing(array, size);
  const next: NextPosition = (from, chosen) => {
    const position = Math.max(from, (chosen.at(-1) ?? -1) + 1);
    // Giving up once too few are left keeps a choice of nearly all from taking exponential time.
    return pool.length - position < k - chosen.length ? Infinity : position;
  };
  return drive(
    array,
    selections(() => pool, k, binomial(pool.length, k), next),
    block,
  );
}

/**
 * Like `combination`, but an element may be chosen again. Ruby's `Array#repeated_combination`.
 *
 * @example
 * [...repeatedCombination([1, 2], 2)]; // => [[1, 1], [1, 2], [2, 2]]
 */
export function repeatedCombination<T>(array: readonly T[], size: number): IterableIterator<T[]>;
export function repeatedCombination<S extends readonly unknown[]>(
  array: S,
  size: number,
  block: (selection: S[number][]) => unknown,
): S;
export function repeatedCombination<T>(array: readonly T[], size: number, block?: Block<T>): unknown {
  const [pool, k] = choosing(array, size);
  const count = k === 0 ? 1 : binomial(pool.length + k - 1, k);
  return drive(
    array,
    selections(
      () => pool,
      k,
      count,
      (from, chosen) => Math.max(from, chosen.at(-1) ?? 0),
    ),
    block,
  );
}

/**
 * Passes each ordering of `size` elements, or of all, to the block, or returns an iterator that makes them on demand.
 * Ruby's `Array#permutation`.
 *
 * @example
 * [...permutation([1, 2])]; // => [[1, 2], [2, 1]]
 */
export function permutation<T>(array: readonly T[], size?: number | null): IterableIterator<T[]>;
export function permutation<S extends readonly unknown[]>(array: S, block: (selection: S[number][]) => unknown): S;
export function permutation<S extends readonly unknown[]>(
  array: S,
  size: number | null,
  block: (selection: S[number][]) => unknown,
): S;
export function permutation<T>(array: readonly T[], ...args: unknown[]): unknown {
  const block = popBlock(args);
  const [pool, k] = choosing(array, args[0] ?? array?.length);
  let count = k >= 0 && k <= pool.length ? 1 : 0;
  for (let i = 0; i < k && count > 0 && count < Infinity; i++) count *= pool.length - i;

  // Where each position stands in `chosen`; a stale entry fails the check below.
  const slots: number[] = [];
  const next: NextPosition = (from, chosen) => {
    // On the first descent the lowest positions are all taken, and scanning them again would be quadratic.
    let position = slots.length === chosen.length ? chosen.length : from;
    while (slots[position] < chosen.length && chosen[slots[position]] === position) position++;
    if (position < pool.length) slots[position] = chosen.length;
    return position;
  };
  return drive(
    array,
    selections(() => pool, k, count, next),
    block,
  );
}

/**
 * Like `permutation`, but an element may be chosen again. Ruby's `Array#repeated_permutation`.
 *
 * @example
 * [...repeatedPermutation([0, 1], 2)]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 */
export function repeatedPermutation<T>(array: readonly T[], size: number): IterableIterator<T[]>;
export function repeatedPermutation<S extends readonly unknown[]>(
  array: S,
  size: number,
  block: (selection: S[number][]) => unknown,
): S;
export function repeatedPermutation<T>(array: readonly T[], size: number, block?: Block<T>): unknown {
  const [pool, k] = choosing(array, size);
  return drive(
    array,
    selections(
      () => pool,
      k,
      k < 0 ? 0 : pool.length ** k,
      (from) => from,
    ),
    block,
  );
}

/**
 * Returns every way of taking one element from each array. With a block, it passes them one at a time instead.
 * Ruby's `Array#product`.
 *
 * @example
 * product([1, 2], ["a"]); // => [[1, "a"], [2, "a"]]
 */
export function product<T, O extends (readonly unknown[])[]>(array: readonly T[], ...others: O): [T, ...OneOfEach<O>][];
export function product<S extends readonly unknown[], O extends (readonly unknown[])[]>(
  array: S,
  ...args: [...others: O, block: (row: [S[number], ...OneOfEach<O>]) => unknown]
): S;
export function product(array: readonly unknown[], ...others: unknown[]): unknown {
  const block = popBlock(others);
  const arrays = [array, ...others] as unknown[][];
  arrays.forEach(checkArray);
  const count = arrays.reduce((total, { length }) => total * length, 1) || 0;
  if (!block) checkSize(count * arrays.length);
  const pools = arrays.map(dup);
  const rows = selections(
    (slot) => pools[slot],
    pools.length,
    count,
    (from) => from,
  );
  return block ? drive(array, rows, block) : toA(rows);
}

/** As in Ruby, a choice of one reads the array as it goes, and any other reads a copy. */
function choosing<T>(array: readonly T[], size: unknown): [pool: readonly T[], size: number] {
  checkArray(array);
  const count = toInteger(size);
  return [count === 1 ? array : dup(array), count];
}

function binomial(n: number, k: number): number {
  let count = k >= 0 && k <= n ? 1 : 0;
  for (let i = 1; i <= Math.min(k, n - k) && count < Infinity; i++) count = Math.round((count * (n - i + 1)) / i);
  return count;
}

/** Backtracks through positions in dictionary order. The iterator carries its size, so limits apply before any work. */
function selections<T>(
  poolAt: (slot: number) => readonly T[],
  length: number,
  size: number,
  next: NextPosition,
): Iterable<T[]> {
  function* generate(): Generator<T[]> {
    if (size === 0) return;
    checkSize(length);
    const chosen: number[] = [];
    for (let from = 0; ;) {
      if (chosen.length === length) yield chosen.map((position, slot) => poolAt(slot)[position]);
      const position = chosen.length === length ? Infinity : next(from, chosen);
      if (position < Infinity && position < poolAt(chosen.length).length) {
        chosen.push(position);
        from = 0;
      } else if (chosen.length > 0) {
        from = chosen.pop()! + 1;
      } else {
        return;
      }
    }
  }
  return Object.assign(generate(), { size });
}
