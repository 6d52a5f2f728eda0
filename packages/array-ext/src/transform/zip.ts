import { IndexError } from "@ruby-collections/kernel";
import {
  checkIterable,
  checkSize,
  Cursor,
  cursor,
  DONE,
  type Iteration,
  type Maker,
  NATIVE,
  popBlock,
  sureSize,
  walk,
} from "@ruby-collections/kernel/internal";
import { take } from "../access/take.js";
import { checkArray } from "../arguments.js";
import { collect } from "../collect.js";
import { iterationOf } from "../iterate/drive.js";
import { each } from "../iterate/each.js";
import type { OneOfEach } from "../types.js";

/**
 * Pairs each element with those at the same position in other collections, which may be endless. A short one is
 * padded with `undefined`. With a block, it passes each row and returns nothing. Ruby's `Enumerable#zip`.
 *
 * @remarks Returns a row for each element, with those at the same position in the others.
 * @example
 * zip([1, 2], ["a"]); // => [[1, "a"], [2, undefined]]
 */
export function zip<T, O extends Iterable<unknown>[]>(
  source: Iterable<T>,
  ...others: O
): [T, ...OneOfEach<O, undefined>][];
/** Passes each row to the block, and keeps none. */
export function zip<T, O extends Iterable<unknown>[]>(
  source: Iterable<T>,
  ...args: [...others: O, block: (row: [T, ...OneOfEach<O, undefined>]) => unknown]
): undefined;
export function zip(source: Iterable<unknown>, ...others: unknown[]): unknown {
  return zipAs(NATIVE, source, others);
}

export function zipAs(make: Maker, source: Iterable<unknown>, others: unknown[]): unknown {
  const block = popBlock(others);
  const size = block ? 0 : sureSize(source);
  checkSize(size * (others.length + 1));
  if (!block && Array.isArray(source) && others.every(Array.isArray))
    return others.length === 1 ? zipPairs(make, source, others[0]) : zipArrays(make, [source, ...others]);
  let columns = others as Iterable<unknown>[];
  if (block && Array.isArray(source)) {
    // An array takes what it needs from the others before its block can change anything.
    columns.forEach(checkIterable);
    columns = columns.map((other) => take(other, source.length));
  }
  const rows = zipped(make, source, columns);
  return block ? void each(rows, block) : collect(make, rows, size);
}

/** The usual case. A pair is several times as quick to make as a row of any length. */
function zipPairs(make: Maker, left: unknown[], right: unknown[]): unknown[] {
  const rows = make.list(left.length);
  for (let i = 0; i < rows.length; i++) rows[i] = make.pair(left[i], i < right.length ? right[i] : undefined);
  return rows;
}

function zipArrays(make: Maker, columns: unknown[][]): unknown[] {
  const rows = make.list(columns[0].length);
  for (let y = 0; y < rows.length; y++) {
    const row = make.list(columns.length);
    for (let x = 0; x < columns.length; x++) row[x] = y < columns[x].length ? columns[x][y] : undefined;
    rows[y] = row;
  }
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
): Iteration<[T, ...OneOfEach<O, undefined>]>;
export function eachZipped(source: Iterable<unknown>, ...others: Iterable<unknown>[]): Iteration<unknown[]> {
  return iterationOf(zipped(NATIVE, source, others));
}

export function zipped(make: Maker, source: Iterable<unknown>, others: Iterable<unknown>[]): Cursor<unknown[]> {
  others.forEach(checkIterable);
  const columns = [source, ...others].map(cursor);
  return new Cursor(
    () => {
      const row = make.list(columns.length);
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
  return transposeAs(NATIVE, rows);
}

export function transposeAs<T>(make: Maker, rows: readonly (readonly T[])[]): T[][] {
  checkArray(rows);
  walk(rows, (row) => {
    checkArray(row);
    if (row.length !== rows[0].length)
      throw new IndexError(`element size differs (${row.length} should be ${rows[0].length})`);
  });
  const width = rows[0]?.length ?? 0;
  checkSize(width * rows.length);
  const columns = make.list<T[]>(width);
  for (let x = 0; x < width; x++) {
    const column = make.list<T>(rows.length);
    for (let y = 0; y < rows.length; y++) column[y] = rows[y][x];
    columns[x] = column;
  }
  return columns;
}
