import { type IndexRange, slice } from "@ruby-collections/array-ext";
import { checkSize, isRange, sureSize } from "@ruby-collections/kernel";
import { nativeFilter, nativeNames } from "../enumerable/native-names.js";
import { list } from "../results.js";

// V8 has no fast path for an Array subclass: the inherited methods run 10 to 180 times slower than on a plain array.
// Each override below does what the specification says, in a loop the engine can optimise, and hands anything
// unusual back to the native method. fast-array.test.ts holds them to a plain array's behaviour.

type Visit<T> = (element: T, index: number, array: T[]) => unknown;

// Calls that JavaScript has no meaning for take Ruby's.
const blockless = { ...nativeNames, ...nativeFilter } as Record<string, () => unknown>;

/** ArraySpeciesCreate. */
function create<T>(array: unknown[], length: number): T[] {
  const { constructor } = array as { constructor?: { [Symbol.species]?: ArrayConstructor } };
  return new ((Array.isArray(array) && constructor?.[Symbol.species]) || Array)<T>(length);
}

function bound<T>(callback: Visit<T>, thisArg: unknown): Visit<T> {
  if (typeof callback !== "function") throw new TypeError(`${String(callback)} is not a function`);
  return thisArg === undefined ? callback : callback.bind(thisArg);
}

/** Reads a position as the native methods do, counting from the end when it is negative. */
function position(index: unknown, length: number): number {
  const whole = Math.trunc(index as number) || 0;
  return whole < 0 ? Math.max(length + whole, 0) : Math.min(whole, length);
}

/** Copies `count` elements and keeps the holes. */
function copyInto<T>(target: T[], at: number, source: T[], start: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const element = source[start + i];
    if (element !== undefined || start + i in source) target[at + i] = element;
  }
}

function move<T>(array: T[], from: number, to: number): void {
  const element = array[from];
  if (element !== undefined || from in array) array[to] = element;
  else delete array[to];
}

function isSpread(item: unknown): item is unknown[] {
  return (
    Object(item) === item &&
    !!((item as { [Symbol.isConcatSpreadable]?: boolean })[Symbol.isConcatSpreadable] ?? Array.isArray(item))
  );
}

class Values<T> {
  #array: T[] | undefined;
  #index = 0;

  constructor(array: T[]) {
    this.#array = array;
  }

  next(): IteratorResult<T, undefined> {
    const array = this.#array;
    const done = array === undefined || this.#index >= array.length;
    if (done) this.#array = undefined;
    // One result object for both cases, so that the engine can do away with it.
    return { value: done ? undefined : array[this.#index++], done } as IteratorResult<T, undefined>;
  }
}

// For `[Symbol.iterator]`, the string tag and, where the engine has them, the iterator helpers.
Object.setPrototypeOf(Values.prototype, Object.getPrototypeOf([].values()));

export const fastStatics = {
  from(
    this: ArrayConstructor,
    source: Iterable<unknown>,
    callback?: (element: unknown, index: number) => unknown,
    thisArg?: unknown,
  ): unknown[] {
    if (!Array.isArray(source) || callback !== undefined) {
      checkSize(sureSize(source) ?? 0);
      return Array.from.call(this, source, callback!, thisArg);
    }
    const result = new this(source.length);
    for (let i = 0; i < source.length; i++) result[i] = source[i];
    return result;
  },
};

export const fastMethods: Record<PropertyKey, (this: unknown[], ...args: never[]) => unknown> = {
  [Symbol.iterator]() {
    return new Values(this);
  },

  forEach(callback: Visit<unknown>, thisArg?: unknown) {
    const visit = bound(callback, thisArg);
    for (let i = 0, { length } = this; i < length; i++) {
      const element = this[i];
      if (element !== undefined || i in this) visit(element, i, this);
    }
  },

  map(callback: Visit<unknown>, thisArg?: unknown) {
    if (arguments.length === 0) return blockless.map.call(this);
    const visit = bound(callback, thisArg);
    const { length } = this;
    const result = create(this, length);
    for (let i = 0; i < length; i++) {
      const element = this[i];
      if (element !== undefined || i in this) result[i] = visit(element, i, this);
    }
    return result;
  },

  filter(callback: Visit<unknown>, thisArg?: unknown) {
    if (arguments.length === 0) return blockless.filter.call(this);
    const visit = bound(callback, thisArg);
    const result = create(this, 0);
    for (let i = 0, kept = 0, { length } = this; i < length; i++) {
      const element = this[i];
      if ((element !== undefined || i in this) && visit(element, i, this)) result[kept++] = element;
    }
    return result;
  },

  find(callback: Visit<unknown>, thisArg?: unknown) {
    if (arguments.length === 0) return blockless.find.call(this);
    const visit = bound(callback, thisArg);
    for (let i = 0, { length } = this; i < length; i++) {
      const element = this[i];
      if (visit(element, i, this)) return element;
    }
    return undefined;
  },

  flatMap(callback: Visit<unknown>, thisArg?: unknown) {
    return arguments.length === 0
      ? blockless.flatMap.call(this)
      : Array.prototype.flatMap.call(this, callback, thisArg);
  },

  some(callback: Visit<unknown>, thisArg?: unknown) {
    const visit = bound(callback, thisArg);
    for (let i = 0, { length } = this; i < length; i++) {
      const element = this[i];
      if ((element !== undefined || i in this) && visit(element, i, this)) return true;
    }
    return false;
  },

  every(callback: Visit<unknown>, thisArg?: unknown) {
    const visit = bound(callback, thisArg);
    for (let i = 0, { length } = this; i < length; i++) {
      const element = this[i];
      if ((element !== undefined || i in this) && !visit(element, i, this)) return false;
    }
    return true;
  },

  reduce(callback: (memo: unknown, ...rest: Parameters<Visit<unknown>>) => unknown, initial?: unknown) {
    const { length } = this;
    let i = 0;
    let memo = initial;
    if (typeof callback !== "function") bound(callback, undefined);
    if (arguments.length < 2) {
      while (i < length && !(i in this)) i++;
      if (i === length) throw new TypeError("Reduce of empty array with no initial value");
      memo = this[i++];
    }
    for (; i < length; i++) {
      const element = this[i];
      if (element !== undefined || i in this) memo = callback(memo, element, i, this);
    }
    return memo;
  },

  indexOf(wanted: unknown, from?: number) {
    if (wanted === undefined || from !== undefined) return Array.prototype.indexOf.call(this, wanted, from);
    for (let i = 0, { length } = this; i < length; i++) if (this[i] === wanted) return i;
    return -1;
  },

  slice(start?: unknown, end?: unknown) {
    if (isRange(start)) return list(this, slice(this, start as IndexRange));
    const first = position(start, this.length);
    const count = Math.max((end === undefined ? this.length : position(end, this.length)) - first, 0);
    const result = create(this, count);
    copyInto(result, 0, this, first, count);
    return result;
  },

  concat(...items: unknown[]) {
    const parts = [this, ...items].map((item) => (isSpread(item) ? item : [item]));
    if (!parts.every(Array.isArray)) return Array.prototype.concat.apply(this, items);
    const result = create(
      this,
      parts.reduce((total, part) => total + part.length, 0),
    );
    let at = 0;
    for (const part of parts) {
      copyInto(result, at, part, 0, part.length);
      at += part.length;
    }
    return result;
  },

  push(element: unknown) {
    // eslint-disable-next-line prefer-rest-params -- a rest parameter would allocate on every call
    if (arguments.length !== 1) return Array.prototype.push.apply(this, arguments as never);
    this[this.length] = element;
    return this.length;
  },

  shift() {
    const { length } = this;
    if (length === 0 || !Object.isExtensible(this)) return Array.prototype.shift.call(this);
    const first = this[0];
    for (let i = 1; i < length; i++) move(this, i, i - 1);
    this.length = length - 1;
    return first;
  },

  unshift(...items: unknown[]) {
    if (!Object.isExtensible(this)) return Array.prototype.unshift.apply(this, items);
    replace(this, 0, 0, items);
    return this.length;
  },

  splice(...args: [start: number, deleteCount: number, ...items: unknown[]]) {
    if (args.length < 2 || !Object.isExtensible(this)) return Array.prototype.splice.apply(this, args);
    const start = position(args[0], this.length);
    const count = Math.min(Math.max(Math.trunc(args[1]) || 0, 0), this.length - start);
    const removed = create(this, count);
    copyInto(removed, 0, this, start, count);
    replace(this, start, count, args.slice(2));
    return removed;
  },
};

function replace<T>(array: T[], start: number, count: number, items: T[]): void {
  const { length } = array;
  const shift = items.length - count;
  for (let i = 0; i < shift; i++) array[length + i] = items[0];
  if (shift > 0) for (let i = length - 1; i >= start + count; i--) move(array, i, i + shift);
  if (shift < 0) for (let i = start + count; i < length; i++) move(array, i, i + shift);
  for (let i = 0; i < items.length; i++) array[start + i] = items[i];
  if (shift < 0) array.length = length + shift;
}
