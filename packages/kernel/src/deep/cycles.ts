import { checkDepth } from "../limits.js";
import { isObject } from "../values/kinds.js";
import type { EachPart } from "./descent.js";

// Stored data may be of any depth. Data that is made as it is read may have no end, so it is followed only this far.
const DEEPEST_COMPUTED = 10_000;

/**
 * Finds every object that can be reached, and tells whether any leads back to itself. It takes linear time, and has a
 * stack of its own.
 */
export function survey(root: object, eachPart: EachPart): { objects: Iterable<object>; cyclic: boolean } {
  const states = new Map<object, "open" | "done">();
  // A container stays on the stack, under its parts, until those are done.
  const stack = [root];
  const open: object[] = [];
  let cyclic = false;
  const reach = (part: unknown): void => {
    if (!isObject(part)) return;
    const state = states.get(part);
    if (state === undefined) stack.push(part);
    else if (state === "open") cyclic = true;
  };
  while (stack.length > 0) {
    const container = stack[stack.length - 1];
    if (states.has(container)) {
      if (open[open.length - 1] === container) open.pop();
      states.set(stack.pop()!, "done");
    } else {
      states.set(container, "open");
      if (open.push(container) > DEEPEST_COMPUTED && isComputed(container)) checkDepth(open.length);
      eachPart(container, reach);
    }
  }
  return { objects: states.keys(), cyclic };
}

/** Tells whether a getter, or a proxy's trap, supplies an object that the container holds. */
function isComputed(container: object): boolean {
  return Object.entries(container).some(
    ([key, part]) => isObject(part) && Object.getOwnPropertyDescriptor(container, key)!.value !== part,
  );
}
