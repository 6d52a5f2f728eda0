import { Enumerator } from "@ruby-collections/core";
import { define, inspectCall } from "@ruby-collections/kernel";

/** Runs a generator with the block, or without one, returns it as an Enumerator that shows the call it came from. */
export function enumerate(
  [receiver, method, ...args]: [receiver: unknown, method: string, ...args: unknown[]],
  block: unknown,
  generate: () => Iterator<unknown>,
  size?: () => number | undefined,
): unknown {
  const enumerator = new Enumerator(generate, size);
  if (block !== undefined) return enumerator.each(block as () => unknown);
  define(enumerator, { inspect: () => `#<Enumerator: ${inspectCall(receiver, method, args)}>` });
  return enumerator;
}

/** Makes a generator function that yields what `items` gives, and then returns `result`. */
export function thenReturn(result: unknown, items: () => Iterable<unknown>): () => Generator<unknown> {
  return function* () {
    yield* items();
    return result;
  };
}
