import { cursor, type Iteration } from "@ruby-collections/kernel/internal";
import { each } from "./each.js";

/** Feeds the items to the block and returns the receiver; without a block, returns an iterator of them. */
export function drive<T, R>(
  receiver: R,
  items: Iterable<T>,
  block: ((item: T) => unknown) | undefined,
): R | Iterable<T> {
  if (block == null) return iterationOf(items);
  each(items, block);
  return receiver;
}

/** Starts the iterator that a function returns. */
export function iterationOf<T>(items: Iterable<T>): Iteration<T> {
  return cursor(items) as Iterable<T> as Iteration<T>;
}
