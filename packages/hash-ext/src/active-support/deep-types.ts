import type { FormFor, IsInstance, Knowledge, SearchParams } from "@ruby-collections/kernel/internal";
import type { FieldsOf, IsOptional, KeysOfBoth, MayLack, StoredKey, Subset, ValueOf } from "../types.js";

/** How the deep methods treat a value. They do not go into a leaf, which is a primitive, a function or an instance. */
type Shape<T> = T extends SearchParams
  ? "leaf"
  : T extends ReadonlyMap<unknown, unknown>
    ? "map"
    : T extends readonly unknown[]
      ? "array"
      : T extends string | number | boolean | bigint | symbol
        ? "leaf"
        : T extends object
          ? IsInstance<T> extends true
            ? "leaf"
            : "record"
          : "leaf";

/** An instance is a leaf only inside other data. Given as the hash itself, it is read as a record of its fields. */
export type Opened<H> = {
  known: Shape<H> extends "leaf" ? { [K in keyof H]: H[K] } : H;
  generic: H;
}[Knowledge<H>];

/**
 * What `deepMerge` makes of two values at the same key. `Resolved` is what a block returns.
 *
 * @example
 * const merged: DeepMerged<{ a: { b: number } }, { a: { c: string } }> = { a: { b: 1, c: "x" } };
 */
export type DeepMerged<A, B, Resolved = never> = {
  exact: unknown extends A | B
    ? A | B
    : A extends unknown
      ? B extends unknown
        ? [Shape<A> | Shape<B>] extends ["map" | "record"]
          ? A extends ReadonlyMap<infer K, infer V>
            ? Map<K | StoredKey<B>, MergedValues<V, ValueOf<B>, Resolved>>
            : MergedRecords<A, FieldsOf<B>, Resolved>
          : [Resolved] extends [never]
            ? B
            : Resolved
        : never
      : never;
  simple: (A & B) | Resolved;
}[FormFor<A, B>];

/** What `deepMerge` makes of a hash and several others. Of a list of unknown length, any one may be missing. */
export type Layered<A, Others extends readonly unknown[], Resolved = never> = Others extends readonly []
  ? A
  : Others extends readonly [infer B, ...infer Rest]
    ? Layered<DeepMerged<A, Opened<B>, Resolved>, Rest, Resolved>
    : A | DeepMerged<A, Opened<Others[number]>, Resolved>;

/** A value from `T`, at a key that both hashes have. Two hashes are merged without the block, so it never gets two. */
export type Clash<T, Other> = Below<T> | (true extends Mismatch<T, Other> ? object : never);

/** Whether `A` may have a hash at some key where `B` has something else. */
type Mismatch<A, B, Depth extends unknown[] = []> = Depth["length"] extends 6
  ? never
  : A extends unknown
    ? B extends unknown
      ? Shape<A> extends "map" | "record"
        ? Shape<B> extends "map" | "record"
          ? Shape<A> | Shape<B> extends "record"
            ? { [K in keyof A & keyof B]: Mismatch<Required<A>[K], Required<B>[K], [...Depth, unknown]> }[keyof A &
                keyof B]
            : Mismatch<ValueOf<A>, ValueOf<B>, [...Depth, unknown]>
          : true
        : never
      : never
    : never;

/** Where the keys are not known one by one, a value may come from either side, or from both. */
export type MergedValues<A, B, Resolved> = A | B | DeepMerged<A, B, Resolved>;

/** The `& {}` makes an editor show the fields, and not this name. */
type MergedRecords<A, B, Resolved> = {
  [K in keyof KeysOfBoth<A, B>]: string extends K
    ? MergedValues<ValueOf<A>, ValueOf<B>, Resolved>
    : K extends keyof B
      ? K extends keyof A
        ? | DeepMerged<Required<A>[K], Required<B>[K], Resolved>
          | (MayLack<B, K> extends true ? Required<A>[K] : never)
          | (MayLack<A, K> extends true ? Required<B>[K] : never)
        : B[K]
      : A[K & keyof A];
} & {};

type Inside<T> = T extends readonly (infer Element)[] ? Element : ValueOf<T>;

/**
 * The values at any depth of `T` that are neither hashes nor arrays.
 *
 * It stops at ten levels, so that it ends on a recursive type.
 */
export type Leaves<T, Depth extends unknown[] = []> = unknown extends T
  ? T
  : Depth["length"] extends 10
    ? never
    : T extends unknown
      ? Shape<T> extends "leaf"
        ? T
        : Leaves<Inside<T>, [...Depth, unknown]>
      : never;

/** The values in `T` and in its nested hashes, apart from those hashes themselves. */
export type Below<T, Depth extends unknown[] = []> = unknown extends T
  ? T
  : Depth["length"] extends 10
    ? never
    : T extends unknown
      ? Shape<T> extends "map" | "record"
        ? NotHash<ValueOf<T>> | Below<ValueOf<T>, [...Depth, unknown]>
        : never
      : never;

type NotHash<T> = T extends unknown ? (Shape<T> extends "map" | "record" ? never : T) : never;

/** The keys at any depth of `T`. For a plain object, that is `string`. */
export type DeepKeys<T, Depth extends unknown[] = []> = {
  exact: unknown extends T
    ? string
    : Depth["length"] extends 10
      ? never
      : T extends unknown
        ? Shape<T> extends "leaf"
          ? never
          : | (T extends ReadonlyMap<infer K, unknown> ? K : T extends readonly unknown[] ? never : string)
            | DeepKeys<Inside<T>, [...Depth, unknown]>
        : never;
  simple: string;
}[FormFor<T>];

/**
 * A `T` in which every leaf is a `U`.
 *
 * @example
 * const texts: WithLeaves<{ a: number[] }, string> = { a: ["1"] };
 */
export type WithLeaves<T, U> = unknown extends T
  ? T
  : T extends SearchParams
    ? U
    : T extends ReadonlyMap<infer K, infer V>
      ? Map<K, WithLeaves<V, U>>
      : T extends readonly (infer Element)[]
        ? WithLeaves<Element, U>[]
        : Shape<T> extends "leaf"
          ? U
          : { -readonly [K in keyof T]: WithLeaves<Required<T>[K], U> };

/**
 * A `T` in which every key is a `K`.
 *
 * @example
 * const renamed: WithKeys<{ a: { b: number } }, string> = { x: { y: 1 } };
 */
export type WithKeys<T, K> = unknown extends T
  ? T
  : T extends SearchParams
    ? T
    : T extends ReadonlyMap<unknown, infer V>
      ? Map<K, WithKeys<V, K>>
      : T extends readonly (infer Element)[]
        ? WithKeys<Element, K>[]
        : Shape<T> extends "leaf"
          ? T
          : string extends K
            ? { [key: string]: WithKeys<ValueOf<T>, K> }
            : { [Key in K & PropertyKey]?: WithKeys<ValueOf<T>, K> };

/** Some of the fields of `T`, at any depth, so that a `T` is still a `T` after they are merged into it. */
export type Patch<T> = {
  exact: unknown extends T
    ? T
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<K, V> | Subset<Record<K & string, V>>
      : Shape<T> extends "record"
        ? string extends keyof T
          ? T
          : { [K in keyof T]?: IsOptional<T, K> extends true ? T[K] : null extends T[K] ? T[K] : Patch<T[K]> }
        : T;
  simple: Partial<T>;
}[FormFor<T>];

/** Whatever a deep merge may be given after its first hash. */
export type LayersAndBlock = (object | ((key: never, old: never, fresh: never) => unknown) | undefined)[];
