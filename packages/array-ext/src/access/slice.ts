import {
  ArgumentError,
  arityError,
  checkMutable,
  checkSize,
  isRange,
  isStepped,
  offsets,
  type RangeLike,
  toInteger,
} from "@ruby-collections/kernel";
import { checkArray } from "../arguments.js";
import { copy } from "../build.js";
import { deleteAt } from "../edit/delete.js";
import { splice } from "../edit/in-place.js";
import type { IndexRange } from "../types.js";
import { at } from "./fetch.js";
import { clamp, countedSpan, isPlainRange, outOfRange, type Span } from "./spans.js";

/**
 * Returns the element at an index, or the elements in a start and length, a range or a stepped sequence.
 * A start equal to the length gives `[]`; one beyond it gives `undefined`. Ruby's `Array#slice`.
 *
 * @example
 * slice(["a", "b", "c"], 1, 2); // => ["b", "c"]
 * slice(["a", "b", "c"], { begin: 0, end: -2 }); // => ["a", "b"]
 */
export function slice<T>(array: readonly T[], index: number): T | undefined;
export function slice<T>(array: readonly T[], start: number, length: number): T[] | undefined;
export function slice<T>(array: readonly T[], range: IndexRange): T[] | undefined;
export function slice(array: readonly unknown[], ...args: unknown[]): unknown {
  checkArray(array);
  const [first] = args;
  if (args.length === 1 && !isRange(first)) return at(array, first as number);
  if (args.length === 1 && isStepped(first as RangeLike)) return sliceStepped(array, first as RangeLike);
  const span = spanOf(args, array.length);
  return span && read(array, span, first);
}

/**
 * Removes what `slice` would return for an index, a start and length, or a range. Ruby's `Array#slice!`.
 *
 * @example
 * const letters = ["a", "b", "c"];
 * sliceBang(letters, 0, 2); // => ["a", "b"]
 * letters; // => ["c"]
 */
export function sliceBang<T>(array: T[], index: number): T | undefined;
export function sliceBang<T>(array: T[], start: number, length: number): T[] | undefined;
export function sliceBang<T>(array: T[], range: IndexRange): T[] | undefined;
export function sliceBang(array: unknown[], ...args: unknown[]): unknown {
  checkArray(array);
  checkMutable(array);
  if (args.length === 1 && !isPlainRange(args[0])) return deleteAt(array, args[0] as number);
  const span = spanOf(args, array.length);
  if (!span) return undefined;
  const removed = read(array, span, args[0]);
  splice(array, span[0], span[1], []);
  return removed;
}

function spanOf(args: unknown[], size: number): Span | undefined {
  if (args.length !== 1 && args.length !== 2) throw arityError(args.length, "1..2");
  return clamp(args.length === 1 ? offsets(args[0] as RangeLike, size) : countedSpan(args[0], args[1], size), size);
}

function read<T>(array: readonly T[], span: Span, selector: unknown): T[] {
  const elements = copy(array, span[0], span[1]);
  return (selector as RangeLike).descending ? elements.reverse() : elements;
}

function sliceStepped<T>(array: readonly T[], sequence: RangeLike): T[] | undefined {
  const { begin, end, excludeEnd } = sequence;
  const step = toInteger(sequence.step);
  // Ruby moves an excluded low end up before it counts from the back, so `...-1` wraps round to index 0.
  const low = step < 0 && excludeEnd && end != null ? toInteger(end) + 1 : end;
  const wanted = offsets(
    step < 0 ? { begin: low, end: begin, excludeEnd: excludeEnd && end == null } : { begin, end, excludeEnd },
    array.length,
  );
  if (Math.abs(step) > 1 && (!wanted || Math.max(...wanted) > array.length)) outOfRange(sequence);
  const span = clamp(wanted, array.length);
  if (!span || span[1] === 0) return span && [];
  if (step === 0) throw new ArgumentError("slice step cannot be zero");

  const result: T[] = [];
  const first = step > 0 ? span[0] : span[0] + span[1] - 1;
  const count = checkSize(Math.ceil(span[1] / Math.abs(step)));
  for (let i = sequence.excludeBegin ? 1 : 0; i < count; i++) result.push(array[first + i * step]);
  return result;
}
