import { Cursor, cursor, DONE } from "./cursor.js";
import { Feed, type Visit } from "./feed.js";
import { walk } from "./walk.js";

/** One run of a stage over its source. */
export interface Pass<T> {
  /** Takes an element. It returns `true` when `emit` did, or when it has set `finished`. */
  visit: Visit<T>;
  /** Emits what is left over once the source has ended, and returns what `emit` did. */
  end?: () => boolean | void;
  /** Set by a stage that wants no more elements, though what comes after it might. */
  finished?: boolean;
}

/** A streaming method such as `eachCons` or a lazy `map`. It is given where to send its results, and starts a pass. */
export type Stage<T, U> = (emit: Visit<U>) => Pass<T>;

/** A source seen through a stage. The stage is written once, for pushing, and this also lets it be pulled. */
export class Staged<T, U> extends Feed<U> {
  declare readonly source: Iterable<T>;
  declare readonly stage: Stage<T, U>;

  constructor(source: Iterable<T>, stage: Stage<T, U>) {
    super();
    this.source = source;
    this.stage = stage;
  }

  walk(visit: Visit<U>): boolean {
    const pass = this.stage(visit);
    if (!pass.finished && walk(this.source, pass.visit)) return !pass.finished;
    return pass.end?.() === true;
  }

  [Symbol.iterator](): Cursor<U> {
    const ready: U[] = [];
    const pass = this.stage((result) => void ready.push(result));
    const elements = cursor(this.source);
    let reading = !pass.finished;
    const pull = (): U | typeof DONE => {
      while (reading && ready.length === 0) {
        const element = elements.pull();
        if (element === DONE) pass.end?.();
        reading = element !== DONE && pass.visit(element) !== true;
      }
      return ready.length > 0 ? ready.shift()! : DONE;
    };
    return new Cursor(pull, () => elements.return());
  }
}

/** A source with each element replaced by what `transform` makes of it. */
export function mapped<T, U>(source: Iterable<T>, transform: (element: T) => U): Feed<U> {
  return new Staged<T, U>(source, (emit) => ({ visit: (element) => emit(transform(element)) }));
}
