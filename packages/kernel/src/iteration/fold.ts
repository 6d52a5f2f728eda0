import { type Consumer, visitorOf } from "./stage.js";
import { walk } from "./walk.js";

/** One run of a method that ends in a value, such as `sum` or `groupBy`. */
export interface Fold<T, R> extends Consumer<T> {
  result(): R;
}

export function runFold<T, R>(source: Iterable<T>, fold: Fold<T, R>): R {
  const { ask, visit } = fold;
  if (fold.finished) return fold.result();
  if (!Array.isArray(source)) walk(source, visitorOf(fold));
  else for (let i = 0; i < source.length; i++) if (visit(source[i], ask?.(source[i])) === true) break;
  return fold.result();
}

/** Stands in for a block that was left out. */
export function itself<T>(element: T): T {
  return element;
}
