import { cursor, NativeIterator } from "@ruby-collections/kernel/internal";
import type { Owner, Progress } from "../reading/owner.js";
import { type Awaitable, failing, isThenable, quietly, type Reader } from "../reading/reader.js";
import { atMost } from "../reading/timers.js";
import { takeOver, throwEarlyError } from "./early-errors.js";
import { asyncIteratorMethod, hasMethod, isClosedByHand, isEmitter, isGenerator, isReadline } from "./kinds.js";
import { closeDuring } from "./mongo.js";
import { refuseSpent, spend } from "./spent.js";

/** A file takes far less. A pipe with a read under way closes only when something is written to it. */
export const LONGEST_CLOSE_MS = 100;

type AnyIterator = AsyncIterator<unknown> | Iterator<unknown>;

/** A generator object or an iterator helper. An iterator written by hand may be able to start again. */
function endsForGood(iterator: object): boolean {
  return hasMethod(iterator, "return") && (hasMethod(iterator, "throw") || iterator instanceof NativeIterator);
}

/** The pass that has closed each iterator, until that is read again. One pass may hold an iterator twice. */
const closers = /* @__PURE__ */ new WeakMap<object, Owner>();

function begun<I extends AnyIterator>(iterator: I): I {
  refuseSpent(iterator);
  closers.delete(iterator);
  return iterator;
}

export function closeIterator({ root }: Owner, iterator: AnyIterator, progress: Progress): unknown {
  if (endsForGood(iterator) && !spend(iterator)) return undefined;
  if (progress === "ended" || progress === "failed" || closers.get(iterator) === root) return undefined;
  closers.set(iterator, root);
  const leave = (): unknown => iterator.return?.();
  // A generator does not return until it has answered, which may be never.
  return progress === "being read" ? void quietly(leave) : leave();
}

/** Closes a source that has not been read, which can be done only through an iterator. */
function closeUnread(owner: Owner, source: object, open: () => AnyIterator): unknown {
  return closers.get(source) === owner.root ? undefined : closeIterator(owner, open(), "unread");
}

/** The function is called only if an element is asked for. Until then, there is nothing to close. */
export function readGenerated(owner: Owner, generate: () => AnyIterator): Reader {
  let iterator: AnyIterator | undefined;
  function begin(): AnyIterator {
    const made = begun(generate());
    owner.mayStayQuiet = !isGenerator(made);
    owner.hold((progress) => closeIterator(owner, made, progress));
    return made;
  }
  return { next: () => (iterator ??= begin()).next() };
}

export function readAsyncIterable(owner: Owner, source: object): Reader {
  const open = (): AnyIterator => (throwEarlyError(source), asyncIteratorMethod(source)!.call(source));
  let iterator: AnyIterator | undefined;
  let latest: Awaitable<IteratorResult<unknown>> | undefined;
  let early: AnyIterator | undefined;
  try {
    // An emitter such as readline drops whatever comes before it has an iterator.
    if (isEmitter(source)) early = open();
  } catch (error) {
    return failing(error);
  }
  const giveBack = takeOver(source);

  function begin(): AnyIterator {
    if (isClosedByHand(source) && source.closed) refuseSpent(source);
    // Opening runs other people's code, which may abort the pass.
    const opened = begun(early ?? open());
    owner.mayStayQuiet = !isGenerator(opened) || isClosedByHand(source);
    if (owner.closed) owner.hold((progress) => closeIterator(owner, opened, progress));
    return opened;
  }

  async function closeByHand(): Promise<void> {
    if (iterator) closeIterator(owner, iterator, "being read");
    await (source as { close(): unknown }).close();
  }

  owner.hold((progress) => {
    // A source that goes on without us may still fail, and that must not end the process.
    giveBack(progress === "unread" || (isReadline(source) && progress !== "ended"));
    if (isClosedByHand(source)) {
      spend(source);
      if (progress === "unread") return source.close();
      if (progress === "being read") return atMost(LONGEST_CLOSE_MS, closeDuring(latest, source, closeByHand));
    }
    const opened = iterator ?? early;
    if (opened) return closeIterator(owner, opened, progress);
    return progress === "unread" ? closeUnread(owner, source, open) : undefined;
  });
  return { next: () => (latest = (iterator ??= begin()).next()) };
}

export function readIterable(owner: Owner, source: Iterable<unknown>): Reader {
  if (Array.isArray(source)) return awaitingElements(cursor(source));
  const open = (): Iterator<unknown> => source[Symbol.iterator]();
  let iterator: Iterator<unknown> | undefined;
  /** The pass may also have been waiting for an element, or failed because of one, so it cannot tell this. */
  let progress: Progress = "unread";
  function close(): unknown {
    // It has aborted the pass from inside its `next`, and a generator cannot return while it is running.
    if (progress === "being read") return Promise.resolve().then(close);
    if (progress === "unread") return closeUnread(owner, source, open);
    return iterator && closeIterator(owner, iterator, progress);
  }
  owner.hold(close);
  return awaitingElements({
    next() {
      let outcome: Progress = "failed";
      progress = "being read";
      try {
        const step = (iterator ??= begun(open())).next();
        outcome = step.done ? "ended" : "between reads";
        return step;
      } finally {
        progress = outcome;
      }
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
