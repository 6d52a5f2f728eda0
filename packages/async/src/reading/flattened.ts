import { type Awaitable, closeAll, type Closing, END, isThenable, orClose, type Reader } from "./reader.js";

/** Gives the elements of each part in turn. */
export class Flattened<Part, T> implements Reader<T> {
  #current: Reader<T> | undefined;
  #halted = false;

  constructor(
    readonly parts: Reader<Part>,
    readonly open: (part: Part) => Reader<T>,
  ) {}

  next(): Awaitable<IteratorResult<T>> {
    const step = this.#current?.next() ?? END;
    return isThenable(step) || step.done ? orClose(this, () => this.#goOn(step)) : step;
  }

  halt(): void {
    this.#halted = true;
    this.parts.halt();
    this.#current?.halt();
  }

  close(how: Closing): Promise<void> {
    this.halt();
    return closeAll([this.#current, this.parts], how);
  }

  async #goOn(pending: Awaitable<IteratorResult<T>>): Promise<IteratorResult<T>> {
    let step = await pending;
    while (step.done && !this.#halted) {
      const part = await this.parts.next();
      if (part.done || this.#halted) break;
      this.#current = this.open(part.value);
      step = await this.#current.next();
    }
    return step;
  }
}
