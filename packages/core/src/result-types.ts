import type { RubyArray } from "./array/ruby-array.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import type { Lazy } from "./enumerator/lazy.js";
import type { RubyHash } from "./hash/ruby-hash.js";

// The type-level half of results.ts. `S` is the receiver, taken as a `this` parameter rather than as the `this`
// type: a method then has one type on RubyArray and on a patched Array, so comparing the two costs nothing.

/** The polyfill never puts `inspect` on a native. */
export type IsRuby = { inspect: unknown };
export type IsLazy = { force: unknown };

// To compare or infer from two collections, TypeScript goes through every method with `S` erased. Giving it nothing to
// follow there keeps that from recursing through hundreds of methods, which would hang the compiler.
type Unless<S, Result> = unknown extends S ? unknown : Result;

/**
 * A RubyArray from one of our classes, and a native array from a patched native. `S` is the receiver.
 *
 * @example
 * const evens: List<RubyRange<number>, number> = range(1, 4).select((n) => n % 2 === 0);
 */
export type List<S, T> = S extends IsRuby ? Unless<S, RubyArray<T>> : Unless<S, T[]>;

/**
 * A RubyHash from one of our classes, and a native Map from a patched native. `S` is the receiver.
 *
 * @example
 * const counts: Dict<RubyRange<number>, number, number> = range(1, 4).tally();
 */
export type Dict<S, K, V> = S extends IsRuby ? Unless<S, RubyHash<K, V>> : Unless<S, Map<K, V>>;

/**
 * A list whose positions have types of their own. `S` is the receiver.
 *
 * @example
 * const row: Row<RubyArray<number>, [number, string]> = RubyArray.of(1).product(["a"]).fetch(0);
 */
export type Row<S, Items extends unknown[]> = S extends IsRuby
  ? Unless<S, RubyArray<Items[number]> & Items>
  : Unless<S, Items>;

/**
 * A list, except that a Lazy stays lazy. `S` is the receiver.
 *
 * @example
 * const few: Stream<Lazy<number>, number> = range(1, null).lazy().take(2);
 */
export type Stream<S, T> = S extends IsLazy ? Unless<S, Lazy<T>> : List<S, T>;

/**
 * An Enumerator, except that a Lazy stays lazy. `S` is the receiver.
 *
 * @example
 * const pairs: Steps<RubyRange<number>, RubyArray<number>> = range(1, 4).eachCons(2);
 */
export type Steps<S, T, Result = unknown> = S extends IsLazy ? Unless<S, Lazy<T>> : Unless<S, Enumerator<T, Result>>;

/** What an Enumerator's method returns, when that depends on a block that is yet to be given. */
export interface Pending {
  readonly "~block": unknown;
  readonly "~result": unknown;
}

/** What a block that returns `U` makes of an Enumerator; any other receiver returns itself. */
export type Finished<S, U> = S extends { "~each": infer Result }
  ? Result extends Pending
    ? (Result & { "~block": U })["~result"]
    : Result
  : S;

export type Element<S> = S extends Iterable<infer T> ? T : never;

/** A block spelt as a method, which TypeScript compares loosely. A plain function type there would make Map invariant. */
export type LooseBlock<Args extends unknown[], Result> = { call(...args: Args): Result }["call"];
