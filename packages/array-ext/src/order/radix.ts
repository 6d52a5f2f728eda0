import { scratch } from "../scratch.js";

/**
 * Returns the elements in the stable order of their keys, none of which may be NaN. It deals positions into 256 piles,
 * once for each byte of the keys, and so makes no comparisons.
 */
export function radixSort<T>(elements: T[], keys: number[]): T[] {
  const { length } = keys;
  const memory = scratch(16 * length + 1024);
  const bits = new DataView(memory);
  let from = new Int32Array(memory, 8 * length, length);
  let to = new Int32Array(memory, 12 * length, length);
  const piles = new Int32Array(memory, 16 * length, 256);

  for (let i = 0; i < length; i++) {
    // With the sign bit set, and every bit flipped for a negative key, the bytes compare as the keys do.
    bits.setFloat64(8 * i, -Math.abs(keys[i]));
    if (keys[i] < 0) for (let at = 8 * i; at < 8 * i + 8; at += 4) bits.setInt32(at, ~bits.getInt32(at));
    from[i] = i;
  }

  for (let byte = 7; byte >= 0; byte--) {
    piles.fill(0);
    for (let i = 0; i < length; i++) piles[bits.getUint8(8 * i + byte)]++;
    if (piles.includes(length)) continue;
    for (let pile = 1; pile < 256; pile++) piles[pile] += piles[pile - 1];
    for (let i = length - 1; i >= 0; i--) to[--piles[bits.getUint8(8 * from[i] + byte)]] = from[i];
    [from, to] = [to, from];
  }
  return elements.map((_, i) => elements[from[i]]);
}
