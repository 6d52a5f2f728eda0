import type { Present } from "@ruby-collections/kernel";
import type { Equal } from "@ruby-collections/kernel/internal";

/**
 * The keys of a Map or a plain object.
 *
 * @example
 * const key: KeyOf<{ a: number }> = "a";
 */
export type KeyOf<H> = H extends ReadonlyMap<infer K, unknown> ? K : H extends object ? keyof H : never;

/**
 * The keys as iteration gives them: an object's numeric keys come out as strings.
 *
 * @example
 * const key: StoredKey<{ 1: boolean }> = "1";
 */
export type StoredKey<H> =
  H extends ReadonlyMap<infer K, unknown>
    ? K
    : string extends keyof H
      ? string
      : Exclude<keyof H, number> | `${keyof H & number}`;

/**
 * The values of a Map or a plain object, or those at the keys `K`.
 *
 * @example
 * const value: ValueOf<{ a: number; b: string }, "b"> = "text";
 */
export type ValueOf<H, K = KeyOf<H>> =
  H extends ReadonlyMap<unknown, infer V>
    ? V
    : K extends keyof H
      ? Required<H>[K]
      : string extends K
        ? Required<H>[keyof H]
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
export type Like<H, K, V> = H extends ReadonlyMap<unknown, unknown> ? Map<K, V> : Subset<Record<K & PropertyKey, V>>;

/**
 * A hash like `H` from which any entry may be gone.
 *
 * @example
 * const some: Subset<{ a: number }> = {};
 */
export type Subset<H> =
  H extends ReadonlyMap<infer K, infer V>
    ? Map<K, V>
    : string extends keyof H
      ? H
      : number extends keyof H
        ? H
        : Partial<H>;

/**
 * The keys worth looking up when a miss is expected: any string on an object, since its type may not list them all.
 *
 * @example
 * const key: LookupKey<{ a: number }> = "b";
 */
export type LookupKey<H> = H extends ReadonlyMap<unknown, unknown> ? FindableKey<H> : keyof H | (string & {});

/** The keys of a hash, and for a RubyHash those of another class that are equal to them. */
export type FindableKey<H> = H extends { inspect: unknown } & ReadonlyMap<infer K, unknown> ? Equal<K> : KeyOf<H>;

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
export type FieldsOf<O> = O extends { readonly "~fields": infer Fields }
  ? Fields
  : O extends ReadonlyMap<infer K, infer V>
    ? Subset<Record<K & PropertyKey, V>>
    : O;

/**
 * The keys of two records, each optional only if it is so in both. `keyof (A & B)` would not do: where a field has one
 * literal type in `A` and another in `B`, that intersection is `never`.
 */
export type KeysOfBoth<A, B> = { [K in keyof A]: unknown } & { [K in keyof B]: unknown };

export type IsOptional<T, K extends keyof T> = Record<never, never> extends Pick<T, K> ? true : false;

/** What `slice` returns. */
export type Sliced<H, K> =
  H extends ReadonlyMap<unknown, unknown>
    ? Subset<H>
    : string extends keyof H
      ? Partial<Pick<H, K & keyof H>>
      : Pick<H, K & keyof H>;

/** What `except` returns. */
export type Excepted<H, K> = H extends ReadonlyMap<unknown, unknown> ? Subset<H> : Omit<H, K & keyof H>;

/** What `compact` returns: a field that could be nil may be gone. */
export type Compacted<H> =
  H extends ReadonlyMap<infer K, infer V>
    ? Map<K, NonNullable<V>>
    : string extends keyof H
      ? { [K in keyof H]: NonNullable<H[K]> }
      : { [K in keyof (Partial<H> & Pick<H, NeverNil<H>>)]: NonNullable<H[K & keyof H]> };

type NeverNil<H> = { [K in keyof H]-?: null extends H[K] ? never : undefined extends H[K] ? never : K }[keyof H];

/** What `compactBlank` returns. */
export type CompactedBlank<H> =
  H extends ReadonlyMap<infer K, infer V> ? Map<K, Present<V>> : Subset<{ [K in keyof H]: Present<H[K]> }>;
