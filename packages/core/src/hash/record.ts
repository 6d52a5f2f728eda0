import type * as H from "@ruby-collections/hash-ext";
import type {
  AnyValue,
  Clash,
  Compacted,
  DeepKeys,
  Excepted,
  FieldsOf,
  IsOptional,
  Opened,
  Patch,
  Resolved,
  ReverseMerged,
  Sliced,
} from "@ruby-collections/hash-ext/internal";
import type { Dig } from "@ruby-collections/kernel";
import type { Knowledge, Nil } from "@ruby-collections/kernel/internal";
import type { IsRuby, Row } from "../result-types.js";
import type { RubyHash } from "./ruby-hash.js";

// Only types: at run time a record is a RubyHash. Each result is the one that the hash function has for a plain object.

/** The fields as the hash holds them, where a key such as `1` has become `"1"`. */
type Stored<T> = {
  known: [keyof T & number] extends [never]
    ? T
    : string extends keyof T
      ? T
      : { [K in keyof T as K extends number ? `${K}` : K]: T[K] };
  generic: T;
}[Knowledge<T>];

type FieldName<T> = { known: H.StoredKey<T>; generic: keyof T }[Knowledge<T>];
type Field<T, K> = H.ValueOf<Stored<T>, K>;
type Maybe<T, K> = Dig<Stored<T>, [K]>;
type AsHash<T> = RubyHash<FieldName<T>, H.ValueOf<T>>;

/** The keys of the optional fields of `T`. */
type OptionalKey<T> = { [K in keyof Stored<T>]-?: IsOptional<Stored<T>, K> extends true ? K : never }[keyof Stored<T>] &
  FieldName<T>;

/** What can be merged into a record: a plain object, another record, or a Map with strings for keys. */
type Other = ReadonlyMap<string, unknown> | Exclude<H.HashLike, ReadonlyMap<unknown, unknown>>;

type Removing =
  | "clear"
  | "shift"
  | "deleteIf"
  | "keepIf"
  | "selectBang"
  | "filterBang"
  | "rejectBang"
  | "compactBang"
  | "compactBlankBang"
  | "sliceBang"
  | "slice!";

type Rewriting = "transformKeysBang" | "transformValuesBang" | "deepTransformKeysBang" | "deepTransformValuesBang";

/** Stands in for a method that cannot be called, so that the compiler's error gives the reason. */
interface Refused<Reason> {
  readonly "~reason": Reason;
}

/** The methods that change whichever fields they meet. They can be called only if no such change makes `T` false. */
type Sweeping<T> = {
  [Name in Removing]: Record<never, never> extends T
    ? AsHash<T>[Name]
    : Refused<"this could remove a required field; use a method that returns a copy">;
} & {
  [Name in Rewriting]: string extends keyof T
    ? AsHash<T>[Name]
    : Refused<"this could change the type of any field; use the method without Bang">;
};

/** The methods in which a record differs from a RubyHash. */
interface RecordMethods<T> {
  /**
   * Returns a field, or else the default or the block's result.
   *
   * @remarks Returns the value, and throws if there is none.
   * @throws KeyError when an optional field is missing and there is no fallback.
   * @example
   * RubyHash.record({ port: 80, db: { host: "h" } }).fetch("db").host; // => "h"
   */
  fetch<K extends FieldName<T>>(key: K): Field<T, K>;
  /** Returns the value, or the block's result if there is none. */
  fetch<K extends FieldName<T> | Nil, D>(key: K, block: (key: K) => D): Field<T, K> | D;
  /** Returns the value, or `fallback` if there is none. */
  fetch<K extends FieldName<T> | Nil, D>(key: K, fallback: D): Field<T, K> | D;

  /**
   * Returns a field, or `undefined` when an optional one is missing.
   *
   * @example
   * RubyHash.record({ port: 80 }).get("port") + 1; // => 81
   */
  get<K extends FieldName<T> | Nil>(key: K): Maybe<T, K>;

  /**
   * Returns several fields.
   *
   * @remarks Returns the values, and throws at the first one that is missing.
   * @throws KeyError at the first missing field, unless a block supplies its value.
   * @example
   * const [name, port] = RubyHash.record({ name: "app", port: 80 }).fetchValues("name", "port");
   * name.length + port; // => 83
   */
  fetchValues<const Keys extends FieldName<T>[]>(
    ...keys: Keys
  ): Row<IsRuby, { -readonly [I in keyof Keys]: Field<T, Keys[I]> }>;
  /** Returns the values, and uses the block's result for each one that is missing. */
  fetchValues<const Keys extends (FieldName<T> | Nil)[], D>(
    ...args: [...keys: Keys, block: (key: Keys[number]) => D]
  ): Row<IsRuby, { -readonly [I in keyof Keys]: Field<T, Keys[I]> | D }>;
  // The first again: an editor completes keys from the first overload, and a misspelt key is reported from the last.
  /** Returns the values, and throws at the first one that is missing. */
  fetchValues<const Keys extends FieldName<T>[]>(
    ...keys: Keys
  ): Row<IsRuby, { -readonly [I in keyof Keys]: Field<T, Keys[I]> }>;

  /**
   * Returns what `get` gives for each key.
   *
   * @example
   * RubyHash.record({ name: "app", port: 80 }).valuesAt("port", "name"); // => [80, "app"]
   */
  valuesAt<const Keys extends (FieldName<T> | Nil)[]>(
    ...keys: Keys
  ): Row<IsRuby, { -readonly [I in keyof Keys]: Maybe<T, Keys[I]> }>;

  /**
   * Sets a field in place, and returns the record.
   *
   * @example
   * RubyHash.record({ port: 80 }).set("port", 443).fetch("port"); // => 443
   */
  set<K extends FieldName<T>>(key: K, value: Writable<T, K>): this;

  /**
   * Sets a field in place, and returns the value; `merge` returns a copy.
   *
   * @example
   * RubyHash.record({ port: 80 }).store("port", 443); // => 443
   */
  store<K extends FieldName<T>>(key: K, value: Writable<T, K>): Field<T, K>;

  /**
   * Stores in place, and returns, the block's result for a field; `updateIn` returns a copy.
   *
   * @example
   * RubyHash.record({ port: 80 }).modify("port", (port) => port + 1); // => 81
   */
  modify<K extends FieldName<T>>(key: K, block: (value: Maybe<T, K>) => Writable<T, K>): Field<T, K>;

  /**
   * Returns a field, after storing the value in place if the field was missing.
   *
   * @example
   * RubyHash.record<{ port?: number }>({}).getOrInsert("port", 80); // => 80
   */
  getOrInsert<K extends FieldName<T>>(key: K, value: Writable<T, K>): Field<T, K>;

  /**
   * Returns a field, after storing the callback's result in place if the field was missing.
   *
   * @example
   * RubyHash.record<{ port?: number }>({}).getOrInsertComputed("port", () => 80); // => 80
   */
  getOrInsertComputed<K extends FieldName<T>>(key: K, callback: (key: K) => Writable<T, K>): Field<T, K>;

  /**
   * Removes an optional field in place, and tells whether it was there.
   *
   * @example
   * RubyHash.record<{ port?: number }>({ port: 80 }).delete("port"); // => true
   */
  delete(key: OptionalKey<T>): boolean;

  /**
   * Removes an optional field in place and returns its value, or else the block's result; `except` returns a copy.
   *
   * @remarks Removes the entry and returns its value, or else `undefined`.
   * @example
   * RubyHash.record<{ port?: number }>({ port: 80 }).rbDelete("port"); // => 80
   */
  rbDelete<K extends OptionalKey<T>>(key: K): Field<T, K> | undefined;
  /** Removes the entry and returns its value, or else the block's result. */
  rbDelete<K extends OptionalKey<T>, D>(key: K, block: (key: K) => D): Field<T, K> | D;

  /**
   * Removes optional fields in place, and returns the record; `except` returns a copy.
   *
   * @example
   * RubyHash.record<{ port?: number }>({ port: 80 }).exceptBang("port").size; // => 0
   */
  exceptBang(...keys: OptionalKey<T>[]): this;

  /**
   * Removes optional fields in place, and returns a record of them; `slice` returns a copy.
   *
   * @example
   * RubyHash.record<{ port?: number }>({ port: 80 }).extractBang("port").toObject(); // => { port: 80 }
   */
  extractBang<const K extends OptionalKey<T>>(...keys: K[]): RubyRecord<Sliced<Stored<T>, K>>;

  /**
   * Sets the given fields in place; `merge` returns a copy. A block decides the value of a field that the record has
   * already.
   *
   * @remarks Merges the hashes, in place. Where both have a key, the later value wins.
   * @example
   * RubyHash.record({ name: "app", port: 80 }).mergeBang({ port: 443 }).fetch("port"); // => 443
   */
  mergeBang(...others: Some<T>[]): this;
  /** Merges the hashes, in place. Where both have a key, the block gives the value. */
  mergeBang(
    ...args: [
      ...others: Some<T>[],
      block: (key: FieldName<T>, old: H.ValueOf<T>, fresh: H.ValueOf<T>) => Writable<T, FieldName<T>>,
    ]
  ): this;

  /**
   * The same as `mergeBang`, which works in place; `merge` returns a copy.
   *
   * @example
   * RubyHash.record({ port: 80 }).update({ port: 443 }).fetch("port"); // => 443
   */
  update: this["mergeBang"];

  /**
   * Sets the given fields in place, at any depth; `deepMerge` returns a copy.
   *
   * @example
   * RubyHash.record({ db: { host: "h", port: 1 } }).deepMergeBang({ db: { port: 2 } }).fetch("db"); // => { host: "h", port: 2 }
   */
  deepMergeBang(other: Patch<T>): this;
  deepMergeBang(...others: Patch<T>[]): this;

  /**
   * Sets, in place, those of the given fields that are missing; `reverseMerge` returns a copy.
   *
   * @example
   * RubyHash.record<{ port?: number }>({}).reverseMergeBang({ port: 80 }).fetch("port"); // => 80
   */
  reverseMergeBang(defaults: Some<T>): this;

  /**
   * Replaces the fields in place by those of another record of its type.
   *
   * @example
   * RubyHash.record({ port: 80 }).replace({ port: 443 }).fetch("port"); // => 443
   */
  replace(other: T | RubyRecord<T>): this;

  /**
   * Returns a record of the given fields.
   *
   * @example
   * RubyHash.record({ name: "app", port: 80 }).slice("port").toObject(); // => { port: 80 }
   */
  slice<const K extends FieldName<T>>(...keys: K[]): RubyRecord<Sliced<Stored<T>, K>>;

  /**
   * Returns a record without the given fields.
   *
   * @example
   * RubyHash.record({ name: "app", port: 80 }).except("port").toObject(); // => { name: "app" }
   */
  except<const K extends FieldName<T>>(...keys: K[]): RubyRecord<Excepted<Stored<T>, K>>;

  /**
   * Returns a record with the fields of the others added. A block decides the value of a field found twice.
   *
   * @remarks Merges the hashes. Where both have a key, the later value wins.
   * @example
   * RubyHash.record({ port: 80 }).merge({ host: "h" }).fetch("host").length; // => 1
   */
  merge<Others extends Other[]>(...others: Others): RubyRecord<H.Merged<T, Others>>;
  /** Merges the hashes. Where both have a key, the block gives the value. */
  merge<O extends Other, V>(
    other: O,
    block: (key: FieldName<T>, old: H.ValueOf<T>, fresh: H.ValueOf<O>) => V,
  ): RubyRecord<Resolved<T, [O], V, keyof T>>;
  /** Merges the hashes. Where both have a key, the block gives the value. */
  merge<Others extends Other[], V>(
    ...args: [...others: Others, block: (key: string, old: unknown, fresh: AnyValue<never, Others>) => V]
  ): RubyRecord<Resolved<T, Others, V, PropertyKey>>;

  /**
   * Like `merge`, but where both sides have a hash in a field, those are merged too.
   *
   * @remarks Merges at every depth. Where both have a key, the later value wins.
   * @example
   * RubyHash.record({ db: { host: "h" } }).deepMerge({ db: { port: 1 } }).fetch("db").port; // => 1
   */
  deepMerge<O extends Other>(other: O): RubyRecord<H.DeepMerged<Opened<T>, Opened<FieldsOf<O>>>>;
  /** Merges at every depth. Where both have a key, the block gives the value. */
  deepMerge<O extends Other, R>(
    other: O,
    block: (key: DeepKeys<T>, old: Clash<T, FieldsOf<O>>, fresh: Clash<FieldsOf<O>, T>) => R,
  ): RubyRecord<H.DeepMerged<Opened<T>, Opened<FieldsOf<O>>, R>>;
  /** Merges at every depth. Where both have a key, the later value wins. */
  deepMerge<O extends Other[]>(...others: O): RubyRecord<H.Layered<Opened<T>, { [I in keyof O]: FieldsOf<O[I]> }>>;

  /**
   * Returns a record with the fields of `defaults` that this one lacks.
   *
   * @example
   * RubyHash.record({ port: 443 }).reverseMerge({ port: 80, host: "h" }).toObject(); // => { port: 443, host: "h" }
   */
  reverseMerge<O extends Other>(defaults: O): RubyRecord<ReverseMerged<T, O>>;

  /**
   * The same as `reverseMerge`.
   *
   * @example
   * RubyHash.record({ port: 443 }).withDefaults({ host: "h" }).fetch("host"); // => "h"
   */
  withDefaults<O extends Other>(defaults: O): RubyRecord<ReverseMerged<T, O>>;

  /**
   * Returns a record without the fields that hold nil.
   *
   * @example
   * RubyHash.record({ port: 80, host: null }).compact().toObject(); // => { port: 80 }
   */
  compact(): RubyRecord<Compacted<T>>;

  /**
   * Returns a shallow copy that is not frozen.
   *
   * @example
   * RubyHash.record({ port: 80 }).freeze().dup().store("port", 443); // => 443
   */
  dup(): RubyRecord<T>;

  /**
   * Returns a plain object with the same fields.
   *
   * @example
   * RubyHash.record({ port: 80 }).toObject().port; // => 80
   */
  toObject(): T;

  // A RubyHash's own would hand out the record as a Map that can be changed at will, or give it a default of any type.
  /** @hidden */
  forEach(callback: (value: H.ValueOf<T>, key: FieldName<T>, record: this) => void, thisArg?: unknown): void;
  /** @hidden */
  rehash(): this;
  /** @hidden */
  compareByIdentity(): this;
  /** @hidden */
  readonly default: undefined;
  /** @hidden */
  readonly defaultProc: undefined;
}

/** What may be stored at `K`. If that is one of several keys, the value must suit them all. */
type Writable<T, K> = NoInfer<
  {
    known: (K extends unknown ? (value: Field<T, K>) => void : never) extends (value: infer V) => void ? V : never;
    generic: T[K & keyof T];
  }[Knowledge<T | K>]
>;

/** An object or a record that has some of the fields of `T`. */
type Some<T> = Partial<T> | { readonly "~fields": Partial<T> };

/** RubyHash's own signatures stay behind the record's for these, so that a record passes for a ReadonlyMap. */
type Reading =
  | "get"
  | "valuesAt"
  | "slice"
  | "except"
  | "compact"
  | "dup"
  | "toObject"
  | "merge"
  | "deepMerge"
  | "reverseMerge"
  | "withDefaults";

// Without the string tag, the compiler sees at once that a record is not a Map, and need not compare every method.
type Replaced =
  Exclude<keyof RecordMethods<object>, Reading> | Removing | Rewriting | "~self" | typeof Symbol.toStringTag;

type Members<T> = RecordMethods<T> & Sweeping<T> & Omit<AsHash<T>, Replaced>;

/**
 * A RubyHash that knows the type of each field. `RubyHash.record` makes one. It also has RubyHash's other methods, apart
 * from those that could remove a required field or change a field's type.
 *
 * @example
 * const config: RubyRecord<{ port: number }> = RubyHash.record({ port: 80 });
 * config.fetch("port") + 1; // => 81
 */
export interface RubyRecord<in out T> extends Members<T> {
  /**
   * Tells `dig` and `merge` the type of each field. It has no value at run time.
   * @hidden
   */
  readonly "~fields": Stored<T>;
  /** @hidden */
  readonly "~self": AsHash<T> & { readonly "~fields": Stored<T> };
}
