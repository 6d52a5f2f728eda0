import type { Consumer, Pass, Stage } from "@ruby-collections/kernel/internal";
import { read } from "./leaving.js";
import { type Open, Owner } from "./owner.js";
import { type Awaitable, END, ignore, isThenable, type Reader } from "./reader.js";

/** Something to wait for, and what to do with its value. */
interface Wait {
  promise: PromiseLike<unknown>;
  resume(value: unknown): void;
}

/**
 * Pushes a source's elements through stages, as plain calls. It waits only when the source or a block gives a Promise,
 * and then gives the stage its answer. When it needs no more elements, it closes the source's owner.
 */
export class Pipeline<T> implements Reader<T> {
  readonly #owner: Owner;
  readonly #upstream: Owner;
  readonly #source: Reader;
  readonly #passes: Pass<unknown>[] = [];
  /** Each gives an element to the pass at the same place. The last is the way out. */
  readonly #inlets: ((element: unknown) => void)[] = [];
  /** What a stage emitted while an earlier element was still on its way. */
  readonly #backlog: { place: number; element: unknown }[] = [];
  /** The passes before this place take no more elements. At -1, the source is still being read. */
  #liveFrom = -1;
  #block: Wait | undefined;
  #output: IteratorResult<T> | undefined;

  constructor(owner: Owner, open: Open, stages: readonly Stage<never, unknown>[] = []) {
    this.#owner = owner;
    this.#upstream = new Owner(owner);
    this.#inlets[stages.length] = this.#inlet(stages.length, {
      visit: (value) => void (this.#output = { value: value as T, done: false }),
    });
    for (let place = stages.length - 1; place >= 0; place--) {
      const pass = (this.#passes[place] = stages[place](this.#inlets[place + 1]) as Pass<unknown>);
      this.#inlets[place] = this.#inlet(place, pass);
      if (pass.finished) this.#finish(place);
    }
    this.#source = open(this.#upstream);
  }

  next(): Awaitable<IteratorResult<T>> {
    try {
      const wait = this.#advance();
      return wait ? this.#waitFrom(wait) : this.#take();
    } catch (error) {
      return this.#fail(error);
    }
  }

  #inlet(place: number, { ask, visit }: Consumer<unknown>): (element: unknown) => void {
    const owner = this.#owner;
    const give = (element: unknown, answer: unknown): void => {
      if (visit(element, answer) === true) this.#finish(place);
    };
    return (element) => {
      if (place < this.#liveFrom || owner.stopped) return;
      if (this.#block || this.#output) return void this.#backlog.push({ place, element });
      const answer = ask?.(element);
      if (!isThenable(answer)) return give(element, answer);
      const resume = (value: unknown): void => {
        this.#block = undefined;
        give(element, value);
      };
      this.#block = { promise: owner.track(answer), resume };
    };
  }

  #finish(place: number): void {
    this.#liveFrom = Math.max(this.#liveFrom, place + 1);
    this.#upstream.stop();
  }

  /** Works until there is an element to give, or none is left, or there is something to wait for. */
  #advance(): Wait | undefined {
    while (!this.#owner.stopped) {
      if (this.#block) return this.#block;
      if (this.#output) return undefined;
      if (this.#backlog.length > 0) {
        this.#catchUp();
      } else if (this.#liveFrom < 0) {
        const pause = this.#owner.pace?.pause(this.#upstream);
        if (pause) return { promise: pause, resume: ignore };
        const step = read(this.#upstream, this.#source);
        if (isThenable(step)) return { promise: step, resume: this.#receive };
        this.#receive(step);
      } else if (!this.#upstream.closed) {
        return { promise: this.#upstream.finish(), resume: ignore };
      } else if (this.#liveFrom < this.#passes.length) {
        this.#passes[this.#liveFrom++].end?.();
      } else {
        return undefined;
      }
    }
    return undefined;
  }

  readonly #receive = (step: IteratorResult<unknown>): void => {
    const { done } = step;
    this.#upstream.progress = done ? "ended" : "between reads";
    if (done) this.#liveFrom = 0;
    else this.#inlets[0](step.value);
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

  /** The error goes on to whoever started the pass, who closes it. No block starts meanwhile. */
  #fail(error: unknown): Promise<never> {
    if (this.#upstream.progress === "being read") this.#upstream.progress = "failed";
    this.#owner.stop();
    return Promise.reject(error);
  }
}
