export type Compare<K = unknown> = (a: K, b: K) => number;

/** Up to this many are sorted by insertion. */
export const SHORT = 12;

/**
 * Merge-sorts the positions from `start` to `end` by their keys. What lies past `keys.length` is working memory.
 *
 * @param compare Left out where JavaScript's own `>` gives Ruby's order.
 */
export function mergeSort<K>(keys: K[], positions: Int32Array, start: number, end: number, compare?: Compare<K>): void {
  if (end - start <= SHORT) return insertionSort(keys, positions, start, end, compare);
  const middle = (start + end) >> 1;
  mergeSort(keys, positions, start, middle, compare);
  mergeSort(keys, positions, middle, end, compare);
  // Halves that are in order already need one comparison, so sorted input takes little time.
  if (!follows(keys[positions[middle - 1]], keys[positions[middle]], compare)) return;
  let left = keys.length;
  let right = middle;
  for (let i = start; i < middle; i++) positions[left + i - start] = positions[i];
  // Once the left half is used up, the rest of the right is in place.
  for (let at = start; at < right; at++) {
    const fromRight = right < end && follows(keys[positions[left]], keys[positions[right]], compare);
    positions[at] = fromRight ? positions[right++] : positions[left++];
  }
}

function insertionSort<K>(keys: K[], positions: Int32Array, start: number, end: number, compare?: Compare<K>): void {
  for (let i = start + 1; i < end; i++) {
    const position = positions[i];
    const key = keys[position];
    let at = i;
    for (; at > start && follows(keys[positions[at - 1]], key, compare); at--) positions[at] = positions[at - 1];
    positions[at] = position;
  }
}

function follows<K>(a: K, b: K, compare: Compare<K> | undefined): boolean {
  if (compare) return compare(a, b) > 0;
  // A `>` for each type: one that has seen both is several times slower.
  return typeof a === "number" ? a > (b as number) : a > b;
}
