import type { Dig, DigStrict, Fallback, FindAt, Path } from "@ruby-collections/kernel";
import { DIG_METHODS, type LenientPath } from "@ruby-collections/kernel/internal";
import type { Table } from "./mixin.js";
import type { SelfAnd } from "./result-types.js";

type Digger<S, Base, Length> = SelfAnd<S, Base> | (S & { readonly length: Length });

/**
 * What the path is checked against: a tuple as it is, and otherwise the class of ours. `infer` keeps the type that the
 * result is assigned to from being taken for `Base`.
 */
type Dug<S, Base, Length> = number extends Length ? ([Base] extends [infer Receiver] ? Receiver : never) : S;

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
  dig<S, const P extends readonly unknown[], Base = S, Length = number>(
    this: Digger<S, Base, Length>,
    ...path: Path<Dug<S, Base, Length>, P>
  ): Dig<Dug<S, Base, Length>, P>;
  dig<S, const P extends readonly unknown[], Base = S, Length = number>(
    this: Digger<S, Base, Length>,
    ...path: LenientPath<Dug<S, Base, Length>, P>
  ): Dig<Dug<S, Base, Length>, P>;

  /**
   * Follows a path, and fails at the first step that is missing, saying where. A trailing block, called with
   * `(key, path)`, stands in for the error.
   *
   * @remarks Returns the value at a path, and throws if the path breaks off.
   * @throws KeyError for a missing key or a nil midway, IndexError for a missing index.
   * @example
   * RubyArray.of({ tags: ["a"] }).digStrict(0, "tags", 5); // throws IndexError: index 5 outside of array bounds: -1...1 (at [0].tags[5])
   */
  digStrict<S, const P extends readonly PropertyKey[], Base = S, Length = number>(
    this: Digger<S, Base, Length>,
    ...path: Path<Dug<S, Base, Length>, P>
  ): DigStrict<Dug<S, Base, Length>, P>;
  /** Returns the value at a path, or the block's result if the path breaks off. */
  digStrict<S, const P extends readonly unknown[], R, Base = S, Length = number>(
    this: Digger<S, Base, Length>,
    ...args: [...Path<Dug<S, Base, Length>, P>, Fallback<R>]
  ): DigStrict<Dug<S, Base, Length>, P> | R;
  /** Returns the value at a path, and throws if the path breaks off. */
  digStrict<S, const P extends readonly unknown[], Base = S, Length = number>(
    this: Digger<S, Base, Length>,
    ...path: Path<Dug<S, Base, Length>, P>
  ): DigStrict<Dug<S, Base, Length>, P>;

  /**
   * Like `digStrict`, but a nil at the end fails too, so the result is never nil.
   *
   * @remarks Returns the value at a path, and throws if the path breaks off or ends in nil.
   * @throws KeyError for anything missing or nil.
   * @example
   * RubyHash.from({ user: { name: null } }).findAt("user", "name"); // throws KeyError: user.name is nil
   */
  findAt<S, const P extends readonly PropertyKey[], Base = S, Length = number>(
    this: Digger<S, Base, Length>,
    ...path: Path<Dug<S, Base, Length>, P>
  ): FindAt<Dug<S, Base, Length>, P>;
  /** Returns the value at a path, or the block's result if the path breaks off or ends in nil. */
  findAt<S, const P extends readonly unknown[], R, Base = S, Length = number>(
    this: Digger<S, Base, Length>,
    ...args: [...Path<Dug<S, Base, Length>, P>, Fallback<R>]
  ): FindAt<Dug<S, Base, Length>, P> | R;
  /** Returns the value at a path, and throws if the path breaks off or ends in nil. */
  findAt<S, const P extends readonly unknown[], Base = S, Length = number>(
    this: Digger<S, Base, Length>,
    ...path: Path<Dug<S, Base, Length>, P>
  ): FindAt<Dug<S, Base, Length>, P>;
}

export const digging: Table<Digging, object> = DIG_METHODS;
