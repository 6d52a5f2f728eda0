import {
  checkSize,
  type Iteration,
  type Maker,
  NATIVE,
  popBlock,
  toInteger,
  type Tuple,
} from "@ruby-collections/kernel/internal";
import { checkArray } from "./arguments.js";
import { drive } from "./iterate/drive.js";
import { type Advance, Selections } from "./selections.js";
import { dup } from "./transform/copy.js";
import type { OneOfEach } from "./types.js";

type Block<T> = (selection: T[]) => unknown;

/**
 * Passes each way of choosing `size` elements to the block, or returns an iterator that makes them on demand.
 * Ruby's `Array#combination`.
 *
 * @remarks Without a block, returns an iterator of each choice of `size` elements.
 * @example
 * [...combination([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 3]]
 */
export function combination<T, Size extends number = number>(
  array: readonly T[],
  size: Size,
): Iteration<Tuple<T, Size>>;
export function combination<S extends readonly unknown[], Size extends number = number>(
  array: S,
  size: Size,
  block: (selection: Tuple<S[number], Size>) => unknown,
): S;
export function combination<T>(array: readonly T[], size: number, block?: Block<T>): unknown {
  return drive(array, combinations(NATIVE, array, size), block);
}

export function combinations<T>(make: Maker, array: readonly T[], size: unknown): Selections<T> {
  const [pool, k] = choosing(array, size);
  return new Selections(make, [pool], k, binomial(pool.length, k), "ascending", (chosen) => {
    let slot = k - 1;
    while (slot >= 0 && chosen[slot] >= pool.length - k + slot) slot--;
    if (slot < 0) return false;
    chosen[slot]++;
    for (slot++; slot < k; slot++) chosen[slot] = chosen[slot - 1] + 1;
    return true;
  });
}

/**
 * Like `combination`, but an element may be chosen again. Ruby's `Array#repeated_combination`.
 *
 * @remarks Without a block, returns an iterator of each choice of `size` elements, with repeats.
 * @example
 * [...repeatedCombination([1, 2], 2)]; // => [[1, 1], [1, 2], [2, 2]]
 */
export function repeatedCombination<T, Size extends number = number>(
  array: readonly T[],
  size: Size,
): Iteration<Tuple<T, Size>>;
export function repeatedCombination<S extends readonly unknown[], Size extends number = number>(
  array: S,
  size: Size,
  block: (selection: Tuple<S[number], Size>) => unknown,
): S;
export function repeatedCombination<T>(array: readonly T[], size: number, block?: Block<T>): unknown {
  return drive(array, repeatedCombinations(NATIVE, array, size), block);
}

export function repeatedCombinations<T>(make: Maker, array: readonly T[], size: unknown): Selections<T> {
  const [pool, k] = choosing(array, size);
  return new Selections(make, [pool], k, k === 0 ? 1 : binomial(pool.length + k - 1, k), "zeros", (chosen) => {
    const slot = lastMovable(chosen, [pool]);
    if (slot >= 0) chosen.fill(chosen[slot] + 1, slot);
    return slot >= 0;
  });
}

/**
 * Passes each ordering of `size` elements, or of all, to the block, or returns an iterator that makes them on demand.
 * Ruby's `Array#permutation`.
 *
 * @remarks Without a block, returns an iterator of each ordering of `size` elements, or of them all.
 * @example
 * [...permutation([1, 2])]; // => [[1, 2], [2, 1]]
 */
export function permutation<T, Size extends number = number>(
  array: readonly T[],
  size?: Size | null,
): Iteration<Tuple<T, Size>>;
/** Passes the block each ordering of all the elements. */
export function permutation<S extends readonly unknown[]>(array: S, block: (selection: S[number][]) => unknown): S;
/** Passes the block each ordering of `size` elements. */
export function permutation<S extends readonly unknown[], Size extends number = number>(
  array: S,
  size: Size | null,
  block: (selection: Tuple<S[number], Size>) => unknown,
): S;
export function permutation<T>(array: readonly T[], ...args: unknown[]): unknown {
  const block = popBlock(args);
  return drive(array, permutations(NATIVE, array, args[0]), block);
}

export function permutations<T>(make: Maker, array: readonly T[], size: unknown): Selections<T> {
  const [pool, k] = choosing(array, size ?? array?.length);
  const count = k >= 0 && k <= pool.length ? countChoices(k, "ordered", (slot) => pool.length - slot) : 0;
  let used: boolean[] | undefined;
  const unusedFrom = (position: number): number => {
    while (used![position]) position++;
    return position;
  };
  return new Selections(make, [pool], k, count, "ascending", (chosen) => {
    used ??= Array.from(pool, (_, position) => position < k);
    for (let slot = k - 1; slot >= 0; slot--) {
      used[chosen[slot]] = false;
      let position = unusedFrom(chosen[slot] + 1);
      if (position >= pool.length) continue;
      // This slot moves on, and those after it take the lowest positions that are left.
      for (let lowest = 0; slot < k; slot++) {
        chosen[slot] = position;
        used[position] = true;
        position = lowest = unusedFrom(lowest);
      }
      return true;
    }
    return false;
  });
}

/**
 * Like `permutation`, but an element may be chosen again. Ruby's `Array#repeated_permutation`.
 *
 * @remarks Without a block, returns an iterator of each ordering of `size` elements, with repeats.
 * @example
 * [...repeatedPermutation([0, 1], 2)]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 */
export function repeatedPermutation<T, Size extends number = number>(
  array: readonly T[],
  size: Size,
): Iteration<Tuple<T, Size>>;
export function repeatedPermutation<S extends readonly unknown[], Size extends number = number>(
  array: S,
  size: Size,
  block: (selection: Tuple<S[number], Size>) => unknown,
): S;
export function repeatedPermutation<T>(array: readonly T[], size: number, block?: Block<T>): unknown {
  return drive(array, repeatedPermutations(NATIVE, array, size), block);
}

export function repeatedPermutations<T>(make: Maker, array: readonly T[], size: unknown): Selections<T> {
  const [pool, k] = choosing(array, size);
  return new Selections(make, [pool], k, k < 0 ? 0 : power(pool.length, k), "zeros", odometer([pool]));
}

/**
 * Returns every way of taking one element from each array. With a block, it passes them one at a time instead.
 * Ruby's `Array#product`.
 *
 * @remarks Returns every way to take one element from each list.
 * @example
 * product([1, 2], ["a"]); // => [[1, "a"], [2, "a"]]
 */
export function product<T, O extends (readonly unknown[])[]>(array: readonly T[], ...others: O): [T, ...OneOfEach<O>][];
/** Passes each row to the block, and keeps none. */
export function product<S extends readonly unknown[], O extends (readonly unknown[])[]>(
  array: S,
  ...args: [...others: O, block: (row: [S[number], ...OneOfEach<O>]) => unknown]
): S;
export function product(array: readonly unknown[], ...others: unknown[]): unknown {
  return productAs(NATIVE, array, others);
}

export function productAs(make: Maker, array: readonly unknown[], others: unknown[]): unknown {
  const block = popBlock(others);
  const pools = [array, ...others].map((pool) => dup(pool as unknown[]));
  let count = 1;
  for (const pool of pools) count = count * pool.length || 0;
  if (!block) checkSize(count * pools.length);
  const rows = new Selections(make, pools, pools.length, count, "zeros", odometer(pools));
  return block ? drive(array, rows, block) : rows.list();
}

/** As in Ruby, a choice of one reads the array as it goes, and any other reads a copy. */
function choosing<T>(array: readonly T[], size: unknown): [pool: readonly T[], size: number] {
  checkArray(array);
  const count = toInteger(size);
  return [count === 1 ? array : dup(array), count];
}

/**
 * Multiplies the options for each slot. Where the slots' order does not matter, it divides by their orderings.
 * It stops where a number would be Infinity.
 */
function countChoices(slots: number, order: "ordered" | "unordered", optionsFor: (slot: number) => number): number {
  const orderings = (slot: number): number => (order === "ordered" ? 1 : slot + 1);
  let slot = 0;
  let few = 1;
  for (; slot < slots && Number.isSafeInteger(few * optionsFor(slot)); slot++)
    few = (few * optionsFor(slot)) / orderings(slot);
  if (slot === slots) return few;
  // Bigints are slow, but the count is then rounded only once.
  let many = BigInt(few);
  for (; slot < slots && Number(many) < Infinity; slot++)
    many = (many * BigInt(optionsFor(slot))) / BigInt(orderings(slot));
  return Number(many);
}

function binomial(n: number, k: number): number {
  return k < 0 || k > n ? 0 : countChoices(Math.min(k, n - k), "unordered", (slot) => n - slot);
}

function power(base: number, exponent: number): number {
  return base < 2 ? base ** exponent : countChoices(exponent, "ordered", () => base);
}

/** Finds the last slot that has not reached the end of its pool, or -1. */
function lastMovable(chosen: number[], pools: (readonly unknown[])[]): number {
  let slot = chosen.length - 1;
  while (slot >= 0 && chosen[slot] >= pools[pools.length > 1 ? slot : 0].length - 1) slot--;
  return slot;
}

function odometer(pools: (readonly unknown[])[]): Advance {
  return (chosen) => {
    const slot = lastMovable(chosen, pools);
    if (slot < 0) return false;
    chosen[slot]++;
    for (let later = slot + 1; later < chosen.length; later++) chosen[later] = 0;
    return true;
  };
}
