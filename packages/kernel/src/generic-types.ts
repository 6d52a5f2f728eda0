// A conditional type on a type parameter stays unresolved: nothing can be passed to it, and little can be done with it.
// An indexed type is different, as TypeScript reads it through the constraint of its index. So a type that must work in
// generic code has a simpler form beside its exact one, and picks between them by name.

/**
 * `"generic"` while `T` has a type parameter at its top level, and otherwise `"known"`. An `infer` that cannot be worked
 * out yet counts as `unknown`.
 *
 * A type picks its form with `{ known: …; generic: … }[Knowledge<T>]`. One that must stay a conditional type, as
 * `GenericValue` explains, asks `Knowledge<T> extends infer Form ? ("generic" extends Form ? … : …) : never`.
 */
export type Knowledge<T> = [T, 0] extends [unknown, infer Probe]
  ? unknown extends Probe
    ? "generic"
    : "known"
  : never;

/** The form to use for a hash `H` at the keys `K`. A type parameter that is a Map needs no simple one. */
export type FormFor<H, K = never> = {
  generic: { record: "simple"; collection: "exact" }[KindOf<H>];
  known: [H] extends [ReadonlyMap<unknown, unknown>] ? "exact" : { generic: "simple"; known: "exact" }[Knowledge<K>];
}[Knowledge<H>];

/**
 * What kind of thing `T` is. For a type parameter, its constraint decides. The template keeps TypeScript from taking
 * both branches inside when it tries the constraint.
 */
export type KindOf<T> = T extends infer Known ? `${KeyKind<Known> extends "record" ? "record" : "collection"}` : never;

/** The keys that surely suit a `T` that is a type parameter: a record's own, or the primitives that its constraint takes. */
export type GenericKey<T> = { record: keyof T; string: string; number: number; other: never }[T extends infer Known
  ? `${KeyKind<Known>}`
  : never];

export type KeyKind<T> = unknown extends T
  ? "record"
  : T extends ReadonlyMap<infer K, unknown>
    ? string extends K
      ? "string"
      : number extends K
        ? "number"
        : "other"
    : T extends readonly unknown[]
      ? "number"
      : "record";

/**
 * What a `T` holds at the key `K`, in generic code. It is a conditional type, as TypeScript never assigns one indexed type
 * to another, such as `T[K]`, by way of its constraint.
 */
export type GenericValue<T, K> = T extends infer Known
  ? Known extends { readonly "~fields": infer Fields }
    ? Fields[K & keyof Fields]
    : Known extends ReadonlyMap<unknown, infer V>
      ? V
      : Known extends readonly unknown[]
        ? Known[K & number]
        : T[K & keyof T]
  : never;

/** A literal type made into its primitive. Anything else stays as it is. */
export type Widened<T> = { number: number; bigint: bigint; string: string; other: T }[PrimitiveOf<T>];

export type PrimitiveOf<T> = T extends number
  ? "number"
  : T extends bigint
    ? "bigint"
    : T extends string
      ? "string"
      : "other";
