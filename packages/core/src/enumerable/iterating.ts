import * as A from "@ruby-collections/array-ext";
import { type LastForms, sizeOf, toInteger } from "@ruby-collections/kernel/internal";
import { attach, type Definition } from "../attach.js";
import { planned } from "../enumerator/enumerator.js";
import { Lazy } from "../enumerator/lazy.js";
import { type Blockless, FROM_PLAN, LazyView } from "../enumerator/plan.js";
import { chained } from "../enumerator/sources.js";
import { WITH_INDEX, WITH_OBJECT } from "../enumerator/stepping.js";
import type { Source } from "../mixin.js";
import type { Finished, Self, SelfAnd, Steps } from "../result-types.js";

type Again<Base, S> = Base extends { "~each": infer Result } ? Result : S;

/** A new method goes here. */
export interface ClassOnlyIterating<T> {}

/** The methods that the polyfill has too, to which none may be added. */
export interface Iterating<T> {
  /**
   * Passes each element to the block, and returns the receiver. An Enumerator returns what its method does.
   * Ruby's `Array#each`, `Hash#each`, `Set#each` and `Enumerator#each`.
   *
   * @example
   * let total = 0;
   * RubyArray.of(1, 2).each((n) => (total += n));
   * total; // => 3
   */
  each<S, U, Base = S>(this: SelfAnd<S, Base>, block: (element: T) => U): Finished<Base, U, S>;
  /** Without a block, returns an Enumerator of the elements. */
  each<S, Base = S>(this: SelfAnd<S, Base>): Steps<Base, T, Again<Base, S>>;

  /**
   * The same as `each`, since every yield carries one value. Ruby's `Enumerable#each_entry`.
   *
   * @example
   * range(1, 2).eachEntry().toA(); // => [1, 2]
   */
  eachEntry<S>(this: S, block: (element: T) => unknown): S;
  /** Without a block, returns an Enumerator of the elements. */
  eachEntry<S, Base = S>(this: SelfAnd<S, Base>): Steps<Base, T, S>;

  /**
   * Passes each element and its index to the block. Without one, it yields `[element, index]` pairs.
   * Ruby's `Enumerable#each_with_index`.
   *
   * @example
   * range("a", "b").eachWithIndex().map(([letter, i]) => letter + i); // => ["a0", "b1"]
   */
  eachWithIndex<S, U, Base = S>(this: SelfAnd<S, Base>, block: (element: T, index: number) => U): Finished<Base, U, S>;
  /** Without a block, returns an Enumerator of `[element, index]` pairs. */
  eachWithIndex<S, Base = S>(this: SelfAnd<S, Base>): Steps<Base, [T, number], Again<Base, S>>;

  /**
   * Passes each element and `memo` to the block, and returns `memo`. Ruby's `Enumerable#each_with_object`.
   *
   * @example
   * range(1, 2).eachWithObject([0], (n, memo) => memo.push(n * 2)); // => [0, 2, 4]
   */
  eachWithObject<M>(memo: M, block: (element: T, memo: M) => unknown): M;
  /** Without a block, returns an Enumerator of `[element, memo]` pairs. */
  eachWithObject<S, M>(this: Self<S>, memo: M): Steps<S, [T, M], M>;

  /**
   * Goes through the elements from last to first. Ruby's `Enumerable#reverse_each`.
   *
   * @example
   * RubyArray.of(1, 2).reverseEach().toA(); // => [2, 1]
   */
  reverseEach<S>(this: S, block: (element: T) => unknown): S;
  /** Without a block, returns an Enumerator of the elements from last to first. */
  reverseEach<S, Base = S>(this: SelfAnd<S, Base>): Steps<Base, T, S>;

  /**
   * Goes through the elements `times` times, or for ever. Ruby's `Enumerable#cycle`.
   *
   * @remarks Without a block, returns an Enumerator of the elements, repeated `times` times or for ever.
   * @example
   * RubyArray.of(1, 2).cycle().first(5); // => [1, 2, 1, 2, 1]
   */
  cycle<S>(this: Self<S>, times?: number | null): Steps<S, T, undefined>;
  /** Passes the elements to the block, over and over. */
  cycle(block: (element: T) => unknown): undefined;
  /** Passes the elements to the block, `times` times over. */
  cycle(times: number | null, block: (element: T) => unknown): undefined;
  cycle<Args extends unknown[] = never>(
    ...args: LastForms<Args, [times?: number | null, block?: (element: T) => unknown]>
  ): unknown;

  /**
   * Goes through the elements, and then through those of the others. Ruby's `Enumerable#chain` and `Enumerator#+`.
   *
   * @example
   * range(1, 2).chain([3]).toA(); // => [1, 2, 3]
   */
  chain<S, Others extends Iterable<unknown>[]>(
    this: Self<S>,
    ...others: Others
  ): Steps<S, T | A.OneOfEach<Others>[number]>;

  /**
   * Returns a view whose methods work on demand, so that it may be endless. Ruby's `Enumerable#lazy`.
   *
   * @example
   * range(1, null).lazy().map((n) => n * 2).first(2); // => [2, 4]
   */
  lazy(): Lazy<T>;
}

function cycleSize(source: Source, times?: unknown): number | undefined {
  const size = sizeOf(source);
  // Only an array answers before it has looked at the count.
  if (size === 0 && Array.isArray(source)) return 0;
  const laps = times == null ? Infinity : toInteger(times);
  return size && (laps > 0 ? size * laps : 0);
}

const BACKWARDS: Blockless = { items: A.reverseEach };
const LAPS: Blockless = { items: A.cycle, size: cycleSize, repeats: (_, times) => times == null };

const EACH: Definition<Source> = { run: A.each, blockless: {} };

export const iterating = attach<ClassOnlyIterating<unknown> & Iterating<unknown>>({
  // An array runs the body in array/usual-calls.ts first.
  each: EACH,
  eachEntry: EACH,
  reverseEach: { run: A.reverseEach, blockless: BACKWARDS },
  cycle: { run: A.cycle, leading: "optional", blockless: LAPS, length: 0 },
  // An array runs the body in array/usual-calls.ts first.
  eachWithIndex: { run: A.eachWithIndex, blockless: WITH_INDEX },
  // An array runs the body in array/usual-calls.ts first.
  eachWithObject: { run: A.eachWithObject, leading: 1, blockless: WITH_OBJECT },
  chain(...others) {
    const chain = planned(chained([this, ...others]));
    return this instanceof Lazy ? chain.lazy() : chain;
  },
  lazy() {
    return new Lazy(FROM_PLAN, new LazyView(this));
  },
});
