import { merge, SHORT } from "./merge.js";

/**
 * Sorts the positions from `start` to `end` by keys that are all numbers or all strings. It deals them into piles of
 * equal width, by value or by the character at `depth`, and then sorts each pile. That takes few comparisons.
 *
 * @param rounds How often a pile may be dealt again. Keys that will not spread out are merged instead.
 */
export function deal(
  keys: number[] | string[],
  positions: Int32Array,
  start: number,
  end: number,
  depth: number,
  rounds: number,
): void {
  const { length } = keys;
  const text = typeof keys[0] === "string";
  const count = Math.min(end - start, 4096);
  for (; count > SHORT && rounds > 0; depth++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = start; i < end; i++) {
      const value = valueOf(keys[positions[i]], depth);
      if (value < low) low = value;
      if (value > high) high = value;
    }
    if (low === high) {
      if (text && low >= 0) continue;
      return;
    }
    const scale = Math.min(count / (high - low), text ? 1 : Infinity);
    if (!(scale > 0 && scale < Infinity)) break;

    // The second part of `positions` takes a copy of the first, and the third, the pile of each.
    const piles = new Array<number>((((high - low) * scale) | 0) + 1).fill(0);
    for (let i = start; i < end; i++) {
      const key = keys[(positions[length + i] = positions[i])];
      piles[(positions[2 * length + i] = ((valueOf(key, depth) - low) * scale) | 0)]++;
    }
    for (let pile = 0, total = start; pile < piles.length; pile++) piles[pile] = total += piles[pile];
    for (let i = end; i-- > start;) positions[--piles[positions[2 * length + i]]] = positions[length + i];
    for (let pile = piles.length; pile-- > 0; end = piles[pile])
      if (end - piles[pile] > 1) deal(keys, positions, piles[pile], end, depth, rounds - 1);
    return;
  }
  merge<unknown>(keys, positions, start, end);
}

function valueOf(key: number | string, depth: number): number {
  return typeof key === "number" ? key : depth < key.length ? key.charCodeAt(depth) : -1;
}
