// Leaving is how a consumer that has gone, or `takeUntil`, gets out of a wait for a source that may stay quiet.
import type { Owner } from "./owner.js";
import { type Awaitable, isThenable, type Reader } from "./reader.js";
import { nextTurn } from "./timers.js";

/** What a read fails with when it is given up. It is no end, so no step takes what it has for the whole. */
export const LEFT: unique symbol = Symbol();

/** Asks an owner's source for its next element, unless the pass is leaving it. */
export function read(owner: Owner, source: Reader): Awaitable<IteratorResult<unknown>> {
  if (owner.leaving && (owner.mayStayQuiet || owner.leaving === "every source")) throw LEFT;
  owner.progress = "being read";
  const step = source.next();
  return owner.canBeLeft && owner.mayStayQuiet && isThenable(step) ? unlessLeft(owner, step) : step;
}

function unlessLeft(owner: Owner, step: PromiseLike<IteratorResult<unknown>>): Promise<IteratorResult<unknown>> {
  return new Promise((resolve, reject) => {
    let state: "waiting" | "answered" | "given up" = "waiting";

    // An element that is on its way has a turn in which to arrive, both before the source is closed and after.
    async function giveUp(): Promise<void> {
      await owner.caughtUp?.();
      await nextTurn();
      if (state === "answered") return;
      state = "given up";
      owner.letGo();
      await nextTurn();
      reject(LEFT);
    }

    // Closing makes a source end or fail, which says nothing about its data.
    step.then(
      (answer) => {
        if (state === "given up" && answer?.done) return;
        state = "answered";
        resolve(answer);
      },
      (error) => {
        if (state === "given up") return;
        state = "answered";
        reject(error);
      },
    );
    if (owner.leaving) void giveUp();
    else owner.onLeave = giveUp;
  });
}
