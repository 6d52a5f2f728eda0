import { type Pace, SHARE } from "./pace.js";
import { type Awaitable, ignore, type Reader } from "./reader.js";

/** How far a source has been read. */
export type Progress = "unread" | "being read" | "between reads" | "ended" | "failed";

/** Lets go of a source. After an abort, it is given the reason. */
export type Close = (progress: Progress, reason: unknown) => unknown;

/** Makes a reader, and gives the owner every source that the reader may come to read. It reads nothing yet. */
export type Open<T = unknown> = (owner: Owner) => Reader<T>;

/** Which sources may not be read again. */
type Leaving = "quiet sources" | "every source";

/** A block is waited for before sources are closed. The opening or closing of a source is waited for afterwards. */
type Work = "block" | "source";

/**
 * Knows whether a pass has stopped, what is running, and what is open. A part of the pass that can end before the rest,
 * such as the steps before a `take`, has a child owner. Whatever is done to an owner is done to its children.
 *
 * Only `letGo` closes a source, and it forgets the source as it does so. That is why each is closed once.
 */
export class Owner {
  /** The first owner of the pass. */
  readonly root: Owner;
  /** Kept by whoever reads this owner's source. */
  progress: Progress = "unread";
  /** Set where `flatMap` reads one source beside others. While it is unused, a failure to close it changes nothing. */
  lane: "unused" | "used" | undefined;
  /** Set where a long loop would keep something else from being heard. */
  pace: Pace | undefined;
  /** How many reads its source may have before the pace is asked again. */
  share = SHARE;
  /** How many owners lie between this one and the bottom of the call stack. */
  depth = 0;
  /** Set where a later step reads ahead. It waits until the blocks that were given this source's elements are done. */
  caughtUp: (() => Promise<void>) | undefined;
  /** Called once it has finished closing. */
  afterwards: (() => void) | undefined;

  /** Whether `leave` may be called on it, or on an owner above. */
  canBeLeft = false;
  /** Whether its source may never answer a read, and can be closed in the middle of one. */
  mayStayQuiet = false;
  leaving: Leaving | undefined;
  /** Gives up the latest read of its source, if that is still waiting. */
  onLeave: (() => unknown) | undefined;

  #state: "open" | "stopped" | "closed" | "aborted" = "open";
  #reason: unknown;
  #source: Close | undefined;
  #blocks = 0;
  /** How many blocks are running, and sources opening or closing. */
  #running = 0;
  #failure: { error: unknown } | undefined;
  #waiting: (() => void)[] | undefined;
  #children: Set<Owner> | undefined;
  readonly #parent: Owner | undefined;

  constructor(parent?: Owner) {
    this.root = parent?.root ?? this;
    if (!parent) return;
    this.#parent = parent;
    this.#state = parent.#state;
    this.#reason = parent.#reason;
    this.pace = parent.pace;
    this.depth = parent.depth + 1;
    this.caughtUp = parent.caughtUp;
    this.canBeLeft = parent.canBeLeft;
    this.leaving = parent.leaving;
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
    if (this.#source) throw new Error("an owner can hold only one source");
    this.#source = source;
    if (this.closed) this.letGo();
  }

  /**
   * Notes some work that closing must wait for, and passes on its outcome. So a rejection is always handled, even if
   * nobody is listening by then.
   */
  track<T>(
    work: Awaitable<T>,
    onValue: (value: T) => void = ignore,
    onError: (error: unknown) => void = ignore,
    kind: Work = "block",
  ): Promise<T> {
    // Made a real Promise once, since a query builder runs again for each `then`.
    const promise = Promise.resolve(work);
    this.#count(kind, 1);
    promise.then(
      (value) => (this.#count(kind, -1), onValue(value)),
      (error) => (this.#count(kind, -1), onError(error)),
    );
    return promise;
  }

  stop(): void {
    // All below an owner that has stopped have stopped too.
    if (!this.stopped) for (const owner of this.#family((child) => !child.stopped)) owner.#state = "stopped";
  }

  /** Ends the waits for quiet sources, and lets everything else that has begun go on. */
  leave(sources: Leaving): void {
    for (const owner of this.#family()) {
      if (!owner.leaving) owner.onLeave?.();
      if (owner.leaving !== "every source") owner.leaving = sources;
    }
  }

  /** Closes as `close` does, once the later steps have dealt with the elements that they were given. */
  finish(): Promise<void> {
    const hasSource = (): boolean => this.#family().some((owner) => owner.#source);
    return this.caughtUp && hasSource() ? this.caughtUp().then(() => this.close()) : this.close();
  }

  /** Stops, waits for the blocks that are running, and then closes the sources. It rejects if one fails to close. */
  async close(): Promise<void> {
    this.stop();
    const releasing = this.#release();
    if (releasing) await releasing;
    for (let work; (work = Owner.#workOf(this.#family(), "source"));) await work;
    for (const owner of this.#family()) owner.afterwards?.();
    if (this.#parent) this.#parent.#children!.delete(this);
    if (this.#failure) throw this.#failure.error;
  }

  /** Lets go of the sources when their blocks are done. A lane does not wait for another, which may need its connection. */
  #release(): Promise<unknown> | undefined {
    const lanes: Owner[] = [];
    const own = this.#family((child) => !child.lane || void lanes.push(child));
    const letGo = (): void => {
      for (const owner of own) {
        if (!owner.closed) owner.#state = "closed";
        owner.letGo();
      }
    };
    const blocks = Owner.#workOf(own, "block");
    if (blocks) return blocks.then(() => this.#release());
    if (lanes.length === 0) return void letGo();
    return Promise.all(lanes.map((lane) => Promise.resolve().then(() => lane.#release()))).then(letGo);
  }

  /** Closes the sources at once, and from now on waits for nothing. */
  abort(reason: unknown): void {
    const family = this.#family();
    // All are stopped before the first source is closed, since closing runs other people's code.
    for (const owner of family) [owner.#state, owner.#reason] = ["aborted", reason];
    for (const owner of family) {
      owner.letGo();
      owner.#wake();
      owner.afterwards?.();
    }
  }

  /** Closes its own source now. */
  letGo(): void {
    const close = this.#source;
    if (!close) return;
    this.#source = undefined;
    const { progress } = this;
    const closing = new Promise((resolve) => resolve(close(progress, this.#reason)));
    // The error of a source that has not been read waits until it is, which is now never.
    void this.track(closing, ignore, (error) => progress === "between reads" && this.#report(error), "source");
  }

  #report(error: unknown): void {
    for (let owner = this as Owner | undefined; owner && owner.#state !== "aborted"; owner = owner.#parent) {
      owner.#failure ??= { error };
      if (owner.lane === "unused") return;
    }
  }

  /** Gives a wait for those that are busy now, if any are. Their work may have made others busy by its end. */
  static #workOf(owners: Owner[], kind: Work): Promise<unknown> | undefined {
    const busy = owners.filter(
      (owner) => (kind === "block" ? owner.#blocks : owner.#running) > 0 && owner.#state !== "aborted",
    );
    if (busy.length === 0) return undefined;
    return Promise.all(busy.map((owner) => new Promise<void>((resume) => (owner.#waiting ??= []).push(resume))));
  }

  #count(kind: Work, change: number): void {
    this.#running += change;
    if (kind === "block") this.#blocks += change;
    if ((kind === "block" ? this.#blocks : this.#running) === 0) this.#wake();
  }

  #wake(): void {
    this.#waiting?.splice(0).forEach((resume) => resume());
  }

  /** This owner and those below it. It is a loop, since they may be nested deeper than the stack allows. */
  #family(includes?: (child: Owner) => unknown): Owner[] {
    const family: Owner[] = [this];
    for (const owner of family)
      if (owner.#children?.size)
        for (const child of owner.#children) if (!includes || includes(child)) family.push(child);
    return family;
  }
}
