import type { PolyfilledEnumerable } from "../enumerable/enumerable.js";
import type { Filtering } from "../enumerable/filtering.js";
import type { NativeFilter, NativeNames } from "../enumerable/native-names.js";
import type { Freezing } from "../freezing.js";
import type { SetEditing } from "./editing.js";
import type { SetGrouping } from "./grouping.js";
import type { SetRelations } from "./relations.js";

/**
 * Ruby's Set methods that leave the receiver as it is. `/polyfill/set` adds them to `ReadonlySet`.
 *
 * @example
 * const seen: ReadonlySetMethods<number> = RubySet.of(1, 2);
 * seen.isEmpty(); // => false
 */
export interface ReadonlySetMethods<T>
  extends
    PolyfilledEnumerable<T>,
    Filtering<T>,
    NativeNames<T>,
    NativeFilter<T>,
    Freezing,
    SetGrouping<T>,
    SetRelations {}

/**
 * All of Ruby's Set methods that a native Set can take. `/polyfill/set` adds them to `Set`.
 *
 * @example
 * const seen: SetMethods<number> = RubySet.of(1, 2);
 * seen.tryAdd(1); // => undefined
 */
export interface SetMethods<T> extends ReadonlySetMethods<T>, SetEditing<T> {}
