import lz from "lz-string";

const PREFIX = "#code=";

export const toHash = (code) => PREFIX + lz.compressToEncodedURIComponent(code);

/** Returns the code in a link, or `undefined` if it has none that can be read. */
export function fromHash(hash) {
  try {
    return (hash.startsWith(PREFIX) && lz.decompressFromEncodedURIComponent(hash.slice(PREFIX.length))) || undefined;
  } catch {
    return undefined;
  }
}
