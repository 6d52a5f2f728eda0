import type { Knowledge } from "./generic-types.js";

/**
 * What a predicate may return: anything but a Promise. For an async block, this is the text of the compiler's error.
 *
 * `R` is inferred as the block's result. `P` is inferred only if that is a `Promise<P>`, and otherwise stays `never`. `P` is
 * tested first because in generic code `R` may be a type parameter, and TypeScript cannot test one of those.
 */
export type Answer<R, P> = [P] extends [never]
  ? R
  : IsPromise<R> extends true
    ? "an async function cannot be a predicate or a key"
    : R | Promise<P>;

/** `any` is not one. That is what `R` becomes when TypeScript checks a subclass's override against our signature. */
type IsPromise<R> = unknown extends R ? false : [R] extends [Promise<unknown>] ? true : false;

/** The same for a block whose results become the keys `K`. */
export type Key<K, P> = [P] extends [never]
  ? K
  : [K] extends [Promise<unknown>]
    ? "an async function cannot be a predicate or a key"
    : K | (Promise<P> & { readonly "~never": never });

/** A value that can be `equal` to a `T`, and so can be looked up in its place: a plain array for a RubyArray. */
export type Equal<T> = NoInfer<T | Plain<T, "nested">>;

/** The same for a field of a type parameter, which is only looked for. In generic code, anything may be. */
export type EqualField<T> = { known: Equal<T>; generic: unknown }[Knowledge<T>];

export type Nil = null | undefined;

/** What may be asked for in a lookup that has an answer for "not there": a value that can equal a `T`, or nil. */
export type Sought<T> = Equal<T> | Nil;

/** An array. To match `unknown[]` itself, TypeScript would compare every method, and under the polyfill those lead back here. */
interface ArrayShape {
  readonly [index: number]: unknown;
  readonly length: number;
  readonly flat: unknown;
}

type Plain<T, Depth> = T extends ArrayShape
  ? T extends { inspect: unknown }
    ? readonly Inner<T[number], Depth>[] & { readonly [I in keyof T & ("length" | `${number}`)]: Inner<T[I], Depth> }
    : number extends T["length"]
      ? readonly Inner<T[number], Depth>[]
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

/** What the `lib` setting gives a native iterator beyond the protocol: the iterator helpers, and `Symbol.dispose`. */
export type IteratorHelpers<T> = Omit<Iteration<T>, keyof Iterator<T>>;

/** What the built-in classes have, and records do not. */
type BuiltInInstance =
  | RegExp
  | Iterable<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | { toJSON(...args: never[]): unknown }
  // Event targets such as DOM nodes, Blob, Request and Response, streams, Intl's formatters, and TextEncoder.
  | { dispatchEvent: unknown }
  | { arrayBuffer: unknown }
  | { locked: boolean; getReader: unknown }
  | { resolvedOptions: unknown }
  | { encodeInto: unknown };

/**
 * Whether a `T` is surely an instance of a class, and not a plain object. TypeScript can tell only for a built-in class,
 * or from a `toJSON` method or private members. The type of an object literal is never one, whatever members it has.
 */
export type IsInstance<T> = T extends { [key: string]: unknown } | readonly unknown[] | string
  ? false
  : T extends BuiltInInstance | (Error & ("stack" extends keyof T ? unknown : never))
    ? true
    : T extends object
      ? { [K in keyof T]: T[K] } extends T
        ? false
        : true
      : false;

/**
 * `Changed` is `[NewType]` or `[]`, and this gives `NewType` or else `T`.
 *
 * It is written this way so that in generic code, `deepDup(value)` is still a `T`. While `T` is a type parameter,
 * TypeScript takes `Result` to be `unknown`. The first branch is then `never`, which leaves only `T`.
 */
export type OrSame<Changed, T> = Changed extends [infer Result] ? (unknown extends Result ? never : Result) : T;

/** URLSearchParams has every member of a ReadonlyMap, and is not a Map. This tells it from one. */
export type SearchParams = { getAll(name: string): string[]; sort(): void };

/**
 * Refuses a function as the value `V`, since it would be called as a block. Use it as `...nothing: NotAFunction<V>`: for a
 * function, that asks for one more argument of type `never`.
 *
 * It looks the answer up by name so that generic code compiles. For a type parameter, TypeScript takes `Value` to be
 * `unknown`, and so finds `"allowed"`.
 */
export type NotAFunction<V> = { refused: [never]; allowed: [] }[[V] extends [infer Value]
  ? [Value] extends [(...args: never[]) => unknown]
    ? unknown extends Value
      ? "allowed"
      : "refused"
    : "allowed"
  : "allowed"];
