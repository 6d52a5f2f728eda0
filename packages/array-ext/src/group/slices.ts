import { ArgumentError } from "@ruby-collections/kernel";
import {
  checkSize,
  copyAs,
  DONE,
  type Feed,
  Indexed,
  type Iteration,
  type Maker,
  NATIVE,
  put,
  type Stage,
  staged,
  sureSize,
  toInteger,
  trim,
  type Tuple,
} from "@ruby-collections/kernel/internal";
import { drive } from "../iterate/drive.js";

/**
 * Passes the elements to the block in groups of `size`, or returns an iterator of the groups.
 * Ruby's `Enumerable#each_slice`.
 *
 * @remarks Without a block, returns an iterator of groups of `size` elements.
 * @example
 * [...eachSlice([1, 2, 3], 2)]; // => [[1, 2], [3]]
 */
export function eachSlice<T>(source: Iterable<T>, size: number): Iteration<T[]>;
export function eachSlice<S extends Iterable<T>, T>(
  source: S & Iterable<T>,
  size: number,
  block: (slice: T[]) => unknown,
): S;
export function eachSlice<T>(source: Iterable<T>, size: number, block?: (slice: T[]) => unknown): unknown {
  return drive(source, slicesOf(NATIVE, source, size), block);
}

export function slicesOf<T>(make: Maker, source: Iterable<T>, size: unknown): Feed<T[]> {
  const width = toSliceWidth(size);
  return Array.isArray(source)
    ? new ArraySlices(make, source, width)
    : groupsOf(source, width, eachSliceStage(make, width));
}

export function eachSliceStage<T>(make: Maker, width: number): Stage<T, T[]> {
  return (emit) => {
    let slice: T[] = [];
    let count = 0;
    const end = (): boolean | void => {
      const filled = count;
      count = 0;
      return filled > 0 && emit(trim(slice, filled));
    };
    const visit = (element: T): boolean | void => {
      if (count === 0) slice = make.list(Math.min(width, 1024));
      put(slice, count++, element);
      return count === width && end();
    };
    return { visit, end };
  };
}

class ArraySlices<T> extends Indexed<T[]> {
  declare readonly make: Maker;
  declare readonly array: T[];
  declare readonly width: number;

  constructor(make: Maker, array: T[], width: number) {
    super();
    this.make = make;
    this.array = array;
    this.width = width;
  }

  count(): number {
    return Math.ceil(this.array.length / this.width);
  }

  at(index: number): T[] {
    const start = index * this.width;
    return copyAs(this.make, this.array, start, Math.min(this.width, this.array.length - start));
  }
}

/**
 * Passes each run of `size` neighbours to the block, or returns an iterator of the runs. Ruby's `Enumerable#each_cons`.
 *
 * @remarks Without a block, returns an iterator of each run of `size` neighbours.
 * @example
 * [...eachCons([1, 2, 3], 2)]; // => [[1, 2], [2, 3]]
 */
export function eachCons<T, Size extends number = number>(source: Iterable<T>, size: Size): Iteration<Tuple<T, Size>>;
export function eachCons<S extends Iterable<T>, T, Size extends number = number>(
  source: S & Iterable<T>,
  size: Size,
  block: (run: Tuple<T, Size>) => unknown,
): S;
export function eachCons<T>(source: Iterable<T>, size: number, block?: (run: T[]) => unknown): unknown {
  return drive(source, windowsOf(NATIVE, source, size), block);
}

export function windowsOf<T>(make: Maker, source: Iterable<T>, size: unknown): Feed<T[]> {
  const width = toWindowWidth(size);
  return groupsOf(source, width, eachConsStage(make, width));
}

export function eachConsStage<T>(make: Maker, width: number): Stage<T, T[]> {
  if (width === 2) return pairsStage(make);
  return (emit) => {
    // The latest elements, in a ring. Once it is full, `oldest` is where the next one goes.
    const ring: T[] = [];
    let oldest = 0;
    const visit = (element: T): boolean | void => {
      ring[oldest] = element;
      oldest = oldest + 1 < width ? checkSize(oldest + 1) : 0;
      if (ring.length < width) return;
      const window = make.list<T>(width);
      for (let i = 0; i < width; i++) window[i] = ring[oldest + i < width ? oldest + i : oldest + i - width];
      return emit(window);
    };
    return { visit };
  };
}

/** The usual width, which needs no ring. */
function pairsStage<T>(make: Maker): Stage<T, T[]> {
  return (emit) => {
    let previous: T | typeof DONE = DONE;
    const visit = (element: T): boolean | void => {
      const first = previous;
      previous = element;
      return first !== DONE && emit(make.pair(first, element));
    };
    return { visit };
  };
}

export const toSliceWidth = (size: unknown): number => toWidth(size, "invalid slice size");
export const toWindowWidth = (size: unknown): number => toWidth(size, "invalid size");

function toWidth(size: unknown, complaint: string): number {
  const width = toInteger(size);
  if (width <= 0) throw new ArgumentError(complaint);
  return width;
}

/** Refuses, before reading anything, a group that would be too large to hold. */
function groupsOf<T>(source: Iterable<T>, width: number, stage: Stage<T, T[]>): Feed<T[]> {
  return staged(source, (emit) => {
    if (width > 0xffff) checkSize(Math.min(width, sureSize(source)));
    return stage(emit);
  });
}
