import type { RangeLike } from "@ruby-collections/kernel";
import type { Knowledge, Widened } from "@ruby-collections/kernel/internal";

/**
 * A range or an arithmetic sequence of array indices.
 *
 * @example
 * const middle: IndexRange = { begin: 1, end: -2 };
 * slice([1, 2, 3], middle); // => [2]
 */
export type IndexRange = RangeLike<number | bigint>;

/**
 * A block that tests an element. It is spelt as a method so that, in a union with `T`, it leaves a collection covariant.
 *
 * @example
 * const positive: Test<number> = (n) => n > 0;
 * count([1, -1], positive); // => 1
 */
export type Test<T, Result = unknown> = { test(element: T): Result }["test"];

/** Which answer to a test is being looked for. */
export type Verdict = "passes" | "fails";

/**
 * What `grep`, `all`, `any`, `none` and `one` match against: a RegExp, a range, a class, a Set, a function or a value.
 *
 * @example
 * const vowel: Pattern<string> = /[aeiou]/;
 * grep(["a", "b"], vowel); // => ["a"]
 */
export type Pattern<T, Result = unknown> =
  | Test<T, Result>
  | (abstract new (...args: never[]) => unknown)
  // Without their call signatures, which would leave a block's parameter untyped.
  | Pick<BigIntConstructor, "asIntN">
  | Pick<SymbolConstructor, "iterator">
  | RegExp
  | RangeLike
  | ReadonlySet<unknown>
  | NoInfer<T>;

type Narrow<T, U> = T extends U ? T : U extends T ? U : never;

/**
 * The elements of type `T` that the pattern `P` can match.
 *
 * @example
 * const text: Matched<string | number, RegExp> = "a";
 */
export type Matched<T, P> = P extends StringConstructor | RegExp
  ? Narrow<T, string>
  : P extends NumberConstructor
    ? Narrow<T, number>
    : P extends BooleanConstructor
      ? Narrow<T, boolean>
      : P extends BigIntConstructor
        ? Narrow<T, bigint>
        : P extends SymbolConstructor
          ? Narrow<T, symbol>
          : P extends abstract new (...args: never[]) => infer Instance
            ? Narrow<T, Instance>
            : T;

export type FlatLeaves<T, Depth extends unknown[] = []> = T extends readonly (infer Inner)[]
  ? Depth["length"] extends 19
    ? never
    : FlatLeaves<Inner, [...Depth, unknown]>
  : T;

/**
 * The elements left after flattening elements of type `T` by `Level` levels, or fully.
 *
 * @example
 * const leaf: Flat<number[][]> = 1;
 */
export type Flat<T, Level extends number = -1> = `${Level}` extends `-${string}`
  ? FlatLeaves<T>
  : FlatArray<T[], Level>;

/**
 * One element of each of the given collections.
 *
 * @example
 * const row: OneOfEach<[number[], Set<string>]> = [1, "a"];
 */
export type OneOfEach<Sources extends readonly Iterable<unknown>[], Extra = never> = {
  -readonly [I in keyof Sources]: (Sources[I] extends Iterable<infer T> ? T : never) | Extra;
};

/**
 * What `sum` and the operators of `inject` can combine, widened from literal types.
 *
 * @example
 * const total: Total<1 | 2> = 3;
 */
export type Total<T> = {
  known: T extends number ? number : T extends bigint ? bigint : T extends string ? string : T;
  generic: Widened<T>;
}[Knowledge<T>];

/**
 * The source of randomness for `sample` and `shuffle`.
 *
 * @example
 * const fixed: RandomOptions = { random: () => 0 };
 * sample(["a", "b"], fixed); // => "a"
 */
export interface RandomOptions {
  /** Returns a number from 0 up to 1, as `Math.random` does. */
  random?: () => number;
}

/**
 * A comparison block: negative when `a` comes first.
 *
 * @example
 * const descending: Comparator<number> = (a, b) => b - a;
 * sort([1, 2], descending); // => [2, 1]
 */
export type Comparator<T> = (a: T, b: T) => number | undefined;

/** An array that has at least one element. */
export type NonEmpty<T> = readonly [T, ...T[]];

/** A `T` that is not an array. In generic code it is `T`, so that an element can be passed. */
export type NotAList<T> = { known: Exclude<T, readonly unknown[]>; generic: T }[Knowledge<T>];
