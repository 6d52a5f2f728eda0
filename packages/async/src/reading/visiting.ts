import type { Limits } from "./jobs.js";
import type { Open, Owner } from "./owner.js";
import { type Awaitable, END, isThenable } from "./reader.js";
import { ReadingAhead } from "./reading-ahead.js";

/** Calls a block on several elements at once, and gives nothing. With no results to hold, no element holds up another. */
export class Visiting extends ReadingAhead<never> {
  readonly #block: (element: unknown) => unknown;
  readonly #limits: Limits;
  #started = 0;
  #working = 0;
  #failure: { place: number; error: unknown } | undefined;

  constructor(owner: Owner, open: Open, block: (element: unknown) => unknown, limits: Limits) {
    super(owner, open);
    this.#block = block;
    this.#limits = limits;
  }

  protected hasRoom(): boolean {
    return this.#working < this.#limits.concurrency;
  }

  protected isIdle(): boolean {
    return this.#working === 0;
  }

  protected receive(element: unknown): void {
    const block = this.#block;
    const place = this.#started++;
    try {
      const answer = block(element);
      if (!isThenable(answer)) return;
      this.#working++;
      void this.upstream.track(answer, this.#finish, (error) => (this.#fail(place, error), this.#finish()));
    } catch (error) {
      this.#fail(place, error);
    }
  }

  protected receiveError(error: unknown): void {
    this.#fail(this.#started, error);
  }

  protected take(): Awaitable<IteratorResult<never>> | undefined {
    if (this.#working > 0) return undefined;
    if (this.#failure) return Promise.reject(this.#failure.error);
    return this.hasReceivedAll ? END : undefined;
  }

  readonly #finish = (): void => {
    this.#working--;
    this.proceed();
  };

  #fail(place: number, error: unknown): void {
    if (!this.#failure || (this.#limits.ordered && place < this.#failure.place)) this.#failure = { place, error };
    this.upstream.stop();
  }
}
