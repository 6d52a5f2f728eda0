import { checkSize } from "./limits.js";

/**
 * Makes the collections that an algorithm returns, so that a result is built once, in the kind the caller wants.
 * Functions and patched natives use `NATIVE`; the classes have a maker of their own.
 */
export interface Maker {
  /** A list of the given size, in which every place must then be filled. */
  list<T>(size: number): T[];
  pair<A, B>(first: A, second: B): [A, B];
  hash<K, V>(): Map<K, V>;
}

export const NATIVE: Maker = {
  // Without `new`: once that has made an array of floats here, V8 must convert each later array of other things.
  list: (size) => inGeneralLayout(Array(checkSize(size))),
  pair: (first, second) => [first, second],
  hash: () => new Map(),
};

/**
 * V8 lays out integers, floats and other things differently, and a store that has met over four layouts turns generic
 * for good. So every list gets the layout that holds anything, and a store meets two: a native array's and a RubyArray's.
 */
export function inGeneralLayout<T>(list: T[]): T[] {
  if (list.length > 0) list[0] = undefined as T;
  return list;
}

/** Stores at an index that may be one past the end. A store that does both of those things also turns generic. */
export function put<T>(list: T[], index: number, element: T): void {
  if (index < list.length) list[index] = element;
  else list[checkSize(index + 1) - 1] = element;
}

/**
 * Starts a list whose size is not known yet, to be filled by `put` and finished by `trim`. Growing is the cheaper way
 * to a short list, and trimming to a long one.
 *
 * @param most The size it is not expected to pass.
 */
export function growable<T>(make: Maker, most = 0): T[] {
  return make.list(most > 32 ? Math.min(most, 1 << 20) | 0 : 1);
}

/** Cuts a list down to the `size` elements that were put in it. */
export function trim<T>(list: T[], size: number): T[] {
  if (size < list.length) list.length = size;
  return list;
}

/** A list of one element, which more may be put after. */
export function listOf<T>(make: Maker, element: T): T[] {
  const list = make.list<T>(1);
  list[0] = element;
  return list;
}

/** Copies all or part of an array, with holes read as nil. */
export function copyAs<T>(make: Maker, array: readonly T[], start = 0, length = array.length): T[] {
  const result = make.list<T>(length);
  for (let i = 0; i < length; i++) result[i] = array[start + i];
  return result;
}

/** Gives a native list that we have built as the maker's kind. For a short one, that is quicker than growing a RubyArray. */
export function listAs<T>(make: Maker, list: T[]): T[] {
  if (make === NATIVE) return list;
  // Not `copyAs`, whose loop would then meet too many layouts.
  const result = make.list<T>(list.length);
  for (let i = 0; i < list.length; i++) result[i] = list[i];
  return result;
}

/** A list with a place for the answer to each of a call's arguments. For a native one, their own array will do. */
export function listInPlaceOf<T>(make: Maker, args: unknown[]): T[] {
  return make === NATIVE ? (args as T[]) : make.list(args.length);
}

/** Names the maker on the prototypes of our classes, in every copy of the package. */
export const MAKER: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.maker");

export function makerOf(receiver: object): Maker {
  const made = receiver as { [MAKER]?: Maker };
  // Arrays are read apart from the rest, since a read that has met over four classes turns slow for them all.
  return (Array.isArray(receiver) ? made[MAKER] : made[MAKER]) ?? NATIVE;
}
