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
