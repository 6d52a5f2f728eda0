import { BareArray } from "./array.js";

// A Ruby range is frozen, and ours gives a subclass of Array.
export class BareRange {
  constructor(begin, end) {
    this.begin = begin;
    this.end = end;
    Object.freeze(this);
  }

  each(block) {
    for (let n = this.begin, { end } = this; n <= end; n++) block(n);
  }

  toA() {
    const { begin } = this;
    const result = new BareArray(this.end - begin + 1);
    for (let i = 0; i < result.length; i++) result[i] = begin + i;
    return result;
  }
}
