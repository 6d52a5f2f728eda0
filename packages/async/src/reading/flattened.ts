import type { Owner } from "./owner.js";
import { type Awaitable, END, isThenable, type Reader } from "./reader.js";

/** Makes a reader for the elements that one element stands for. */
export type OpenPart<Part = unknown> = (owner: Owner, part: Part) => Awaitable<Reader>;

/** Gives the elements of each part in turn. */
export class Flattened<Part> implements Reader {
  #current: Reader | undefined;

  constructor(
    readonly owner: Owner,
    readonly parts: Reader<Part>,
    readonly openPart: OpenPart<Part>,
  ) {}

  next(): Awaitable<IteratorResult<unknown>> {
    const step = this.#current?.next() ?? END;
    return isThenable(step) || step.done ? this.#goOn(step) : step;
  }

  async #goOn(pending: Awaitable<IteratorResult<unknown>>): Promise<IteratorResult<unknown>> {
    let step = await pending;
    while (step.done) {
      const part = await this.parts.next();
      if (part.done || this.owner.stopped) return END;
      this.#current = await this.openPart(this.owner, part.value);
      step = await this.#current.next();
    }
    return step;
  }
}

/** Gives the elements of readers that are open already. */
export function inTurn(owner: Owner, readers: Reader<Reader>): Reader {
  return new Flattened(owner, readers, (_, reader) => reader);
}
