import * as A from "@ruby-collections/array-ext";
import {
  combinations,
  differenceAs,
  intersectionAs,
  permutations,
  plusAs,
  productAs,
  repeatedCombinations,
  repeatedPermutations,
  unionAs,
} from "@ruby-collections/array-ext/internal";
import { compare } from "@ruby-collections/kernel";
import { makerOf, NATIVE, popBlock } from "@ruby-collections/kernel/internal";
import { enumFor } from "../enumerator/enum-for.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { Method, Source, Table } from "../mixin.js";
import type { List, Row, Run, Self, SelfAnd } from "../result-types.js";

export interface ArrayCombining<T> {
  /**
   * Returns a new list with the elements of both. Ruby's `Array#+`.
   *
   * @example
   * RubyArray.of(1).plus([2]); // => [1, 2]
   */
  plus<S, U>(this: Self<S>, other: readonly U[]): List<S, T | U>;

  /**
   * Returns the distinct elements of all the arrays. Ruby's `Array#union` and `Array#|`.
   *
   * @example
   * RubyArray.of(1, 2).union([2, 3]); // => [1, 2, 3]
   */
  union<S, U = T>(this: Self<S>, ...others: (readonly U[])[]): List<S, T | U>;

  /**
   * Returns the elements that are in none of the other arrays. Repeats stay. Ruby's `Array#difference` and `Array#-`.
   *
   * @example
   * RubyArray.of(1, 1, 2).difference([2]); // => [1, 1]
   */
  difference<S>(this: Self<S>, ...others: (readonly unknown[])[]): List<S, T>;

  /**
   * Returns the distinct elements that are in all the other arrays. Ruby's `Array#intersection` and `Array#&`.
   *
   * @example
   * RubyArray.of([1], [2]).intersection([[2]]); // => [[2]]
   */
  intersection<S>(this: Self<S>, ...others: (readonly unknown[])[]): List<S, T>;

  /**
   * Tells whether the two arrays have an element in common. Ruby's `Array#intersect?`.
   *
   * @example
   * RubyArray.of(1, 2).intersect([2, 3]); // => true
   */
  intersect(other: readonly unknown[]): boolean;

  /**
   * Orders two arrays element by element, or gives `undefined` when it cannot. Ruby's `Array#<=>`.
   *
   * @example
   * RubyArray.of(1, 2).compareTo([1, 3]); // => -1
   */
  compareTo(other: readonly unknown[]): -1 | 0 | 1 | undefined;

  /**
   * Returns every way of taking one element from each array, or passes them to a block. Ruby's `Array#product`.
   *
   * @remarks Returns every way to take one element from each list.
   * @example
   * RubyArray.of(1, 2).product(["a"]); // => [[1, "a"], [2, "a"]]
   */
  product<S, Others extends (readonly unknown[])[]>(
    this: Self<S>,
    ...others: Others
  ): List<S, Row<S, [T, ...A.OneOfEach<Others>]>>;
  /** Passes each row to the block, and keeps none. */
  product<S, Others extends (readonly unknown[])[], Base = S>(
    this: SelfAnd<S, Base>,
    ...args: [...others: Others, block: (row: Row<Base, [T, ...A.OneOfEach<Others>]>) => unknown]
  ): S;

  /**
   * Makes, on demand, each way of choosing `size` elements. Ruby's `Array#combination`.
   *
   * @example
   * RubyArray.of(1, 2, 3).combination(2).toA(); // => [[1, 2], [1, 3], [2, 3]]
   */
  combination<S, Size extends number = number, Base = S>(
    this: SelfAnd<S, Base>,
    size: Size,
    block: (selection: Run<Base, T, Size>) => unknown,
  ): S;
  /** Without a block, returns an Enumerator of each choice of `size` elements. */
  combination<S, Size extends number = number, Base = S>(
    this: SelfAnd<S, Base>,
    size: Size,
  ): Enumerator<Run<Base, T, Size>, S>;

  /**
   * Like `combination`, but an element may be chosen again. Ruby's `Array#repeated_combination`.
   *
   * @example
   * RubyArray.of(1, 2).repeatedCombination(2).toA(); // => [[1, 1], [1, 2], [2, 2]]
   */
  repeatedCombination<S, Size extends number = number, Base = S>(
    this: SelfAnd<S, Base>,
    size: Size,
    block: (selection: Run<Base, T, Size>) => unknown,
  ): S;
  /** Without a block, returns an Enumerator of each choice of `size` elements, with repeats. */
  repeatedCombination<S, Size extends number = number, Base = S>(
    this: SelfAnd<S, Base>,
    size: Size,
  ): Enumerator<Run<Base, T, Size>, S>;

  /**
   * Makes, on demand, each ordering of `size` elements, or of all. Ruby's `Array#permutation`.
   *
   * @remarks Passes the block each ordering of all the elements.
   * @example
   * range(1, 20).toA().permutation(2).first(2); // => [[1, 2], [1, 3]]
   */
  permutation<S, Base = S>(this: SelfAnd<S, Base>, block: (selection: List<Base, T>) => unknown): S;
  /** Passes the block each ordering of `size` elements. */
  permutation<S, Size extends number = number, Base = S>(
    this: SelfAnd<S, Base>,
    size: Size | null,
    block: (selection: Run<Base, T, Size>) => unknown,
  ): S;
  /** Without a block, returns an Enumerator of each ordering of `size` elements, or of them all. */
  permutation<S, Size extends number = number, Base = S>(
    this: SelfAnd<S, Base>,
    size?: Size | null,
  ): Enumerator<Run<Base, T, Size>, S>;

  /**
   * Like `permutation`, but an element may be chosen again. Ruby's `Array#repeated_permutation`.
   *
   * @example
   * RubyArray.of(0, 1).repeatedPermutation(8).size; // => 256
   */
  repeatedPermutation<S, Size extends number = number, Base = S>(
    this: SelfAnd<S, Base>,
    size: Size,
    block: (selection: Run<Base, T, Size>) => unknown,
  ): S;
  /** Without a block, returns an Enumerator of each ordering of `size` elements, with repeats. */
  repeatedPermutation<S, Size extends number = number, Base = S>(
    this: SelfAnd<S, Base>,
    size: Size,
  ): Enumerator<Run<Base, T, Size>, S>;
}

/** Passes each selection to a trailing block, or else returns their Enumerator. */
function eachSelection(array: unknown[], method: Method, select: typeof combinations, args: unknown[]): unknown {
  const block = popBlock(args);
  const items = (): Source & { size: number } => select(makerOf(array), array, args[0]);
  if (block || args.length > 1) {
    A.each(items(), block!);
    return array;
  }
  // Only for its complaints about the size.
  select(NATIVE, [], args[0]);
  return enumFor(array, method, { items, size: () => items().size }, args);
}

export const arrayCombining: Table<ArrayCombining<unknown>, unknown[]> = {
  plus(other) {
    return plusAs(makerOf(this), this, other);
  },
  union(...others) {
    return unionAs(makerOf(this), [this, ...others]);
  },
  difference(...others) {
    return differenceAs(makerOf(this), this, others);
  },
  intersection(...others) {
    return intersectionAs(makerOf(this), this, others);
  },
  intersect(other) {
    return A.intersect(this, other);
  },
  compareTo(other) {
    return compare(this, other);
  },
  product(...others) {
    return productAs(makerOf(this), this, others);
  },
  combination(...args) {
    return eachSelection(this, arrayCombining.combination, combinations, args);
  },
  repeatedCombination(...args) {
    return eachSelection(this, arrayCombining.repeatedCombination, repeatedCombinations, args);
  },
  permutation(...args) {
    return eachSelection(this, arrayCombining.permutation, permutations, args);
  },
  repeatedPermutation(...args) {
    return eachSelection(this, arrayCombining.repeatedPermutation, repeatedPermutations, args);
  },
};
