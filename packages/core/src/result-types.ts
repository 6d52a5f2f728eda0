import type { Tuple } from "@ruby-collections/kernel/internal";
import type { RubyArray } from "./array/ruby-array.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import type { Lazy } from "./enumerator/lazy.js";
import type { DefaultedHash, RubyHash } from "./hash/ruby-hash.js";
import type { RubySet } from "./set/ruby-set.js";

// One method serves our classes and the patched natives, so what it returns depends on its receiver: `select` gives a
// RubyArray on a RubyArray, and a plain array on a plain array. results.ts decides that at run time, and these types do
// for the compiler. A method takes its receiver as `this: Self<S>`, and returns `List<S, T>` or the like.
//
// It could use the `this` type instead. But the method would then have one type on RubyArray and another on Array, and to
// check that a RubyArray is an Array, the compiler would have to compare hundreds of methods.

/**
 * The type of a method's `this` parameter. For a RubyArray, or a subclass of it, `S` becomes RubyArray: each of our
 * classes names itself in a `"~self"` field, which exists only as a type. For a native array, `S` is that array's type.
 *
 * A plain `this: S` would fail inside a subclass. There `this` is itself a type parameter, so `List<S, T>` would stay
 * unresolved, and `this.select(…).map(…)` would not compile.
 */
export type Self<S> = S | { readonly "~self": S };

/** For a method that needs both: `S` is the exact receiver, to return it, and `Base` is what `Self` would give. */
export type SelfAnd<S, Base> = S | (S & { readonly "~self": Base });

/** The `this` of `first`, `max` and the like. For a tuple, it infers the length and the first element, for `IfEmpty`. */
export type Sized<Length, First> = { readonly length: Length } | { readonly 0: First } | object;

/** `undefined`, unless the receiver is a tuple that cannot be empty. */
export type IfEmpty<Length, First> = 0 extends Length
  ? [First] extends [never]
    ? undefined
    : 0 extends 1 & First
      ? undefined
      : never
  : never;

/** Tells our classes from the natives, since the polyfill never puts `inspect` on a native. */
export type IsRuby = { inspect: unknown };
export type IsLazy = { force: unknown };

// Gives `Result`, except in two cases:
// - To compare two collections, TypeScript compares each method with `S` replaced by `any`. If the results were
//   collections again, it would go on through hundreds of methods, and hang. So there the result is `unknown`.
// - When a subclass overrides a method with `this: S`, TypeScript also tries the `"~self"` half of `Self<S>` as `S`. That
//   half gives `never`, so it adds nothing to the result that the override must match.
type IfReceiverKnown<S, Result> = unknown extends S ? unknown : keyof S extends "~self" ? never : Result;

/**
 * A RubyArray from one of our classes, and a native array from a patched native. `S` is the receiver.
 *
 * @example
 * const evens: List<RubyRange<number>, number> = range(1, 4).select((n) => n % 2 === 0);
 */
export type List<S, T> = S extends IsRuby ? IfReceiverKnown<S, RubyArray<T>> : IfReceiverKnown<S, T[]>;

/**
 * A RubyHash from one of our classes, and a native Map from a patched native. `S` is the receiver.
 *
 * @example
 * const counts: Dict<RubyRange<number>, number, number> = range(1, 4).tally();
 */
export type Dict<S, K, V> = S extends IsRuby ? IfReceiverKnown<S, RubyHash<K, V>> : IfReceiverKnown<S, Map<K, V>>;

/** A RubySet from one of our classes, and a native Set from a patched native. */
export type Group<S, T> = S extends IsRuby ? IfReceiverKnown<S, RubySet<T>> : IfReceiverKnown<S, Set<T>>;

/** What `dup` and `merge` return. It is a `Dict`, unless the receiver has a default value, which the copy keeps. */
export type Copy<S, K, V> = S extends { "~default": infer Default }
  ? IfReceiverKnown<S, DefaultedHash<K, V | Default>>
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
  ? IfReceiverKnown<S, RubyArray<Items[number]> & Items>
  : IfReceiverKnown<S, Items>;

/**
 * A list, except that a Lazy stays lazy. `S` is the receiver.
 *
 * @example
 * const few: Stream<Lazy<number>, number> = range(1, null).lazy().take(2);
 */
export type Stream<S, T> = S extends IsLazy ? IfReceiverKnown<S, Lazy<T>> : List<S, T>;

/**
 * An Enumerator, except that a Lazy stays lazy. `S` is the receiver.
 *
 * @example
 * const pairs: Steps<RubyRange<number>, RubyArray<number>> = range(1, 4).eachCons(2);
 */
export type Steps<S, T, Result = unknown> = S extends IsLazy
  ? IfReceiverKnown<S, Lazy<T>>
  : IfReceiverKnown<S, Enumerator<T, Result>>;

/**
 * The result of a call that has no block yet, such as `map()`. It depends on what the block will return, so it works as a
 * function on types: `Finished` puts the block's result in `"~block"`, and reads the call's result from `"~result"`.
 */
export interface Pending {
  readonly "~block": unknown;
  readonly "~result": unknown;
}

/** What `each(block)` returns if the block returns `U`: on an Enumerator, the result of its call, and otherwise `S`. */
export type Finished<Base, U, S = Base> = Base extends { "~each": infer Result }
  ? Result extends Pending
    ? (Result & { "~block": U })["~result"]
    : Result
  : S;

/** A `this` type that nothing matches. TypeScript reports only the last overload that failed, so it shows this advice. */
export type Needs<Advice extends string> = { [Text in Advice | typeof Symbol.iterator]: never };

/** What `toSet(RubySet)` returns. It is `unknown` while TypeScript checks an override, which may lack this overload. */
export type SetOf<Type, T> = unknown extends Type ? unknown : RubySet<T>;

export type Element<S> = S extends Iterable<infer T> ? T : never;

/**
 * The type of a block, written as a method because TypeScript checks a method's parameters loosely. With a plain function
 * type, a patched `Map<"a", 1>` would no longer be accepted as a `Map<string, number>`.
 */
export type LooseBlock<Args extends unknown[], Result> = { call(...args: Args): Result }["call"];
