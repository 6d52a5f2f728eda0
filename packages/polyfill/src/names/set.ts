import type { SetMethods } from "@ruby-collections/core";
import { COMMON_NAMES } from "./common.js";
import { namesOf } from "./names-of.js";

/** What `/polyfill/set` adds to Sets. */
export const SET_NAMES = namesOf<SetMethods<unknown>>()([
  ...COMMON_NAMES,
  "classify",
  "collectBang",
  "compareTo",
  "divide",
  "filter",
  "find",
  "flatMap",
  "flattenBang",
  "intersect",
  "isProperSubsetOf",
  "isProperSupersetOf",
  "join",
  "map",
  "mapBang",
  "merge",
  "rbDelete",
  "reduce",
  "subtract",
  "tryAdd",
  "tryDelete",
]);
