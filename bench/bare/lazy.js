import { BareArray } from "./array.js";

const SKIP = Symbol();

// One object for each stage. It knows only `select` and `map`, and can only give its first elements.
export class BareLazy {
  constructor(array, previous, block, selects) {
    this.array = array;
    this.previous = previous;
    this.block = block;
    this.selects = selects;
  }

  select(block) {
    return new BareLazy(this.array, this, block, true);
  }

  map(block) {
    return new BareLazy(this.array, this, block, false);
  }

  pass(element) {
    if (!this.previous) return element;
    const value = this.previous.pass(element);
    if (value === SKIP) return SKIP;
    const result = this.block(value);
    return this.selects ? (result ? value : SKIP) : result;
  }

  first(count) {
    const result = new BareArray(count);
    let found = 0;
    for (let i = 0; found < count && i < this.array.length; i++) {
      const value = this.pass(this.array[i]);
      if (value !== SKIP) result[found++] = value;
    }
    if (found < count) result.length = found;
    return result;
  }
}
