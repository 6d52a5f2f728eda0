import { inspect } from "@ruby-collections/kernel";

export type Block = (...args: unknown[]) => unknown;

/** All that an Enumerator knows. It is plain data, not `#private`, so that an Enumerator works behind a proxy. */
export interface Plan<T = unknown> {
  /** Starts a fresh pass over the elements. */
  iterate: () => Iterator<T>;
  /** Runs the method that made the Enumerator, with a block. Without it, the block just gets the elements. */
  run?: (block: Block) => unknown;
  size?: () => number | undefined;
  /** Whether the elements may end before `size` says. */
  mayStop?: boolean;
  /** What `inspect` shows after the class. */
  label?: () => string;
  className?: string;
  /** The pass that `next` reads, and the step that `peek` has taken from it. */
  external?: Iterator<T>;
  peeked?: IteratorResult<T>;
}

export const PLAN = Symbol();

/** Turns `mapBang` into `map!`, and `rbFindIndex` into `find_index`. */
function rubyName(method: string): string {
  return method.replace(/Bang$/, "!").replace(/[A-Z]/g, "_$&").replace(/^rb_/, "").toLowerCase();
}

/** Writes a call as Ruby shows it in an Enumerator: `[1, 2]:each_slice(2)`. */
export function labelOf(receiver: unknown, method: string, args: unknown[]): string {
  return `${inspect(receiver)}:${rubyName(method)}${args.length > 0 ? `(${args.map(inspect).join(", ")})` : ""}`;
}
