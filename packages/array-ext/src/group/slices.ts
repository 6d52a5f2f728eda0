import { ArgumentError, checkSize, Cursor, cursor, DONE, sureSize, toInteger } from "@ruby-collections/kernel";
import { add, copy } from "../build.js";
import { drive } from "../iterate/drive.js";

/**
 * Passes the elements to the block in groups of `size`, or returns an iterator of the groups.
 * Ruby's `Enumerable#each_slice`.
 *
 * @example
 * [...eachSlice([1, 2, 3], 2)]; // => [[1, 2], [3]]
 */
export function eachSlice<T>(source: Iterable<T>, size: number): IterableIterator<T[]>;
export function eachSlice<S extends Iterable<T>, T>(
  source: S & Iterable<T>,
  size: number,
  block: (slice: T[]) => unknown,
): S;
export function eachSlice<T>(source: Iterable<T>, size: number, block?: (slice: T[]) => unknown): unknown {
  const wanted = toWidth(source, size, "invalid slice size");
  if (Array.isArray(source)) return drive(source, slicesOf(source, wanted), block);
  const elements = cursor(source);
  const slices = new Cursor(
    () => {
      const slice = read(elements, wanted);
      return slice.length > 0 ? slice : DONE;
    },
    () => elements.return(),
  );
  return drive(source, slices, block);
}

/**
 * Passes each run of `size` neighbours to the block, or returns an iterator of the runs. Ruby's `Enumerable#each_cons`.
 *
 * @example
 * [...eachCons([1, 2, 3], 2)]; // => [[1, 2], [2, 3]]
 */
export function eachCons<T>(source: Iterable<T>, size: number): IterableIterator<T[]>;
export function eachCons<S extends Iterable<T>, T>(
  source: S & Iterable<T>,
  size: number,
  block: (run: T[]) => unknown,
): S;
export function eachCons<T>(source: Iterable<T>, size: number, block?: (run: T[]) => unknown): unknown {
  const wanted = toWidth(source, size, "invalid size");
  const elements = cursor(source);
  let window: T[] = [];
  const runs = new Cursor(
    () => {
      window = [...window.slice(1), ...read(elements, window.length > 0 ? 1 : wanted)];
      return window.length === wanted ? copy(window) : DONE;
    },
    () => elements.return(),
  );
  return drive(source, runs, block);
}

function slicesOf<T>(array: T[], width: number): Cursor<T[]> {
  let start = 0;
  return new Cursor(
    () => (start < array.length ? sliceAt(array, (start += width) - width, width) : DONE),
    undefined,
    () => {
      const slices = new Array<T[]>(checkSize(Math.max(Math.ceil((array.length - start) / width), 0)));
      for (let i = 0; i < slices.length; i++) slices[i] = sliceAt(array, start + i * width, width);
      start = array.length;
      return slices;
    },
  );
}

// A literal is twice as quick to make as an array of any length.
function sliceAt<T>(array: T[], from: number, width: number): T[] {
  const length = Math.min(width, array.length - from);
  if (length === 2) return [array[from], array[from + 1]];
  if (length === 3) return [array[from], array[from + 1], array[from + 2]];
  if (length === 4) return [array[from], array[from + 1], array[from + 2], array[from + 3]];
  return copy(array, from, length);
}

function toWidth(source: Iterable<unknown>, size: unknown, complaint: string): number {
  const width = toInteger(size);
  if (width <= 0) throw new ArgumentError(complaint);
  if (width > 0xffff) checkSize(Math.min(width, sureSize(source)));
  return width;
}

function read<T>(elements: Cursor<T>, count: number): T[] {
  const result: T[] = [];
  // Through `next`, which may be called again after the end.
  for (let step; result.length < count && !(step = elements.next()).done;) add(result, step.value);
  return result;
}
