import { put, trim } from "@ruby-collections/kernel/internal";
import { Enumerable } from "../enumerable/enumerable.js";
import { create, createGrowable } from "./species.js";

// V8 has no fast path for an Array subclass: the inherited methods run 10 to 180 times slower than on a plain array.
// Each override here and in fast-copying.ts does what the specification says, in a loop that the engine can optimise.
// fast.test.ts holds them to a plain array's behaviour.

type Visit = (element: unknown, index: number, array: unknown[]) => unknown;

// Calls that JavaScript has no meaning for take Ruby's.
const blockless = Enumerable.prototype as unknown as Record<string, () => unknown>;

// Called only when it has work to do: the engine inlines a callback less well once it has passed through here.
function bound(callback: Visit, thisArg?: unknown): Visit {
  if (typeof callback !== "function") throw new TypeError(`${String(callback)} is not a function`);
  return callback.bind(thisArg);
}

class Values {
  #array: unknown[];
  #index = 0;

  constructor(array: unknown[]) {
    this.#array = array;
  }

  next(): { value: unknown; done: boolean } {
    const index = this.#index;
    // Once it has finished, the index is -1, which reads as past any end.
    const done = index >>> 0 >= this.#array.length;
    this.#index = done ? -1 : index + 1;
    // One result object for both cases, so that the engine can do away with it.
    return { value: done ? undefined : this.#array[index], done };
  }
}

// For `[Symbol.iterator]`, the string tag and, where the engine has them, the iterator helpers.
Object.setPrototypeOf(Values.prototype, Object.getPrototypeOf([].values()));

// The loops look alike on purpose: one shared loop would see every callback, and could inline none.
export const fastVisiting: Record<PropertyKey, (this: unknown[], ...args: never[]) => unknown> = {
  [Symbol.iterator]() {
    return new Values(this);
  },

  forEach(callback: Visit, thisArg?: unknown) {
    if (typeof callback !== "function" || thisArg !== undefined) callback = bound(callback, thisArg);
    for (let i = 0, { length } = this; i < length; i++) if (i in this) callback(this[i], i, this);
  },

  map(callback: Visit, thisArg?: unknown) {
    if (arguments.length === 0) return blockless.map.call(this);
    if (typeof callback !== "function" || thisArg !== undefined) callback = bound(callback, thisArg);
    const { length } = this;
    const result = create(this, length);
    for (let i = 0; i < length; i++) {
      if (i in this) result[i] = callback(this[i], i, this);
      else if (i === 0) delete result[0];
    }
    return result;
  },

  filter(callback: Visit, thisArg?: unknown) {
    if (arguments.length === 0) return blockless.filter.call(this);
    if (typeof callback !== "function" || thisArg !== undefined) callback = bound(callback, thisArg);
    const result = createGrowable(this, this.length);
    let kept = 0;
    for (let i = 0, { length } = this; i < length; i++) {
      if (!(i in this)) continue;
      const element = this[i];
      if (callback(element, i, this)) put(result, kept++, element);
    }
    return trim(result, kept);
  },

  find(callback: Visit, thisArg?: unknown) {
    if (arguments.length === 0) return blockless.find.call(this);
    if (typeof callback !== "function" || thisArg !== undefined) callback = bound(callback, thisArg);
    for (let i = 0, { length } = this; i < length; i++) {
      const element = this[i];
      if (callback(element, i, this)) return element;
    }
    return undefined;
  },

  findIndex(callback: Visit, thisArg?: unknown) {
    if (typeof callback !== "function" || thisArg !== undefined) callback = bound(callback, thisArg);
    for (let i = 0, { length } = this; i < length; i++) if (callback(this[i], i, this)) return i;
    return -1;
  },

  flatMap(callback: Visit, thisArg?: unknown) {
    if (arguments.length === 0) return blockless.flatMap.call(this);
    if (typeof callback !== "function" || thisArg !== undefined) callback = bound(callback, thisArg);
    const result = createGrowable(this, 0);
    let count = 0;
    for (let i = 0, { length } = this; i < length; i++) {
      if (!(i in this)) continue;
      const part = callback(this[i], i, this);
      if (!Array.isArray(part)) put(result, count++, part);
      else for (let j = 0; j < part.length; j++) if (part[j] !== undefined || j in part) put(result, count++, part[j]);
    }
    return trim(result, count);
  },

  some(callback: Visit, thisArg?: unknown) {
    if (typeof callback !== "function" || thisArg !== undefined) callback = bound(callback, thisArg);
    for (let i = 0, { length } = this; i < length; i++) if (i in this && callback(this[i], i, this)) return true;
    return false;
  },

  every(callback: Visit, thisArg?: unknown) {
    if (typeof callback !== "function" || thisArg !== undefined) callback = bound(callback, thisArg);
    for (let i = 0, { length } = this; i < length; i++) if (i in this && !callback(this[i], i, this)) return false;
    return true;
  },

  indexOf(element: unknown, from?: number) {
    // A hole reads as `undefined`, and must not be found.
    if (element === undefined || from !== undefined) return Array.prototype.indexOf.call(this, element, from);
    // A loop for each type: a `===` that has seen several of them is three times slower.
    if (typeof element === "number") {
      for (let i = 0, { length } = this; i < length; i++) if (this[i] === element) return i;
    } else if (typeof element === "string") {
      for (let i = 0, { length } = this; i < length; i++) if (this[i] === element) return i;
    } else {
      for (let i = 0, { length } = this; i < length; i++) if (this[i] === element) return i;
    }
    return -1;
  },

  reduce(callback: (memo: unknown, ...rest: Parameters<Visit>) => unknown, memo?: unknown) {
    if (typeof callback !== "function") bound(callback);
    const { length } = this;
    let i = 0;
    if (arguments.length < 2) {
      while (i < length && !(i in this)) i++;
      if (i === length) throw new TypeError("Reduce of empty array with no initial value");
      memo = this[i++];
    }
    for (; i < length; i++) if (i in this) memo = callback(memo, this[i], i, this);
    return memo;
  },
};
