type Maybe = Partial<Record<PropertyKey, unknown>> | undefined;

/** Refuses a Promise or an async iterable where a collection is due, since it would pass for an empty one. */
export function refuseAsync(value: unknown): void {
  if (isPromise(value)) throw new TypeError("expected a collection, not a Promise; is an await missing?");
  if (typeof (value as Maybe)?.[Symbol.asyncIterator] === "function")
    throw new TypeError("expected a collection, not an async iterable; collect it first, with for await");
}

export function isPromise(value: unknown): boolean {
  return (value as Maybe)?.[Symbol.toStringTag] === "Promise";
}

/** Refuses an async function as a block whose result is judged, ordered or used as a key. Anything else passes. */
export function refuseAsyncBlock(block: unknown): void {
  if (isAsyncFunction(block))
    throw new TypeError(
      "an async function cannot be a predicate or a key, as it gives a Promise; await its results first",
    );
}

export function isAsyncFunction(value: unknown): boolean {
  return typeof value === "function" && (value as unknown as Maybe)![Symbol.toStringTag] === "AsyncFunction";
}
