import type { Pace } from "./pace.js";
import { type Awaitable, ignore, type Reader } from "./reader.js";

/** How far a source has been read. It is over once it has ended or failed. */
export type Progress = "unread" | "being read" | "between reads" | "over";

/** Lets go of a source. After an abort, it is given the reason. */
export type Close = (progress: Progress, reason: unknown) => unknown;

/** Makes a reader, and gives the owner every source that the reader may come to read. It reads nothing yet. */
export type Open<T = unknown> = (owner: Owner) => Reader<T>;

/**
 * Knows whether a pass has stopped, what is running, and what is open. A part of the pass that can end before the rest,
 * such as the steps before a `take`, has a child owner. Whatever is done to an owner is done to its children.
 *
 * Only `#letGo` closes a source, and it forgets the source as it does so. That is why each is closed once.
 */
export class Owner {
  /** Kept by whoever reads this owner's source. */
  progress: Progress = "unread";
  /** Set while nothing from here has been used, so that a failure to close cannot change the outcome. */
  speculative = false;
  /** Set where a long loop would keep something else from being heard. */
  pace: Pace | undefined;
  /** How many owners lie between this one and the bottom of the call stack. */
  depth = 0;
  /** Called once it has finished closing. */
  afterwards: (() => void) | undefined;

  #state: "open" | "stopped" | "closed" | "aborted" = "open";
  #reason: unknown;
  #source: Close | undefined;
  /** How many blocks are running, and sources closing. */
  #running = 0;
  #failure: { error: unknown } | undefined;
  #waiting: (() => void)[] | undefined;
  #children: Set<Owner> | undefined;
  readonly #parent: Owner | undefined;

  constructor(parent?: Owner) {
    if (!parent) return;
    this.#parent = parent;
    this.#state = parent.#state;
    this.#reason = parent.#reason;
    this.pace = parent.pace;
    this.depth = parent.depth + 1;
    (parent.#children ??= new Set()).add(this);
  }

  /** Once it has stopped, no block may start and no source may be read. */
  get stopped(): boolean {
    return this.#state !== "open";
  }

  get closed(): boolean {
    return this.#state === "closed" || this.#state === "aborted";
  }

  /** Takes charge of its one source. A source that comes too late is closed at once. */
  hold(source: Close): void {
    this.#source = source;
    if (this.closed) this.#letGo();
  }

  /**
   * Notes some work that closing must wait for, and passes on its outcome. So a rejection is always handled, even if
   * nobody is listening by then.
   */
  track<T>(
    work: Awaitable<T>,
    onValue: (value: T) => void = ignore,
    onError: (error: unknown) => void = ignore,
  ): Promise<T> {
    // Made a real Promise once, since a query builder runs again for each `then`.
    const promise = Promise.resolve(work);
    this.#running++;
    promise.then(
      (value) => (this.#finish(), onValue(value)),
      (error) => (this.#finish(), onError(error)),
    );
    return promise;
  }

  stop(): void {
    for (const owner of this.#family()) if (owner.#state === "open") owner.#state = "stopped";
  }

  /** Stops, waits for the blocks that are running, and then closes the sources. It rejects if one fails to close. */
  async close(): Promise<void> {
    this.stop();
    while (this.#busy().length > 0) await this.#quiet();
    for (const owner of this.#family()) {
      if (!owner.closed) owner.#state = "closed";
      owner.#letGo();
    }
    while (this.#busy().length > 0) await this.#quiet();
    for (const owner of this.#family()) owner.afterwards?.();
    if (this.#parent) this.#parent.#children!.delete(this);
    if (this.#failure) throw this.#failure.error;
  }

  /** Closes the sources at once, and from now on waits for nothing. */
  abort(reason: unknown): void {
    const family = this.#family();
    // All are stopped before the first source is closed, since closing runs other people's code.
    for (const owner of family) [owner.#state, owner.#reason] = ["aborted", reason];
    for (const owner of family) {
      owner.#letGo();
      owner.#wake();
      owner.afterwards?.();
    }
  }

  #letGo(): void {
    const close = this.#source;
    if (!close) return;
    this.#source = undefined;
    const { progress } = this;
    const closing = new Promise((resolve) => resolve(close(progress, this.#reason)));
    // The error of a source that has not been read waits until it is, which is now never.
    void this.track(closing, ignore, (error) => progress === "between reads" && this.#report(error));
  }

  #report(error: unknown): void {
    for (let owner = this as Owner | undefined; owner && owner.#state !== "aborted"; owner = owner.#parent) {
      owner.#failure ??= { error };
      if (owner.speculative) return;
    }
  }

  #busy(): Owner[] {
    return this.#family().filter((owner) => owner.#running > 0 && owner.#state !== "aborted");
  }

  /** Waits until those that are busy now have nothing running. Their work may have made others busy by then. */
  #quiet(): Promise<unknown> {
    return Promise.all(
      this.#busy().map((owner) => new Promise<void>((resume) => (owner.#waiting ??= []).push(resume))),
    );
  }

  #finish(): void {
    if (--this.#running === 0) this.#wake();
  }

  #wake(): void {
    this.#waiting?.splice(0).forEach((resume) => resume());
  }

  /** This owner and all below it. It is a loop, since they may be nested deeper than the stack allows. */
  #family(): Owner[] {
    const family: Owner[] = [this];
    for (const owner of family) if (owner.#children?.size) for (const child of owner.#children) family.push(child);
    return family;
  }
}
