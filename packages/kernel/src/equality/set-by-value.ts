import { define } from "../values/define.js";
import { defineLookups } from "./by-value.js";
import { type Operand, operandOf, SET_OPERATIONS } from "./set-algebra.js";
import { CLAIM, type Keyed, needsLookup } from "./stored-keys.js";

// What by-value.ts does for the native Maps that we build, this does for the native Sets.

/** Adds to a Set that we are building. */
export function addByValue<T>(set: Set<T>, element: T): void {
  Set.prototype.add.call(set, needsLookup(element) ? (makeSetByValue(set) as Keyed<T>)[CLAIM]!(element) : element);
}

/** Ends the building of a Set. If it is empty, nothing says that its elements will be primitives. */
export function finishSet<T>(set: Set<T>): Set<T> {
  return set.size === 0 ? makeSetByValue(set) : set;
}

/** Makes a Set compare by value, unless it has its own way already. Any elements in it must be primitives. */
export function makeSetByValue<T>(set: Set<T>): Set<T> {
  if (!(set as Keyed)[CLAIM]) defineSetMethods(set);
  return set;
}

function defineSetMethods(set: Set<unknown>): void {
  const keys = defineLookups(set, Set.prototype.has);
  define(set, { add: (element: unknown) => Set.prototype.add.call(set, keys.claim(element)) });
  // Where the engine has ES2025's methods, they would bypass `has` and `add`.
  for (const [name, operation] of Object.entries(SET_OPERATIONS)) {
    const native = set[name as never] as ((other: unknown) => unknown) | undefined;
    if (!native) continue;
    const byValue = (operand: Operand): unknown => operation(set, operand, () => makeSetByValue(new Set()));
    define(set, {
      [name](other: unknown) {
        const operand = operandOf(other);
        // What is not a set gets the engine's own error.
        return operand ? byValue(operand) : native.call(set, other);
      },
    });
  }
}
