// What every source in the table gives, and how a source is described.

export const ALL = Array.from({ length: 100 }, (_, n) => `row ${n}\n`);

/** What a quiet source gives before it goes quiet. */
export const FEW = ALL.slice(0, 3);

export const rowsOf = (isQuiet: boolean) => (isQuiet ? FEW : ALL);

/** What is needed to open one kind of source any number of times, in one test. */
export interface Rig {
  /** Gives a source, or a Promise of one. */
  open(): unknown;
  /** Names whatever is still held: descriptors, listeners, cursors and connections. */
  leftovers(): unknown[] | Promise<unknown[]>;
  /** Makes the quiet sources fail. */
  fail(): unknown;
  /** Answers the reads that are waiting, for a source that cannot close in the middle of one. */
  wake?(): unknown;
  /** Its `return` waits for its `next`, so leaving does too. */
  isGenerator?: boolean;
}

export type Kind = (isQuiet: boolean) => Rig | Promise<Rig>;
