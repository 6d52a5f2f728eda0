import { brand } from "./values/brand.js";

function named(type: { prototype: Error }, name: string): void {
  brand(type, name);
  Object.defineProperty(type.prototype, "name", { value: name, writable: true, configurable: true });
}

/**
 * Where a lookup failed.
 *
 * @example
 * new KeyError("no such user", { key: 7 }).key; // => 7
 */
export interface LookupDetails {
  cause?: unknown;
  key?: unknown;
  path?: readonly unknown[];
  receiver?: unknown;
}

/**
 * An index lay outside an array.
 *
 * @example
 * RubyArray.of(1).fetch(3); // throws IndexError: index 3 outside of array bounds: -1...1
 */
export class IndexError extends Error {
  /**
   * The index or key that failed.
   *
   * @example
   * new IndexError("", { key: 3 }).key; // => 3
   */
  declare readonly key: unknown;

  /**
   * From `digStrict` and `findAt`: the keys up to the step that failed, that one included.
   *
   * @example
   * new IndexError("", { path: ["rows", 3] }).path; // => ["rows", 3]
   */
  declare readonly path: readonly unknown[] | undefined;

  // Private so that no logger or serialiser can reach it: configs hold secrets.
  readonly #receiver: unknown;

  constructor(message?: string, details: LookupDetails = {}) {
    super(message, details);
    if ("key" in details) this.key = details.key;
    if (details.path) this.path = details.path;
    this.#receiver = details.receiver;
  }

  /**
   * The collection that was searched. Logging the error does not print it.
   *
   * @example
   * new IndexError("", { receiver: [1] }).receiver; // => [1]
   */
  get receiver(): unknown {
    return this.#receiver;
  }
}

named(IndexError, "IndexError");

/**
 * A key was missing, or a path met nil.
 *
 * @example
 * RubyHash.from({ a: 1 }).fetch("b"); // throws KeyError: key not found: "b"
 */
export class KeyError extends IndexError {
  /**
   * From `fetch` and `fetchValues`: a key that is there, and is spelt nearly the same.
   *
   * @example
   * new KeyError().suggestion; // => undefined
   */
  declare readonly suggestion: string | undefined;
}

named(KeyError, "KeyError");

/**
 * An Enumerator had nothing left. Throw it from the block of `Enumerator.produce` to end the sequence.
 *
 * @example
 * Enumerator.from([]).next(); // throws StopIteration: iteration reached an end
 */
export class StopIteration extends IndexError {}

named(StopIteration, "StopIteration");

/**
 * An argument had the right type and an impossible value.
 *
 * @example
 * RubyArray.of(1).first(-1); // throws ArgumentError: negative array size
 */
export class ArgumentError extends Error {}

named(ArgumentError, "ArgumentError");

/**
 * `sole` found no element, or more than one.
 *
 * @example
 * RubyArray.of(1, 2).sole(); // throws SoleItemExpectedError: multiple items found
 */
export class SoleItemExpectedError extends Error {}

named(SoleItemExpectedError, "SoleItemExpectedError");

/**
 * A call tried to change a frozen collection.
 *
 * @example
 * RubyArray.of(1).freeze().append(2); // throws FrozenError: can't modify frozen Array: [1]
 */
export class FrozenError extends TypeError {}

named(FrozenError, "FrozenError");

/**
 * Builds Ruby's error for a call with too few or too many arguments.
 *
 * @example
 * arityError(0, "1..2").message; // => "wrong number of arguments (given 0, expected 1..2)"
 */
export function arityError(given: number, expected: string): ArgumentError {
  return new ArgumentError(`wrong number of arguments (given ${given}, expected ${expected})`);
}
