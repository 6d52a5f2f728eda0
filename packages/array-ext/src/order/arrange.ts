import { order } from "@ruby-collections/kernel";
import { withScratch } from "../scratch.js";
import { simpleType } from "../simple-type.js";
import { deal } from "./deal.js";
import { type Compare, merge } from "./merge.js";

// JavaScript puts these before U+E000, and Ruby after.
const SURROGATE = /[\ud800-\udfff]/;

/**
 * Returns the elements in the stable order of their keys. It sorts their positions itself: the native sort pays for
 * a call out of the engine on every comparison, and moves `undefined` last without asking.
 */
export function arrange<T, K>(elements: T[], keys: K[], compare: Compare<K>): T[] {
  const { length } = keys;
  const type = compare === order && simpleType([keys]);
  const simple = type === "number" || (type && !keys.some((key) => SURROGATE.test(key as string)));
  return withScratch(3 * length, (positions) => {
    for (let i = 0; i < length; i++) positions[i] = i;
    if (simple) deal(keys as number[], positions, 0, length, 0, 8);
    else merge(keys, positions, 0, length, compare);
    return elements.map((_, i) => elements[positions[i]]);
  });
}
