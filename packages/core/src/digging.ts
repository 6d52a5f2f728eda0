import {
  type Dig,
  dig,
  type DigStrict,
  digStrict,
  type Fallback,
  type FindAt,
  findAt,
  type Path,
} from "@ruby-collections/kernel";
import type { Table } from "./mixin.js";

/**
 * `dig` and its strict forms, as methods.
 *
 * @example
 * const rows: Digging = RubyArray.of([1]);
 */
export interface Digging {
  /**
   * Follows a path, and gives `undefined` as soon as a step is missing or nil. Ruby's `Array#dig` and `Hash#dig`.
   *
   * @example
   * RubyArray.of({ tags: ["a"] }).dig(0, "tags", 5); // => undefined
   */
  dig<S, const P extends readonly unknown[]>(this: S, ...path: Path<S, P>): Dig<S, P>;

  /**
   * Follows a path, and fails at the first step that is missing, saying where. A trailing block, called with
   * `(key, path)`, stands in for the error.
   *
   * @throws KeyError for a missing key or a nil midway, IndexError for a missing index.
   * @example
   * RubyArray.of({ tags: ["a"] }).digStrict(0, "tags", 5); // throws IndexError: index 5 outside of array bounds: -1...1 (at [0].tags[5])
   */
  digStrict<S, const P extends readonly PropertyKey[]>(this: S, ...path: Path<S, P>): DigStrict<S, P>;
  digStrict<S, const P extends readonly unknown[], R>(
    this: S,
    ...args: [...Path<S, P>, Fallback<R>]
  ): DigStrict<S, P> | R;
  digStrict<S, const P extends readonly unknown[]>(this: S, ...path: Path<S, P>): DigStrict<S, P>;

  /**
   * Like `digStrict`, but a nil at the end fails too, so the result is never nil.
   *
   * @throws KeyError for anything missing or nil.
   * @example
   * RubyHash.from({ user: { name: null } }).findAt("user", "name"); // throws KeyError: user.name is nil
   */
  findAt<S, const P extends readonly PropertyKey[]>(this: S, ...path: Path<S, P>): FindAt<S, P>;
  findAt<S, const P extends readonly unknown[], R>(this: S, ...args: [...Path<S, P>, Fallback<R>]): FindAt<S, P> | R;
  findAt<S, const P extends readonly unknown[]>(this: S, ...path: Path<S, P>): FindAt<S, P>;
}

export const digging: Table<Digging, object> = {
  dig(...path) {
    return dig(this as unknown, ...path);
  },
  digStrict(...path) {
    return digStrict(this as unknown, ...path);
  },
  findAt(...path) {
    return findAt(this as unknown, ...path);
  },
};
