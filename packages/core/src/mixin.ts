import { define, isNumeric } from "@ruby-collections/kernel";
import { dict, list, lists } from "./results.js";

export type Method = (this: never, ...args: never[]) => unknown;
type Algorithm = (receiver: never, ...args: never) => unknown;
type Call = (this: object, ...args: unknown[]) => unknown;

/** One implementation for each method an interface declares. The interface holds the types users see. */
export type Table<Methods> = Record<keyof Methods, Method>;

// The polyfill copies exactly the methods that carry this mark.
const PORTABLE = Symbol.for("ruby-collections.portable");

/** Gives each method its name, so that stack traces and Enumerators can show it. */
export function named(table: Record<string, Method>): Record<string, Method> {
  for (const [name, method] of Object.entries(table)) Object.defineProperty(method, "name", { value: name });
  return table;
}

/** Adds families of Ruby methods to a class, marked for the polyfill. */
export function mixin(type: { prototype: object }, ...tables: Record<string, Method>[]): void {
  for (const table of tables) {
    for (const method of Object.values(table)) Object.defineProperty(method, PORTABLE, { value: true });
    define(type.prototype, named(table));
  }
}

/** Makes a method of a function whose result needs no wrapping. */
export function value(algorithm: Algorithm): Call {
  return function (...args) {
    return algorithm(this as never, ...(args as never));
  };
}

function wrapping(wrap: (receiver: object, result: never) => unknown): (algorithm: Algorithm) => Call {
  return (algorithm) =>
    function (...args) {
      return wrap(this, algorithm(this as never, ...(args as never)) as never);
    };
}

/** Makes a method of a function that returns a new array. */
export const array = wrapping(list);

/** Makes a method of a function that returns a new array of new arrays. */
export const arrays = wrapping(lists);

/** Makes a method of a function that returns a new Map. */
export const hash = wrapping(dict);

/** For `first`, `min` and the like: an array when given a count, and otherwise an element, which must stay as it is. */
export function counted(algorithm: Algorithm): Call {
  return function (...args) {
    const result = algorithm(this as never, ...(args as never));
    return isNumeric(args[0]) ? list(this, result) : result;
  };
}

/** For `zip` and `product`: returns the rows, or passes each to a trailing block. */
export function rows(algorithm: Algorithm): Call {
  return function (...args) {
    const block = args[args.length - 1];
    if (typeof block === "function") args[args.length - 1] = (row: unknown) => block(list(this, row));
    return lists(this, algorithm(this as never, ...(args as never)));
  };
}
