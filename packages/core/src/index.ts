/**
 * `RubyArray`, `RubyHash`, `RubySet`, `Enumerable`, `Enumerator` and `Lazy`, with CRuby 4.0's answers and exact types.
 * Also at `ruby-collections`.
 *
 * @module core
 */
import "./assemble.js";
import "./set/assemble.js";

export type { Flat, IndexRange, Matched, Pattern, RandomOptions, Test } from "@ruby-collections/array-ext";
export {
  ArgumentError,
  collate,
  type Comparable,
  compare,
  deepCompact,
  type DeepCompacted,
  deepDup,
  deepFreeze,
  type DeepFrozen,
  defineValue,
  desc,
  dig,
  type Dig,
  digStrict,
  type DigStrict,
  equal,
  type Equatable,
  type Fallback,
  findAt,
  type FindAt,
  FrozenError,
  hashCode,
  IndexError,
  inspect,
  isBlank,
  isPresent,
  KeyError,
  type LookupDetails,
  nilFirst,
  nilLast,
  type Path,
  presence,
  type Present,
  type RangeLike,
  setIn,
  SoleItemExpectedError,
  type SortKey,
  StopIteration,
  updateIn,
  type ValueDefinition,
  toPlain,
  type PlainData,
} from "@ruby-collections/kernel";
export type { ArraySupport, ReadonlyArraySupport } from "./active-support/array.js";
export type { HashSupport, ReadonlyHashSupport } from "./active-support/hash.js";
export type { ArrayMethods, ReadonlyArrayMethods } from "./array/methods.js";
export { RubyArray } from "./array/ruby-array.js";
export type { Digging } from "./digging.js";
export { Enumerable } from "./enumerable/enumerable.js";
export type { Statistics } from "./enumerable/statistics.js";
export { Enumerator } from "./enumerator/enumerator.js";
export { Lazy } from "./enumerator/lazy.js";
export type { HashMethods, ReadonlyHashMethods } from "./hash/methods.js";
export type { RubyRecord } from "./hash/record.js";
export type { Dict, List, Row, Steps, Stream } from "./result-types.js";
export { type DefaultedHash, RubyHash } from "./hash/ruby-hash.js";
export type { SetLike } from "./set/operands.js";
export type { ReadonlySetMethods, SetMethods } from "./set/methods.js";
export { RubySet } from "./set/ruby-set.js";
export type * from "./helper-types.js";
