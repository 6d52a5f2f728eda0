import { ArgumentError } from "@ruby-collections/kernel";
import { arityError, brief, elementsOf, type Fold, type LastForms, runFold } from "@ruby-collections/kernel/internal";
import type { NonEmpty, Total } from "../types.js";
import { addValues, multiplyValues } from "./arithmetic.js";

/**
 * Combines the elements with a block, `"+"` or `"*"`. An initial value comes first. Ruby's `Enumerable#inject`.
 *
 * @remarks Adds or multiplies the elements.
 * @example
 * inject([2, 3, 4], "*"); // => 24
 * inject(["a", "b"], 0, (total, word) => total + word.length); // => 2
 */
export function inject<T>(source: Iterable<T>, operator: "+" | "*"): Total<T> | undefined;
export function inject<T>(source: NonEmpty<T>, block: (memo: T, element: T) => T): T;
/** Combines the elements with the block, starting from the first element. */
export function inject<T>(source: Iterable<T>, block: (memo: T, element: T) => T): T | undefined;
/** Adds or multiplies, starting from `initial`. */
export function inject<T, M>(source: Iterable<T>, initial: M, operator: "+" | "*"): Total<M | T>;
/** Combines the elements with the block, starting from `initial`. */
export function inject<T, M>(source: Iterable<T>, initial: M, block: (memo: M, element: T) => M): M;
export function inject<Args extends unknown[] = never>(
  ...args: LastForms<
    Args,
    [source: Iterable<unknown>, initial: unknown, how: "+" | "*" | ((memo: unknown, element: unknown) => unknown)]
  >
): unknown;
export function inject(source: Iterable<unknown>, first?: unknown, second?: unknown): unknown {
  const given = arguments.length - 1;
  if (given < 1 || given > 2) throw arityError(given, "1..2");
  // Two calls, so that the engine knows which block it has, and can inline it.
  return given === 1 ? injectFrom(source, UNSTARTED, combinerOf(first)) : injectFrom(source, first, combinerOf(second));
}

type Combine = (memo: unknown, element: unknown) => unknown;

/** Stands for the memo until the first element becomes it. */
export const UNSTARTED: unique symbol = /* @__PURE__ */ Symbol();

function injectFrom(source: Iterable<unknown>, memo: unknown, combine: Combine): unknown {
  const elements = elementsOf(source);
  return Array.isArray(elements) ? injectLoop(elements, memo, combine) : runFold(elements, injectFold(memo, combine));
}

export function injectLoop(array: unknown[], memo: unknown, combine: Combine): unknown {
  let i = 0;
  if (memo === UNSTARTED) memo = array[i++];
  for (; i < array.length; i++) memo = combine(memo, array[i]);
  return memo;
}

export function injectFold(memo: unknown, combine: Combine): Fold<unknown, unknown> {
  return {
    ask: (element) => (memo === UNSTARTED ? element : combine(memo, element)),
    visit: (_, combined) => void (memo = combined),
    result: () => (memo === UNSTARTED ? undefined : memo),
  };
}

export function combinerOf(blockOrOperator: unknown): Combine {
  return typeof blockOrOperator === "function" ? (blockOrOperator as Combine) : operation(blockOrOperator);
}

function operation(operator: unknown): Combine {
  if (operator === "+") return addValues;
  if (operator === "*") return multiplyValues;
  throw new ArgumentError(`inject takes a block, "+" or "*", not ${brief(operator)}`);
}
