import { IndexError } from "@ruby-collections/kernel";
import { arityError, copyAs, NATIVE, toInteger } from "@ruby-collections/kernel/internal";
import { isPlainRange, strictSpan } from "../access/spans.js";
import type { IndexRange, NotAList } from "../types.js";
import { checkEditable, splice } from "./in-place.js";

/**
 * Sets in place the element at an index, or replaces a start and length or a range, padding with nil; `setIn` returns a
 * copy. An array given for a span supplies its elements, which a reversed range writes backwards. Returns the value.
 * Ruby's `Array#[]=`.
 *
 * @remarks Sets one element.
 * @example
 * const row = ["a", "b", "c"];
 * store(row, 0, 2, ["x"]);
 * row; // => ["x", "c"]
 */
export function store<T>(array: T[], index: number, value: NoInfer<T>): T;
/** Replaces the elements in a range. */
export function store<T, V extends NoInfer<NotAList<T> | readonly T[]>>(array: T[], range: IndexRange, value: V): V;
/** Replaces `length` elements, beginning at `start`. */
export function store<T, V extends NoInfer<NotAList<T> | readonly T[]>>(
  array: T[],
  start: number,
  length: number,
  value: V,
): V;
export function store(array: unknown[], ...args: unknown[]): unknown {
  if (args.length !== 2 && args.length !== 3) throw arityError(args.length, "2..3");
  checkEditable(array);
  const [where] = args;
  const value = args[args.length - 1];
  const items = Array.isArray(value) ? value : [value];

  if (args.length === 3) {
    const start = toInteger(where);
    const length = toInteger(args[1]);
    if (length < 0) throw new IndexError(`negative length (${length})`);
    splice(array, position(start, array.length), length, items);
  } else if (isPlainRange(where)) {
    splice(array, ...strictSpan(where, array.length), where.descending ? copyAs(NATIVE, items).reverse() : items);
  } else {
    splice(array, position(toInteger(where), array.length), 1, [value]);
  }
  return value;
}

/**
 * Inserts values in place before an index, or after a negative one, padding with nil. Ruby's `Array#insert`.
 *
 * @example
 * insert(["a", "c"], 1, "b"); // => ["a", "b", "c"]
 */
export function insert<T>(array: T[], index: number, ...values: NoInfer<T>[]): T[] {
  checkEditable(array);
  const whole = toInteger(index);
  if (values.length > 0) splice(array, position(whole, array.length + 1), 0, values);
  return array;
}

function position(index: number, size: number): number {
  if (index < -size) throw new IndexError(`index ${index} too small for array; minimum: ${-size}`, { key: index });
  return index < 0 ? index + size : index;
}
