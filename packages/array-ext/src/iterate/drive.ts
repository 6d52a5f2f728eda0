import { checkBlock, cursor, elementsOf, type Fold, type Iteration, runFold } from "@ruby-collections/kernel/internal";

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
  if (Array.isArray(elements)) eachLoop(elements, block);
  else runFold(elements, eachFold(block));
}

export function eachLoop<T>(array: T[], block: (element: T) => unknown): T[] {
  for (let i = 0; i < array.length; i++) block(array[i]);
  return array;
}

export function eachFold<T>(block: (element: T) => unknown): Fold<T, void> {
  return { ask: block, visit: doNothing, result: doNothing };
}

function doNothing(): void {}

/** Starts the iterator that a function returns. */
export function iterationOf<T>(items: Iterable<T>): Iteration<T> {
  return cursor(items) as Iterable<T> as Iteration<T>;
}
