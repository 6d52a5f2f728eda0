import type { Statistics } from "@ruby-collections/core";
import { apply } from "./patch.js";
import { statisticsPatches } from "./statistics-patches.js";

export type * from "./helper-types.js";

declare global {
  interface Array<T> extends Statistics<T> {}
  interface ReadonlyArray<T> extends Statistics<T> {}
  interface Map<out K, out V> extends Statistics<[K, V]> {}
  interface ReadonlyMap<out K, out V> extends Statistics<[K, V]> {}
  interface Set<T> extends Statistics<T> {}
  interface ReadonlySet<T> extends Statistics<T> {}
}

apply(statisticsPatches());
