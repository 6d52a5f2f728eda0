import { hashNumber } from "@ruby-collections/kernel/internal";
import { borrowScratch, returnScratch } from "../scratch.js";

/** A set of numbers other than NaN, in borrowed memory. It is open-addressed, and has its full size from the start. */
export class NumberSet {
  declare readonly memory: Int32Array;
  /** NaN marks an empty slot. */
  declare readonly slots: Float64Array;

  constructor(capacity: number) {
    const size = 2 << (32 - Math.clz32(capacity));
    this.memory = borrowScratch(2 * size);
    this.slots = new Float64Array(this.memory.buffer, 0, size).fill(NaN);
  }

  /** Tells whether the number was new. */
  add(number: unknown): boolean {
    const at = slotOf(this.slots, number as number);
    if (this.slots[at] === number) return false;
    this.slots[at] = number as number;
    return true;
  }

  has(value: unknown): boolean {
    return typeof value === "number" && this.slots[slotOf(this.slots, value)] === value;
  }

  release(): void {
    returnScratch(this.memory);
  }
}

function slotOf(slots: Float64Array, number: number): number {
  const mask = slots.length - 1;
  let at = hashNumber(number) & mask;
  while (slots[at] !== number && !Number.isNaN(slots[at])) at = (at + 1) & mask;
  return at;
}
