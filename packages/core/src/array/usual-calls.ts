import {
  countLoop,
  eachLoop,
  eachWithIndexLoop,
  eachWithObjectLoop,
  filterMapLoop,
  findLoop,
  flatMapLoop,
  halvesAs,
  indexLoop,
  injectLoop,
  maxByLoop,
  minByLoop,
  partitionLoop,
  rejectLoop,
  selectLoop,
  sumLoop,
  takeAs,
  uniqAs,
} from "@ruby-collections/array-ext/internal";
import { isPlainFunction, listAs, makerOf, withLength } from "@ruby-collections/kernel/internal";
import type { Block, Method } from "../mixin.js";

// On an array, each of these goes straight to a small loop, and leaves any other call to Enumerable's method of its name.
//
// A loop is fast only if the engine inlines it, with its block, into the user's function. V8 has a budget for that, and
// charges a function for all that was ever inlined into it. So the way to a loop holds nothing else. The methods are
// written out, since one that served them all would be charged for them all.

/** Enumerable's methods. The engine does not inline what it finds in a Map, so they stay out of the budget. */
const general = new Map<string, Method>();

function unusual(name: string, receiver: unknown, count: number, first: unknown, second?: unknown): unknown {
  const method = general.get(name) as Block;
  if (count < 2) return count === 0 ? method.call(receiver) : method.call(receiver, first);
  // None of them reads a third argument, but `inject` counts it.
  return method.apply(receiver, count === 2 ? [first, second] : Object.assign(Array(count), [first, second]));
}

const isUsual = (receiver: unknown, blocks: number, block: unknown): boolean =>
  blocks === 1 && Array.isArray(receiver) && isPlainFunction(block);

/** A class is a pattern. Only a function with a `prototype` can be one. */
const isNoClass = (block: Block): boolean => !("prototype" in block);

const asList = (array: unknown[], list: unknown[]): unknown[] => listAs(makerOf(array), list);
const asHalves = (array: unknown[], halves: [unknown[], unknown[]]): unknown[] => halvesAs(makerOf(array), halves);

const usualCalls: Record<string, (this: unknown[], ...args: never[]) => unknown> = {
  select(block: Block) {
    return isUsual(this, arguments.length, block)
      ? asList(this, selectLoop(this, block))
      : unusual("select", this, arguments.length, block);
  },
  findAll(block: Block) {
    return isUsual(this, arguments.length, block)
      ? asList(this, selectLoop(this, block))
      : unusual("findAll", this, arguments.length, block);
  },
  reject(block: Block) {
    return isUsual(this, arguments.length, block)
      ? asList(this, rejectLoop(this, block))
      : unusual("reject", this, arguments.length, block);
  },
  filterMap(block: Block) {
    return isUsual(this, arguments.length, block)
      ? asList(this, filterMapLoop(this, block))
      : unusual("filterMap", this, arguments.length, block);
  },
  collectConcat(block: Block) {
    return isUsual(this, arguments.length, block)
      ? flatMapLoop(makerOf(this), this, block)
      : unusual("collectConcat", this, arguments.length, block);
  },
  uniq(block: Block) {
    return uniqAs(makerOf(this), this, block);
  },
  take(count: number) {
    return takeAs(makerOf(this), this, count);
  },
  partition(block: Block) {
    return isUsual(this, arguments.length, block)
      ? asHalves(this, partitionLoop(this, block))
      : unusual("partition", this, arguments.length, block);
  },
  each(block: Block) {
    return isUsual(this, arguments.length, block)
      ? eachLoop(this, block)
      : unusual("each", this, arguments.length, block);
  },
  eachWithIndex(block: Block) {
    return isUsual(this, arguments.length, block)
      ? eachWithIndexLoop(this, block)
      : unusual("eachWithIndex", this, arguments.length, block);
  },
  count(block: Block, second: unknown) {
    return isUsual(this, arguments.length, block)
      ? countLoop(this, block)
      : unusual("count", this, arguments.length, block, second);
  },
  detect(block: Block, second: unknown) {
    return isUsual(this, arguments.length, block)
      ? findLoop(this, block)
      : unusual("detect", this, arguments.length, block, second);
  },
  minBy(block: Block, second: unknown) {
    return isUsual(this, arguments.length, block)
      ? minByLoop(this, block)
      : unusual("minBy", this, arguments.length, block, second);
  },
  maxBy(block: Block, second: unknown) {
    return isUsual(this, arguments.length, block)
      ? maxByLoop(this, block)
      : unusual("maxBy", this, arguments.length, block, second);
  },
  all(block: Block) {
    return isUsual(this, arguments.length, block) && isNoClass(block)
      ? indexLoop(this, block, "fails") < 0
      : unusual("all", this, arguments.length, block);
  },
  any(block: Block) {
    return isUsual(this, arguments.length, block) && isNoClass(block)
      ? indexLoop(this, block, "passes") >= 0
      : unusual("any", this, arguments.length, block);
  },
  none(block: Block) {
    return isUsual(this, arguments.length, block) && isNoClass(block)
      ? indexLoop(this, block, "passes") < 0
      : unusual("none", this, arguments.length, block);
  },
  sum(block: Block, second: unknown) {
    const count = arguments.length;
    const isPlain = count === 0 ? Array.isArray(this) : isUsual(this, count, block);
    return isPlain ? sumLoop(this, block) : unusual("sum", this, count, block, second);
  },
  inject(memo: unknown, block: Block) {
    return isUsual(this, arguments.length - 1, block)
      ? injectLoop(this, memo, block)
      : unusual("inject", this, arguments.length, memo, block);
  },
  eachWithObject(memo: unknown, block: Block) {
    return isUsual(this, arguments.length - 1, block)
      ? eachWithObjectLoop(this, memo, block)
      : unusual("eachWithObject", this, arguments.length, memo, block);
  },
};

/** Returns the methods above, to stand in front of those of the same names in these tables. */
export function usualCallsBefore(tables: Record<string, Method>[]): Record<string, Method> {
  for (const [name, method] of tables.flatMap(Object.entries<Method>)) {
    if (Object.hasOwn(usualCalls, name)) withLength(method.length, usualCalls[name]);
    general.set(name, method);
  }
  return usualCalls;
}
