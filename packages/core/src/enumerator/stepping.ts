import * as A from "@ruby-collections/array-ext";
import { counting, mapStage, passing, withIndices } from "@ruby-collections/array-ext/internal";
import { checkBlock, type LastForms, makerOf, staged, toInteger } from "@ruby-collections/kernel/internal";
import { attach, type Definition } from "../attach.js";
import type { Block, Source } from "../mixin.js";
import type { Finished, IsLazy, Self, Steps } from "../result-types.js";
import { enumFor } from "./enum-for.js";
import type { Enumerator } from "./enumerator.js";
import type { Lazy } from "./lazy.js";
import { type Blockless, BlocklessCall, PLAN, withAsyncTagOf } from "./plan.js";

type ResultOf<S> = S extends { "~each": infer Result } ? Result : never;

export interface Stepping<T> {
  /**
   * Runs the method that made the Enumerator, also passing the block a count that starts at `offset`.
   * Without a block, it yields `[element, index]` pairs. Ruby's `Enumerator#with_index`.
   *
   * @remarks Passes the block each element with an index, which counts from 0.
   * @example
   * RubyArray.of("a", "b").map().withIndex(1, (letter, i) => letter + i); // => ["a1", "b2"]
   */
  withIndex<S, U>(this: Self<S>, block: (element: T, index: number) => U): S extends IsLazy ? Lazy<T> : Finished<S, U>;
  /** Passes the block each element with an index, which counts from `offset`. */
  withIndex<S, U>(
    this: Self<S>,
    offset: number,
    block: (element: T, index: number) => U,
  ): S extends IsLazy ? Lazy<T> : Finished<S, U>;
  /** Without a block, returns an Enumerator of `[element, index]` pairs. */
  withIndex<S>(this: Self<S>, offset?: number): Steps<S, [T, number], ResultOf<S>>;
  withIndex<Args extends unknown[] = never>(
    ...args: LastForms<Args, [offsetOrBlock?: number | ((element: T, index: number) => unknown)]>
  ): unknown;

  /**
   * Passes each element and `memo` to the block, and returns `memo`. Ruby's `Enumerator#with_object`.
   *
   * @example
   * RubyArray.of(1, 2).each().withObject([0], (n, memo) => memo.push(n)); // => [0, 1, 2]
   */
  withObject<M>(memo: M, block: (element: T, memo: M) => unknown): M;
  /** Without a block, returns an Enumerator of `[element, memo]` pairs. */
  withObject<S, M>(this: Self<S>, memo: M): Steps<S, [T, M], M>;
}

export const WITH_INDEX: Blockless = {
  items: (source: Source, offset: unknown) => withIndices(source, toInteger(offset ?? 0)),
  pairs: true,
};

export const WITH_OBJECT: Blockless = {
  items: (source: Source, memo: unknown) =>
    staged(
      source,
      mapStage((element) => [element, memo]),
    ),
  pairs: true,
};

type Receiver = Enumerator<unknown>;

// These two go through the Enumerator's own `each`, so that the block's results reach the method behind it.

function runWithIndex(enumerator: Receiver, offset: unknown, block: Block): unknown {
  checkBlock(block);
  const first = toInteger(offset ?? 0);
  const plan = enumerator[PLAN];
  if (plan instanceof BlocklessCall && plan.rules.withIndex && Array.isArray(plan.receiver))
    return plan.rules.withIndex(makerOf(plan.receiver), plan.receiver, block, first);
  return enumerator.each(withAsyncTagOf(block, counting(block, first)));
}

function runWithObject(enumerator: Receiver, memo: unknown, block: Block): unknown {
  checkBlock(block);
  enumerator.each(withAsyncTagOf(block, passing(block, memo)));
  return memo;
}

const WITH_MEMO: Definition<Receiver> = { run: runWithObject, leading: 1, blockless: WITH_OBJECT };

export const stepping = attach<
  Stepping<unknown> & Pick<Receiver, "each" | "eachWithIndex" | "eachWithObject">,
  Receiver
>({
  each(block: Block) {
    if (arguments.length === 0) return this;
    checkBlock(block);
    const plan = this[PLAN];
    return plan.run ? plan.run(block) : A.each(this, block);
  },
  // Written out, so that the engine can inline the block of `select().withIndex(…)`.
  withIndex(first: Block, second: Block): unknown {
    if (typeof second === "function") return runWithIndex(this, first, second);
    if (typeof first === "function") return runWithIndex(this, 0, first);
    return enumFor(this, stepping.withIndex, WITH_INDEX, arguments.length > 0 ? [first] : []);
  },
  eachWithIndex: { run: (enumerator, block) => runWithIndex(enumerator, 0, block), blockless: WITH_INDEX },
  withObject: WITH_MEMO,
  eachWithObject: WITH_MEMO,
});
