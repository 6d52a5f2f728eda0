export type Compare<K> = (a: K, b: K) => number;

/** Up to this many are sorted by insertion. */
export const SHORT = 12;

/**
 * Merge-sorts the positions from `start` to `end` by their keys. What lies past `keys.length` is working memory.
 *
 * @param compare Left out where JavaScript's own `>` gives Ruby's order.
 */
export function merge<K>(keys: K[], positions: Int32Array, start: number, end: number, compare?: Compare<K>): void {
  if (end - start <= SHORT) {
    for (let i = start + 1; i < end; i++) {
      const position = positions[i];
      let at = i;
      for (; at > start && follows(keys[positions[at - 1]], keys[position], compare); at--)
        positions[at] = positions[at - 1];
      positions[at] = position;
    }
    return;
  }
  let right = (start + end) >> 1;
  merge(keys, positions, start, right, compare);
  merge(keys, positions, right, end, compare);
  // Halves that are in order already need one comparison, so sorted input takes little time.
  if (!follows(keys[positions[right - 1]], keys[positions[right]], compare)) return;
  let left = keys.length;
  positions.copyWithin(left, start, right);
  while (start < right)
    positions[start++] =
      positions[right < end && follows(keys[positions[left]], keys[positions[right]], compare) ? right++ : left++];
}

function follows<K>(a: K, b: K, compare: Compare<K> | undefined): boolean {
  return compare ? compare(a, b) > 0 : a > b;
}
