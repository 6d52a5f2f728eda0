import { brand, className } from "@ruby-collections/kernel/internal";
import type { EnumerableSupport, FilteringSupport } from "../active-support/enumerable.js";
import type { Filtering } from "./filtering.js";
import type { ClassOnlyFolding, Folding } from "./folding.js";
import type { ClassOnlyGrouping, Grouping } from "./grouping.js";
import type { ClassOnlyIterating, Iterating } from "./iterating.js";
import type { ClassOnlyMapping, Mapping } from "./mapping.js";
import type { NativeFilter, NativeNames } from "./native-names.js";
import type { ClassOnlyOrdering, Ordering } from "./ordering.js";
import type { Searching, ClassOnlySearching } from "./searching.js";
import type { Sorting } from "./sorting.js";
import type { Statistics } from "./statistics.js";
import type { Taking, ClassOnlyTaking } from "./taking.js";

/** The methods of Enumerable that only our classes have. */
export interface EnumerableMethods<T>
  extends
    ClassOnlyFolding<T>,
    ClassOnlyGrouping<T>,
    ClassOnlyIterating<T>,
    ClassOnlyMapping<T>,
    ClassOnlyOrdering<T>,
    ClassOnlySearching<T>,
    Statistics<T>,
    ClassOnlyTaking<T> {}

/** The part of Enumerable that the polyfill has too, and that arrays and hashes take as it is. */
export interface PolyfilledEnumerable<T>
  extends Folding<T>, Grouping<T>, Iterating<T>, Mapping<T>, Ordering<T>, Searching<T>, Taking<T> {}

export interface Enumerable<T>
  extends
    EnumerableMethods<T>,
    PolyfilledEnumerable<T>,
    Filtering<T>,
    NativeNames<T>,
    NativeFilter<T>,
    Sorting<T>,
    EnumerableSupport<T>,
    FilteringSupport<T> {
  /**
   * Tells the types of the methods which class they are called on. It has no value at run time.
   * @hidden
   */
  readonly "~self": Enumerable<T>;
}

/**
 * Ruby's Enumerable. Extend it and write `[Symbol.iterator]` to get all of its methods. RubyArray and RubyHash
 * have them too, though they extend the native classes instead.
 *
 * @example
 * class Dice extends Enumerable<number> {
 *   *[Symbol.iterator]() { yield* [3, 6, 3]; }
 * }
 * new Dice().tally().inspect(); // => "{3 => 2, 6 => 1}"
 */
export abstract class Enumerable<out T> implements Iterable<T> {
  /**
   * Starts a fresh pass over the elements.
   *
   * @example
   * [...range(1, 3)]; // => [1, 2, 3]
   */
  abstract [Symbol.iterator](): Iterator<T>;

  /**
   * Describes the collection without reading it.
   *
   * @example
   * class Empty extends Enumerable<never> {
   *   *[Symbol.iterator]() {}
   * }
   * new Empty().inspect(); // => "#<Empty>"
   */
  inspect(): string {
    return `#<${className(this)}>`;
  }
}

brand(Enumerable, "Enumerable", true);
