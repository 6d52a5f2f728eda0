import type { Tuple } from "@ruby-collections/kernel/internal";
import type { RubyArray } from "./array/ruby-array.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import type { Lazy } from "./enumerator/lazy.js";
import type { DefaultedHash, RubyHash } from "./hash/ruby-hash.js";
import type { RubySet } from "./set/ruby-set.js";

// The type-level half of results.ts. `S` is the receiver, taken as a `this` parameter rather than as the `this`
// type: a method then has one type on RubyArray and on a patched Array, so comparing the two costs nothing.

/**
 * A receiver, from which `S` is inferred as the class of ours that it extends, and for a native as itself. Inside a
 * subclass, `this` is a type parameter, and a type that depended on it could not be worked out.
 */
export type Self<S> = S | { readonly "~self": S };

/** The same, for a method that also returns the very receiver `S`. `Base` is the class of ours. */
export type SelfAnd<S, Base> = S | (S & { readonly "~self": Base });

/** A receiver, from which its length and first element are inferred if it is a tuple. */
export type Sized<Length, First> = { readonly length: Length } | { readonly 0: First } | object;

/** `undefined`, unless the receiver is a tuple that cannot be empty. */
export type IfEmpty<Length, First> = 0 extends Length
  ? [First] extends [never]
    ? undefined
    : 0 extends 1 & First
      ? undefined
      : never
  : never;

/** The polyfill never puts `inspect` on a native. */
export type IsRuby = { inspect: unknown };
export type IsLazy = { force: unknown };

// To compare or infer from two collections, TypeScript goes through every method with `S` erased. Giving it nothing to
// follow there keeps that from recursing through hundreds of methods, which would hang the compiler.
// The second half of `Self<S>` gives nothing, so that an override written with `this: S` has the result it had.
type Unless<S, Result> = unknown extends S ? unknown : keyof S extends "~self" ? never : Result;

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

/** A RubySet from one of our classes, and a native Set from a patched native. */
export type Group<S, T> = S extends IsRuby ? Unless<S, RubySet<T>> : Unless<S, Set<T>>;

/** A `Dict` that is a copy of a hash, which keeps the default. That answers with the original's kind of value. */
export type Copy<S, K, V> = S extends { "~default": infer Default }
  ? Unless<S, DefaultedHash<K, V | Default>>
  : Dict<S, K, V>;

/** A list of `Size` elements, which is a tuple when that is a literal. */
export type Run<S, T, Size extends number> = RunOf<S, T, Tuple<T, Size>>;

type RunOf<S, T, Items> = Items extends unknown[]
  ? number extends Items["length"]
    ? List<S, T>
    : Row<S, Items>
  : never;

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
export type Finished<Base, U, S = Base> = Base extends { "~each": infer Result }
  ? Result extends Pending
    ? (Result & { "~block": U })["~result"]
    : Result
  : S;

/** A receiver that nothing is. As the last overload, it turns a list of failed ones into one error with this advice. */
export type Needs<Advice extends string> = { [Text in Advice | typeof Symbol.iterator]: never };

/** What `toSet(RubySet)` returns. It is `unknown` while an override from before that form is being checked. */
export type SetOf<Type, T> = unknown extends Type ? unknown : RubySet<T>;

export type Element<S> = S extends Iterable<infer T> ? T : never;

/** A block spelt as a method, which TypeScript compares loosely. A plain function type there would make Map invariant. */
export type LooseBlock<Args extends unknown[], Result> = { call(...args: Args): Result }["call"];
