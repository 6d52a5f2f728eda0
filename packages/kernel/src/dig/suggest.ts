import { isMap } from "../values/kinds.js";
import { formatKey } from "./format.js";

/** Returns a sentence that names the key nearest to a misspelt one, or `""` when none is near. */
export function suggest(receiver: object, key: unknown): string {
  if (typeof key !== "string" || key.length > 64) return "";
  let nearest: string | undefined;
  // One edit is allowed for every three characters, so a key such as "b" does not suggest "a".
  let least = Math.floor(key.length / 3) + 1;
  for (const candidate of isMap(receiver) ? receiver.keys() : Object.keys(receiver)) {
    if (typeof candidate !== "string" || Math.abs(candidate.length - key.length) >= least) continue;
    const edits = distance(key.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest ? `. Did you mean ${formatKey(nearest)}?` : "";
}

/** Counts insertions, deletions, substitutions and swaps of neighbours. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row: number[] = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] : j + i;
      row[j] = i ? Math.min(swap, row[j - 1], rows[i - 1][j], rows[i - 1][j - 1] - +(a[i - 1] === b[j - 1])) + 1 : j;
    }
  }
  return rows[a.length][b.length];
}
