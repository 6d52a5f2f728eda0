/** A value, or a Promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/**
 * An iterator that answers at once when it can, since waiting for a value that is already there is what makes async
 * chains slow. It has no way to be stopped or closed: that is for its Owner.
 */
export interface Reader<T = unknown> {
  /** It must not be called while an earlier call is unanswered, nor after one has failed. */
  next(): Awaitable<IteratorResult<T, unknown>>;
}

export const END: IteratorReturnResult<undefined> = { value: undefined, done: true };

/** A reader that keeps an error until its turn comes. */
export function failing(error: unknown): Reader<never> {
  return { next: () => Promise.reject(error) };
}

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
