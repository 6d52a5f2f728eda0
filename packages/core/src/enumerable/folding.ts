import * as A from "@ruby-collections/array-ext";
import { copyAs, type LastForms, makerOf } from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Block, Source } from "../mixin.js";
import type { Element, IfEmpty, List, Needs, Self, Sized } from "../result-types.js";

type Sum<S, U> = U extends readonly (infer Inner)[] ? List<S, Inner> : A.Total<U>;
type Addable = number | bigint | string | readonly unknown[];

/** A new method goes here. */
export interface ClassOnlyFolding<T> {}

/** The methods that the polyfill has too, to which none may be added. */
export interface Folding<T> {
  /**
   * Combines the elements with a block, `"+"` or `"*"`. An initial value comes first.
   * Ruby's `Enumerable#inject` and `Enumerable#reduce`.
   *
   * @remarks Adds or multiplies the elements.
   * @example
   * range(1, 5).inject("*"); // => 120
   * range(1, 3).inject("", (text, n) => text + n); // => "123"
   */
  inject<S extends Iterable<Addable>>(this: Self<S>, operator: "+" | "*"): Sum<S, Element<S>> | undefined;
  /** Combines the elements with the block, starting from the first element. */
  inject<Length = number, First = never>(
    this: Sized<Length, First>,
    block: (memo: T, element: T) => T,
  ): T | IfEmpty<Length, First>;
  /** Adds or multiplies, starting from `initial`. */
  inject<S extends Iterable<Addable>, M extends Addable>(
    this: Self<S>,
    initial: M,
    operator: "+" | "*",
  ): Sum<S, M | Element<S>>;
  /** Combines the elements with the block, starting from `initial`. */
  inject<M>(initial: M, block: (memo: M, element: T) => M): M;
  inject<Args extends unknown[] = never>(
    ...args: LastForms<Args, [initial: unknown, how: "+" | "*" | ((memo: unknown, element: T) => unknown)]>
  ): unknown;

  /**
   * Adds the elements, or the block's results, to an initial value that is 0 by default. Rounding errors are
   * compensated. Strings and arrays need an initial value of their kind. Ruby's `Enumerable#sum`.
   *
   * @remarks Adds numbers. It adds bigints too, and then returns a bigint.
   * @example
   * RubyArray.of(0.1, 0.2, 0.3).sum(); // => 0.6
   */
  sum(this: Iterable<number>): number;
  /** Adds numbers. It adds bigints too, and then returns a bigint. */
  sum(this: Iterable<bigint>): number | bigint;
  /** Adds numbers. It adds bigints too, and then returns a bigint. */
  sum(this: Iterable<number | bigint>): number | bigint;
  // Once four overloads fail, the compiler reports only the last. So each number of arguments has four, the most helpful last.
  sum(this: Needs<"sum() adds numbers; for anything else give an initial value, as in sum(''), or a block">): number;
  /** Adds the elements to `initial`, so it can also join strings or arrays. */
  sum<S extends Iterable<Addable>>(this: Self<S>, initial: NoInfer<Start<Element<S>>>): Sum<S, Element<S>>;
  /** Adds the block's results. */
  sum(block: (element: T) => number): number;
  /** Adds the block's results. */
  sum(block: (element: T) => bigint): number | bigint;
  /** Adds the block's results. */
  sum(block: (element: T) => number | bigint): number | bigint;
  /** Adds the block's results to `initial`. */
  sum<S, U extends Addable>(this: Self<S>, initial: NoInfer<Start<U>>, block: (element: T) => U): Sum<S, U>;
}

type Start<U> = U extends readonly (infer Inner)[] ? readonly Inner[] : A.Total<U>;

/** A total that is an array may be the caller's own, so it is copied. What a block returns is left as it is. */
function total(receiver: Source, result: unknown): unknown {
  return Array.isArray(result) ? copyAs(makerOf(receiver), result) : result;
}

export const folding = attach<ClassOnlyFolding<unknown> & Folding<unknown>>({
  // An array runs the body in array/usual-calls.ts first.
  inject(...args: [Block]) {
    const result = A.inject(this, ...args);
    return typeof args[args.length - 1] === "function" ? result : total(this, result);
  },
  // An array runs the body in array/usual-calls.ts first.
  sum(first: () => number, second: () => number) {
    return total(this, arguments.length === 0 ? A.sum(this as number[]) : A.sum(this, first as never, second));
  },
});
