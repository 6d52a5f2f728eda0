import { checkBlock, isAsyncFunction, testOf } from "@ruby-collections/kernel/internal";

export type Block = (...args: unknown[]) => unknown;

export function givenBlock(block: unknown): Block {
  checkBlock(block);
  return block as Block;
}

export function optionalBlock(block: unknown): Block | undefined {
  return block == null ? undefined : givenBlock(block);
}

/** Hides that a function is async from the checks that the other classes need. Anything else stays as it is. */
export function waitable<T>(value: T): T {
  return isAsyncFunction(value) ? (((...args: unknown[]) => (value as Block)(...args)) as T) : value;
}

export const matching = (pattern: unknown): Block => testOf(waitable(pattern));
