import { checkSize, Cursor, cursor, DONE, sureSize, walk } from "@ruby-collections/kernel";
import { Builder } from "./builder.js";

/** Copies into a plain array, whatever the source's class, with holes read as nil. */
export function copy<T>(array: readonly T[], start = 0, length = array.length): T[] {
  // Without `new`: once that has made an array of floats here, V8 must convert each later array of other things.
  const result = Array<T>(checkSize(length));
  for (let i = 0; i < length; i++) result[i] = array[start + i];
  return result;
}

/** Appends to a result whose size could not be known first. */
export function add<T>(result: T[], element: T): void {
  checkSize(result.push(element));
}

/** Refuses at once a source that is too large to hold. */
export function checkSource(source: Iterable<unknown>): void {
  checkSize(sureSize(source));
}

/**
 * Collects the elements into a new array. Ruby's `Enumerable#to_a`.
 *
 * @example
 * toA(new Set([1, 2])); // => [1, 2]
 */
export function toA<T>(source: Iterable<T>): T[] {
  if (Array.isArray(source)) return copy(source);
  checkSource(source);
  const elements = cursor(source);
  if (elements.rest) return elements.rest();
  const result = new Builder<T>();
  walk(elements, (element) => result.add(element));
  return result.finish();
}

/**
 * Lets a hot function be one indexed loop, with no closure: an array comes as a single batch, and anything else as
 * batches of one element, so it is still read only as far as the loop gets. Several times as quick as `walk`.
 */
export function batches<T>(source: Iterable<T>): Iterable<readonly T[]> {
  if (Array.isArray(source)) return [source];
  const { pull, close } = cursor(source);
  const batch: T[] = [];
  return new Cursor(() => ((batch[0] = pull() as T) === DONE ? DONE : batch), close);
}
