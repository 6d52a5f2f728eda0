import { LEFT } from "./leaving.js";
import { type Open, Owner } from "./owner.js";
import { Pace } from "./pace.js";
import { END, isThenable, type Reader } from "./reader.js";
import { onAbort, type Signal } from "./signal.js";

/** Leaves its source when a signal is aborted, and then ends as if the source had. */
export function until(parent: Owner, open: Open, signal: Signal): Reader {
  const owner = new Owner(parent);
  owner.canBeLeft = true;
  owner.pace ??= new Pace();
  if (!owner.closed) owner.afterwards = onAbort(signal, () => owner.leave("every source"));
  const source = open(owner);

  function endIfLeft(error: unknown): IteratorResult<unknown> {
    if (error === LEFT && signal.aborted) return END;
    throw error;
  }

  return {
    next() {
      if (signal.aborted) return END;
      const step = source.next();
      return isThenable(step) ? step.then(undefined, endIfLeft) : step;
    },
  };
}
