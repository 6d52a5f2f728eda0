import { isObject } from "@ruby-collections/kernel/internal";
import { type Awaitable, isThenable } from "../reading/reader.js";

/**
 * What an AsyncEnumerator can read: an async iterable such as a stream, an iterable, or a Promise of either.
 *
 * @example
 * const later: AsyncSource<number> = Promise.resolve([1, 2]);
 */
export type AsyncSource<T> = Awaitable<AsyncIterable<T> | Iterable<Awaitable<T>> | ReadableWebStream<T>>;

/** A web stream. Not every browser, nor every `lib` setting, makes it an async iterable. */
export interface WebStream<T> {
  getReader(): {
    read(): Promise<{ done: false; value: T } | { done: true }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** The same, written so that TypeScript infers the type of a real stream's chunks. */
export interface ReadableWebStream<T> {
  getReader(): {
    read(): Promise<{ done: boolean; value?: T | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
  // Overloads are paired from the end, and `T` must not be inferred from a stream's last, which may read into a buffer.
  getReader(...none: never): unknown;
}

export interface Emitter {
  on(event: string, listener: (value: unknown) => void): unknown;
  removeListener?(event: string, listener: (value: unknown) => void): unknown;
}

type Members = Partial<Record<PropertyKey, unknown>>;

export const hasMethod = (value: object, name: PropertyKey): boolean => typeof (value as Members)[name] === "function";

/** Hermes has no such symbol, and there Babel uses this name for `for await` and for async generators. */
export const asyncIteratorKey = (): PropertyKey => Symbol.asyncIterator ?? "@@asyncIterator";

export function asyncIteratorMethod(value: object): (() => AsyncIterator<unknown>) | undefined {
  const members = value as Record<PropertyKey, (() => AsyncIterator<unknown>) | undefined>;
  return members[asyncIteratorKey()] ?? members["@@asyncIterator"];
}

export const isWebStream = (value: object): value is WebStream<unknown> => hasMethod(value, "getReader");

/** Tells of an async iterable whether it also has events, as a Node stream and readline do. */
export const isEmitter = (value: object): value is Emitter => hasMethod(value, "on") && hasMethod(value, "emit");

export const isReadline = (value: object): boolean => hasMethod(value, "getPrompt") && hasMethod(value, "question");

/** Its `return` waits until its `next` has been answered. */
export const isGenerator = (iterator: object): boolean =>
  (iterator as Members)[Symbol.toStringTag] === "AsyncGenerator";

/** Node's `Dir`, or a cursor of MongoDB's. Its iterator is a generator, which can close it only between two reads. */
export const isClosedByHand = (value: object): value is { close(): unknown; closed?: boolean } =>
  hasMethod(value, "tryNext")
    ? hasMethod(value, "close")
    : hasMethod(value, "readSync") && hasMethod(value, "closeSync");

export function isAsyncIterable(value: unknown): value is object {
  return isObject(value) && (asyncIteratorMethod(value) !== undefined || isWebStream(value));
}

/** As in `for await`, a pager that is both a Promise and an async iterable is iterated. */
export function isPromised(value: unknown): value is PromiseLike<unknown> {
  return isThenable(value) && !isAsyncIterable(value);
}

/** A query builder is not one: it has `then`, but runs only when that is called. */
export function isUnderWay(value: unknown): value is Promise<unknown> {
  return (
    isThenable(value) && (value instanceof Promise || (value as unknown as Members)[Symbol.toStringTag] === "Promise")
  );
}
