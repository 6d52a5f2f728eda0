import { LEFT, read } from "./leaving.js";
import { type Open, Owner } from "./owner.js";
import { Pace } from "./pace.js";
import { type Awaitable, isThenable, type Reader } from "./reader.js";

/** A reader that reads its source whenever it has room, and not only when it is asked. */
export abstract class ReadingAhead<T> implements Reader<T> {
  /** It is stopped once no more elements are wanted, or none are left. */
  protected readonly upstream: Owner;
  readonly #source: Reader;
  #isReading = false;
  #isPaused = false;
  /** Wakes the consumer, while it is waiting. */
  #wake: ((step: Awaitable<IteratorResult<T>>) => void) | undefined;
  readonly #awaitingCatchUp: (() => void)[] = [];

  /** @param keepsSourceOpen Whether its source stays open until the work on its elements is done. */
  constructor(owner: Owner, open: Open, keepsSourceOpen = true) {
    owner.pace ??= new Pace();
    this.upstream = new Owner(owner);
    this.upstream.caughtUp = keepsSourceOpen ? () => this.#caughtUp().then(owner.caughtUp) : undefined;
    this.#source = open(this.upstream);
  }

  protected abstract hasRoom(): boolean;
  /** Whether it will have nothing to give until its source gives more. */
  protected abstract isIdle(): boolean;
  protected abstract receive(element: unknown): void;
  protected abstract receiveError(error: unknown): void;
  /** Gives the consumer's next step, if there is one yet. */
  protected abstract take(): Awaitable<IteratorResult<T>> | undefined;

  protected get isAwaited(): boolean {
    return this.#wake !== undefined;
  }

  /** A step that fails stops its owner at once, and its error arrives later. */
  protected get hasReceivedAll(): boolean {
    return this.upstream.stopped && !this.#isReading;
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
    if (this.#deliver()) this.#fill();
    this.#tellIfCaughtUp();
  }

  #deliver(): boolean {
    const wake = this.#wake;
    const step = wake && this.take();
    if (!step) return false;
    this.#wake = undefined;
    wake(step);
    return true;
  }

  /** Waits until the consumer has dealt with all that came from the source, and wants more. */
  #caughtUp(): Promise<void> {
    return new Promise((resolve) => {
      this.#awaitingCatchUp.push(resolve);
      this.#tellIfCaughtUp();
    });
  }

  #tellIfCaughtUp(): void {
    if (this.#awaitingCatchUp.length > 0 && this.isAwaited && this.isIdle())
      for (const resume of this.#awaitingCatchUp.splice(0)) resume();
  }

  #fill(): void {
    const { upstream } = this;
    while (!upstream.stopped && !this.#isReading && !this.#isPaused && this.hasRoom()) {
      const pause = upstream.pace!.pause(upstream);
      this.#isPaused = pause !== undefined;
      if (pause) return void pause.then(this.#resume);
      this.#isReading = true;
      try {
        const step = read(upstream, this.#source);
        if (isThenable(step)) step.then(this.#arrived, this.#failed);
        else this.#accept(step);
      } catch (error) {
        this.#failed(error);
      }
    }
  }

  readonly #resume = (): void => {
    this.#isPaused = false;
    this.proceed();
  };

  #accept(step: IteratorResult<unknown>): void {
    const { done } = step;
    this.#isReading = false;
    this.upstream.progress = done ? "ended" : "between reads";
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
    // Leaving must not overtake the results of work that has begun.
    if (error === LEFT) return void this.#caughtUp().then(() => this.#endWith(error));
    this.upstream.progress = "failed";
    this.#endWith(error);
  };

  #endWith(error: unknown): void {
    this.#isReading = false;
    this.upstream.stop();
    this.receiveError(error);
    this.proceed();
  }
}
