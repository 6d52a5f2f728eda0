import { type Job, Jobs, type Limits } from "./jobs.js";
import type { Open, Owner } from "./owner.js";
import { isThenable } from "./reader.js";

export interface Answered {
  element: unknown;
  answer: unknown;
}

/** Calls a block on several elements at once, and gives each element with its answer. */
export class Concurrent extends Jobs<Answered> {
  readonly #block: (element: unknown) => unknown;

  constructor(owner: Owner, open: Open, block: (element: unknown) => unknown, limits: Limits) {
    super(owner, open, limits);
    this.#block = block;
  }

  protected receive(element: unknown): void {
    const block = this.#block;
    const job = this.start();
    try {
      const answer = block(element);
      if (!isThenable(answer)) return this.#finish(job, element, answer);
      void this.upstream.track(
        answer,
        (value) => (this.#finish(job, element, value), this.proceed()),
        (error) => (this.fail(job, error), this.proceed()),
      );
    } catch (error) {
      this.fail(job, error);
    }
  }

  #finish(job: Job<Answered>, element: unknown, answer: unknown): void {
    this.give(job, { element, answer });
    this.end(job);
  }
}
