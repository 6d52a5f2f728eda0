import { cursor, Cursor, DONE } from "./cursor.js";
import { Feed, type Visit } from "./feed.js";
import { elementsOf, walk } from "./walk.js";

/**
 * What a stage or a fold does with each element. It knows nothing of where they come from.
 *
 * The user's block is called only in `ask`, and `visit` is given the answer. So a driver can wait between the two, and
 * the same code serves a block that returns a Promise.
 */
export interface Consumer<T> {
  ask?: ((element: T) => unknown) | undefined;
  /** Returns `true` to be given no more elements. */
  visit(element: T, answer: unknown): boolean | void;
  /** Set when it needs no more elements, which may be from the start. */
  finished?: boolean;
}

/** One run of a stage. Its `visit` returns `true` when `emit` did, or when it has set `finished`. */
export interface Pass<T> extends Consumer<T> {
  /** Emits what is left over once the source has ended, and returns what `emit` did. */
  end?: () => boolean | void;
}

/** A streaming method, such as `eachCons` or a lazy `map`. It is given where to send its results, and starts a pass. */
export type Stage<T, U> = (emit: Visit<U>) => Pass<T>;

/** Joins `ask` and `visit`, for a driver that does not wait. */
function visitorOf<T>({ ask, visit }: Consumer<T>): Visit<T> {
  return ask ? (element) => visit(element, ask(element)) : (visit as Visit<T>);
}

/** Gives a consumer the elements until it asks for no more, and tells whether it did. */
export function consume<T>(source: Iterable<T>, consumer: Consumer<T>): boolean {
  if (!Array.isArray(source)) return walk(source, visitorOf(consumer));
  const { ask, visit } = consumer;
  for (let i = 0; i < source.length; i++) if (visit(source[i], ask?.(source[i])) === true) return true;
  return false;
}

/** Gives the results of a stage on a source, which can be walked or pulled any number of times. */
export function staged<T, U>(source: Iterable<T>, stage: Stage<T, U>): Feed<U> {
  return new Staged(source, stage);
}

class Staged<T, U> extends Feed<U> {
  declare readonly source: Iterable<T>;
  declare readonly stage: Stage<T, U>;

  constructor(source: Iterable<T>, stage: Stage<T, U>) {
    super();
    this.source = source;
    this.stage = stage;
  }

  walk(visit: Visit<U>): boolean {
    const pass = this.stage(visit);
    if (!pass.finished && consume(elementsOf(this.source, false), pass)) return !pass.finished;
    return pass.end?.() === true;
  }

  [Symbol.iterator](): Cursor<U> {
    const ready: U[] = [];
    const pass = this.stage((result) => void ready.push(result));
    const visit = visitorOf(pass);
    const elements = cursor(this.source);
    let reading = !pass.finished;
    const pull = (): U | typeof DONE => {
      while (reading && ready.length === 0) {
        const element = elements.pull();
        if (element === DONE) pass.end?.();
        reading = element !== DONE && visit(element) !== true;
      }
      return ready.length > 0 ? ready.shift()! : DONE;
    };
    return new Cursor(pull, () => elements.return());
  }
}
