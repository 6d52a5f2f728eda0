// Asking the system for memory can cost more than the work done in it, so the last block is kept, up to 4 MB.
let spare: Int32Array | undefined;

/** Lends at least this many integers of working memory, holding whatever their last user left. */
export function borrowScratch(length: number): Int32Array {
  const memory = spare && length <= spare.length ? spare : new Int32Array(length);
  // The borrower may call a block that needs memory of its own.
  spare = undefined;
  return memory;
}

export function returnScratch(memory: Int32Array): void {
  if (memory.length <= 1 << 20) spare = memory;
}
