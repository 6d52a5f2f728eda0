import { refuseAsync } from "../values/async.js";
import { className, isObject } from "../values/kinds.js";

/**
 * What a cursor's `pull` returns when nothing is left.
 *
 * @example
 * cursor([]).pull() === DONE; // => true
 */
export const DONE: unique symbol = /* @__PURE__ */ Symbol();

// What every native iterator inherits from. It brings the iterator helpers, on an engine that has them.
export const NativeIterator = /* @__PURE__ */ (() => {
  function NativeIterator(): void {}
  NativeIterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return NativeIterator as unknown as new () => object;
})();

/**
 * An iterator that can also be read through `pull`, without a result object for each element. Stacked cursors
 * run several times as fast as stacked generators.
 *
 * @example
 * let n = 0;
 * [...new Cursor(() => (n < 2 ? n++ : DONE))]; // => [0, 1]
 */
export class Cursor<T> extends NativeIterator implements IterableIterator<T> {
  /**
   * Returns the next element, or `DONE`. It must not be called again after `DONE` or `close`.
   *
   * @example
   * cursor([7]).pull(); // => 7
   */
  declare pull: () => T | typeof DONE;

  /**
   * Releases the source when it is left early.
   *
   * @example
   * const letters = (function* () { yield* "ab"; })();
   * cursor(letters).close?.();
   * letters.next().done; // => true
   */
  declare close: (() => void) | undefined;

  /**
   * @deprecated Nothing calls it. It holds the constructor's third argument, for the programs that read it.
   * @hidden
   */
  declare rest: (() => T[]) | undefined;

  constructor(pull: () => T | typeof DONE, close?: () => void, rest?: () => T[]) {
    super();
    this.pull = pull;
    this.close = close;
    if (rest) this.rest = rest;
  }

  /** @hidden */
  next(): IteratorResult<T, undefined> {
    let value: T | typeof DONE = DONE;
    try {
      value = this.pull();
    } finally {
      // Also on an error, which ends a generator in the same way.
      if (value === DONE) this.return();
    }
    return value === DONE ? { value: undefined, done: true } : { value, done: false };
  }

  /** @hidden */
  return(): IteratorResult<T, undefined> {
    const { close } = this;
    this.pull = nothing;
    this.close = undefined;
    if (this.rest) this.rest = undefined;
    close?.();
    return { value: undefined, done: true };
  }

  /** @hidden */
  [Symbol.iterator](): this {
    return this;
  }
}

function nothing(): typeof DONE {
  return DONE;
}

/**
 * Starts reading any iterable. An array is read by index, so it may grow or shrink meanwhile.
 *
 * @example
 * cursor(new Set("ab")).pull(); // => "a"
 */
export function cursor<T>(source: Iterable<T>): Cursor<T> {
  if (Array.isArray(source)) {
    let index = 0;
    return new Cursor(() => (index < source.length ? source[index++] : DONE));
  }
  if (typeof source !== "string") checkIterable(source);
  const iterator = source[Symbol.iterator]();
  if (iterator instanceof Cursor) return iterator;
  // As in `for…of`, an iterator that ended or threw is not told to return.
  let live = true;
  return new Cursor(
    () => {
      live = false;
      const step = iterator.next();
      live = !step.done;
      return step.done ? DONE : step.value;
    },
    () => {
      if (live) iterator.return?.();
      live = false;
    },
  );
}

/**
 * Refuses an argument that is not a collection. A string is not one, though JavaScript can iterate it.
 *
 * @example
 * checkIterable("a"); // throws TypeError: wrong argument type String (must respond to :each)
 */
export function checkIterable(value: unknown): void {
  if (isObject(value) && Symbol.iterator in value) return;
  refuseAsync(value);
  throw new TypeError(`wrong argument type ${className(value)} (must respond to :each)`);
}
