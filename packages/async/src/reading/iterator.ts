import { END, type Reader } from "./reader.js";

/** Makes a reader into a standard async iterator, whose `next` may be called again before it has answered. */
export function asyncIteratorOf<T>(open: () => Reader<T>): AsyncIterableIterator<T> {
  let reader: Reader<T> | undefined;
  let closed = false;
  let unanswered = 0;
  let latest: Promise<IteratorResult<T>>;

  async function read(): Promise<IteratorResult<T>> {
    try {
      return closed ? END : await (reader ??= open()).next();
    } catch (error) {
      closed = true;
      throw error;
    } finally {
      unanswered--;
    }
  }

  return {
    next: () => (latest = unanswered++ > 0 ? latest.then(read, read) : read()),
    async return() {
      closed = true;
      await (reader ??= open()).close({});
      return END;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
