import { define } from "@ruby-collections/kernel/internal";

export type Source = Iterable<unknown>;
export type Block = (...args: unknown[]) => unknown;
export type Method = (this: never, ...args: never[]) => unknown;

/**
 * One implementation for each method an interface declares. The interface holds the types users see, and the algorithm
 * checks the arguments.
 */
export type Table<Methods, Receiver> = Record<keyof Methods, (this: Receiver, ...args: never[]) => unknown>;

/** Adds families of methods to a class. */
export function mixin(type: { prototype: object }, ...tables: Record<PropertyKey, Method>[]): void {
  for (const table of tables) define(type.prototype, table);
}

/**
 * Names a getter for a native copy of a hash or a set, which `toJSON` reads. To draw a diff, Jest clones what the
 * getters give into an ordinary object, and calls `toJSON` on that. It has no entries of its own.
 */
export const NATIVE_COPY = Symbol();
