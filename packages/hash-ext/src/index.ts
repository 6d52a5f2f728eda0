/**
 * Ruby's Hash methods as tree-shakeable functions over a Map or a plain object.
 * Also at `ruby-collections/hash`.
 *
 * @module hash-ext
 */
export {
  ArgumentError,
  deepCompact,
  type DeepCompacted,
  deepDup,
  deepFreeze,
  type DeepFrozen,
  dig,
  digStrict,
  equal as equals,
  findAt,
  FrozenError,
  hashCode,
  IndexError,
  inspect,
  isBlank,
  isPresent,
  KeyError,
  presence,
  setIn,
  updateIn,
  toPlain,
  type PlainData,
} from "@ruby-collections/kernel";
export { deepMerge, deepMergeBang } from "./active-support/deep-merge.js";
export {
  deepTransformKeys,
  deepTransformKeysBang,
  deepTransformValues,
  deepTransformValuesBang,
} from "./active-support/deep-transform.js";
export type { DeepMerged, WithKeys, WithLeaves } from "./active-support/deep-types.js";
export {
  assertValidKeys,
  compactBlank,
  compactBlankBang,
  exceptBang,
  exclude,
  excluding,
  excluding as without,
  extractBang,
  reverseMerge,
  reverseMerge as withDefaults,
  reverseMergeBang,
} from "./active-support/keys.js";
export { flatten, keys, toA, toH, toObject, values } from "./convert.js";
export { each, each as eachPair, eachKey, eachValue } from "./each.js";
export { clear, deleteKey as delete, freeze, isFrozen, modify, replace, shift, store } from "./edit.js";
export { fetch, fetchValues, get, toProc, valuesAt } from "./fetch.js";
export { dup, merge, mergeBang, mergeBang as update, type Merged } from "./merge.js";
export {
  any,
  assoc,
  hasKey,
  hasKey as include,
  hasKey as member,
  hasValue,
  isEmpty,
  key,
  rassoc,
  size,
} from "./search.js";
export {
  compact,
  compactBang,
  deleteIf,
  except,
  keepIf,
  reject,
  rejectBang,
  select,
  select as filter,
  selectBang,
  selectBang as filterBang,
  slice,
  sliceBang,
} from "./select.js";
export { isProperSubsetOf, isProperSupersetOf, isSubsetOf, isSupersetOf } from "./subsets.js";
export { invert, transformKeys, transformKeysBang, transformValues, transformValuesBang } from "./transform.js";
export type { EntryOf, HashLike, KeyOf, Like, LookupKey, StoredKey, Subset, ValueOf } from "./types.js";
export type * from "./helper-types.js";
