import type { FormFor, GenericKey, GenericValue, Knowledge } from "../generic-types.js";
import type { Equal, Nil, SearchParams } from "../type-helpers.js";

// `Follow` walks a path through a type, one `Step` for each key, and gives the type of the result. `Corrected` walks it
// too, and gives the keys that are allowed.

/** Marks a key that may be missing. `Dig` turns it into `undefined`, and `DigStrict` removes it. */
export interface Missing {
  readonly "~missing": true;
}

type Callable = (...args: never[]) => unknown;

/** Anything that is read as a Map is, such as URLSearchParams, Headers or an Immutable Map. */
interface Keyed<K, V> {
  has(key: K): boolean;
  get(key: never): V;
}

/** What `get` returns for a key that is there: `V`, without the `undefined` or `null` that means "missing". */
type Found<V> = undefined extends V ? Exclude<V, undefined> : Exclude<V, null>;

/** The keys that a path may use in a `T`: indices for an array, keys for a Map, and field names for an object. */
export type KeysOf<T> = unknown extends T
  ? unknown
  : T extends { readonly "~fields": infer Fields }
    ? KeysOf<Fields>
    : T extends readonly unknown[]
      ? number extends T["length"]
        ? number
        : TupleIndex<T>
      : T extends ReadonlyMap<infer K, unknown>
        ? T extends { inspect: unknown }
          ? Equal<K>
          : K
        : T extends Callable
          ? never
          : T extends object
            ? | (string extends keyof T ? string | number : keyof T | Respelt<keyof T & NumberKey>)
              | (T extends Keyed<infer K, unknown> ? K : never)
            : never;

export type NumberKey = number | `${number}`;

/** The other way to write a key of an object, for which `404` and `"404"` are the same. */
export type Respelt<K> = K extends number
  ? `${K}`
  : K extends `${infer N extends number}`
    ? number extends N
      ? never
      : N
    : never;

type TupleIndex<T, I = keyof T> = I extends `${infer N extends number}` ? N : never;

/** The element of a tuple at a negative index, such as `"-1"`. */
type FromEnd<T, K, Seen extends unknown[] = [unknown]> = T extends readonly [...infer Rest, infer Last]
  ? K extends `-${Seen["length"]}`
    ? Last
    : FromEnd<Rest, K, [...Seen, unknown]>
  : T extends readonly []
    ? Missing
    : T[number & keyof T] | Missing;

type InArray<T extends readonly unknown[], K> = K extends number
  ? `${K}` extends keyof T
    ? Field<T, `${K}`>
    : `${K}` extends `-${string}`
      ? FromEnd<T, `${K}`>
      : number extends K | T["length"]
        ? T[number] | Missing
        : Missing
  : Missing;

/** The keys that a type lists, as opposed to those that an index signature lets in. */
export type Listed<T> = string extends keyof T ? Unindexed<T> : number extends keyof T ? Unindexed<T> : keyof T;

/** It visits every key, so it is kept for the types that have an index signature. */
type Unindexed<T> = keyof { [K in keyof T as string extends K ? never : number extends K ? never : K]: true };

/** An optional field or an index signature may be missing; a required field may not. */
type Field<T, K extends keyof T> =
  K extends Listed<T> ? (Record<never, never> extends Pick<T, K> ? Required<T>[K] | Missing : T[K]) : T[K] | Missing;

type InObject<T, K> =
  T extends Keyed<infer Key, infer V>
    ? K extends keyof T
      ? T[K] extends Callable
        ? Found<V> | Missing
        : Field<T, K> | (K extends Key ? Found<V> : never)
      : Found<V> | Missing
    : K extends keyof T
      ? Field<T, K>
      : string extends K
        ? unknown
        : [Respelt<K> & keyof T] extends [never]
          ? Missing
          : Field<T, Respelt<K> & keyof T>;

/** The type of what a `T` holds at one key. */
type Step<T, K> = unknown extends T
  ? unknown
  : T extends { readonly "~fields": infer Fields }
    ? InObject<Fields, K>
    : T extends readonly unknown[]
      ? InArray<T, K>
      : T extends ReadonlyMap<unknown, infer V>
        ? T extends SearchParams
          ? InObject<T, K>
          : V | Missing
        : T extends Missing
          ? Missing
          : T extends object
            ? InObject<T, K>
            : Missing;

type Follow<T, P extends readonly unknown[]> = P extends readonly [infer K, ...infer Rest]
  ? Follow<Step<T, K>, Rest>
  : P extends readonly []
    ? T
    : unknown;

/** A key known only as `string` or `number` passes, as does a negative index that a tuple has. */
type Accepts<T, K> = [K] extends [KeysOf<T>]
  ? true
  : [K] extends [number]
    ? [Step<Extract<T, readonly unknown[]>, K>] extends [Missing]
      ? false
      : true
    : string extends K
      ? [Step<T, K>] extends [Missing]
        ? false
        : true
      : false;

/** The path, with its first wrong key replaced by the keys that are allowed there. Errors and completion list those. */
type Corrected<T, P extends readonly unknown[], Done extends unknown[] = []> = P extends readonly [
  infer K,
  ...infer Rest,
]
  ? Accepts<T, K> extends true
    ? Corrected<Exclude<Step<T, K>, Missing>, Rest, [...Done, K | KeysOf<T>]>
    : [...Done, KeysOf<T>, ...Rest]
  : [...Done, ...P];

/**
 * The keys `P`, provided they lead somewhere in `T`. Only the path given is followed, so recursive types are cheap.
 *
 * @example
 * const path: Path<{ a: number[] }, ["a", 0]> = ["a", 0];
 */
export type Path<T, P extends readonly unknown[]> = {
  [I in keyof P]: (P[I] extends At<Corrected<T, P>, I> ? P[I] : At<Corrected<T, P>, I>) | GenericKeyAt<T, P, I>;
};

/** A path in which a key may also be nil, unless it is an index, for a lookup that has an answer for a missing key. */
export type LenientPath<T, P extends readonly unknown[]> = {
  [I in keyof P]: NonNullable<P[I]> extends Exclude<At<Corrected<T, Sure<P>>, I>, number>
    ? P[I]
    : At<Corrected<T, Sure<P>>, I>;
};

type Sure<P extends readonly unknown[]> = { [I in keyof P]: NonNullable<P[I]> };

/** In generic code `Corrected` cannot be worked out. The keys are then checked one by one, against the constraints. */
type GenericKeyAt<T, P extends readonly unknown[], I> = { known: never; generic: At<GenericKeys<T, P>, I> }[Knowledge<
  Corrected<T, P>
>];

type GenericKeys<T, P> = P extends readonly [infer K, ...infer Rest]
  ? [
      { known: KeysOf<T>; generic: GenericKey<FieldsIn<T>> }[Knowledge<FieldsIn<T>>],
      ...GenericKeys<NonNullable<GenericValue<T, K>>, Rest>,
    ]
  : [];

/** The fields of a RubyRecord. Anything else stays as it is. */
export type FieldsIn<T> = {
  known: T extends { readonly "~fields": infer Fields } ? Fields : T;
  generic: T;
}[Knowledge<T>];

/** `Follow` in generic code, with nothing to mark a key that may be missing. */
export type GenericFollow<T, P> = P extends readonly [infer K, ...infer Rest]
  ? Rest extends readonly []
    ? GenericValue<T, K>
    : GenericFollow<NonNullable<GenericValue<T, K>>, Rest>
  : unknown;

/** `undefined`, if something on the way may be nil, or may be a collection that lacks the key. */
export type GenericGap<T, P> = P extends readonly [infer K, ...infer Rest]
  ? | (undefined & { sure: never; unsure: unknown }[T extends infer Known ? `${Sureness<Known>}` : never])
    | GenericGap<GenericValue<T, K>, Rest>
  : never;

/** Whether a `T` has every key that its type takes. */
export type Sureness<T> = unknown extends T
  ? "sure"
  : T extends { readonly "~fields": unknown }
    ? "sure"
    : T extends readonly unknown[]
      ? number extends T["length"]
        ? "unsure"
        : "sure"
      : T extends Nil | Iterable<unknown>
        ? "unsure"
        : string extends keyof T
          ? "unsure"
          : "sure";

type At<Keys, I> = I extends keyof Keys ? Keys[I] : unknown;

/**
 * What `dig` returns for the path `P` in `T`.
 *
 * @example
 * const found: Dig<{ a: number[] }, ["a", 0]> = undefined;
 */
export type Dig<T, P extends readonly unknown[]> =
  Knowledge<Follow<T, P>> extends infer Form
    ? "generic" extends Form
      ? GenericFollow<T, P> | GenericGap<T, P>
      : Follow<T, P> extends infer V
        ? V extends Missing
          ? undefined
          : V
        : never
    : never;

/**
 * What `digStrict` returns for the path `P` in `T`.
 *
 * @example
 * const found: DigStrict<{ a: number[] }, ["a", 0]> = 1;
 */
export type DigStrict<T, P extends readonly unknown[]> =
  Knowledge<Follow<T, P>> extends infer Form
    ? "generic" extends Form
      ? GenericFollow<T, P>
      : Exclude<Follow<T, P>, Missing>
    : never;

/**
 * What `findAt` returns for the path `P` in `T`.
 *
 * @example
 * const found: FindAt<{ a?: string | null }, ["a"]> = "text";
 */
export type FindAt<T, P extends readonly unknown[]> =
  Knowledge<Follow<T, P>> extends infer Form
    ? "generic" extends Form
      ? NonNullable<GenericFollow<T, P>>
      : unknown extends Follow<T, P>
        ? NonNullable<unknown>
        : Exclude<Follow<T, P>, Missing | null | undefined>
    : never;

/** What may be stored at the path `P` in `T`. */
export type Slot<T, P extends readonly unknown[]> = { known: DigStrict<T, P>; generic: GenericSlot<T, P> }[Knowledge<
  Follow<T, P>
>];

type GenericSlot<T, P> = P extends readonly [infer K, ...infer Rest]
  ? Rest extends readonly []
    ? Held<FieldsIn<T>, K>
    : GenericSlot<NonNullable<Held<FieldsIn<T>, K>>, Rest>
  : unknown;

/** In generic code, a `T[K]` may be stored at the key `K`, whatever kind of thing `T` is. */
export type OwnField<T, P> = P extends readonly [infer K]
  ? { known: never; generic: T[K & keyof T] }[Knowledge<K>]
  : never;

type Held<T, K> = {
  exact: T extends ReadonlyMap<unknown, infer V> ? V : T[K & keyof T];
  simple: T[K & keyof T];
}[FormFor<T>];

/** What the block of `updateIn` gets. It may be `undefined` where the last key may be new to a hash with no default. */
export type Replaced<T, P extends readonly unknown[]> = (
  Slot<T, P> | { known: LastGap<T, P>; generic: GenericLastGap<T, P> }[Knowledge<Follow<T, P>>]
) &
  AsIndexed<T, P>;

/** In generic code a `Slot` can be written, but not read as a `T[K]`. This can, and elsewhere it adds nothing. */
type AsIndexed<T, P extends readonly unknown[]> =
  Knowledge<Follow<T, P>> extends infer Form
    ? "generic" extends Form
      ? GenericFollow<T, P> | GenericGap<T, P>
      : unknown
    : never;

/** A container that has something for the block at any key that may be written. */
type NeverLacking = readonly unknown[] | { "~default": unknown };

type GenericLastGap<T, P> = P extends readonly [infer K, ...infer Rest]
  ? Rest extends readonly []
    ? { exact: T extends NeverLacking ? never : GenericGap<T, P>; simple: GenericGap<T, P> }[FormFor<T>]
    : GenericLastGap<NonNullable<Held<FieldsIn<T>, K>>, Rest>
  : never;

/** `undefined`, if the last key may be new to a hash that has no default. */
type LastGap<T, P> = P extends readonly [...infer Before, infer K]
  ? Missing extends Step<Exclude<Follow<T, Before>, Missing | Nil | NeverLacking>, K>
    ? undefined
    : never
  : undefined;

/**
 * The block of `digStrict` and `findAt`, whose result stands in for the error.
 *
 * @example
 * const depth: Fallback<number> = (_key, path) => path.length;
 * digStrict(JSON.parse("{}"), "a", "b", depth); // => 1
 */
export type Fallback<R> = (key: unknown, path: readonly unknown[]) => R;
