import type { GenericValue, NumberKey, Present } from "@ruby-collections/kernel";
import type { Equal, FormFor, GenericKey, Knowledge, Listed, Respelt } from "@ruby-collections/kernel/internal";

/**
 * The keys of a Map or a plain object.
 *
 * @example
 * const key: KeyOf<{ a: number }> = "a";
 */
export type KeyOf<H> = {
  known: H extends ReadonlyMap<infer K, unknown> ? K : H extends object ? keyof H : never;
  generic: GenericKey<H>;
}[Knowledge<H>];

/**
 * The keys as iteration gives them: an object's numeric keys come out as strings.
 *
 * @example
 * const key: StoredKey<{ 1: boolean }> = "1";
 */
export type StoredKey<H> = {
  exact: H extends ReadonlyMap<infer K, unknown>
    ? K
    : string extends keyof H
      ? string
      : Exclude<keyof H, number> | `${keyof H & number}`;
  simple: string;
}[FormFor<H>];

/**
 * The values of a Map or a plain object, or those at the keys `K`.
 *
 * @example
 * const value: ValueOf<{ a: number; b: string }, "b"> = "text";
 */
export type ValueOf<H, K = KeyOf<H>> =
  Knowledge<H> extends infer Form
    ? "generic" extends Form
      ? GenericValue<H, K>
      : H extends ReadonlyMap<unknown, infer V>
        ? V
        : FieldAt<H, K>
    : never;

/** `ValueOf` for an object whose type is known, at a key that may be a type parameter. */
export type FieldAt<H, K> =
  Knowledge<K> extends infer Form
    ? "generic" extends Form
      ? H[K & keyof H]
      : K extends keyof H
        ? Required<H>[K]
        : string extends K
          ? Required<H>[keyof H]
          : Required<H>[Respelt<K> & keyof H]
    : never;

/**
 * One `[key, value]` pair.
 *
 * @example
 * const entry: EntryOf<Map<string, number>> = ["a", 1];
 */
export type EntryOf<H> = [StoredKey<H>, ValueOf<H>];

/**
 * A hash of the same kind as `H`, with keys `K` and values `V`.
 *
 * @example
 * const counts: Like<Map<string, string>, string, number> = new Map([["a", 1]]);
 */
export type Like<H, K, V> = {
  exact: H extends ReadonlyMap<unknown, unknown> ? Map<K, V> : Subset<Record<K & PropertyKey, V>>;
  simple: Subset<Record<K & PropertyKey, V>>;
}[FormFor<H>];

/**
 * A hash like `H` from which any entry may be gone.
 *
 * @example
 * const some: Subset<{ a: number }> = {};
 */
export type Subset<H> = {
  exact: H extends ReadonlyMap<infer K, infer V>
    ? Map<K, V>
    : string extends keyof H
      ? H
      : number extends keyof H
        ? H
        : Partial<H>;
  simple: Partial<H>;
}[FormFor<H>];

/**
 * The keys worth looking up when a miss is expected: any string on an object, since its type may not list them all.
 *
 * @example
 * const key: LookupKey<{ a: number }> = "b";
 */
export type LookupKey<H> = {
  known: H extends ReadonlyMap<unknown, unknown> ? FindableKey<H> : keyof H | (string & {});
  generic: GenericKey<H> | { exact: never; simple: string & {} }[FormFor<H>];
}[Knowledge<H>];

/** The keys of a hash, and for a RubyHash those of another class that are equal to them. */
export type FindableKey<H> = {
  known: H extends { inspect: unknown } & ReadonlyMap<infer K, unknown>
    ? Equal<K>
    : H extends ReadonlyMap<infer K, unknown>
      ? K
      : KeyOf<H> | Respelt<keyof H & NumberKey>;
  generic: GenericKey<H>;
}[Knowledge<H>];

/**
 * A Map, or an object that is neither some other collection nor a function.
 *
 * @example
 * const defaults: HashLike = { retries: 3 };
 */
export type HashLike =
  | ReadonlyMap<unknown, unknown>
  | Readonly<Record<string, unknown>>
  | (object & { readonly [Symbol.iterator]?: never; readonly [Symbol.hasInstance]?: never });

/** What a plain object becomes when it is merged with `O`, which may be a Map or a RubyRecord. */
export type FieldsOf<O> = {
  exact: O extends { readonly "~fields": infer Fields }
    ? Fields
    : O extends ReadonlyMap<infer K, infer V>
      ? Subset<Record<K & PropertyKey, V>>
      : O;
  simple: O;
}[FormFor<O>];

/**
 * The keys of two records, each optional only if it is so in both. `keyof (A & B)` would not do: where a field has one
 * literal type in `A` and another in `B`, that intersection is `never`.
 */
export type KeysOfBoth<A, B> = { [K in keyof A]: unknown } & { [K in keyof B]: unknown };

export type IsOptional<T, K extends keyof T> = Record<never, never> extends Pick<T, K> ? true : false;

/** What `slice` returns. */
export type Sliced<H, K> = {
  exact: H extends ReadonlyMap<unknown, unknown>
    ? Subset<H>
    : string extends keyof H
      ? [K & Listed<H>] extends [never]
        ? Partial<Pick<H, K & keyof H>>
        : Partial<Pick<H, Exclude<K & keyof H, Listed<H>>>> & Pick<H, K & Listed<H> & keyof H>
      : Pick<H, (K | Respelt<K>) & keyof H>;
  simple: Pick<H, K & keyof H>;
}[FormFor<H, K>];

/** What `except` returns. */
export type Excepted<H, K> = {
  exact: H extends ReadonlyMap<unknown, unknown> ? Subset<H> : Without<H, K>;
  simple: Pick<H, Exclude<keyof H, K>>;
}[FormFor<H, K>];

/** `Omit`, which would lose every field of a type that has an index signature. */
export type Without<H, K> = string extends keyof H
  ? { [Key in keyof H as Key extends K ? (string extends K ? Key : never) : Key]: H[Key] }
  : Omit<H, (K | Respelt<K>) & keyof H>;

/** What `compact` returns: a field that could be nil may be gone. */
export type Compacted<H> = {
  exact: H extends ReadonlyMap<infer K, infer V>
    ? Map<K, NonNullable<V>>
    : string extends keyof H
      ? { [K in keyof H]: NonNullable<H[K]> }
      : { [K in keyof (Partial<H> & Pick<H, NeverNil<H>>)]: NonNullable<H[K & keyof H]> };
  simple: { [K in keyof H]?: NonNullable<H[K]> };
}[FormFor<H>];

type NeverNil<H> = { [K in keyof H]-?: null extends H[K] ? never : undefined extends H[K] ? never : K }[keyof H];

/** What `compactBlank` returns. */
export type CompactedBlank<H> = {
  exact: H extends ReadonlyMap<infer K, infer V> ? Map<K, Present<V>> : Subset<{ [K in keyof H]: Present<H[K]> }>;
  simple: Partial<H>;
}[FormFor<H>];

/** What `transformValues` returns. */
export type WithValues<H, V> = {
  exact: H extends ReadonlyMap<infer K, unknown> ? Map<K, V> : { -readonly [K in keyof H]: V };
  simple: { -readonly [K in keyof H]: V };
}[FormFor<H>];

/** Whether an `H` may lack one of its keys. An index signature lets any key in, and promises none. */
export type MayLack<H, K extends keyof H> = string extends keyof H
  ? K extends Listed<H>
    ? IsOptional<H, K>
    : true
  : IsOptional<H, K>;

/** What may be stored at `K`. It is `ValueOf`, in the form that can be assigned to in generic code. */
export type Storable<H, K = KeyOf<H>> = { exact: ValueOf<H, K>; simple: H[K & keyof H] | ValueOf<H, K> }[FormFor<H, K>];
