import { RUBY } from "@ruby-collections/core/internal";
import { copyAs, put } from "@ruby-collections/kernel/internal";
import type { Open, Owner } from "./owner.js";
import { type Awaitable, END, ignore } from "./reader.js";
import { ReadingAhead } from "./reading-ahead.js";
import { after } from "./timers.js";

/** Gives batches, each when it is full or when its first element has waited long enough. */
export class Batched extends ReadingAhead<unknown[]> {
  #batch: unknown[] = [];
  #isDue = false;
  #cancelTimer = ignore;
  #failure: { error: unknown } | undefined;

  constructor(
    owner: Owner,
    open: Open,
    readonly size: number,
    readonly within: number,
  ) {
    super(owner, open);
    owner.hold(() => this.#cancelTimer());
  }

  /** A batch that has begun goes on filling while the consumer is busy. */
  protected hasRoom(): boolean {
    return this.#batch.length > 0 ? this.#batch.length < this.size : this.isAwaited;
  }

  /** A batch that is not full needs more of the source, or its end. */
  protected isIdle(): boolean {
    return true;
  }

  protected receive(element: unknown): void {
    if (this.#batch.length === 0) this.#cancelTimer = after(this.within, () => ((this.#isDue = true), this.proceed()));
    put(this.#batch, this.#batch.length, element);
  }

  protected receiveError(error: unknown): void {
    this.#failure = { error };
  }

  protected take(): Awaitable<IteratorResult<unknown[]>> | undefined {
    const batch = this.#batch;
    if (!this.#isDue && batch.length < this.size) {
      if (this.#failure) return Promise.reject(this.#failure.error);
      if (!this.hasReceivedAll) return undefined;
      if (batch.length === 0) return END;
    }
    this.#cancelTimer();
    this.#batch = [];
    this.#isDue = false;
    return { value: copyAs(RUBY, batch), done: false };
  }
}
