import { CLAIM } from "../equality/stored-keys.js";
import { FrozenError } from "../errors.js";
import { brief } from "../inspect/inspect.js";
import { className, isMap, isStandIn } from "./kinds.js";

/**
 * Refuses to change a frozen collection. A sealed one is refused too, since a change could stop halfway.
 *
 * @example
 * checkMutable(Object.freeze([1])); // throws FrozenError: can't modify frozen Array: [1]
 */
export function checkMutable(receiver: object): void {
  // Valtio seals its Maps and Sets, which keep their entries elsewhere.
  if (Object.isExtensible(receiver) || (isStandIn(receiver) && !Object.isFrozen(receiver))) return;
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

/** Names the method by which a RubyHash or a RubySet stops its own `set`, `add`, `delete` and `clear`. */
export const LOCK: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.lock");

/** Freezes a Map or a Set, and also stops its own methods, which `Object.freeze` leaves working. */
export function freezeKeyed<C extends object>(collection: C & { [LOCK]?(): void }): C {
  if (Object.isExtensible(collection)) {
    // Shadowing them here also stops a subclass's own, before it has done anything.
    const refuse = Object.assign(() => checkMutable(collection), { [LOCK]: true });
    for (const name of ["set", "add", "delete", "clear", "getOrInsert", "getOrInsertComputed"])
      if (name in collection) Object.defineProperty(collection, name, { value: refuse });
  } else if (!isStopped(collection)) {
    if (!collection[LOCK])
      throw new TypeError(
        `this ${isMap(collection) ? "Map" : "Set"} is already sealed, so its methods cannot be stopped; call freeze in place of Object.freeze`,
      );
    collection[LOCK]();
  }
  return Object.freeze(collection);
}

/** Immer shadows the methods too. So does a Map that compares by value, though not to stop them. */
function isStopped(collection: object): boolean {
  const clear = Object.getOwnPropertyDescriptor(collection, "clear")?.value as object | undefined;
  return clear !== undefined && (LOCK in clear || !(CLAIM in collection));
}
