/**
 * What a predicate or a key block may return: anything but a Promise. `R` is what it returns, and `P` what that promises.
 * `P` is asked first because it is known even where `R` is a type parameter, which would leave the answer open.
 */
export type Answer<R, P> = [P] extends [never]
  ? R | Promise<P>
  : IsPromise<R> extends true
    ? "an async function cannot be a predicate or a key"
    : R | Promise<P>;

/** `any` is not one. That is what `R` becomes when TypeScript checks a subclass's override against our signature. */
type IsPromise<R> = unknown extends R ? false : [R] extends [Promise<unknown>] ? true : false;

/** The same for a block whose results become the keys `K`. */
export type Key<K, P> = [P] extends [never]
  ? K | (Promise<P> & { readonly "~never": never })
  : [K] extends [Promise<unknown>]
    ? "an async function cannot be a predicate or a key"
    : K;

/** A value that can be `equal` to a `T`, and so can be looked up in its place: a plain array for a RubyArray. */
export type Equal<T> = NoInfer<T | Plain<T, "nested">>;

export type Nil = null | undefined;

/** What may be asked for in a lookup that has an answer for "not there": a value that can equal a `T`, or nil. */
export type Sought<T> = Equal<T> | Nil;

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

/** What the built-in classes have, and records do not. */
type Telltale =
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
  : T extends Telltale | (Error & ("stack" extends keyof T ? unknown : never))
    ? true
    : T extends object
      ? { [K in keyof T]: T[K] } extends T
        ? false
        : true
      : false;

/**
 * Stands beside the type of a block, to give `(key, value) => …` one error that says what to write. No function has this
 * type. TypeScript takes the types of a block's parameters from it only when the block has too many of them, and `any`
 * then keeps the block's body from causing errors of its own.
 */
interface Misspelt<Advice, Fewer extends unknown[]> {
  // With two signatures that fit a correct block, and differ in their type parameters, TypeScript uses neither.
  <Unused>(...args: Fewer): Unused;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  (...args: any[]): any;
  readonly "~advice": Advice;
}

/**
 * `Hint`, once the call's type parameter `Known` has been inferred, and nothing until then. A generic function that is
 * passed as the block is read before then, and would lose its types beside a second choice.
 */
type Once<Known, Hint> = [Known] extends [infer Inferred] ? (unknown extends Inferred ? never : Hint) : never;

/** Goes with a block that gets one element, which may be a hash's entry. `Known` is the type of the collection. */
export type EntryHint<Known = object> = Once<
  Known,
  Misspelt<"an entry is one argument: write ([key, value]) =>", [never]>
>;

/** Goes with a block that gets an element and one more argument, such as a memo or an index. */
export type SecondEntryHint<Known = object> = Once<
  Known,
  Misspelt<"an entry is one argument: write [key, value] in brackets", [never, never]>
>;

/**
 * `Changed[0]` if there is one, and otherwise `T`. While `T` is a type parameter, the result passes for a `T`: TypeScript
 * then takes `Result` to be `unknown`, which leaves only the last branch.
 */
export type OrSame<Changed, T> = Changed extends [infer Result] ? (unknown extends Result ? never : Result) : T;

/** URLSearchParams has every member of a ReadonlyMap, and is not a Map. This tells it from one. */
export type SearchParams = { getAll(name: string): string[]; sort(): void };

/**
 * The rest of the parameters after a value `V`: none, or for a function, which would be called as a block, one that
 * cannot be given. It is spelt as a lookup so that a type parameter passes: TypeScript then takes `Value` to be `unknown`.
 */
export type NotAFunction<V> = { refused: [never]; allowed: [] }[[V] extends [infer Value]
  ? [Value] extends [(...args: never[]) => unknown]
    ? unknown extends Value
      ? "allowed"
      : "refused"
    : "allowed"
  : "allowed"];
