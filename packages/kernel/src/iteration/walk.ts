import { cursor, DONE } from "./cursor.js";

/**
 * Visits each element until `visit` returns `true`, and tells whether it did. A source left early is closed.
 *
 * @example
 * walk([1, 2, 3], (n) => n === 2); // => true
 */
export function walk<T>(source: Iterable<T>, visit: (element: T) => boolean | void): boolean {
  if (!Array.isArray(source)) return walkCursor(source, visit);
  for (let i = 0; i < source.length; i++) if (visit(source[i]) === true) return true;
  return false;
}

// Apart, so that `walk` stays small enough for the engine to inline into its callers.
function walkCursor<T>(source: Iterable<T>, visit: (element: T) => boolean | void): boolean {
  const elements = cursor(source);
  try {
    for (let element; (element = elements.pull()) !== DONE;) if (visit(element) === true) return true;
    return false;
  } finally {
    elements.return();
  }
}
