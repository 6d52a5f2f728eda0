/** A value, or a Promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/**
 * One pass over some elements. It is an iterator that answers at once when it can, since waiting for a value that is
 * already there is what makes async chains slow. Once it has ended or failed, it has closed itself.
 */
export interface Reader<T = unknown> {
  /** It must not be called while an earlier call is unanswered. */
  next(): Awaitable<IteratorResult<T, unknown>>;
  /** From now on no block starts, here or upstream. */
  halt(): void;
  /** Halts, waits for the blocks that are running, and closes the source. */
  close(how: Closing): Awaitable<void>;
}

export interface Closing {
  /** After an abort, the source is closed without waiting for any block. */
  atOnce?: boolean;
  /** A call of `next` has not been answered, and may never be. */
  unanswered?: boolean;
}

/** Whoever reads a source keeps this, to know whether and how to close it. */
export type SourceState = "idle" | "being read" | "over";

/** A reader that has been halted ends without closing itself. */
export function stateAfter(step: IteratorResult<unknown>, halted: boolean): SourceState {
  return step.done && !halted ? "over" : "idle";
}

export const END: IteratorReturnResult<undefined> = { value: undefined, done: true };

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && typeof (value as PromiseLike<unknown>).then === "function";
}

export function ignore(): void {}

/** Runs some work whose failure nobody is waiting to hear of. */
export async function quietly(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch {
    // An earlier error, or an early stop, has decided the outcome.
  }
}

/** Closes every reader, even if one fails to. */
export async function closeAll(readers: (Reader | undefined)[], { atOnce }: Closing): Promise<void> {
  for (const reader of readers) reader?.halt();
  const outcomes = await Promise.allSettled(readers.map(async (reader) => reader?.close({ atOnce })));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}

/** Reads the next step of a reader that owns others, and closes them all if it fails. */
export async function orClose<T>(owner: Reader, step: () => Awaitable<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    await quietly(() => owner.close({}));
    throw error;
  }
}
