import type { Fold } from "@ruby-collections/kernel/internal";
import { LEFT } from "./reading/leaving.js";
import { Owner } from "./reading/owner.js";
import { type Awaitable, isThenable, quietly, type Reader } from "./reading/reader.js";
import { reasonOf } from "./reading/signal.js";
import { readerFor, type Route, withStage } from "./route.js";
import { asyncIteratorKey } from "./sources/kinds.js";

// The two ways to make a pass. Each makes the first Owner, and sees that it is closed.

/** A fold is run as a last stage that emits nothing, so the first answer is the end. */
export async function run<R>(route: Route, fold: Fold<never, R>): Promise<R> {
  const owner = new Owner();
  try {
    await readerFor(
      owner,
      withStage(route, () => fold),
    ).next();
  } catch (error) {
    return fail(owner, route, error);
  }
  return fold.result();
}

/**
 * Answers as an async generator does: a call that is made early waits for those before it. But `return` and `throw` do not
 * let a `next` before them wait for a quiet source.
 */
export function iterate<T>(route: Route): AsyncGenerator<T> {
  const owner = new Owner();
  owner.canBeLeft = true;
  let reader: Reader<T> | undefined;
  let unanswered = 0;
  let latest: Promise<IteratorResult<T>>;

  // A pass that is left before its first element is opened too, since that is how the owner learns of its sources.
  const opened = (): Reader<T> => (reader ??= readerFor(owner, route));

  function inLine(request: () => Awaitable<IteratorResult<T>>): Promise<IteratorResult<T>> {
    async function answer(): Promise<IteratorResult<T>> {
      try {
        const step = request();
        const { value, done } = isThenable(step) ? await step : step;
        return { value, done } as IteratorResult<T>;
      } catch (error) {
        // The call that is leaving comes next, and closes the pass.
        if (error === LEFT) return { value: undefined, done: true };
        opened();
        return await fail(owner, route, error);
      } finally {
        unanswered--;
      }
    }
    return (latest = unanswered++ > 0 ? latest.then(answer, answer) : answer());
  }

  function ending(request: () => Promise<IteratorResult<T>>): Promise<IteratorResult<T>> {
    if (unanswered > 0) owner.leave("quiet sources");
    return inLine(request);
  }

  async function leave(result: unknown): Promise<IteratorResult<T>> {
    const value = await result;
    opened();
    if (!owner.closed) await close(owner, route);
    return { value, done: true };
  }

  const iterator = {
    next: () => inLine(() => opened().next()),
    return: (value?: unknown) => ending(() => leave(value)),
    throw: (error: unknown) => ending(() => Promise.reject(error)),
    [asyncIteratorKey()]: (): unknown => iterator,
    // Where the engine has no such symbol, compilers use this one.
    [Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose")]: async (): Promise<void> =>
      void (await iterator.return()),
  };
  return iterator as unknown as AsyncGenerator<T>;
}

/** An abort cuts the closing short, and is then the outcome. */
async function close(owner: Owner, { signal }: Route, how = (): Promise<void> => owner.close()): Promise<void> {
  const wasAborted = signal?.aborted;
  await how();
  if (signal?.aborted && !wasAborted) throw reasonOf(signal);
}

async function fail(owner: Owner, route: Route, error: unknown): Promise<never> {
  await close(owner, route, () => quietly(() => owner.close()));
  throw error;
}
