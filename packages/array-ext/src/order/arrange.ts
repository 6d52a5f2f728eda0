import { order } from "@ruby-collections/kernel";

type Compare<K> = (a: K, b: K) => number;

const SURROGATE = /[\ud800-\udfff]/;

/** Tells whether JavaScript's own `>` puts these keys in Ruby's order. */
function isSimple(keys: unknown[]): boolean {
  const numeric = typeof keys[0] === "number";
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (numeric ? typeof key !== "number" || key !== key : typeof key !== "string" || SURROGATE.test(key)) return false;
  }
  return true;
}

/**
 * Returns the elements in the stable order of their keys. It is a merge sort of positions: the native sort pays for
 * a call out of the engine on every comparison, and moves `undefined` last without asking.
 */
export function arrange<T, K>(elements: T[], keys: K[], compare: Compare<K>): T[] {
  const simple = compare === order && isSimple(keys);
  const { length } = keys;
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
