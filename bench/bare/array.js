// A subclass of Array with the least code that runs the benchmark. It knows nothing of holes, `thisArg` or species.

function copy(target, at, source, from, count) {
  const end = from + count;
  while (from + 3 < end) {
    const a = source[from++];
    const b = source[from++];
    const c = source[from++];
    const d = source[from++];
    target[at++] = a;
    target[at++] = b;
    target[at++] = c;
    target[at++] = d;
  }
  while (from < end) target[at++] = source[from++];
  return target;
}

export class BareArray extends Array {
  static from(array) {
    return copy(new BareArray(array.length), 0, array, 0, array.length);
  }

  map(callback) {
    const result = new BareArray(this.length);
    for (let i = 0; i < result.length; i++) result[i] = callback(this[i]);
    return result;
  }

  filter(callback) {
    const result = new BareArray();
    for (let i = 0, kept = 0; i < this.length; i++) if (callback(this[i])) result[kept++] = this[i];
    return result;
  }

  slice(from, end) {
    return copy(new BareArray(end - from), 0, this, from, end - from);
  }

  concat(other) {
    const result = copy(new BareArray(this.length + other.length), 0, this, 0, this.length);
    return copy(result, this.length, other, 0, other.length);
  }

  reduce(callback, memo) {
    for (let i = 0; i < this.length; i++) memo = callback(memo, this[i]);
    return memo;
  }

  forEach(callback) {
    for (let i = 0; i < this.length; i++) callback(this[i]);
  }

  find(callback) {
    for (let i = 0; i < this.length; i++) if (callback(this[i])) return this[i];
    return undefined;
  }

  some(callback) {
    for (let i = 0; i < this.length; i++) if (callback(this[i])) return true;
    return false;
  }

  indexOf(element) {
    for (let i = 0; i < this.length; i++) if (this[i] === element) return i;
    return -1;
  }

  push(element) {
    this[this.length] = element;
    return this.length;
  }

  /** Takes out one element, or puts one in. */
  splice(from, count, element) {
    const removed = this.slice(from, from + count);
    if (count === 1) {
      copy(this, from, this, from + 1, this.length - from - 1).length--;
    } else {
      for (let i = this.length; i > from; i--) this[i] = this[i - 1];
      this[from] = element;
    }
    return removed;
  }
}
