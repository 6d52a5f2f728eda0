import {
  checkSize,
  Cursor,
  cursor,
  DONE,
  IndexError,
  checkIterable,
  popBlock,
  sureSize,
  walk,
} from "@ruby-collections/kernel";
import { take } from "../access/take.js";
import { checkArray } from "../arguments.js";
import { toA } from "../build.js";
import type { OneOfEach } from "../types.js";

/**
 * Pairs each element with those at the same position in other collections, which may be endless. A short one is
 * padded with `undefined`. With a block, it passes each row and returns nothing. Ruby's `Enumerable#zip`.
 *
 * @example
 * zip([1, 2], ["a"]); // => [[1, "a"], [2, undefined]]
 */
export function zip<T, O extends Iterable<unknown>[]>(
  source: Iterable<T>,
  ...others: O
): [T, ...OneOfEach<O, undefined>][];
export function zip<T, O extends Iterable<unknown>[]>(
  source: Iterable<T>,
  ...args: [...others: O, block: (row: [T, ...OneOfEach<O, undefined>]) => unknown]
): undefined;
export function zip(source: Iterable<unknown>, ...others: unknown[]): unknown {
  const block = popBlock(others);
  if (!block) checkSize(sureSize(source) * (others.length + 1));
  if (!block && others.length === 1 && Array.isArray(source) && Array.isArray(others[0]))
    return pairs(source, others[0]);
  let columns = others as Iterable<unknown>[];
  if (block && Array.isArray(source)) {
    // An array takes what it needs from the others before its block can change anything.
    columns.forEach(checkIterable);
    columns = columns.map((other) => take(other, source.length));
  }
  const rows = eachZipped(source, ...columns);
  return block ? void walk(rows, (row) => void block(row)) : toA(rows);
}

/** The usual case. A literal row is several times as quick to make as one of any length. */
function pairs(left: unknown[], right: unknown[]): unknown[] {
  const rows = new Array<unknown>(left.length);
  for (let i = 0; i < rows.length; i++) rows[i] = [left[i], i < right.length ? right[i] : undefined];
  return rows;
}

/**
 * Makes the rows of `zip` on demand, so the source may be endless too.
 *
 * @example
 * first(eachZipped(cycle([0, 1]), ["a", "b"]), 3); // => [[0, "a"], [1, "b"], [0, undefined]]
 */
export function eachZipped<T, O extends Iterable<unknown>[]>(
  source: Iterable<T>,
  ...others: O
): IterableIterator<[T, ...OneOfEach<O, undefined>]>;
export function eachZipped(source: Iterable<unknown>, ...others: Iterable<unknown>[]): IterableIterator<unknown[]> {
  others.forEach(checkIterable);
  const columns = [source, ...others].map(cursor);
  return new Cursor(
    () => {
      const row = new Array<unknown>(columns.length);
      for (let i = 0; i < row.length; i++) {
        const element = columns[i].pull();
        if (element === DONE && i === 0) return DONE;
        if (element === DONE) columns[i].return();
        row[i] = element === DONE ? undefined : element;
      }
      return row;
    },
    () => columns.forEach((column) => column.return()),
  );
}

/**
 * Turns rows into columns. Ruby's `Array#transpose`.
 *
 * @throws IndexError when the rows differ in length.
 * @example
 * transpose([[1, 2], [3, 4]]); // => [[1, 3], [2, 4]]
 */
export function transpose<T>(rows: readonly (readonly T[])[]): T[][] {
  checkArray(rows);
  walk(rows, (row) => {
    checkArray(row);
    if (row.length !== rows[0].length)
      throw new IndexError(`element size differs (${row.length} should be ${rows[0].length})`);
  });
  const width = rows[0]?.length ?? 0;
  checkSize(width * rows.length);
  return Array.from({ length: width }, (_, column) => Array.from(rows, (row) => row[column]));
}
