import { checkBlock, cursor, elementsOf, type Iteration, walk } from "@ruby-collections/kernel/internal";

/** Feeds the items to the block and returns the receiver; without a block, returns an iterator of them. */
export function drive<T, R>(
  receiver: R,
  items: Iterable<T>,
  block: ((item: T) => unknown) | undefined,
): R | Iterable<T> {
  if (block == null) return iterationOf(items);
  passEach(items, block);
  return receiver;
}

export function passEach<T>(source: Iterable<T>, block: (element: T) => unknown): void {
  checkBlock(block);
  const elements = elementsOf(source);
  if (!Array.isArray(elements)) eachStreamed(elements, block);
  else for (let i = 0; i < elements.length; i++) block(elements[i]);
}

export function eachStreamed<T>(source: Iterable<T>, block: (element: T) => unknown): void {
  walk(source, (element) => void block(element));
}

/** Starts the iterator that a function returns. */
export function iterationOf<T>(items: Iterable<T>): Iteration<T> {
  return cursor(items) as Iterable<T> as Iteration<T>;
}
