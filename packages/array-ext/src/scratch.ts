// Asking the system for memory can cost more than the work done in it, so the last block is kept, up to 4 MB.
let spare: ArrayBuffer | undefined;

/** Returns working memory of at least this size, holding whatever its last user left. It is shared: call no block while using it. */
export function scratch(bytes: number): ArrayBuffer {
  const memory = spare && bytes <= spare.byteLength ? spare : new ArrayBuffer(bytes);
  if (bytes <= 1 << 22) spare = memory;
  return memory;
}
