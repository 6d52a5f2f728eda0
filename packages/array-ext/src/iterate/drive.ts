import { cursor } from "@ruby-collections/kernel/internal";
import { each } from "./each.js";

/** Feeds the items to the block and returns the receiver; without a block, returns an iterator of them. */
export function drive<T, R>(
  receiver: R,
  items: Iterable<T>,
  block: ((item: T) => unknown) | undefined,
): R | Iterable<T> {
  if (block == null) return cursor(items);
  each(items, block);
  return receiver;
}
