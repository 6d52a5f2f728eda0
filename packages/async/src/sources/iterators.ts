import { cursor, NativeIterator } from "@ruby-collections/kernel/internal";
import type { Owner, Progress } from "../reading/owner.js";
import { type Awaitable, failing, isThenable, quietly, type Reader } from "../reading/reader.js";
import { throwEarlyError } from "./early-errors.js";
import { asyncIteratorMethod, hasMethod, isEmitter } from "./kinds.js";
import { refuseSpent, spend } from "./spent.js";

type AnyIterator = AsyncIterator<unknown> | Iterator<unknown>;

/** A generator object or an iterator helper. An iterator written by hand may be able to start again. */
function endsForGood(iterator: object): boolean {
  return hasMethod(iterator, "return") && (hasMethod(iterator, "throw") || iterator instanceof NativeIterator);
}

function unspent<I extends AnyIterator>(iterator: I): I {
  refuseSpent(iterator);
  return iterator;
}

export function closeIterator(iterator: AnyIterator, progress: Progress): unknown {
  if ((endsForGood(iterator) && !spend(iterator)) || progress === "over") return undefined;
  const leave = (): unknown => iterator.return?.();
  // A generator does not return until it has answered, which may be never.
  return progress === "being read" ? void quietly(leave) : leave();
}

/** The function is called only if an element is asked for. Until then, there is nothing to close. */
export function readGenerated(owner: Owner, generate: () => AnyIterator): Reader {
  let iterator: AnyIterator | undefined;
  owner.hold((progress) => iterator && closeIterator(iterator, progress));
  return { next: () => (iterator ??= unspent(generate())).next() };
}

export function readAsyncIterable(owner: Owner, source: object): Reader {
  const open = (): AnyIterator => (throwEarlyError(source), asyncIteratorMethod(source)!.call(source));
  let iterator: AnyIterator | undefined;
  try {
    // An emitter such as readline drops whatever comes before it has an iterator.
    if (isEmitter(source)) iterator = open();
  } catch (error) {
    return failing(error);
  }
  owner.hold((progress) => {
    if (progress !== "unread") return iterator && closeIterator(iterator, progress);
    return isDirectory(source) ? source.close() : closeIterator(iterator ?? open(), progress);
  });
  return { next: () => (iterator ??= unspent(open())).next() };
}

/** Node's `Dir`. Its iterator is a generator, which closes it only if it has started. */
const isDirectory = (source: object): source is { close(): unknown } =>
  hasMethod(source, "readSync") && hasMethod(source, "closeSync");

export function readIterable(owner: Owner, source: Iterable<unknown>): Reader {
  if (Array.isArray(source)) return awaitingElements(cursor(source));
  const open = (): Iterator<unknown> => source[Symbol.iterator]();
  let iterator: Iterator<unknown> | undefined;
  /** The pass may also have been waiting for an element, or failed because of one, so it cannot tell this. */
  let progress: Progress = "unread";
  owner.hold(() => {
    if (progress === "unread") iterator = open();
    return iterator && closeIterator(iterator, progress);
  });
  return awaitingElements({
    next() {
      progress = "over";
      const step = (iterator ??= unspent(open())).next();
      if (!step.done) progress = "between reads";
      return step;
    },
  });
}

/** As `for await` does, it waits for each element that is a Promise. */
function awaitingElements(iterator: Iterator<unknown>): Reader {
  return {
    next(): Awaitable<IteratorResult<unknown>> {
      const step = iterator.next();
      if (step.done || !isThenable(step.value)) return step;
      return Promise.resolve(step.value).then((value) => ({ value, done: false }));
    },
  };
}
