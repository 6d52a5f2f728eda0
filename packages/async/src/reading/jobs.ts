import { Queue } from "./queue.js";
import { type Awaitable, END } from "./reader.js";
import { ReadingAhead } from "./reading-ahead.js";
import type { Open, Owner } from "./owner.js";

/** How many results may wait behind a slow element before no more jobs start. */
export const MOST_WAITING = 256;

export interface Limits {
  concurrency: number;
  ordered: boolean;
}

/** The work on one element. A failure of the source takes its place in line as one too. */
export interface Job<T> {
  state: "working" | "ended" | "failed";
  /** Those that have not been handed on. */
  results: Queue<T>;
  error: unknown;
  /** Called each time that one of its results is handed on. */
  onTaken: (() => void) | undefined;
}

/** Works on several elements at once, and hands on the results in order, or as they come. */
export abstract class Jobs<T> extends ReadingAhead<T> {
  protected readonly limits: Limits;
  /** In order, a job joins the line when it starts. Otherwise it joins each time that it has something to tell. */
  readonly #line = new Queue<Job<T>>();
  #working = 0;
  /** How many jobs are working, or have something that has not been handed on. */
  #held = 0;
  #results = 0;

  constructor(owner: Owner, open: Open, limits: Limits, keepsSourceOpen?: boolean) {
    super(owner, open, keepsSourceOpen);
    this.limits = limits;
  }

  protected start(): Job<T> {
    const job: Job<T> = { state: "working", results: new Queue(), error: undefined, onTaken: undefined };
    this.#working++;
    this.#held++;
    if (this.limits.ordered) this.#line.push(job);
    return job;
  }

  protected give(job: Job<T>, result: T): void {
    job.results.push(result);
    this.#results++;
    if (!this.limits.ordered) this.#line.push(job);
  }

  protected end(job: Job<T>): void {
    job.state = "ended";
    this.#working--;
    if (!this.limits.ordered && job.results.size === 0) this.#line.push(job);
  }

  protected fail(job: Job<T>, error: unknown): void {
    job.state = "failed";
    job.error = error;
    this.#line.push(job);
    // Nothing after a failure can be needed.
    this.upstream.stop();
  }

  protected receiveError(error: unknown): void {
    this.fail(this.start(), error);
  }

  /** Only a slow element makes it run further ahead than the limit. A slow consumer does not. */
  protected hasRoom(): boolean {
    const { concurrency } = this.limits;
    if (this.#working >= concurrency) return false;
    if (this.#held < concurrency) return true;
    const isHeldUp = this.isAwaited && this.#line.first!.results.size === 0;
    return isHeldUp && Math.max(this.#held, this.#results) < concurrency + MOST_WAITING;
  }

  protected isIdle(): boolean {
    return this.#held === 0;
  }

  protected take(): Awaitable<IteratorResult<T>> | undefined {
    for (let job = this.#line.first; job; job = this.#line.first) {
      if (job.results.size > 0) return { value: this.#handOn(job), done: false };
      if (job.state === "working") return undefined;
      if (job.state === "failed") return Promise.reject(job.error);
      this.#line.shift();
      this.#held--;
    }
    return this.#held === 0 && this.hasReceivedAll ? END : undefined;
  }

  #handOn(job: Job<T>): T {
    const result = job.results.shift();
    const isOver = job.state === "ended" && job.results.size === 0;
    this.#results--;
    if (isOver) this.#held--;
    if (isOver || !this.limits.ordered) this.#line.shift();
    job.onTaken?.();
    return result;
  }
}
