import { type Block, generated, planned } from "@ruby-collections/core/internal";
import { checkBlock, inspectCall, type RangeLike, surelyEndless, walk } from "@ruby-collections/kernel/internal";

export type Call = [receiver: unknown, method: string, ...args: unknown[]];

/**
 * Passes the items to the block and returns the call's receiver. Without a block, returns the call's Enumerator.
 *
 * @param bounds The range that the items come from.
 */
export function enumerate(
  call: Call,
  block: unknown,
  items: () => Iterable<unknown>,
  size?: () => number | undefined,
  bounds = call[0] as RangeLike,
): unknown {
  const run = (given: Block): unknown => {
    checkBlock(given);
    walk(items(), (item) => void given(item));
    return call[0];
  };
  if (block !== undefined) return run(block as Block);
  return planned({
    items,
    run,
    size,
    isFinite: () => bounds.begin != null && bounds.end != null,
    isEndless: () => call[1] !== "reverse_each" && surelyEndless(bounds),
    label: (show) => labelOf(call, show),
  });
}

/** The same for a generator that is sent the block's results, and whose own result is the call's. */
export function enumerateWithReplies(call: Call, block: unknown, generate: () => Iterator<unknown>): unknown {
  const enumerator = planned({ ...generated(generate), label: (show) => labelOf(call, show) });
  return block === undefined ? enumerator : enumerator.each(block as Block);
}

function labelOf([receiver, method, ...args]: Call, show: (value: unknown) => string): string {
  return inspectCall(receiver, method, args, show);
}
