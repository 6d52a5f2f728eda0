import { ArgumentError } from "@ruby-collections/kernel";
import { brief, isNumeric, type Maker, NATIVE, popBlock, toInteger } from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { collect } from "../collect.js";
import { slicesOf } from "../group/slices.js";
import { each } from "../iterate/each.js";

/**
 * What a padded group holds. A `Fill` of `false` means no padding.
 *
 * @example
 * const cell: Padded<number, false> = 1;
 */
export type Padded<T, Fill> = T | Exclude<Fill, false>;

/**
 * Splits the array into groups of `size`, padding the last with nil or `fill`, unless that is `false`. With a block, it
 * passes each group, and returns the padded elements. ActiveSupport's `Array#in_groups_of`.
 *
 * @remarks Splits into groups, and pads short ones with `undefined`.
 * @example
 * inGroupsOf([1, 2, 3], 2, 0); // => [[1, 2], [3, 0]]
 */
export function inGroupsOf<T>(array: readonly T[], size: number): (T | undefined)[][];
/** Passes each padded group to the block. */
export function inGroupsOf<T>(
  array: readonly T[],
  size: number,
  block: (group: (T | undefined)[]) => unknown,
): (T | undefined)[];
/** Splits into groups, and pads short ones with `fill`, or not at all if that is `false`. */
export function inGroupsOf<T, const Fill = undefined>(
  array: readonly T[],
  size: number,
  fill?: Fill,
): Padded<T, Fill>[][];
/** Pads with `fill`, and passes each group to the block. */
export function inGroupsOf<T, const Fill>(
  array: readonly T[],
  size: number,
  fill: Fill,
  block: (group: Padded<T, Fill>[]) => unknown,
): Padded<T, Fill>[];
export function inGroupsOf(array: readonly unknown[], size: number, ...args: unknown[]): unknown {
  return inGroupsOfAs(NATIVE, array, size, args);
}

export function inGroupsOfAs(make: Maker, array: readonly unknown[], size: unknown, args: unknown[]): unknown {
  checkArray(array);
  const block = popBlock(args);
  if (!isNumeric(size) || !(size >= 1))
    throw new ArgumentError(`Group size must be a positive integer, was ${brief(size)}`);
  const width = toInteger(size);
  const padded =
    args[0] === false ? array : padding(make, array, 0, array.length, Math.ceil(array.length / width) * width, args[0]);
  const groups = slicesOf(make, padded, width);
  if (!block) return collect(make, groups);
  each(groups, block);
  return padded;
}

/**
 * Splits the array into `count` groups, padding the shorter with nil or `fill`, unless that is `false`. A block is
 * passed each group. ActiveSupport's `Array#in_groups`.
 *
 * @remarks Splits into groups, and pads short ones with `undefined`.
 * @example
 * inGroups([1, 2, 3], 2, false); // => [[1, 2], [3]]
 */
export function inGroups<T>(array: readonly T[], count: number): (T | undefined)[][];
/** Passes each padded group to the block. */
export function inGroups<T>(
  array: readonly T[],
  count: number,
  block: (group: (T | undefined)[]) => unknown,
): (T | undefined)[][];
/** Splits into groups, and pads short ones with `fill`, or not at all if that is `false`. */
export function inGroups<T, const Fill = undefined>(
  array: readonly T[],
  count: number,
  fill?: Fill,
): Padded<T, Fill>[][];
/** Pads with `fill`, and passes each group to the block. */
export function inGroups<T, const Fill>(
  array: readonly T[],
  count: number,
  fill: Fill,
  block: (group: Padded<T, Fill>[]) => unknown,
): Padded<T, Fill>[][];
export function inGroups(array: readonly unknown[], count: number, ...args: unknown[]): unknown {
  return inGroupsAs(NATIVE, array, count, args);
}

export function inGroupsAs(make: Maker, array: readonly unknown[], count: unknown, args: unknown[]): unknown {
  checkArray(array);
  const block = popBlock(args);
  const wanted = toInteger(count);
  if (wanted !== Number(count)) throw new TypeError(`the number of groups must be an integer, not ${count}`);
  if (wanted === 0) throw new RangeError("divided by 0");
  const groups = make.list<unknown[]>(Math.max(wanted, 0));
  const shortest = Math.floor(array.length / wanted);
  const longer = array.length % wanted;
  for (let i = 0, start = 0; i < groups.length; i++) {
    const length = i < longer ? shortest + 1 : shortest;
    groups[i] = padding(make, array, start, length, longer > 0 && args[0] !== false ? shortest + 1 : length, args[0]);
    start += length;
  }
  return block ? each(groups, block) : groups;
}

/** Copies `length` elements from `start`, and fills the rest of `size`. */
function padding(
  make: Maker,
  array: readonly unknown[],
  start: number,
  length: number,
  size: number,
  fill: unknown,
): unknown[] {
  const result = make.list(size);
  for (let i = 0; i < size; i++) result[i] = i < length ? array[start + i] : fill;
  return result;
}
