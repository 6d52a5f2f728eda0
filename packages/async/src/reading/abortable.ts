import type { Open, Owner } from "./owner.js";
import { Pace } from "./pace.js";
import { type Awaitable, ignore, isThenable, type Reader } from "./reader.js";
import { onAbort, reasonOf, type Signal } from "./signal.js";

/** Aborts its owner when a signal is aborted, and fails at once, whatever the reader inside is waiting for. */
export class Abortable<T> implements Reader<T> {
  readonly #inner: Reader<T>;
  readonly #signal: Signal;
  #reject: (reason: unknown) => void = ignore;

  constructor(owner: Owner, open: Open<T>, signal: Signal) {
    const abort = (): void => {
      const reason = reasonOf(signal);
      this.#reject(reason);
      owner.abort(reason);
    };
    if (signal.aborted) abort();
    else if (!owner.closed) owner.afterwards = onAbort(signal, abort);
    owner.pace ??= new Pace();
    this.#signal = signal;
    this.#inner = open(owner);
  }

  next(): Awaitable<IteratorResult<T>> {
    const signal = this.#signal;
    const step = this.#inner.next();
    if (!isThenable(step) && !signal.aborted) return step;
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      // It may have been aborted before this call, or by a block during it.
      if (signal.aborted) reject(reasonOf(signal));
      Promise.resolve(step).then(resolve, reject);
    });
  }
}
