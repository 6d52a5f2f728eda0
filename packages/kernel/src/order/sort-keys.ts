import { className } from "../values/kinds.js";
import { compare } from "./compare.js";
import { INNER_KEY } from "./wrapped.js";

/**
 * A key with an order of its own. It compares only with keys that were made the same way.
 *
 * @example
 * const key: SortKey = desc("a");
 */
export interface SortKey {
  /** Negative when this key comes first, and nil when the two cannot be compared. */
  compareTo(other: unknown): number | undefined;
}

/** An `Intl.Collator`, or anything else that compares two strings. */
interface Collator {
  compare(a: string, b: string): number;
}

export class Descending implements SortKey {
  declare readonly [INNER_KEY]: unknown;

  constructor(key: unknown) {
    this[INNER_KEY] = key;
  }

  compareTo(other: unknown): number | undefined {
    return other instanceof Descending ? compare(other[INNER_KEY], this[INNER_KEY]) : undefined;
  }
}

class Collated implements SortKey {
  declare readonly [INNER_KEY]: string;

  constructor(
    text: string,
    readonly collator: Collator,
  ) {
    this[INNER_KEY] = text;
  }

  compareTo(other: unknown): number | undefined {
    return other instanceof Collated ? this.collator.compare(this[INNER_KEY], other[INNER_KEY]) : undefined;
  }
}

class NilPlaced implements SortKey {
  declare readonly [INNER_KEY]: unknown;
  /** -1 before every other key, 1 after them, and 0 among them. */
  readonly place: number;

  constructor(key: unknown, placeOfNil: number) {
    this[INNER_KEY] = key;
    this.place = key == null ? placeOfNil : 0;
  }

  compareTo(other: unknown): number | undefined {
    if (!(other instanceof NilPlaced)) return undefined;
    return this.place - other.place || compare(this[INNER_KEY], other[INNER_KEY]);
  }
}

/**
 * Reverses the order of any key. Ties keep their order, and nil stays nil. It is not in Ruby.
 *
 * @example
 * RubyArray.of("a", "cc", "b").sortBy((word) => [word.length, desc(word)]); // => ["b", "a", "cc"]
 */
export function desc(key: NonNullable<unknown>): SortKey;
export function desc(key: unknown): SortKey | null | undefined;
export function desc(key: unknown): unknown {
  return key == null ? key : new Descending(key);
}

let usualCollator: Collator | undefined;

/**
 * Orders text as people do, by an `Intl.Collator`, which is the runtime's by default. Nil stays nil. It is not in Ruby.
 *
 * @example
 * RubyArray.of("f", "Z", "é").sortBy((name) => collate(name)); // => ["é", "f", "Z"]
 */
export function collate(text: string, collator?: Collator): SortKey;
export function collate(text: string | null | undefined, collator?: Collator): SortKey | null | undefined;
export function collate(text: unknown, collator: Collator = (usualCollator ??= new Intl.Collator())): unknown {
  if (typeof collator?.compare !== "function")
    throw new TypeError(`collate needs an Intl.Collator, not ${className(collator)}`);
  if (text == null) return text;
  if (typeof text !== "string") throw new TypeError(`collate orders strings, not ${className(text)}`);
  return new Collated(text, collator);
}

/**
 * Puts nil before every other key. It is not in Ruby.
 *
 * @example
 * RubyArray.of(2, null, 1).sortBy(nilFirst); // => [null, 1, 2]
 */
export function nilFirst(key: unknown): SortKey {
  return new NilPlaced(key, -1);
}

/**
 * Puts nil after every other key. It is not in Ruby.
 *
 * @example
 * RubyArray.of(1, null, 2).sortBy((n) => nilLast(desc(n))); // => [2, 1, null]
 */
export function nilLast(key: unknown): SortKey {
  return new NilPlaced(key, 1);
}
