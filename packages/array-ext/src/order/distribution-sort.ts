import { mergeSort, SHORT } from "./merge-sort.js";

/** All numbers other than NaN, or all strings without surrogates. */
export type SimpleKeys = number[] | string[];

const MOST_BUCKETS = 4096;
const MOST_ROUNDS = 8;

/**
 * A bucket sort, which takes few comparisons. It spreads the positions from `start` to `end` over buckets of equal
 * width, by value or by the character at `depth`, and then sorts each bucket.
 *
 * @param positions Three times as long as `keys`. The last two thirds are working memory.
 * @param rounds How often a bucket may be spread again. Keys that will not spread out are merged instead.
 */
export function distributionSort(
  keys: SimpleKeys,
  positions: Int32Array,
  start: number,
  end: number,
  depth = 0,
  rounds = MOST_ROUNDS,
): void {
  if (end - start <= SHORT || rounds === 0) return mergeSort<unknown>(keys, positions, start, end);
  const text = typeof keys[0] === "string";
  let low: number;
  let high: number;
  // Strings that share a character are told apart by a later one.
  for (; ; depth++) {
    low = Infinity;
    high = -Infinity;
    for (let i = start; i < end; i++) {
      const rank = rankOf(keys[positions[i]], depth);
      if (rank < low) low = rank;
      if (rank > high) high = rank;
    }
    if (low !== high) break;
    if (!text || low < 0) return;
  }
  const scale = Math.min(Math.min(end - start, MOST_BUCKETS) / (high - low), text ? 1 : Infinity);
  if (!(scale > 0 && scale < Infinity)) return mergeSort<unknown>(keys, positions, start, end);

  const copied = keys.length;
  const bucketed = 2 * keys.length;
  // First the size of each bucket, then where it ends, and last where it starts.
  const bounds = new Array<number>((((high - low) * scale) | 0) + 1);
  for (let bucket = 0; bucket < bounds.length; bucket++) bounds[bucket] = 0;
  for (let i = start; i < end; i++) {
    const bucket = ((rankOf(keys[positions[i]], depth) - low) * scale) | 0;
    positions[copied + i] = positions[i];
    positions[bucketed + i] = bucket;
    bounds[bucket]++;
  }
  bounds[0] += start;
  for (let bucket = 1; bucket < bounds.length; bucket++) bounds[bucket] += bounds[bucket - 1];
  for (let i = end - 1; i >= start; i--) {
    const bucket = positions[bucketed + i];
    bounds[bucket]--;
    positions[bounds[bucket]] = positions[copied + i];
  }
  for (let bucket = 0; bucket < bounds.length; bucket++) {
    const stop = bucket + 1 < bounds.length ? bounds[bucket + 1] : end;
    if (stop - bounds[bucket] > 1) distributionSort(keys, positions, bounds[bucket], stop, depth, rounds - 1);
  }
}

/** A string that has ended ranks before every character. */
function rankOf(key: number | string, depth: number): number {
  return typeof key === "number" ? key : depth < key.length ? key.charCodeAt(depth) : -1;
}
