import { each } from "@ruby-collections/array-ext";
import { checkBlock, popBlock, toInteger } from "@ruby-collections/kernel";
import type { Method, Table } from "../mixin.js";
import type { Finished, IsLazy, Steps } from "../result-types.js";
import { paired } from "./enum-for.js";
import type { Enumerator } from "./enumerator.js";
import type { Lazy } from "./lazy.js";
import { type Block, PLAN } from "./plan.js";

type ResultOf<S> = S extends { "~each": infer Result } ? Result : never;

export interface Stepping<T> {
  /**
   * Runs the method that made the Enumerator, also passing the block a count that starts at `offset`.
   * Without a block, it yields `[element, index]` pairs. Ruby's `Enumerator#with_index`.
   *
   * @example
   * RubyArray.of("a", "b").map().withIndex(1, (letter, i) => letter + i); // => ["a1", "b2"]
   */
  withIndex<S, U>(this: S, block: (element: T, index: number) => U): S extends IsLazy ? Lazy<T> : Finished<S, U>;
  withIndex<S, U>(
    this: S,
    offset: number,
    block: (element: T, index: number) => U,
  ): S extends IsLazy ? Lazy<T> : Finished<S, U>;
  withIndex<S>(this: S, offset?: number): Steps<S, [T, number], ResultOf<S>>;

  /**
   * Passes each element and `memo` to the block, and returns `memo`. Ruby's `Enumerator#with_object`.
   *
   * @example
   * RubyArray.of(1, 2).each().withObject([0], (n, memo) => memo.push(n)); // => [0, 1, 2]
   */
  withObject<M>(memo: M, block: (element: T, memo: M) => unknown): M;
  withObject<S, M>(this: S, memo: M): Steps<S, [T, M], M>;
}

type Self = Enumerator<unknown>;

function run(enumerator: Self, block: Block): unknown {
  checkBlock(block);
  const plan = enumerator[PLAN];
  return plan.run ? plan.run(block) : each(enumerator, block);
}

export function counter(offset: unknown): () => number {
  let index = toInteger(offset ?? 0);
  return () => index++;
}

function withIndex(self: Self, name: string, args: unknown[]): unknown {
  const block = popBlock(args);
  const count = (given: Block): unknown => {
    const next = counter(args[0]);
    return self.each((element) => given(element, next()));
  };
  return block ? count(block) : paired(self, name, args, () => counter(args[0]), count);
}

function withObject(self: Self, name: string, [memo, block]: unknown[]): unknown {
  const carry = (given: Block): unknown => {
    checkBlock(given);
    run(self, (element) => given(element, memo));
    return memo;
  };
  return block === undefined ? paired(self, name, [memo], () => () => memo, carry) : carry(block as Block);
}

/** Also replaces three of Enumerable's methods, so that the block's results reach the method behind the Enumerator. */
export const stepping: Table<Stepping<unknown>> & Record<string, Method> = {
  each(this: Self, ...args: [Block]) {
    return args.length > 0 ? run(this, args[0]) : this;
  },
  withIndex(this: Self, ...args: unknown[]) {
    return withIndex(this, "withIndex", args);
  },
  eachWithIndex(this: Self, ...args: unknown[]) {
    return withIndex(this, "eachWithIndex", args);
  },
  withObject(this: Self, ...args: unknown[]) {
    return withObject(this, "withObject", args);
  },
  eachWithObject(this: Self, ...args: unknown[]) {
    return withObject(this, "eachWithObject", args);
  },
};
