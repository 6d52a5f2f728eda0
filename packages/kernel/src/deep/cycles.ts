import { isObject } from "../values/kinds.js";
import type { EachPart } from "./descent.js";

/** Tells whether any container leads back to itself. It takes linear time, and has a stack of its own, so any depth will do. */
export function hasCycle(root: object, eachPart: EachPart): boolean {
  const states = new Map<object, "open" | "done">();
  // A container stays on the stack, under its parts, until those are done.
  const stack = [root];
  let found = false;
  const reach = (part: unknown): void => {
    if (!isObject(part)) return;
    const state = states.get(part);
    if (state === undefined) stack.push(part);
    else if (state === "open") found = true;
  };
  while (stack.length > 0 && !found) {
    const container = stack[stack.length - 1];
    if (states.has(container)) {
      states.set(stack.pop()!, "done");
    } else {
      states.set(container, "open");
      eachPart(container, reach);
    }
  }
  return found;
}
