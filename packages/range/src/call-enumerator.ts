import { Enumerator } from "@ruby-collections/core";
import { inspectCall } from "@ruby-collections/kernel";

/** An Enumerator that shows the call it came from, as those of core's methods do. */
class CallEnumerator<T> extends Enumerator<T> {
  call: [receiver: unknown, method: string, ...args: unknown[]] = [undefined, ""];

  override inspect(): string {
    const [receiver, method, ...args] = this.call;
    return `#<Enumerator: ${inspectCall(receiver, method, args)}>`;
  }
}

/** Runs a generator with the block, or without one, returns it as an Enumerator. */
export function enumerate(
  call: CallEnumerator<unknown>["call"],
  block: unknown,
  generate: () => Iterator<unknown>,
  size?: () => number | undefined,
): unknown {
  const enumerator = Object.assign(new CallEnumerator(generate, size), { call });
  return block === undefined ? enumerator : enumerator.each(block as () => unknown);
}

/** Makes a generator function that yields what `items` gives, and then returns `result`. */
export function thenReturn(result: unknown, items: () => Iterable<unknown>): () => Generator<unknown> {
  return function* () {
    yield* items();
    return result;
  };
}
