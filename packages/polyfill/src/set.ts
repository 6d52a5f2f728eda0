import { type ReadonlySetMethods, RubySet, type SetMethods } from "@ruby-collections/core";
import { SET_NAMES } from "./names/set.js";
import { apply, patchesFor } from "./patch.js";

export type * from "./helper-types.js";

declare global {
  interface Set<T> extends SetMethods<T> {}
  interface ReadonlySet<T> extends ReadonlySetMethods<T> {}
}

apply(patchesFor(Set, RubySet, SET_NAMES));
