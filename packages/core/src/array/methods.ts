import type { Digging } from "../digging.js";
import type { PolyfilledEnumerable } from "../enumerable/enumerable.js";
import type { Filtering } from "../enumerable/filtering.js";
import type { Freezing } from "../freezing.js";
import type { ArrayAccess } from "./access.js";
import type { ArrayAdding } from "./adding.js";
import type { ArrayCombining } from "./combining.js";
import type { ArrayRearranging } from "./rearranging.js";
import type { ArrayRemoving } from "./removing.js";
import type { ArrayReshaping } from "./reshaping.js";
import type { ArraySearching } from "./searching.js";

/**
 * Ruby's Array methods that leave the receiver as it is. The polyfill adds them to `ReadonlyArray`.
 *
 * @example
 * const row: ReadonlyArrayMethods<number> = RubyArray.of(1, 2);
 * row.fetch(0); // => 1
 */
export interface ReadonlyArrayMethods<T>
  extends
    PolyfilledEnumerable<T>,
    Filtering<T>,
    Digging,
    Freezing,
    ArrayAccess<T>,
    ArrayCombining<T>,
    ArrayReshaping<T>,
    ArraySearching<T> {}

/**
 * All of Ruby's Array methods that a native array can take. The polyfill adds them to `Array`.
 *
 * @example
 * const row: ArrayMethods<number> = RubyArray.of(1, 2);
 * row.rbPop(); // => 2
 */
export interface ArrayMethods<T>
  extends ReadonlyArrayMethods<T>, ArrayAdding<T>, ArrayRearranging<T>, ArrayRemoving<T> {}
