import { sliceByRangeAs, elementsAs } from "@ruby-collections/array-ext/internal";
import {
  checkSize,
  copyAs,
  isObject,
  isRange,
  makerOf,
  NATIVE,
  refuseAsync,
  sureSize,
} from "@ruby-collections/kernel/internal";
import { RUBY } from "../results.js";
import { fastVisiting } from "./fast-visiting.js";
import { RubyArray } from "./ruby-array.js";
import { create, withSpecies } from "./species.js";

// The overrides that move elements about. fast-visiting.ts says why there are any. Unusual calls go to the native method.

const native = Array.prototype;

/** Reads a position as the native methods do, counting from the end when it is negative. */
function position(index: unknown, length: number): number {
  const whole = Math.trunc(index as number) || 0;
  return whole < 0 ? Math.max(length + whole, 0) : Math.min(whole, length);
}

/** Copies `count` elements, first to last, and keeps the holes. */
function copyInto(target: unknown[], at: number, source: unknown[], from: number, count: number): void {
  const end = from + count;
  // Four at a time, since the engine checks both arrays again on every turn of a loop.
  for (; from + 3 < end && from in source && from + 1 in source && from + 2 in source && from + 3 in source;) {
    const a = source[from++],
      b = source[from++],
      c = source[from++],
      d = source[from++];
    target[at++] = a;
    target[at++] = b;
    target[at++] = c;
    target[at++] = d;
  }
  while (from < end) move(target, at++, source, from++);
}

function move(target: unknown[], at: number, source: unknown[], from: number): void {
  if (from in source) target[at] = source[from];
  else delete target[at];
}

function extract(array: unknown[], from: number, count: number): unknown[] {
  const result = create(array, count);
  copyInto(result, 0, array, from, count);
  return result;
}

function replace(array: unknown[], from: number, count: number, items: unknown[]): void {
  const { length } = array;
  const shift = items.length - count;
  for (let i = 0; i < shift; i++) array[length + i] = items[0];
  if (shift > 0) for (let i = length - 1; i >= from + count; i--) move(array, i + shift, array, i);
  if (shift < 0) copyInto(array, from + items.length, array, from + count, length - from - count);
  for (let i = 0; i < items.length; i++) array[from + i] = items[i];
  if (shift < 0) array.length = length + shift;
}

/** Copies to a plain array, unless there is an object, whose `toString` could look at the original or lead back to it. */
function primitivesOf(array: unknown[]): unknown[] | undefined {
  if (!(array.length <= 1 << 20)) return undefined;
  const copy = NATIVE.list(array.length);
  for (let i = 0; i < copy.length; i++) {
    const element = array[i];
    if (typeof element === "function" || isObject(element)) return undefined;
    copy[i] = element;
  }
  return copy;
}

export const fastStatics = {
  of(this: unknown, ...elements: unknown[]): unknown[] {
    return this === RubyArray ? copyAs(RUBY, elements) : Array.of.apply(this, elements);
  },

  from(
    this: unknown,
    source: Iterable<unknown>,
    callback?: (element: unknown, index: number) => unknown,
    thisArg?: unknown,
  ): unknown[] {
    if (!Array.isArray(source) && !source?.[Symbol.iterator]) refuseAsync(source);
    if (this !== RubyArray || callback !== undefined) {
      checkSize(sureSize(source));
      return Array.from.call(this, source, callback!, thisArg);
    }
    // Unlike Array.from, `elementsAs` stops at the size limit. It reads an array by index, so not one with its own iterator.
    const iterate: unknown = source?.[Symbol.iterator];
    const usual = !Array.isArray(source) || iterate === native.values || iterate === fastVisiting[Symbol.iterator];
    return elementsAs(RUBY, iterate && usual ? source : Array.from(source));
  },
};

export const fastCopying: Record<string, (this: unknown[], ...args: never[]) => unknown> = {
  slice(from?: unknown, end?: unknown) {
    if (isRange(from)) return sliceByRangeAs(makerOf(this), this, from);
    const first = position(from, this.length);
    return extract(this, first, Math.max((end === undefined ? this.length : position(end, this.length)) - first, 0));
  },

  concat(...items: unknown[]) {
    const parts: unknown[][] = [];
    let length = 0;
    for (const item of [this, ...items]) {
      if (Symbol.isConcatSpreadable in Object(item)) return withSpecies(this, native.concat.apply(this, items));
      const part = Array.isArray(item) ? item : [item];
      parts.push(part);
      length += part.length;
    }
    const result = create(this, length);
    let at = 0;
    for (const part of parts) {
      copyInto(result, at, part, 0, part.length);
      at += part.length;
    }
    return result;
  },

  flat(depth?: number) {
    return withSpecies(this, native.flat.call(this, depth));
  },

  at(index: number) {
    if (typeof index !== "number" || (index | 0) !== index) return native.at.call(this, index);
    const offset = index < 0 ? index + this.length : index;
    return offset >= 0 && offset < this.length ? this[offset] : undefined;
  },

  join(separator?: string) {
    const parts = typeof separator === "object" ? undefined : primitivesOf(this);
    return native.join.call(parts ?? this, separator);
  },

  reverse() {
    for (let low = 0, high = this.length - 1; low < high; low++, high--) {
      const first = this[low];
      const last = this[high];
      const firstIsHole = first === undefined && !(low in this);
      if (last === undefined && !(high in this)) delete this[low];
      else this[low] = last;
      if (firstIsHole) delete this[high];
      else this[high] = first;
    }
    return this;
  },

  push(element: unknown) {
    // eslint-disable-next-line prefer-rest-params -- a rest parameter would allocate on every call
    if (arguments.length !== 1) return native.push.apply(this, arguments as never);
    this[this.length] = element;
    return this.length;
  },

  shift() {
    if (this.length === 0 || !Object.isExtensible(this)) return native.shift.call(this);
    const first = this[0];
    replace(this, 0, 1, []);
    return first;
  },

  unshift(...items: unknown[]) {
    if (!Object.isExtensible(this)) return native.unshift.apply(this, items);
    replace(this, 0, 0, items);
    return this.length;
  },

  splice(...args: [start: number, deleteCount: number, ...items: unknown[]]) {
    if (args.length < 2 || !Object.isExtensible(this)) return withSpecies(this, native.splice.apply(this, args));
    const from = position(args[0], this.length);
    const count = Math.min(Math.max(Math.trunc(args[1]) || 0, 0), this.length - from);
    const removed = extract(this, from, count);
    replace(this, from, count, args.slice(2));
    return removed;
  },
};
