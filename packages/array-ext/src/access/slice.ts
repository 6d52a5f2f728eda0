import { ArgumentError, type RangeLike } from "@ruby-collections/kernel";
import {
  arityError,
  copyAs,
  isRange,
  isStepped,
  type Maker,
  NATIVE,
  offsets,
  toInteger,
  toOffset,
} from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { deleteAt } from "../edit/delete.js";
import { checkEditable, splice } from "../edit/in-place.js";
import type { IndexRange } from "../types.js";
import { at } from "./fetch.js";
import { isPlainRange, lengthWithin, outOfRange, type Span } from "./spans.js";

/**
 * Returns the element at an index, or the elements in a start and length, a range or a stepped sequence.
 * A start equal to the length gives `[]`; one beyond it gives `undefined`. Ruby's `Array#slice`.
 *
 * @remarks Returns the element at an index.
 * @example
 * slice(["a", "b", "c"], 1, 2); // => ["b", "c"]
 * slice(["a", "b", "c"], { begin: 0, end: -2 }); // => ["a", "b"]
 */
export function slice<T>(array: readonly T[], index: number): T | undefined;
/** Returns `length` elements, beginning at `start`. */
export function slice<T>(array: readonly T[], start: number, length: number): T[] | undefined;
/** Returns the elements whose indices are in a range. */
export function slice<T>(array: readonly T[], range: IndexRange): T[] | undefined;
export function slice(array: readonly unknown[], ...args: unknown[]): unknown {
  return sliceAs(NATIVE, array, args);
}

export function sliceAs(make: Maker, array: readonly unknown[], args: unknown[]): unknown {
  checkArray(array);
  const selector = args[0];
  if (args.length !== 1) return readSpan(make, array, spanOf(args, array.length));
  return isRange(selector) ? sliceByRangeAs(make, array, selector) : at(array, selector as number);
}

export function sliceByRangeAs<T>(make: Maker, array: readonly T[], range: RangeLike): T[] | undefined {
  if (isStepped(range)) return sliceStepped(make, array, range);
  const elements = readSpan(make, array, offsets(range, array.length));
  return range.descending ? elements?.reverse() : elements;
}

/**
 * Removes in place, and returns, what `slice` would copy for an index, a start and length, or a range.
 * Ruby's `Array#slice!`.
 *
 * @remarks Removes and returns the element at an index.
 * @example
 * const letters = ["a", "b", "c"];
 * sliceBang(letters, 0, 2); // => ["a", "b"]
 * letters; // => ["c"]
 */
export function sliceBang<T>(array: T[], index: number): T | undefined;
/** Removes and returns `length` elements, beginning at `start`. */
export function sliceBang<T>(array: T[], start: number, length: number): T[] | undefined;
/** Removes and returns the elements whose indices are in a range. */
export function sliceBang<T>(array: T[], range: IndexRange): T[] | undefined;
export function sliceBang(array: unknown[], ...args: unknown[]): unknown {
  return sliceBangAs(NATIVE, array, args);
}

export function sliceBangAs(make: Maker, array: unknown[], args: unknown[]): unknown {
  checkEditable(array);
  if (args.length === 1 && !isPlainRange(args[0])) return deleteAt(array, args[0] as number);
  const span = spanOf(args, array.length);
  const removed = readSpan(make, array, span);
  if (!span || !removed) return undefined;
  splice(array, span[0], removed.length, []);
  return (args[0] as RangeLike).descending ? removed.reverse() : removed;
}

function spanOf(args: unknown[], size: number): Span | undefined {
  if (args.length !== 1 && args.length !== 2) throw arityError(args.length, "1..2");
  return args.length === 1 ? offsets(args[0] as RangeLike, size) : [toOffset(args[0], size), toInteger(args[1])];
}

function readSpan<T>(make: Maker, array: readonly T[], span: Span | undefined): T[] | undefined {
  const length = span ? lengthWithin(span, array.length) : -1;
  return length < 0 ? undefined : copyAs(make, array, span![0], length);
}

function sliceStepped<T>(make: Maker, array: readonly T[], sequence: RangeLike): T[] | undefined {
  const { begin, end, excludeEnd } = sequence;
  const step = toInteger(sequence.step);
  // Ruby moves an excluded low end up before it counts from the back, so `...-1` wraps round to index 0.
  const low = step < 0 && excludeEnd && end != null ? toInteger(end) + 1 : end;
  const wanted = offsets(
    step < 0 ? { begin: low, end: begin, excludeEnd: excludeEnd && end == null } : { begin, end, excludeEnd },
    array.length,
  );
  if (Math.abs(step) > 1 && (!wanted || Math.max(...wanted) > array.length)) outOfRange(sequence);
  const length = wanted ? lengthWithin(wanted, array.length) : -1;
  if (length <= 0) return length < 0 ? undefined : make.list(0);
  if (step === 0) throw new ArgumentError("slice step cannot be zero");
  const first = step > 0 ? wanted![0] : wanted![0] + length - 1;
  const skipped = sequence.excludeBegin ? 1 : 0;
  const result = make.list<T>(Math.ceil(length / Math.abs(step)) - skipped);
  for (let i = 0; i < result.length; i++) result[i] = array[first + (i + skipped) * step];
  return result;
}
