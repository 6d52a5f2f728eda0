import type { IsInstance, OrSame, SearchParams } from "../type-helpers.js";

/**
 * The type of a copy of `T`. It is `T`, except that your subclass of Map or Array becomes the class that it extends.
 *
 * `Levels` is how deep it looks for one.
 */
export type Dupped<T, Levels extends number = 5> = OrSame<
  true extends HasSubclass<T, Levels> ? [Rebuilt<T, Levels>] : [],
  T
>;

/** `Less[N]` is N - 1. */
type Less = [never, 0, 1, 2, 3, 4];

/** The class of ours, or else the native one, that a Map or an array belongs to. */
type Base<T> = T extends { readonly "~self": infer Ours }
  ? Ours
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<K, V>
    : T extends readonly (infer Element)[]
      ? Element[]
      : never;

/** The members that a subclass adds. A tuple's positions are not members, and nor are the marks of a type. */
type Added<T> = Exclude<keyof T, keyof Base<T> | `${number}` | `~${string}`>;

type Inside<T> = T extends ReadonlyMap<unknown, infer V> | readonly (infer V)[] ? V : T[keyof T];

type HasSubclass<T, Levels extends number> = Levels extends 0
  ? false
  : T extends SearchParams
    ? false
    : T extends ReadonlyMap<unknown, unknown> | readonly unknown[]
      ? [Added<T>] extends [never]
        ? HasSubclass<Inside<T>, Less[Levels]>
        : true
      : T extends object
        ? IsInstance<T> extends true
          ? false
          : HasSubclass<Inside<T>, Less[Levels]>
        : false;

type Rebuilt<T, Levels extends number> = T extends unknown
  ? true extends HasSubclass<T, Levels>
    ? T extends ReadonlyMap<unknown, unknown> | readonly unknown[]
      ? Refilled<Base<T>, Less[Levels]>
      : { [K in keyof T]: Rebuilt<T[K], Less[Levels]> }
    : T
  : never;

// A RubyArray that holds a subclass is typed as a plain array, since this package cannot name RubyArray. So with RubyHash.
type Refilled<C, Levels extends number> =
  true extends HasSubclass<Inside<C>, Levels>
    ? C extends ReadonlyMap<infer K, infer V>
      ? Map<K, Rebuilt<V, Levels>>
      : Rebuilt<Inside<C>, Levels>[]
    : C;
