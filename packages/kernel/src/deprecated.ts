// Helpers that this package once offered to everyone. They keep working; the packages themselves use internal.ts.
import * as internal from "./internal.js";

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const arityError: typeof internal.arityError = internal.arityError;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const ascending: typeof internal.ascending = internal.ascending;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const brand: typeof internal.brand = internal.brand;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const brief: typeof internal.brief = internal.brief;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const checkBlock: typeof internal.checkBlock = internal.checkBlock;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const checkIterable: typeof internal.checkIterable = internal.checkIterable;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const checkMutable: typeof internal.checkMutable = internal.checkMutable;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const checkPair: typeof internal.checkPair = internal.checkPair;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const checkSize: typeof internal.checkSize = internal.checkSize;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const className: typeof internal.className = internal.className;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const conversionError: typeof internal.conversionError = internal.conversionError;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const covers: typeof internal.covers = internal.covers;

// Not as constants, since a user's declaration file has to name the class and the symbol themselves.
export {
  /** @deprecated An internal helper, kept for the programs that use it. @hidden */
  Cursor,
  /** @deprecated An internal helper, kept for the programs that use it. @hidden */
  DONE,
} from "./internal.js";

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const cursor: typeof internal.cursor = internal.cursor;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const define: typeof internal.define = internal.define;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const describe: typeof internal.describe = internal.describe;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const direction: typeof internal.direction = internal.direction;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const hashNumber: typeof internal.hashNumber = internal.hashNumber;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const inspectCall: typeof internal.inspectCall = internal.inspectCall;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const isDate: typeof internal.isDate = internal.isDate;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const isMap: typeof internal.isMap = internal.isMap;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const isNumeric: typeof internal.isNumeric = internal.isNumeric;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const isPropertyKey: typeof internal.isPropertyKey = internal.isPropertyKey;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const isRange: typeof internal.isRange = internal.isRange;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const isStepped: typeof internal.isStepped = internal.isStepped;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const isValueKey: typeof internal.isValueKey = internal.isValueKey;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const KeyTable: typeof internal.KeyTable = internal.KeyTable;
/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export type KeyTable<K = unknown> = internal.KeyTable<K>;

/**
 * Lists what nested arrays hold, down to `level`, or to any depth when that is negative.
 * With `joining`, an empty inner array leaves an empty string.
 *
 * @deprecated Use `flatten` from `array-ext`.
 * @hidden
 * @example
 * leaves([1, [2, [3]]], 1); // => [1, 2, [3]]
 */
export function leaves(root: readonly unknown[], level: number, joining = false): unknown[] {
  return internal.flattenNested(internal.NATIVE, root, level, joining);
}

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const matcher: typeof internal.matcher = internal.matcher;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const MAY_STOP: typeof internal.MAY_STOP = internal.MAY_STOP;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const mayStop: typeof internal.mayStop = internal.mayStop;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const offsets: typeof internal.offsets = internal.offsets;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const order: typeof internal.order = internal.order;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const orderBy: typeof internal.orderBy = internal.orderBy;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const outOfBounds: typeof internal.outOfBounds = internal.outOfBounds;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const ownKeys: typeof internal.ownKeys = internal.ownKeys;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const popBlock: typeof internal.popBlock = internal.popBlock;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const sizeOf: typeof internal.sizeOf = internal.sizeOf;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const sureSize: typeof internal.sureSize = internal.sureSize;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const toCount: typeof internal.toCount = internal.toCount;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const toInteger: typeof internal.toInteger = internal.toInteger;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const toS: typeof internal.toS = internal.toS;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const ValueSet: typeof internal.ValueSet = internal.ValueSet;
/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export type ValueSet = internal.ValueSet;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const walk: typeof internal.walk = internal.walk;

/** @deprecated An internal helper, kept for the programs that use it. @hidden */
export const whileMutable: typeof internal.whileMutable = internal.whileMutable;
