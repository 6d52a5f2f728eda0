/**
 * Errors, `equal`, `hashCode`, `compare`, `inspect`, and lookups that say where they failed.
 *
 * @module kernel
 */
export { dig } from "./dig/dig.js";
export { digStrict, findAt } from "./dig/strict.js";
export type { Dig, DigStrict, Fallback, FindAt, Path } from "./dig/types.js";
export { equal } from "./equality/equal.js";
export { hashCode } from "./equality/hash-code.js";
export { ArgumentError, FrozenError, IndexError, KeyError, type LookupDetails, StopIteration } from "./errors.js";
export { inspect } from "./inspect/inspect.js";
export { type Comparable, compare } from "./order/compare.js";
export type { RangeLike } from "./ranges/shape.js";
export type { Equatable } from "./values/kinds.js";

// What the other packages are built from. `core` and the root package do not pass these on.
export { direction } from "./order/bisect.js";
export { toS } from "./inspect/to-s.js";
export { isPropertyKey } from "./dig/step.js";
export { outOfBounds } from "./dig/strict.js";
export { hashNumber } from "./equality/hash-code.js";
export { isValueKey, KeyTable } from "./equality/key-table.js";
export { ValueSet } from "./equality/value-set.js";
export { arityError } from "./errors.js";
export { inspectCall } from "./inspect/call.js";
export { brief } from "./inspect/inspect.js";
export { checkIterable, Cursor, cursor, DONE } from "./iteration/cursor.js";
export { MAY_STOP, mayStop, sizeOf, sureSize } from "./iteration/size.js";
export { walk } from "./iteration/walk.js";
export { leaves } from "./leaves.js";
export { checkSize } from "./limits.js";
export { isNumeric, order, orderBy } from "./order/compare.js";
export { matcher } from "./pattern.js";
export { offsets } from "./ranges/offsets.js";
export { covers } from "./ranges/covers.js";
export { ascending, isRange, isStepped } from "./ranges/shape.js";
export { brand } from "./values/brand.js";
export { checkBlock, checkPair, conversionError, describe, popBlock, toCount, toInteger } from "./values/convert.js";
export { define } from "./values/define.js";
export { checkMutable, whileMutable } from "./values/frozen.js";
export { className, isDate, isMap, ownKeys } from "./values/kinds.js";
