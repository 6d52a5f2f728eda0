import { define } from "@ruby-collections/kernel/internal";
import type { HasMaker } from "./results.js";

export type Source = Iterable<unknown>;
export type Block = (...args: unknown[]) => unknown;
export type Method = (this: never, ...args: never[]) => unknown;

/**
 * One implementation for each method an interface declares. The interface holds the types users see, and the algorithm
 * checks the arguments. Each method is a function of its own: the engine cannot inline through a shared wrapper.
 */
export type Table<Methods, Receiver> = Record<keyof Methods, (this: Receiver & HasMaker, ...args: never[]) => unknown>;

// The polyfill copies exactly the methods that carry this mark.
const PORTABLE = Symbol.for("ruby-collections.portable");

/** Adds families of Ruby methods to a class, marked for the polyfill. */
export function mixin(type: { prototype: object }, ...tables: Record<string, Method>[]): void {
  for (const table of tables) {
    for (const method of Object.values(table)) Object.defineProperty(method, PORTABLE, { value: true });
    define(type.prototype, table);
  }
}
