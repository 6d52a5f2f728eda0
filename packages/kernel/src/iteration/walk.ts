import { cursor, type Cursor, DONE } from "./cursor.js";
import { Feed, type Visit } from "./feed.js";

/**
 * Names a method of ranges and Enumerators that gives the same elements in a form that is quicker to read: an array
 * or a feed. It is told whether all of them will be read.
 */
export const ELEMENTS: unique symbol = /* @__PURE__ */ Symbol();

type Unwrappable<T> = { [ELEMENTS]?(whole: boolean): Iterable<T> } | undefined;

/**
 * Gives the quickest form of a source that will be read to its end. The hottest algorithms have a loop of their own
 * for when that is an array. The engine can inline a block there, and the loop is 3 to 8 times as quick as `walk`.
 */
export function elementsOf<T>(source: Iterable<T>, whole = true): Iterable<T> {
  return Array.isArray(source) ? source : unwrap(source, whole);
}

function unwrap<T>(source: Iterable<T>, whole: boolean): Iterable<T> {
  return (source as Unwrappable<T>)?.[ELEMENTS]?.(whole) ?? source;
}

/**
 * Visits each element until `visit` returns `true`, and tells whether it did. A source left early is closed.
 *
 * @example
 * walk([1, 2, 3], (n) => n === 2); // => true
 */
export function walk<T>(source: Iterable<T>, visit: (element: T) => boolean | void): boolean {
  if (Array.isArray(source)) return walkArray(source, visit);
  if (source instanceof Feed) return source.walk(visit);
  if (source instanceof Map) return walkMap(source, visit as Visit<unknown>);
  if (source instanceof Set) return walkSet(source, visit);
  const elements = unwrap(source, false);
  return Object.is(elements, source) ? walkCursor(cursor(source), visit) : walk(elements, visit);
}

function walkArray<T>(array: T[], visit: Visit<T>): boolean {
  for (let i = 0; i < array.length; i++) if (visit(array[i]) === true) return true;
  return false;
}

// A `for…of` that has seen only Maps makes no iterator and no result objects.
function walkMap(map: Map<unknown, unknown>, visit: Visit<unknown>): boolean {
  for (const entry of map) if (visit(entry) === true) return true;
  return false;
}

function walkSet<T>(set: Set<T>, visit: Visit<T>): boolean {
  for (const element of set) if (visit(element) === true) return true;
  return false;
}

function walkCursor<T>(elements: Cursor<T>, visit: Visit<T>): boolean {
  try {
    for (let element = elements.pull(); element !== DONE; element = elements.pull())
      if (visit(element) === true) return true;
    return false;
  } finally {
    elements.return();
  }
}
