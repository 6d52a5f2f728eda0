import { FrozenError } from "../errors.js";
import { brief } from "../inspect/inspect.js";
import { className } from "./kinds.js";

/**
 * Refuses to change a frozen collection. A sealed one is refused too, since a change could stop halfway.
 *
 * @example
 * checkMutable(Object.freeze([1])); // throws FrozenError: can't modify frozen Array: [1]
 */
export function checkMutable(receiver: object): void {
  if (Object.isExtensible(receiver)) return;
  throw new FrozenError(`can't modify frozen ${className(receiver)}: ${brief(receiver, 200)}`);
}

/**
 * Runs an edit that calls a block, which may freeze the receiver before the edit is done.
 *
 * @example
 * const row = [1];
 * whileMutable(row, () => row.push(Object.freeze(row).length)); // throws FrozenError: can't modify frozen Array: [1]
 */
export function whileMutable<R>(receiver: object, change: () => R): R {
  checkMutable(receiver);
  try {
    return change();
  } catch (error) {
    if (error instanceof TypeError) checkMutable(receiver);
    throw error;
  }
}

/** Freezes a Map or a Set, and also stops its own methods, which `Object.freeze` leaves working. */
export function freezeKeyed<C extends object>(collection: C): C {
  if (Object.isExtensible(collection)) {
    // Shadowing them here keeps a check out of every `set` and `add` on every other collection.
    for (const name of ["set", "add", "delete", "clear", "getOrInsert", "getOrInsertComputed"]) {
      if (name in collection) Object.defineProperty(collection, name, { value: () => checkMutable(collection) });
    }
  }
  return Object.freeze(collection);
}
