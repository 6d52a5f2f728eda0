// Asking the system for memory can cost more than the work done in it, so the last block is kept, up to 4 MB.
let spare: Int32Array | undefined;

/** Lends `work` at least this many integers of working memory, holding whatever their last user left. */
export function withScratch<R>(length: number, work: (memory: Int32Array) => R): R {
  const memory = spare && length <= spare.length ? spare : new Int32Array(length);
  // The work may call a block that needs memory of its own.
  spare = undefined;
  const result = work(memory);
  if (length <= 1 << 20) spare = memory;
  return result;
}
