import { KeyError } from "../errors.js";
import { isMap, isObject } from "../values/kinds.js";
import { formatKey } from "./format.js";

// Enough for any hash whose keys are typed by hand.
const MOST_SEARCHED = 10_000;

export function hintFor(nearest: string | undefined): string {
  return nearest ? `. Did you mean ${formatKey(nearest)}?` : "";
}

/** Builds `fetch`'s error. A near key shows when the error is printed, while the message stays Ruby's own. */
export function keyError(message: string, receiver: object, key: unknown): KeyError {
  const error = new KeyError(message, { key, receiver });
  const nearest = isMap(receiver) && receiver.size > MOST_SEARCHED ? undefined : nearestKey(receiver, key);
  if (nearest) error.stack = error.stack?.replace(message, () => message + hintFor(nearest));
  return nearest ? Object.assign(error, { suggestion: nearest }) : error;
}

/** Returns the key nearest to a misspelt one, if any is near. */
export function nearestKey(receiver: object, key: unknown): string | undefined {
  if (typeof key !== "string" || key.length > 64) return undefined;
  let nearest: string | undefined;
  // One edit is allowed for every three characters, so a key such as "b" does not suggest "a".
  let least = Math.floor(key.length / 3) + 1;
  for (const candidate of candidates(receiver)) {
    if (typeof candidate !== "string" || Math.abs(candidate.length - key.length) >= least) continue;
    const edits = distance(key.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

function candidates(receiver: object): Iterable<unknown> {
  const { has, keys } = receiver as Partial<Map<unknown, unknown>>;
  if (ArrayBuffer.isView(receiver)) return [];
  const listed: unknown = typeof has === "function" && typeof keys === "function" && keys.call(receiver);
  return isObject(listed) && Symbol.iterator in listed ? (listed as Iterable<unknown>) : Object.keys(receiver);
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
