type Maybe = Partial<Record<PropertyKey, unknown>> | undefined;

/** Refuses a Promise or an async iterable where a collection is due, since it would pass for an empty one. */
export function refuseAsync(value: unknown): void {
  const hint = asyncHint(value);
  if (hint)
    throw new TypeError(`expected a collection, not ${isPromise(value) ? "a Promise" : "an async iterable"}${hint}`);
}

/** The end of an error's message, when the cause is that the value is still to come. */
export function asyncHint(value: unknown): string {
  if (isPromise(value)) return "; is an await missing?";
  return (value as Maybe)?.[Symbol.asyncIterator] ? "; read it with AsyncEnumerator.from" : "";
}

/** A query builder's promise counts too. A plain object with a function called `then` is data. */
export function isPromise(value: unknown): boolean {
  return typeof (value as Maybe)?.then === "function" && (value as Maybe)![Symbol.toStringTag] !== undefined;
}

/** Refuses an async function as a block whose result is judged, ordered or used as a key. Anything else passes. */
export function refuseAsyncBlock(block: unknown): void {
  if (isAsyncFunction(block))
    throw new TypeError(
      "an async function cannot be a predicate or a key, as it gives a Promise; use AsyncEnumerator, which waits",
    );
}

export function isAsyncFunction(value: unknown): boolean {
  return typeof value === "function" && (value as unknown as Maybe)![Symbol.toStringTag] === "AsyncFunction";
}
