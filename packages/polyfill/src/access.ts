import { fetch } from "@ruby-collections/array-ext";
import { fetchValuesAs, sliceAs, sliceBangAs, valuesAtAs } from "@ruby-collections/array-ext/internal";
import type { ArrayMethods, Digging, HashMethods } from "@ruby-collections/core";
import { fetch as fetchKey, sliceBang } from "@ruby-collections/hash-ext";
import { fetchKeysAs, readKeysAs } from "@ruby-collections/hash-ext/internal";
import { DIG_METHODS, MAPS, NATIVE } from "@ruby-collections/kernel/internal";
import { applyOwn } from "./patch.js";

export type Lookups = "fetch" | "fetchValues" | "valuesAt";

export type * from "./helper-types.js";

declare global {
  interface Array<T> extends Digging, Pick<ArrayMethods<T>, Lookups | "rbSlice" | "sliceBang"> {}
  interface ReadonlyArray<T> extends Digging, Pick<ArrayMethods<T>, Lookups | "rbSlice"> {}
  interface Map<out K, out V> extends Digging, Pick<HashMethods<K, V>, Lookups | "sliceBang"> {}
  interface ReadonlyMap<out K, out V> extends Digging, Pick<HashMethods<K, V>, Lookups> {}
}

// Made from the functions, since taking them from the classes would bundle every other method.
applyOwn(Array, {
  ...DIG_METHODS,
  fetch(this: unknown[], ...args: [number]) {
    return fetch(this, ...args);
  },
  fetchValues(this: unknown[], ...args: unknown[]) {
    return fetchValuesAs(NATIVE, this, args);
  },
  valuesAt(this: unknown[], ...args: unknown[]) {
    return valuesAtAs(NATIVE, this, args);
  },
  rbSlice(this: unknown[], ...args: unknown[]) {
    return sliceAs(NATIVE, this, args);
  },
  sliceBang(this: unknown[], ...args: unknown[]) {
    return sliceBangAs(NATIVE, this, args);
  },
});

applyOwn(Map, {
  ...DIG_METHODS,
  fetch(this: Map<unknown, unknown>, ...args: [unknown]) {
    return fetchKey(this, ...args);
  },
  fetchValues(this: Map<unknown, unknown>, ...keys: unknown[]) {
    return fetchKeysAs(NATIVE, MAPS, this, keys);
  },
  valuesAt(this: Map<unknown, unknown>, ...keys: unknown[]) {
    return readKeysAs(NATIVE, MAPS, this, keys);
  },
  sliceBang(this: Map<unknown, unknown>, ...keys: unknown[]) {
    return sliceBang(this, ...keys);
  },
});
