import type { FormFor } from "../generic-types.js";
import { makerOf } from "../maker.js";
import { type Storage, storageOf, storageOfNested } from "../storage.js";
import type { IsInstance, Nil, SearchParams } from "../type-helpers.js";
import { isObject } from "../values/kinds.js";
import { Descent, eachValue } from "./descent.js";

/**
 * A `T` without nil at any depth. A field that could be nil is optional.
 *
 * @example
 * const bare: DeepCompacted<{ db: { host: string | undefined } }> = { db: {} };
 */
export type DeepCompacted<T> = unknown extends T
  ? T
  : T extends SearchParams | string | number | bigint
    ? T
    : T extends ReadonlyMap<infer K, infer V>
      ? Map<K, DeepCompacted<NonNullable<V>>>
      : T extends readonly (infer Element)[]
        ? DeepCompacted<NonNullable<Element>>[]
        : T extends object
          ? IsInstance<T> extends true
            ? T
            : { [K in keyof Staying<T>]: DeepCompacted<NonNullable<T[K & keyof T]>> }
          : T;

/** `DeepCompacted`, or in generic code, where that cannot be worked out, some of the fields of `T`. */
export type CompactedCopy<T> = { exact: DeepCompacted<T>; simple: Partial<T> }[FormFor<T>];

/** Has the keys of `T`. Those whose values may be nil are optional. */
export type Staying<T> = { -readonly [K in keyof T as MayGo<T, K> extends true ? never : K]: true } & {
  -readonly [K in keyof T as MayGo<T, K> extends true ? K : never]?: true;
};

export type MayGo<T, K extends keyof T> = string extends K ? false : [T[K] & Nil] extends [never] ? false : true;

/**
 * Copies a hash or an array, and drops nil from every hash and array in it. Those that become empty stay. It is not in
 * Ruby.
 *
 * @throws ArgumentError if the data has a cycle.
 * @example
 * deepCompact({ db: { host: undefined, ports: [1, null] } }); // => { db: { ports: [1] } }
 */
export function deepCompact<T extends object>(data: T): CompactedCopy<T> {
  return compacted(data, Array.isArray(data) ? undefined : storageOf(data), new Descent("deep compact"));
}

/** An array comes with no storage. */
function compacted(container: object, storage: Storage | undefined, descent: Descent): object {
  const inner = (part: unknown): unknown => {
    const nested = isObject(part) ? storageOfNested(part) : undefined;
    return nested || Array.isArray(part) ? compacted(part as object, nested, descent) : part;
  };
  const copy = storage?.emptyLike(container, "identity") ?? makerOf(container).list(0);
  descent.enter(container);
  if (storage)
    storage.walk(container, (key, part) => void (part != null && storage.writeCopied(copy, key, inner(part))));
  else eachValue(container, (part) => part != null && (copy as unknown[]).push(inner(part)));
  descent.leave();
  return copy;
}
