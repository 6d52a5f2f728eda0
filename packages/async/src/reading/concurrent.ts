import {
  type Awaitable,
  type Closing,
  END,
  isThenable,
  orClose,
  type Reader,
  type SourceState,
  stateAfter,
} from "./reader.js";

/** How many results may wait behind a slow element before no more blocks start. */
const MOST_WAITING = 256;

/** A call of the block. A failure of the source takes its place in line as one too. */
export interface Job<T> {
  element: T;
  state: "running" | "answered" | "failed";
  /** The block's answer, or its error. */
  outcome: unknown;
  behind?: Job<T>;
}

/** Calls a block on several elements at once, and gives each job once it is answered. */
export class Concurrent<T> implements Reader<Job<T>> {
  /** The line of jobs. In order, a job joins it when it starts, and otherwise when it ends. */
  #first: Job<T> | undefined;
  #last: Job<T> | undefined;
  #running = 0;
  /** How many jobs have started and have not been handed on. */
  #held = 0;
  #sourceIs: SourceState = "idle";
  #exhausted = false;
  /** Wakes the consumer, while it is waiting for a job. */
  #wake: ((step: Awaitable<IteratorResult<Job<T>>>) => void) | undefined;
  readonly #whenIdle: (() => void)[] = [];

  constructor(
    readonly source: Reader<T>,
    readonly block: (element: T) => unknown,
    readonly limit: number,
    readonly ordered: boolean,
  ) {}

  next(): Awaitable<IteratorResult<Job<T>>> {
    this.#fill();
    return (
      this.#take() ??
      new Promise((resolve) => {
        this.#wake = resolve;
        this.#proceed();
      })
    );
  }

  halt(): void {
    this.#exhausted = true;
    this.source.halt();
  }

  async close({ atOnce }: Closing): Promise<void> {
    this.halt();
    if (this.#running > 0 && !atOnce) await new Promise<void>((resolve) => this.#whenIdle.push(resolve));
    if (this.#sourceIs !== "over") await this.source.close({ atOnce, unanswered: this.#sourceIs === "being read" });
  }

  #take(): Awaitable<IteratorResult<Job<T>>> | undefined {
    const job = this.#first;
    if (!job) return this.#exhausted && this.#running === 0 ? END : undefined;
    if (job.state === "running") return undefined;
    if (job.state === "failed") return orClose(this, () => Promise.reject(job.outcome));
    this.#first = job.behind;
    job.behind = undefined;
    this.#held--;
    return { value: job, done: false };
  }

  /** Does whatever has become possible. */
  #proceed(): void {
    this.#deliver();
    this.#fill();
    this.#deliver();
  }

  #deliver(): void {
    const wake = this.#wake;
    const step = wake && this.#take();
    if (!step) return;
    this.#wake = undefined;
    wake(step);
  }

  /** Only a slow element makes it run further ahead than the limit. A slow consumer does not. */
  #hasRoom(): boolean {
    const isHeldUp = this.#wake && this.#first?.state === "running";
    return this.#running < this.limit && this.#held < this.limit + (isHeldUp ? MOST_WAITING : 0);
  }

  #fill(): void {
    while (!this.#exhausted && this.#sourceIs === "idle" && this.#hasRoom()) {
      this.#sourceIs = "being read";
      try {
        const step = this.source.next();
        if (isThenable(step)) step.then(this.#arrived, this.#sourceFailed);
        else this.#start(step);
      } catch (error) {
        this.#sourceFailed(error);
      }
    }
  }

  readonly #arrived = (step: IteratorResult<T>): void => {
    this.#start(step);
    this.#proceed();
  };

  readonly #sourceFailed = (error: unknown): void => {
    this.#sourceIs = "over";
    this.#end(this.#newJob(undefined as T), "failed", error);
    this.#proceed();
  };

  #start(step: IteratorResult<T>): void {
    this.#sourceIs = stateAfter(step, this.#exhausted);
    if (step.done) this.#exhausted = true;
    if (this.#exhausted) return;
    const { block } = this;
    const job = this.#newJob(step.value);
    try {
      const answer = block(job.element);
      if (!isThenable(answer)) return this.#end(job, "answered", answer);
      Promise.resolve(answer).then(
        (value) => (this.#end(job, "answered", value), this.#proceed()),
        (error) => (this.#end(job, "failed", error), this.#proceed()),
      );
    } catch (error) {
      this.#end(job, "failed", error);
    }
  }

  #newJob(element: T): Job<T> {
    const job: Job<T> = { element, state: "running", outcome: undefined, behind: undefined };
    this.#running++;
    this.#held++;
    if (this.ordered) this.#join(job);
    return job;
  }

  #end(job: Job<T>, state: Job<T>["state"], outcome: unknown): void {
    job.state = state;
    job.outcome = outcome;
    if (!this.ordered) this.#join(job);
    // Nothing after a failure can be needed.
    if (state === "failed") this.halt();
    if (--this.#running === 0) for (const resume of this.#whenIdle.splice(0)) resume();
  }

  #join(job: Job<T>): void {
    if (this.#first) this.#last!.behind = job;
    else this.#first = job;
    this.#last = job;
  }
}
