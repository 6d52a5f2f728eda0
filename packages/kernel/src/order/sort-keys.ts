import { className } from "../values/kinds.js";
import { compareKeys } from "./compare.js";
import { INNER_KEY } from "./wrapped.js";

/**
 * A key with an order of its own. It compares only with keys that were made the same way. As a hash key, or in `uniq`, it
 * equals those that were made from an equal value.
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

abstract class Wrapper<Key = unknown> implements SortKey {
  declare readonly [INNER_KEY]: Key;

  constructor(key: Key) {
    this[INNER_KEY] = key;
  }

  abstract compareTo(other: unknown): number | undefined;

  /** The native `sort(desc)` would take the key for NaN, and leave the array unsorted. */
  valueOf(): never {
    throw new TypeError("a sort key is not a number; give it to sortBy, and not to sort");
  }
}

export class Descending extends Wrapper {
  compareTo(other: unknown): number | undefined {
    return other instanceof Descending ? compareKeys(other[INNER_KEY], this[INNER_KEY]) : undefined;
  }
}

class Collated extends Wrapper<string> {
  constructor(
    text: string,
    readonly collator: Collator,
  ) {
    super(text);
  }

  compareTo(other: unknown): number | undefined {
    return other instanceof Collated ? this.collator.compare(this[INNER_KEY], other[INNER_KEY]) : undefined;
  }
}

class NilPlaced extends Wrapper {
  /** -1 before every other key, 1 after them, and 0 among them. */
  readonly place: number;

  constructor(key: unknown, placeOfNil: number) {
    super(key);
    this.place = key == null ? placeOfNil : 0;
  }

  compareTo(other: unknown): number | undefined {
    if (!(other instanceof NilPlaced)) return undefined;
    return this.place - other.place || compareKeys(this[INNER_KEY], other[INNER_KEY]);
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
