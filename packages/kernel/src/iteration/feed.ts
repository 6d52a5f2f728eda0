import { Cursor, DONE } from "./cursor.js";

/** Is given each element, and returns `true` to stop. */
export type Visit<T> = (element: T) => boolean | void;

/** A repeatable source that can push its elements to `walk` in a plain loop, as well as be pulled by a cursor. */
export abstract class Feed<T> implements Iterable<T> {
  /** Tells whether `visit` stopped it. */
  abstract walk(visit: Visit<T>): boolean;
  abstract [Symbol.iterator](): Cursor<T>;
}

/** A feed whose elements are worked out from their positions. */
export abstract class Indexed<T> extends Feed<T> {
  /** Asked before each element, since a block may resize what lies behind the feed. */
  abstract count(): number;
  abstract at(index: number): T;

  walk(visit: Visit<T>): boolean {
    for (let i = 0; i < this.count(); i++) if (visit(this.at(i)) === true) return true;
    return false;
  }

  [Symbol.iterator](): Cursor<T> {
    let index = 0;
    return new Cursor(() => (index < this.count() ? this.at(index++) : DONE));
  }
}
