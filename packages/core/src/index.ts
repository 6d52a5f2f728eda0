/**
 * `RubyArray`, `RubyHash`, `Enumerable`, `Enumerator` and `Lazy`, with CRuby 4.0's answers and exact types.
 * Also at `ruby-collections`.
 *
 * @module core
 */
import "./assemble.js";

export type { Flat, IndexRange, Matched, Pattern, RandomOptions, Test } from "@ruby-collections/array-ext";
export {
  ArgumentError,
  type Comparable,
  compare,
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
  KeyError,
  type LookupDetails,
  type Path,
  type RangeLike,
  StopIteration,
} from "@ruby-collections/kernel";
export type { ArrayMethods, ReadonlyArrayMethods } from "./array/methods.js";
export { RubyArray } from "./array/ruby-array.js";
export type { Digging } from "./digging.js";
export { Enumerable } from "./enumerable/enumerable.js";
export { Enumerator } from "./enumerator/enumerator.js";
export { Lazy } from "./enumerator/lazy.js";
export type { HashMethods, ReadonlyHashMethods } from "./hash/methods.js";
export type { Dict, List, Row, Steps, Stream } from "./result-types.js";
export { type DefaultedHash, RubyHash } from "./hash/ruby-hash.js";
