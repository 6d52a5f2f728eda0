// What the sibling packages are built from. It is not documented, and may change in any release.
export { isPropertyKey } from "./dig/step.js";
export { DIG_METHODS } from "./dig/methods.js";
export { outOfBounds } from "./dig/strict.js";
export { claimKey, finishMap, getOrCompute, makeMapByValue, setByValue, SPAWN } from "./equality/by-value.js";
export { hashNumber } from "./equality/hash-code.js";
export { isValueKey, KeyTable } from "./equality/key-table.js";
export { allOrNothing, rehash } from "./equality/refilling.js";
export { addAll, type Operand, operandOf, SET_OPERATIONS } from "./equality/set-algebra.js";
export { addByValue, finishSet, makeSetByValue } from "./equality/set-by-value.js";
export {
  CLAIM,
  comparesByValue,
  findKey,
  isByIdentity,
  needsLookup,
  setByIdentity,
  STORED_KEYS,
  StoredKeys,
} from "./equality/stored-keys.js";
export { ValueSet } from "./equality/value-set.js";
export { arityError } from "./errors.js";
export { flattenNested } from "./flatten.js";
export { inspectCall } from "./inspect/call.js";
export { brief } from "./inspect/inspect.js";
export { toS } from "./inspect/to-s.js";
export { checkIterable, Cursor, cursor, DONE, NativeIterator } from "./iteration/cursor.js";
export { Feed, Indexed, type Visit } from "./iteration/feed.js";
export { MAY_STOP, mayStop, refuseEndless, sizeOf, sureSize } from "./iteration/size.js";
export { type Fold, itself, runFold } from "./iteration/fold.js";
export { type Consumer, type Pass, type Stage, staged } from "./iteration/stage.js";
export { ELEMENTS, elementsOf, walk } from "./iteration/walk.js";
export { checkDepth, checkSize } from "./limits.js";
export {
  copyAs,
  growable,
  inGeneralLayout,
  MAKER,
  makerOf,
  listInPlaceOf,
  listOf,
  type Maker,
  NATIVE,
  put,
  trim,
} from "./maker.js";
export { direction } from "./order/bisect.js";
export { Descending } from "./order/sort-keys.js";
export { INNER_KEY } from "./order/wrapped.js";
export { isNumeric, order, orderBy } from "./order/compare.js";
export { matcher, testOf } from "./pattern.js";
export { covers } from "./ranges/covers.js";
export { offsets, toOffset } from "./ranges/offsets.js";
export { ascending, isRange, isStepped } from "./ranges/shape.js";
export type {
  Answer,
  EntryHint,
  Equal,
  EqualField,
  IsInstance,
  Key,
  Nil,
  NotAFunction,
  OrSame,
  PairHint,
  PairsHint,
  SearchParams,
  SecondEntryHint,
  Sought,
  Tuple,
} from "./type-helpers.js";
export { isAsyncFunction, isPromise, refuseAsync, refuseAsyncBlock } from "./values/async.js";
export { brand } from "./values/brand.js";
export {
  checkBlock,
  checkPair,
  checkSyncBlock,
  conversionError,
  describe,
  popBlock,
  toCount,
  toInteger,
} from "./values/convert.js";
export { define } from "./values/define.js";
export { checkMutable, freezeKeyed, LOCK, whileMutable } from "./values/frozen.js";
export {
  className,
  isDate,
  isMap,
  isObject,
  isPlainObject,
  isRegExp,
  isSet,
  isTemporal,
  isTruthy,
  kindOf,
  ownKeys,
} from "./values/kinds.js";
export { defineValueHint } from "./values/defined.js";
export { definitionOf } from "./values/definitions.js";
export type { TemporalValue } from "./values/temporal.js";
export { keyError } from "./dig/suggest.js";
export type { Iteration, IteratorHelpers } from "./type-helpers.js";
export { Descent } from "./deep/descent.js";
export { HAS_NO_DEFAULT, isKeyed, MISSING, step } from "./dig/step.js";
export type { KeysOf, LenientPath, Listed, NumberKey, Respelt } from "./dig/types.js";
export {
  checkHash,
  checkKey,
  checkKeys,
  checkKeysAmong,
  editableStorageOf,
  dupForMerge,
  emptyForMerge,
  finishComputed,
  type Inheritance,
  listEntries,
  overwrite,
  refill,
  refillWith,
  type Storage,
  storageOf,
  storageOfNested,
  MAPS,
  writeComputed,
} from "./storage.js";
export type { Dupped } from "./deep/types.js";
export type { Unmarked } from "./values/blank.js";
export type { FormFor, GenericKey, GenericValue, Knowledge, Widened } from "./generic-types.js";
