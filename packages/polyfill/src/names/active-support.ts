import type { ArraySupport, HashSupport } from "@ruby-collections/core";
import { namesOf } from "./names-of.js";

const ON_BOTH = [
  "compactBlank",
  "compactBlankBang",
  "deepDup",
  "exclude",
  "excluding",
  "extractBang",
  "inOrderOf",
  "indexBy",
  "indexWith",
  "isBlank",
  "isPresent",
  "many",
  "maximum",
  "minimum",
  "pick",
  "pluck",
  "presence",
  "sole",
  "without",
] as const;

/** What `/polyfill/active-support` adds to arrays. */
export const ARRAY_NAMES = namesOf<ArraySupport<unknown>>()([...ON_BOTH, "inGroups", "inGroupsOf", "toSentence"]);

/** What `/polyfill/active-support` adds to Maps. */
export const MAP_NAMES = namesOf<HashSupport<unknown, unknown>>()([
  ...ON_BOTH,
  "assertValidKeys",
  "deepMerge",
  "deepMergeBang",
  "deepTransformKeys",
  "deepTransformKeysBang",
  "deepTransformValues",
  "deepTransformValuesBang",
  "exceptBang",
  "reverseMerge",
  "reverseMergeBang",
  "withDefaults",
]);
