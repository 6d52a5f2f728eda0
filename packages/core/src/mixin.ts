import { define } from "@ruby-collections/kernel/internal";

export type Source = Iterable<unknown>;
export type Block = (...args: unknown[]) => unknown;
export type Method = (this: never, ...args: never[]) => unknown;

/**
 * One implementation for each method an interface declares. The interface holds the types users see, and the algorithm
 * checks the arguments. Each method is a function of its own: the engine cannot inline through a shared wrapper.
 */
export type Table<Methods, Receiver> = Record<keyof Methods, (this: Receiver, ...args: never[]) => unknown>;

// The polyfill copies exactly the methods that carry this mark.
const PORTABLE = Symbol.for("ruby-collections.portable");

/** Adds families of methods to a class, marked for the main polyfill, or for `/polyfill/set`. Those are closed to new names. */
export function mixin(type: { prototype: object }, ...tables: Record<string, Method>[]): void {
  mixinFor(true, type, ...tables);
}

/** Adds families of methods to a class. Only the polyfill entry that asks for `mark` copies them onto the natives. */
export function mixinFor(mark: string | true, type: { prototype: object }, ...tables: Record<string, Method>[]): void {
  for (const table of tables) {
    for (const method of Object.values(table)) Object.defineProperty(method, PORTABLE, { value: mark });
    define(type.prototype, table);
  }
}

/**
 * Names a getter for a native copy of a hash or a set, which `toJSON` reads. To draw a diff, Jest clones what the
 * getters give into an ordinary object, and calls `toJSON` on that. It has no entries of its own.
 */
export const NATIVE_COPY = Symbol();
