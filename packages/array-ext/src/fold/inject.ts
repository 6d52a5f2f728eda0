import { ArgumentError, arityError, brief, popBlock, walk } from "@ruby-collections/kernel";
import type { Total } from "../types.js";
import { addValues, multiplyValues } from "./arithmetic.js";

/**
 * Combines the elements with a block, `"+"` or `"*"`. An initial value comes first. Ruby's `Enumerable#inject`.
 *
 * @example
 * inject([2, 3, 4], "*"); // => 24
 * inject(["a", "b"], 0, (total, word) => total + word.length); // => 2
 */
export function inject<T>(source: Iterable<T>, block: (memo: T, element: T) => T): T | undefined;
export function inject<T>(source: Iterable<T>, operator: "+" | "*"): Total<T> | undefined;
export function inject<T, M>(source: Iterable<T>, initial: M, block: (memo: M, element: T) => M): M;
export function inject<T, M>(source: Iterable<T>, initial: M, operator: "+" | "*"): Total<M | T>;
export function inject(source: Iterable<unknown>, ...args: unknown[]): unknown {
  if (args.length === 0 || args.length > 2) throw arityError(args.length, "1..2");
  const combine = popBlock(args) ?? operation(args.pop());
  let started = args.length > 0;
  let memo = args[0];
  walk(source, (element) => {
    memo = started ? combine(memo, element) : element;
    started = true;
  });
  return memo;
}

function operation(operator: unknown): (a: unknown, b: unknown) => unknown {
  if (operator === "+") return addValues;
  if (operator === "*") return multiplyValues;
  throw new ArgumentError(`inject takes a block, "+" or "*", not ${brief(operator)}`);
}
