/**
 * What a predicate or a key block may return: anything but a Promise. `R` is what it returns, and `P` what that promises.
 * `P` is asked first because it is known even where `R` is a type parameter, which would leave the answer open.
 */
export type Answer<R, P> = [P] extends [never]
  ? R | Promise<P>
  : [R] extends [Promise<unknown>]
    ? "an async function cannot be a predicate or a key"
    : R | Promise<P>;

/** The same for a block whose results become the keys `K`. */
export type Key<K, P> = [P] extends [never]
  ? K | (Promise<P> & { readonly "~never": never })
  : [K] extends [Promise<unknown>]
    ? "an async function cannot be a predicate or a key"
    : K;

/** A value that can be `equal` to a `T`, and so can be looked up in its place: a plain array for a RubyArray. */
export type Equal<T> = NoInfer<T | Plain<T, "nested">>;

type Plain<T, Depth> = T extends readonly unknown[]
  ? T extends { inspect: unknown }
    ? readonly Inner<T[number], Depth>[] & { readonly [I in keyof T & ("length" | `${number}`)]: Inner<T[I], Depth> }
    : { readonly [I in keyof T]: Inner<T[I], Depth> }
  : T extends { inspect: unknown; get(key: never): unknown; keys(): Iterable<infer K>; values(): Iterable<infer V> }
    ? ReadonlyMap<K, V>
    : never;

// Two levels, since a recursive type would never end.
type Inner<T, Depth> = Depth extends "nested" ? T | Plain<T, "last"> : T;

/** Exactly `Size` elements when that is a literal number up to 32, and otherwise any number. */
export type Tuple<T, Size extends number, Built extends T[] = []> = number extends Size
  ? T[]
  : Size extends Built["length"]
    ? Built
    : Built["length"] extends 32
      ? T[]
      : Tuple<T, Size, [...Built, T]>;

/** An iterator of ours. It has the iterator helpers wherever the `lib` setting gives them to an array's. */
export type Iteration<T> = ReturnType<T[]["values"]>;

/**
 * Whether a `T` is surely an instance of a class, and not a plain object. TypeScript can tell only from a string tag,
 * a `toJSON` method or private members. The type of an object literal is never one, whatever members it has.
 */
export type IsInstance<T> = T extends { [key: string]: unknown } | readonly unknown[]
  ? false
  : T extends RegExp | { readonly [Symbol.toStringTag]: string } | { toJSON(...args: never[]): unknown }
    ? true
    : T extends object
      ? { [K in keyof T]: T[K] } extends T
        ? false
        : true
      : false;
