import { checkBlock, walk } from "@ruby-collections/kernel";

/** Feeds the items to the block and returns the receiver; without a block, returns the items. */
export function drive<T, R>(
  receiver: R,
  items: Iterable<T>,
  block: ((item: T) => unknown) | undefined,
): R | Iterable<T> {
  if (block == null) return items;
  checkBlock(block);
  walk(items, (item) => void block(item));
  return receiver;
}
