import {
  checkSize,
  copyAs,
  type Fold,
  growable,
  type Maker,
  NATIVE,
  put,
  runFold,
  sureSize,
  trim,
} from "@ruby-collections/kernel/internal";

/** Refuses at once a source that is too large to hold, and otherwise returns its size, or 0 if that is not certain. */
export function checkSource(source: Iterable<unknown>): number {
  return checkSize(Array.isArray(source) ? source.length : sureSize(source));
}

/**
 * Collects the elements into a new array. Ruby's `Enumerable#to_a`.
 *
 * @example
 * toA(new Set([1, 2])); // => [1, 2]
 */
export function toA<T>(source: Iterable<T>): T[] {
  return elementsAs(NATIVE, source);
}

export function elementsAs<T>(make: Maker, source: Iterable<T>): T[] {
  return Array.isArray(source) ? copyAs(make, source) : collect(make, source, checkSource(source));
}

/** Lists what a source gives. */
export function collect<T>(make: Maker, source: Iterable<T>, expected = 0): T[] {
  return runFold(source, toAFold(make, expected));
}

/** Lists the elements, or the first `most` of them. The size limit applies as the list grows. */
export function toAFold<T>(make: Maker, expected = 0, most = -1): Fold<T, T[]> {
  const list = growable<T>(make, expected);
  let count = 0;
  return {
    finished: most === 0,
    visit(element) {
      put(list, count++, element);
      return count === most;
    },
    result: () => trim(list, count),
  };
}
