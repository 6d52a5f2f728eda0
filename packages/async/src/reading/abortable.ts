import { type Awaitable, type Closing, isThenable, quietly, type Reader } from "./reader.js";

/**
 * An AbortSignal. It is spelt out so that the types need neither the DOM's nor Node's.
 *
 * @example
 * const signal: Signal = AbortSignal.timeout(1000);
 */
export interface Signal {
  /** Whether it has been aborted. */
  readonly aborted: boolean;
  /** What the result is rejected with. */
  readonly reason?: unknown;
  /** Starts listening. */
  addEventListener(type: "abort", listener: () => void): void;
  /** Stops listening. */
  removeEventListener(type: "abort", listener: () => void): void;
}

/** Fails as soon as a signal is aborted, whatever the reader inside is waiting for. */
export class Abortable<T> implements Reader<T> {
  #reject: ((reason: unknown) => void) | undefined;

  constructor(
    readonly inner: Reader<T>,
    readonly signal: Signal,
  ) {
    if (signal.aborted) this.#abort();
    else signal.addEventListener("abort", this.#abort);
  }

  next(): Awaitable<IteratorResult<T>> {
    const { signal } = this;
    // After an abort the reader inside is closed, and ends at once.
    const step = this.inner.next();
    if (!isThenable(step) && !signal.aborted) return this.#passOn(step);
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      if (signal.aborted) reject(signal.reason);
      Promise.resolve(step).then(
        (arrived) => resolve(this.#passOn(arrived)),
        (error) => reject((this.#release(), error)),
      );
    });
  }

  halt(): void {
    this.inner.halt();
  }

  async close(how: Closing): Promise<void> {
    try {
      // A reader further down may have heard of the abort first.
      if (this.signal.aborted) this.#abort();
      else await this.inner.close(how);
    } finally {
      this.#release();
    }
  }

  readonly #abort = (): void => {
    this.#release();
    this.#reject?.(this.signal.reason);
    void quietly(() => this.inner.close({ atOnce: true }));
  };

  #passOn(step: IteratorResult<T>): IteratorResult<T> {
    if (step.done) this.#release();
    return step;
  }

  #release(): void {
    this.signal.removeEventListener("abort", this.#abort);
  }
}
