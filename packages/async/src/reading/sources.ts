import { mapStage } from "@ruby-collections/array-ext/internal";
import { checkIterable, cursor, isObject, itself } from "@ruby-collections/kernel/internal";
import { Pipeline } from "./pipeline.js";
import { type Awaitable, END, ignore, isThenable, quietly, type Reader } from "./reader.js";

// Readers for other people's iterables and streams.

/**
 * What an AsyncEnumerator can read: an async iterable such as a stream, an iterable, or a Promise of either.
 *
 * @example
 * const later: AsyncSource<number> = Promise.resolve([1, 2]);
 */
export type AsyncSource<T> = Awaitable<AsyncIterable<T> | Iterable<Awaitable<T>> | WebStream<T>>;

/** A web stream. Not every browser, nor every `lib` setting, makes it an async iterable. */
export interface WebStream<T> {
  getReader(): {
    read(): Promise<{ done: false; value: T } | { done: true }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

interface NodeStream {
  pipe: unknown;
  destroy(): unknown;
}

const isWebStream = (value: object): value is WebStream<unknown> =>
  typeof (value as WebStream<unknown>).getReader === "function";
const isNodeStream = (value: object): value is NodeStream =>
  "pipe" in value && typeof (value as NodeStream).destroy === "function";

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> | WebStream<unknown> {
  return isObject(value) && (Symbol.asyncIterator in value || isWebStream(value));
}

/** Refuses what cannot be read. A Promise may fail before anything waits for it, and is kept from going unhandled. */
export function checkReadable(source: unknown): void {
  if (!isThenable(source) && !isAsyncIterable(source) && typeof source !== "string") checkIterable(source);
  for (const each of Array.isArray(source) ? source : [source]) if (each instanceof Promise) each.catch(ignore);
}

export function readerOf(source: unknown): Reader {
  if (isThenable(source)) return promised(source);
  if (!isAsyncIterable(source)) return awaitingElements(source as Iterable<unknown>);
  if (isWebStream(source)) return webStreamReader(source);
  const iterator = source[Symbol.asyncIterator]();
  // Such a stream's iterator closes it only if it has started, and only after a pending read.
  return iteratorReader(iterator, isNodeStream(source) ? () => source.destroy() : undefined);
}

export function iteratorReader(iterator: AsyncIterator<unknown> | Iterator<unknown>, destroy?: () => void): Reader {
  let closed = false;
  const finish = (): unknown => iterator.return?.();
  return {
    next: () => iterator.next(),
    halt: ignore,
    async close({ unanswered }) {
      if (closed) return;
      closed = true;
      // A generator does not return until it has answered.
      if (unanswered) void quietly(finish);
      else await finish();
      destroy?.();
    },
  };
}

/** As `for await` does, it waits for each element that is a Promise. */
function awaitingElements(source: Iterable<unknown>): Reader {
  return new Pipeline(() => iteratorReader(cursor(source)), [mapStage(itself)]);
}

function webStreamReader(stream: WebStream<unknown>): Reader {
  const reader = stream.getReader();
  let ended = false;
  return iteratorReader({
    async next() {
      const step = await reader.read();
      ended = step.done;
      if (ended) reader.releaseLock();
      return step as IteratorResult<unknown>;
    },
    async return() {
      if (!ended) await reader.cancel();
      reader.releaseLock();
      return END;
    },
  });
}

function promised(source: PromiseLike<unknown>): Reader {
  let reader: Reader | undefined;
  let halted = false;
  const opening = Promise.resolve(source).then((arrived) => {
    checkReadable(arrived);
    return (reader = readerOf(arrived));
  });
  opening.catch(ignore);
  return {
    next: () => (reader ? reader.next() : opening.then((opened) => (halted ? END : opened.next()))),
    halt() {
      halted = true;
      reader?.halt();
    },
    close(how) {
      // One that has not come yet is closed when it does.
      return reader ? reader.close(how) : void quietly(async () => (await opening).close({}));
    },
  };
}
