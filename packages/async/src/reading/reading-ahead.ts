import { type Open, Owner } from "./owner.js";
import { Pace } from "./pace.js";
import { type Awaitable, isThenable, type Reader } from "./reader.js";

/** A reader that reads its source whenever it has room, and not only when it is asked. */
export abstract class ReadingAhead<T> implements Reader<T> {
  /** It is stopped once no more elements are wanted, or none are left. */
  protected readonly upstream: Owner;
  readonly #source: Reader;
  /** Wakes the consumer, while it is waiting. */
  #wake: ((step: Awaitable<IteratorResult<T>>) => void) | undefined;

  constructor(owner: Owner, open: Open) {
    owner.pace ??= new Pace();
    this.upstream = new Owner(owner);
    this.#source = open(this.upstream);
  }

  protected abstract hasRoom(): boolean;
  protected abstract receive(element: unknown): void;
  protected abstract receiveError(error: unknown): void;
  /** Gives the consumer's next step, if there is one yet. */
  protected abstract take(): Awaitable<IteratorResult<T>> | undefined;

  protected get isAwaited(): boolean {
    return this.#wake !== undefined;
  }

  /** A step that fails stops its owner at once, and its error arrives later. */
  protected get hasReceivedAll(): boolean {
    return this.upstream.stopped && this.upstream.progress !== "being read";
  }

  next(): Awaitable<IteratorResult<T>> {
    this.#fill();
    return (
      this.take() ??
      new Promise((resolve) => {
        this.#wake = resolve;
        this.proceed();
      })
    );
  }

  /** Does whatever has become possible. */
  protected proceed(): void {
    this.#deliver();
    this.#fill();
    this.#deliver();
  }

  #deliver(): void {
    const wake = this.#wake;
    const step = wake && this.take();
    if (!step) return;
    this.#wake = undefined;
    wake(step);
  }

  #fill(): void {
    const { upstream } = this;
    while (!upstream.stopped && upstream.progress !== "being read" && this.hasRoom()) {
      const pause = upstream.pace!.pause();
      if (pause) return void pause.then(() => this.proceed());
      upstream.progress = "being read";
      try {
        const step = this.#source.next();
        if (isThenable(step)) step.then(this.#arrived, this.#failed);
        else this.#accept(step);
      } catch (error) {
        this.#failed(error);
      }
    }
  }

  #accept(step: IteratorResult<unknown>): void {
    const { done } = step;
    this.upstream.progress = done ? "over" : "between reads";
    if (done) this.upstream.stop();
    if (!this.upstream.stopped) this.receive(step.value);
  }

  readonly #arrived = (step: IteratorResult<unknown>): void => {
    try {
      this.#accept(step);
      this.proceed();
    } catch (error) {
      this.#failed(error);
    }
  };

  readonly #failed = (error: unknown): void => {
    this.upstream.progress = "over";
    this.upstream.stop();
    this.receiveError(error);
    this.proceed();
  };
}
