/**
 * Errors, `equal`, `hashCode`, `compare`, `inspect`, and lookups that say where they failed.
 *
 * @module kernel
 */
export { deepDup } from "./deep/deep-dup.js";
export { deepCompact, type DeepCompacted } from "./deep/deep-compact.js";
export { deepFreeze, type DeepFrozen } from "./deep/deep-freeze.js";
export { type PlainData, toPlain } from "./deep/to-plain.js";
export { dig } from "./dig/dig.js";
export { digStrict, findAt } from "./dig/strict.js";
export type { Dig, DigStrict, Fallback, FindAt, Path } from "./dig/types.js";
export { setIn, updateIn } from "./dig/write.js";
export { equal } from "./equality/equal.js";
export { hashCode } from "./equality/hash-code.js";
export {
  ArgumentError,
  FrozenError,
  IndexError,
  KeyError,
  type LookupDetails,
  SoleItemExpectedError,
  StopIteration,
} from "./errors.js";
export { inspect } from "./inspect/inspect.js";
export { type Comparable, compare } from "./order/compare.js";
export { collate, desc, nilFirst, nilLast, type SortKey } from "./order/sort-keys.js";
export type { RangeLike } from "./ranges/shape.js";
export { isBlank, isPresent, presence, type Present } from "./values/blank.js";
export { defineValue } from "./values/define-value.js";
export type { ValueDefinition } from "./values/definitions.js";
export type { Equatable } from "./values/kinds.js";

export * from "./deprecated.js";
export type * from "./shared-types.js";
