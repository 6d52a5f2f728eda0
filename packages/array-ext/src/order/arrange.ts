import { order } from "@ruby-collections/kernel";
import { simpleType } from "../simple-type.js";
import { radixSort } from "./radix.js";

type Compare<K> = (a: K, b: K) => number;

// From this many numbers on, dealing them is quicker than comparing them.
const MANY = 64;

// JavaScript puts these before U+E000, and Ruby after.
const SURROGATE = /[\ud800-\udfff]/;

/**
 * Returns the elements in the stable order of their keys. It is a merge sort of positions: the native sort pays for
 * a call out of the engine on every comparison, and moves `undefined` last without asking.
 */
export function arrange<T, K>(elements: T[], keys: K[], compare: Compare<K>): T[] {
  const type = compare === order && simpleType([keys]);
  const { length } = keys;
  if (type === "number" && length >= MANY) return radixSort(elements, keys as number[]);
  const simple = type === "number" || (type && !keys.some((key) => SURROGATE.test(key as string)));
  let from = new Array<number>(length);
  let to = new Array<number>(length);
  for (let i = 0; i < length; i++) from[i] = i;

  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      let left = start;
      let right = middle;
      let next = start;
      // Two runs that are in order already need one comparison, so sorted input takes little time.
      if (width < 8 || (right < end && compare(keys[from[right - 1]], keys[from[right]]) > 0)) {
        while (left < middle && right < end) {
          const a = keys[from[left]];
          const b = keys[from[right]];
          to[next++] = (simple ? a > b : compare(a, b) > 0) ? from[right++] : from[left++];
        }
      }
      while (left < middle) to[next++] = from[left++];
      while (right < end) to[next++] = from[right++];
    }
    const merged = to;
    to = from;
    from = merged;
  }
  return from.map((position) => elements[position]);
}
