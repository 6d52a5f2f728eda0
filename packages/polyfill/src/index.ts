import type { ArrayMethods, HashMethods, ReadonlyArrayMethods, ReadonlyHashMethods } from "@ruby-collections/core";
import { install } from "./install.js";

export type * from "./helper-types.js";

declare global {
  interface Array<T> extends ArrayMethods<T> {}
  interface ReadonlyArray<T> extends ReadonlyArrayMethods<T> {}
  interface Map<out K, out V> extends HashMethods<K, V> {}
  interface ReadonlyMap<out K, out V> extends ReadonlyHashMethods<K, V> {}
}

install();
