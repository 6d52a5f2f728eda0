import type { Consumer, Pass, Stage } from "@ruby-collections/kernel/internal";
import {
  type Awaitable,
  type Closing,
  END,
  isThenable,
  quietly,
  type Reader,
  type SourceState,
  stateAfter,
} from "./reader.js";

/** Something to wait for, and what to do with its value. */
interface Wait {
  promise: PromiseLike<unknown>;
  resume(value: unknown): void;
}

/**
 * Pushes a source's elements through stages, as plain calls. It waits only when the source or a block gives a Promise,
 * and then gives the stage its answer.
 */
export class Pipeline<T> implements Reader<T> {
  readonly #source: Reader;
  readonly #passes: Pass<unknown>[] = [];
  /** Each gives an element to the pass at the same place. The last is the way out. */
  readonly #inlets: ((element: unknown) => void)[] = [];
  /** What a stage emitted while an earlier element was still on its way. */
  #backlog: { place: number; element: unknown }[] = [];
  /** The passes before this place take no more elements. At -1, the source is still being read. */
  #liveFrom = -1;
  #sourceIs: SourceState = "idle";
  #block: Wait | undefined;
  #output: IteratorResult<T> | undefined;
  #halted = false;
  #closing: Promise<void> | undefined;

  constructor(open: () => Reader, stages: readonly Stage<never, unknown>[]) {
    this.#inlets[stages.length] = this.#inlet(stages.length, {
      visit: (value) => void (this.#output = { value: value as T, done: false }),
    });
    for (let place = stages.length - 1; place >= 0; place--) {
      const pass = (this.#passes[place] = stages[place](this.#inlets[place + 1]) as Pass<unknown>);
      this.#inlets[place] = this.#inlet(place, pass);
      if (pass.finished) this.#liveFrom = Math.max(this.#liveFrom, place + 1);
    }
    this.#source = open();
  }

  next(): Awaitable<IteratorResult<T>> {
    try {
      const wait = this.#advance();
      return wait ? this.#waitFrom(wait) : this.#take();
    } catch (error) {
      return this.#fail(error);
    }
  }

  halt(): void {
    this.#halted = true;
    this.#source.halt();
  }

  async close({ atOnce }: Closing): Promise<void> {
    this.halt();
    const running = this.#block;
    if (running && !atOnce) await quietly(() => running.promise);
    // A close that is waiting for a block upstream is told not to.
    if (atOnce && this.#closing) await this.#source.close({ atOnce, unanswered: true });
    await this.#closeSource(atOnce);
  }

  #inlet(place: number, { ask, visit }: Consumer<unknown>): (element: unknown) => void {
    const give = (element: unknown, answer: unknown): void => {
      if (visit(element, answer) === true) this.#finish(place);
    };
    return (element) => {
      if (place < this.#liveFrom || this.#halted) return;
      if (this.#block || this.#output) return void this.#backlog.push({ place, element });
      const answer = ask?.(element);
      if (!isThenable(answer)) return give(element, answer);
      const resume = (value: unknown): void => {
        this.#block = undefined;
        give(element, value);
      };
      // Made a real Promise once, since a query builder runs again for each `then`.
      this.#block = { promise: Promise.resolve(answer), resume };
    };
  }

  #finish(place: number): void {
    this.#liveFrom = Math.max(this.#liveFrom, place + 1);
    this.#source.halt();
  }

  /** Works until there is an element to give, or none is left, or there is something to wait for. */
  #advance(): Wait | undefined {
    while (!this.#halted) {
      if (this.#block) return this.#block;
      if (this.#output) return undefined;
      if (this.#backlog.length > 0) {
        this.#catchUp();
      } else if (this.#liveFrom < 0) {
        this.#sourceIs = "being read";
        const step = this.#source.next();
        if (isThenable(step)) return { promise: step, resume: this.#receive };
        this.#receive(step);
      } else if (this.#sourceIs === "idle") {
        return { promise: this.#closeSource(false), resume: () => {} };
      } else if (this.#liveFrom < this.#passes.length) {
        this.#passes[this.#liveFrom++].end?.();
      } else {
        return undefined;
      }
    }
    return undefined;
  }

  readonly #receive = (step: IteratorResult<unknown>): void => {
    if (step.done) this.#liveFrom = Math.max(this.#liveFrom, 0);
    if (this.#sourceIs === "being read") this.#sourceIs = stateAfter(step, this.#halted);
    if (!step.done) this.#inlets[0](step.value);
  };

  /** The element that has come furthest goes first, as it would have if nothing had waited. */
  #catchUp(): void {
    const furthest = Math.max(...this.#backlog.map(({ place }) => place));
    const [{ element }] = this.#backlog.splice(
      this.#backlog.findIndex(({ place }) => place === furthest),
      1,
    );
    this.#inlets[furthest](element);
  }

  async #waitFrom(wait: Wait | undefined): Promise<IteratorResult<T>> {
    try {
      for (; wait; wait = this.#advance()) wait.resume(await wait.promise);
    } catch (error) {
      return this.#fail(error);
    }
    return this.#take();
  }

  #take(): IteratorResult<T> {
    const output = this.#output ?? END;
    this.#output = undefined;
    return output;
  }

  async #fail(error: unknown): Promise<IteratorResult<T>> {
    // A source that throws has closed itself.
    if (this.#sourceIs === "being read") this.#sourceIs = "over";
    if (this.#halted) return END;
    await quietly(() => this.close({}));
    throw error;
  }

  #closeSource(atOnce: boolean | undefined): Promise<void> {
    const state = this.#sourceIs;
    this.#sourceIs = "over";
    const close = async (): Promise<void> => this.#source.close({ atOnce, unanswered: state === "being read" });
    if (state !== "over") this.#closing = close();
    return this.#closing ?? Promise.resolve();
  }
}
