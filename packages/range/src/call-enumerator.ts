import { type Block, generated, planned } from "@ruby-collections/core/internal";
import { checkBlock, inspectCall, walk } from "@ruby-collections/kernel/internal";

export type Call = [receiver: unknown, method: string, ...args: unknown[]];

/** Passes the items to the block and returns the call's receiver. Without a block, returns the call's Enumerator. */
export function enumerate(
  call: Call,
  block: unknown,
  items: () => Iterable<unknown>,
  size?: () => number | undefined,
): unknown {
  const run = (given: Block): unknown => {
    checkBlock(given);
    walk(items(), (item) => void given(item));
    return call[0];
  };
  return block === undefined ? planned({ items, run, size, label: () => labelOf(call) }) : run(block as Block);
}

/** The same for a generator that is sent the block's results, and whose own result is the call's. */
export function enumerateWithReplies(call: Call, block: unknown, generate: () => Iterator<unknown>): unknown {
  const enumerator = planned({ ...generated(generate), label: () => labelOf(call) });
  return block === undefined ? enumerator : enumerator.each(block as Block);
}

function labelOf([receiver, method, ...args]: Call): string {
  return inspectCall(receiver, method, args);
}
