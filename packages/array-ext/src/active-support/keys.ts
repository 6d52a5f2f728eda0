import type { Dig } from "@ruby-collections/kernel";
import {
  arityError,
  brief,
  checkSyncBlock,
  className,
  type Equal,
  type EqualField,
  type Fold,
  type GenericKey,
  type IsInstance,
  isKeyed,
  isMissing,
  isPlainObject,
  isPropertyKey,
  itself,
  type Key,
  type KeysOf,
  type Knowledge,
  type LastForms,
  type Maker,
  NATIVE,
  runFold,
  setByValue,
  step,
} from "@ruby-collections/kernel/internal";
import { first } from "../access/take.js";
import { checkArray } from "../arguments.js";
import { checkSource } from "../collect.js";
import { groupByAs } from "../group/group-by.js";
import { bestFold, type End, GREATEST, LEAST, orderNamingLeaderFirst } from "../order/extremes.js";
import { sortByAs } from "../order/sort.js";
import { flatMapAs, mapAs } from "../transform/map.js";
import { compactAs } from "../transform/select.js";
import type { Test } from "../types.js";

/**
 * The keys that `pluck` and `pick` can read from a `T`. Where TypeScript can tell that it is an instance, its methods are
 * left out.
 *
 * @example
 * const key: FieldOf<{ id: number }> = "id";
 */
export type FieldOf<T> = {
  known: T extends { has: unknown; get: unknown } ? KeysOf<T> : IsInstance<T> extends true ? DataKeys<T> : KeysOf<T>;
  generic: GenericKey<T>;
}[Knowledge<T>];

/**
 * The values of a `T` at each of the keys.
 *
 * @example
 * const row: Fields<{ id: number; name: string }, ["name", "id"]> = ["a", 1];
 */
export type Fields<T, Keys extends readonly unknown[]> = { -readonly [I in keyof Keys]: Dig<T, [Keys[I]]> };

/** The name of a field or a method of `T`. */
export type MemberOf<T> = FieldOf<T> | KeysOf<T>;

type DataKeys<T> = { [K in keyof T]-?: T[K] extends (...args: never[]) => unknown ? never : K }[keyof T];

export type Several<T> = [FieldOf<T>, FieldOf<T>, ...FieldOf<T>[]];

/** The value of a `T` at a key, or what it returns if it is a method. */
export type Attribute<T, K> =
  Knowledge<T> extends infer Form ? ("generic" extends Form ? Called<T[K & keyof T]> : Called<Dig<T, [K]>>) : never;

type Called<V> = V extends (...args: never[]) => infer Result ? Result : V;

function field(element: unknown, key: unknown): unknown {
  const value = element == null ? undefined : step(element, key, true);
  if (!isMissing(value)) return value;
  if (!methodOf(element!, key)) return undefined;
  throw new TypeError(`${brief(key)} is a method of ${className(element)}, not a field; call it in a block, with map`);
}

/** Reads a key, and calls it if it is a function, as Rails does. */
function attribute(element: unknown, key: unknown): unknown {
  const found = element == null ? undefined : step(element, key, true);
  const value = isMissing(found) ? methodOf(element!, key) : found;
  return typeof value === "function" ? value.call(element) : value;
}

/** The block itself, or for a key, a block that reads it. */
export function blockOrAttribute(key: unknown): Test<unknown> {
  return typeof key === "function" ? (key as Test<unknown>) : (element) => attribute(element, key);
}

/** Finds a method that an instance inherits. In a record or anything like a Map, a name is only ever a key. */
function methodOf(element: object, key: unknown): unknown {
  if (!isPropertyKey(key) || key === "constructor" || isPlainObject(element) || isKeyed(element)) return undefined;
  const inherited: unknown = element[key as never];
  return typeof inherited === "function" ? inherited : undefined;
}

/** Makes the block that reads one key from an element, or a row of several. */
export function plucker(make: Maker, keys: unknown[]): Test<unknown> {
  if (keys.length === 0) throw arityError(0, "1+");
  if (keys.length === 1) return (element) => field(element, keys[0]);
  return (element) => mapAs(make, keys, (key) => field(element, key));
}

/**
 * Returns each element's value at a key, or a row of those at several. It reads as `dig` does.
 * ActiveSupport's `Enumerable#pluck`.
 *
 * @remarks Lists one field of each element.
 * @example
 * pluck([{ id: 1, name: "a" }], "id", "name"); // => [[1, "a"]]
 */
export function pluck<T, const K extends FieldOf<T>>(source: Iterable<T>, key: K): Dig<T, [K]>[];
/** Lists two or more fields of each element, as rows. */
export function pluck<T, const Keys extends Several<T>>(source: Iterable<T>, ...keys: Keys): Fields<T, Keys>[];
export function pluck(source: Iterable<unknown>, ...keys: unknown[]): unknown[] {
  return mapAs(NATIVE, source, plucker(NATIVE, keys));
}

/**
 * Like `pluck`, for the first element alone. ActiveSupport's `Enumerable#pick`.
 *
 * @remarks Reads one field of the first element.
 * @example
 * pick([{ id: 1 }, { id: 2 }], "id"); // => 1
 */
export function pick<T, const K extends FieldOf<T>>(source: Iterable<T>, key: K): Dig<T, [K]> | undefined;
/** Reads two or more fields of the first element, as a list. */
export function pick<T, const Keys extends Several<T>>(source: Iterable<T>, ...keys: Keys): Fields<T, Keys> | undefined;
export function pick(source: Iterable<unknown>, ...keys: unknown[]): unknown {
  return pickAs(NATIVE, source, keys);
}

export function pickAs(make: Maker, source: Iterable<unknown>, keys: unknown[]): unknown {
  const read = plucker(make, keys);
  const element = first(source);
  return element == null ? undefined : read(element);
}

/**
 * Returns the least of the elements' values at a key. If the key names a method, it is called.
 * ActiveSupport's `Enumerable#minimum`.
 *
 * @example
 * minimum([{ price: 5 }, { price: 3 }], "price"); // => 3
 */
export function minimum<T, const K extends MemberOf<T>>(source: Iterable<T>, key: K): Attribute<T, K> | undefined;
export function minimum(source: Iterable<unknown>, key: unknown): unknown {
  return extremeAt(LEAST, source, key);
}

/**
 * Returns the greatest of the elements' values at a key. If the key names a method, it is called.
 * ActiveSupport's `Enumerable#maximum`.
 *
 * @example
 * maximum([{ price: 5 }, { price: 3 }], "price"); // => 5
 */
export function maximum<T, const K extends MemberOf<T>>(source: Iterable<T>, key: K): Attribute<T, K> | undefined;
export function maximum(source: Iterable<unknown>, key: unknown): unknown {
  return extremeAt(GREATEST, source, key);
}

function extremeAt(end: End, source: Iterable<unknown>, key: unknown): unknown {
  checkSource(source);
  return runFold(source, extremeAtFold(end, key));
}

export function extremeAtFold(end: End, key: unknown): Fold<unknown, unknown> {
  const best = bestFold(end, itself, orderNamingLeaderFirst);
  return {
    ask: (element) => attribute(element, key),
    visit: (_, value) => best.visit(value, value),
    result: best.result,
  };
}

/**
 * Returns the elements in the order in which their keys, or the block's results, stand in a series. Those that are not in
 * it are left out, or with `{ filter: false }`, come last. ActiveSupport's `Enumerable#in_order_of`.
 *
 * @remarks Orders by a field.
 * @example
 * inOrderOf([{ id: 1 }, { id: 2 }, { id: 3 }], "id", [3, 1]); // => [{ id: 3 }, { id: 1 }]
 */
export function inOrderOf<T, const K extends MemberOf<T>>(
  source: Iterable<T>,
  key: K,
  series: readonly EqualField<Attribute<T, K>>[],
  options?: { filter?: boolean },
): NonNullable<T>[];
/** Orders by the block's result. */
export function inOrderOf<T, K, P = never>(
  source: Iterable<T>,
  block: (element: T) => Key<K, P>,
  series: readonly Equal<K>[],
  options?: { filter?: boolean },
): NonNullable<T>[];
export function inOrderOf<Args extends unknown[] = never>(
  ...args: LastForms<
    Args,
    [source: Iterable<unknown>, keyOrBlock: unknown, series: readonly unknown[], options?: { filter?: boolean }]
  >
): NonNullable<unknown>[];
export function inOrderOf(
  source: Iterable<unknown>,
  key: unknown,
  series: readonly unknown[],
  options?: { filter?: boolean },
): unknown[] {
  return inOrderOfAs(NATIVE, source, key, series, options);
}

export function inOrderOfAs(
  make: Maker,
  source: Iterable<unknown>,
  key: unknown,
  series: readonly unknown[],
  options?: { filter?: boolean },
): unknown[] {
  checkArray(series);
  const keyOf = blockOrAttribute(key);
  checkSyncBlock(keyOf);
  if (options?.filter !== false) {
    const groups = groupByAs(NATIVE, source, (element) => keyOf(element) ?? undefined);
    return compactAs(
      make,
      flatMapAs(NATIVE, series, (wanted) => groups.get(wanted ?? undefined) ?? []),
    );
  }
  const places = new Map<unknown, number>();
  for (let i = series.length - 1; i >= 0; i--) setByValue(places, series[i] ?? undefined, i);
  return compactAs(
    make,
    sortByAs(NATIVE, source, (element) => places.get(keyOf(element) ?? undefined) ?? series.length),
  );
}
