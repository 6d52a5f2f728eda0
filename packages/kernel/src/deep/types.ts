import type { IsInstance, OrSame, SearchParams } from "../type-helpers.js";

/**
 * The type of a copy of `T`, made `Levels` deep. It is `T`, unless that has a subclass of Map or Array in it. The copy of
 * one of those is of the class that it extends.
 */
export type Dupped<T, Levels extends number = 5> = OrSame<
  true extends HasSubclass<T, Levels> ? [Rebuilt<T, Levels>] : [],
  T
>;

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

// One of ours that holds a subclass is typed as the native, which this package can name.
type Refilled<C, Levels extends number> =
  true extends HasSubclass<Inside<C>, Levels>
    ? C extends ReadonlyMap<infer K, infer V>
      ? Map<K, Rebuilt<V, Levels>>
      : Rebuilt<Inside<C>, Levels>[]
    : C;
