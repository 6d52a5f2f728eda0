import { hashNumber } from "@ruby-collections/kernel";
import { withScratch } from "../scratch.js";

type Lists = (readonly number[])[];

/**
 * The set operations for numbers other than NaN, in a table of the right size from the start. It returns the numbers of
 * `sources` that are among the `known` when `wanted` is true, and otherwise those that are not. With `learn`, each
 * becomes known once it has been seen.
 *
 * @param room How many numbers may become known.
 */
export function siftNumbers(sources: Lists, known: Lists, room: number, wanted: boolean, learn: boolean): number[] {
  const size = 2 << (32 - Math.clz32(room));
  return withScratch(2 * size, (memory) => {
    // NaN marks an empty slot.
    const slots = new Float64Array(memory.buffer, 0, size).fill(NaN);
    for (const list of known) for (let i = 0; i < list.length; i++) slots[slotOf(slots, list[i])] = list[i];

    const kept = new Array<number>(learn ? room : sources[0].length);
    let count = 0;
    for (const list of sources) {
      for (let i = 0; i < list.length; i++) {
        const number = list[i];
        const at = slotOf(slots, number);
        if ((slots[at] === number) === wanted) kept[count++] = number;
        if (learn) slots[at] = number;
      }
    }
    kept.length = count;
    return kept;
  });
}

function slotOf(slots: Float64Array, number: number): number {
  const mask = slots.length - 1;
  let at = hashNumber(number) & mask;
  while (slots[at] !== number && slots[at] === slots[at]) at = (at + 1) & mask;
  return at;
}
