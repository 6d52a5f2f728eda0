import { consume, type Consumer } from "./stage.js";

/** One run of a method that ends in a value, such as `sum` or `groupBy`. */
export interface Fold<T, R> extends Consumer<T> {
  result(): R;
}

export function runFold<T, R>(source: Iterable<T>, fold: Fold<T, R>): R {
  if (!fold.finished) consume(source, fold);
  return fold.result();
}

/** Stands in for a block that was left out. */
export function itself<T>(element: T): T {
  return element;
}
