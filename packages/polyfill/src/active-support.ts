import {
  type ArraySupport,
  type HashSupport,
  type ReadonlyArraySupport,
  type ReadonlyHashSupport,
  RubyArray,
  RubyHash,
} from "@ruby-collections/core";
import { ARRAY_NAMES, MAP_NAMES } from "./names/active-support.js";
import { apply, patchesFor } from "./patch.js";

export type * from "./helper-types.js";

declare global {
  interface Array<T> extends ArraySupport<T> {}
  interface ReadonlyArray<T> extends ReadonlyArraySupport<T> {}
  interface Map<out K, out V> extends HashSupport<K, V> {}
  interface ReadonlyMap<out K, out V> extends ReadonlyHashSupport<K, V> {}
}

apply([...patchesFor(Array, RubyArray, ARRAY_NAMES), ...patchesFor(Map, RubyHash, MAP_NAMES)]);
