import { each } from "@ruby-collections/array-ext";
import { checkBlock, popBlock, sizeOf, toInteger } from "@ruby-collections/kernel";
import type { Method, Table } from "../mixin.js";
import type { Finished, IsLazy, Steps } from "../result-types.js";
import { enumFor, mapped, type Source } from "./enum-for.js";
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

/** Through an Enumerator's own `each`, so that the block's results reach the method behind it. */
function run(source: Source, block: Block): unknown {
  return PLAN in source ? (source as Self).each(block) : each(source, block);
}

export function counter(offset: unknown): () => number {
  let index = toInteger(offset ?? 0);
  return () => index++;
}

/** Passes a second value with each element. Without a block, its Enumerator yields the two as a pair. */
function paired(
  source: Source,
  name: string,
  args: unknown[],
  rest: unknown[],
  second: () => () => unknown,
  finish = (result: unknown) => result,
): unknown {
  const pass = (block: Block): unknown => {
    checkBlock(block);
    const next = second();
    return finish(run(source, (element) => block(element, next())));
  };
  if (rest.length > 0) return pass(rest[0] as Block);
  return enumFor(source, name, args, {
    iterate() {
      const next = second();
      return mapped(source, (element) => [element, next()]);
    },
    run: (block) => pass((element, other) => block([element, other])),
    size: () => sizeOf(source),
  });
}

export function withIndex(source: Source, name: string, offset: unknown[], block: unknown[]): unknown {
  return paired(source, name, offset, block, () => counter(offset[0]));
}

export function withObject(source: Source, name: string, memo: unknown, block: unknown[]): unknown {
  return paired(
    source,
    name,
    [memo],
    block,
    () => () => memo,
    () => memo,
  );
}

export const stepping: Table<Stepping<unknown>> & Record<string, Method> = {
  each(this: Self, ...args: Block[]) {
    if (args.length === 0) return this;
    checkBlock(args[0]);
    const plan = this[PLAN];
    return plan.run ? plan.run(args[0]) : each(this, args[0]);
  },
  withIndex(this: Self, ...args: unknown[]) {
    const block = popBlock(args);
    return withIndex(this, "withIndex", args, block ? [block] : []);
  },
  withObject(this: Self, memo: unknown, ...block: unknown[]) {
    return withObject(this, "withObject", memo, block);
  },
};
