import {
  checkKeys,
  dupForMerge,
  type Dupped,
  type FormFor,
  isObject,
  MAPS,
  overwrite,
  popBlock,
  type Storage,
  storageOf,
  whileMutable,
} from "@ruby-collections/kernel/internal";
import type { FieldsOf, HashLike, KeyOf, KeysOfBoth, MayLack, StoredKey, Subset, ValueOf } from "./types.js";

type Overlay<H, O> = O extends unknown
  ? {
      [K in keyof KeysOfBoth<H, O>]: string extends K
        ? ValueOf<H> | ValueOf<O>
        : K extends keyof O
          ? MayLack<O, K> extends true
            ? ValueOf<H, K> | ValueOf<O, K>
            : O[K]
          : H[K & keyof H];
    }
  : never;

/** All the hashes at once, which is how TypeScript types a spread of type parameters. */
export type Spread<H, Others> = Others extends readonly [infer O, ...infer Rest] ? Spread<H & FieldsOf<O>, Rest> : H;

/**
 * What `merge` returns: a hash of the kind of `H`, in which later values win.
 *
 * @example
 * const merged: Merged<{ a: number }, [{ a: string }]> = { a: "text" };
 */
export type Merged<H, Others extends readonly object[]> = {
  exact: H extends ReadonlyMap<infer K, infer V>
    ? Map<K | StoredKey<Others[number]>, V | ValueOf<Others[number]>>
    : Others extends readonly [infer O, ...infer Rest extends readonly object[]]
      ? Merged<Overlay<H, FieldsOf<O>>, Rest>
      : Others extends readonly []
        ? H
        : Overlay<H, Subset<FieldsOf<Others[number]>>>;
  simple: Spread<H, Others>;
}[FormFor<H, Others[number]>];

/** What `reverseMerge` returns. */
export type ReverseMerged<H, O extends object> = {
  exact: H extends ReadonlyMap<unknown, unknown>
    ? Merged<H, [O]>
    : H extends object
      ? Merged<Record<never, never>, [O, H]>
      : never;
  simple: FieldsOf<O> & H;
}[FormFor<H, O>];

export type AnyValue<H, O extends object[]> = ValueOf<H> | ValueOf<O[number]>;

/** What `merge` returns with a block. The keys `Shared` may hold the block's result, `V`. */
export type Resolved<H, O extends object[], V, Shared> =
  H extends ReadonlyMap<unknown, unknown>
    ? Map<StoredKey<H | O[number]>, AnyValue<H, O> | V>
    : { [K in keyof Merged<H, O>]: Merged<H, O>[K] | (K extends Shared ? V : never) };

/**
 * Returns a shallow copy that is not frozen. A RubyHash keeps its default. Ruby's `Hash#dup`.
 *
 * @example
 * dup({ a: 1 }); // => { a: 1 }
 */
export function dup<H extends object>(hash: H): Dupped<H, 1>;
export function dup(hash: object): object {
  return dupForMerge(storageOf(hash), hash, []);
}

/**
 * Returns a copy with the entries of the others added. A block decides the value of a key found twice.
 * Ruby's `Hash#merge`.
 *
 * @remarks Merges the hashes. Where both have a key, the block gives the value.
 * @example
 * merge({ a: 1 }, { a: 2, b: 3 }, (_key, old, fresh) => old + fresh); // => { a: 3, b: 3 }
 */
export function merge<H extends object, O extends [HashLike], V>(
  hash: H,
  ...args: [...others: O, block: (key: StoredKey<H>, old: ValueOf<H>, fresh: ValueOf<O[number]>) => V]
): Resolved<H, O, V, keyof H>;
// With several others, `old` may have come from an earlier one, or from the block.
/** Merges the hashes. Where both have a key, the block gives the value. */
export function merge<H extends object, O extends HashLike[]>(
  hash: H,
  ...args: [
    ...others: O,
    block: (key: StoredKey<H | O[number]>, old: AnyValue<H, O>, fresh: ValueOf<O[number]>) => NoInfer<AnyValue<H, O>>,
  ]
): Resolved<H, O, AnyValue<H, O>, PropertyKey>;
/** Merges the hashes. Where both have a key, the block gives the value. */
export function merge<H extends object, O extends HashLike[], V>(
  hash: H,
  ...args: [...others: O, block: (key: StoredKey<H | O[number]>, old: unknown, fresh: ValueOf<O[number]>) => V]
): Resolved<H, O, V, PropertyKey>;
/** Merges the hashes. Where both have a key, the later value wins. */
export function merge<H extends object, O extends HashLike[]>(hash: H, ...others: O): Merged<H, O>;
export function merge(hash: object, ...args: unknown[]): object {
  const storage = storageOf(hash);
  // The usual call, on two records. A spread defines each key, so it treats `__proto__` as any other.
  if (
    args.length === 1 &&
    storage !== MAPS &&
    hash instanceof Object &&
    isObject(args[0]) &&
    storageOf(args[0]) === storage
  )
    return { ...hash, ...args[0] };
  return absorb(storage, dupForMerge(storage, hash, args), args, "ours");
}

/**
 * Adds the entries of Maps or plain objects in place; `merge` returns a copy. Ruby's `Hash#merge!`.
 *
 * @remarks Merges the hashes, in place. Where both have a key, the later value wins.
 * @example
 * mergeBang({ a: 1 }, { a: 2 }); // => { a: 2 }
 */
export function mergeBang<H extends object>(hash: H, ...others: Addition<H>[]): H;
/** Merges the hashes, in place. Where both have a key, the block gives the value. */
export function mergeBang<H extends object>(
  hash: H,
  ...args: [...others: Addition<H>[], block: (key: StoredKey<H>, old: ValueOf<H>, fresh: ValueOf<H>) => ValueOf<H>]
): H;
export function mergeBang(hash: object, ...args: unknown[]): object {
  const storage = storageOf(hash);
  return whileMutable(hash, () => absorb(storage, hash, args, "theirs"));
}

/** A Map or an object whose keys and values fit in `H`. */
export type Addition<H> = NoInfer<
  | ReadonlyMap<KeyOf<H>, ValueOf<H>>
  | {
      exact: H extends ReadonlyMap<infer K, infer V> ? Subset<Record<K & string, V>> : Partial<H>;
      simple: Partial<H>;
    }[FormFor<H>]
>;

function absorb(storage: Storage, hash: object, others: unknown[], owner: "ours" | "theirs"): object {
  const block = popBlock(others);
  for (const other of others as object[]) {
    const source = storageOf(other);
    if (owner === "ours" && !block && source === storage && storage.copyAll(hash, other)) continue;
    checkKeys(hash, other);
    source.walk(other, (key, value) =>
      block && storage.has(hash, key)
        ? overwrite(storage, hash, key, block(key, storage.read(hash, key), value))
        : storage.write(hash, key, value),
    );
  }
  return hash;
}
