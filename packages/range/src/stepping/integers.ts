import { RUBY } from "@ruby-collections/core/internal";
import type { RangeLike } from "@ruby-collections/kernel";
import { ELEMENTS, Indexed, NativeIterator, type Visit } from "@ruby-collections/kernel/internal";
import { countIntegers } from "./numbers.js";

// Far enough from 2^53 that no sum on the way is rounded.
const LARGEST = 2 ** 51;

// A longer run is not worth the memory of a list.
const MOST_LISTED = 1 << 16;

/** Evenly spaced whole numbers of an ordinary size: the usual range, which needs none of the care of `progression`. */
export class Integers extends Indexed<number> {
  declare readonly first: number;
  declare readonly step: number;
  declare readonly size: number;

  constructor(first: number, step: number, size: number) {
    super();
    this.first = first;
    this.step = step;
    this.size = size;
  }

  count(): number {
    return this.size;
  }

  at(index: number): number {
    return this.first + index * this.step;
  }

  override walk(visit: Visit<number>): boolean {
    for (let i = 0, n = this.first; i < this.size; i++, n += this.step) if (visit(n) === true) return true;
    return false;
  }

  list(): number[] {
    const list = RUBY.list<number>(this.size);
    for (let i = 0, n = this.first; i < list.length; i++, n += this.step) list[i] = n;
    return list;
  }

  /** The form that is quickest to read. A range cannot change, so nothing can tell that it was read ahead. */
  [ELEMENTS](whole: boolean): Iterable<number> {
    return whole && this.size > 0 && this.size <= MOST_LISTED ? this.list() : this;
  }

  reversed(): Integers {
    return new Integers(this.at(this.size - 1), -this.step, this.size);
  }
}

/** For `for…of`. It is simple enough for the engine to turn into a plain loop, which a Cursor is not. */
export class Counter extends NativeIterator {
  declare current: number;
  declare left: number;
  declare readonly step: number;

  constructor({ first, step, size }: Integers) {
    super();
    this.current = first;
    this.left = size;
    this.step = step;
  }

  next(): { value: number | undefined; done: boolean } {
    const done = this.left <= 0;
    const value = done ? undefined : this.current;
    this.current += this.step;
    this.left--;
    return { value, done };
  }

  return(): { value: undefined; done: boolean } {
    this.left = 0;
    return { value: undefined, done: true };
  }
}

/** Returns the elements of a range taken in steps, if they are such integers. */
export function integersOf({ begin, end, excludeBegin, excludeEnd }: RangeLike, step: unknown): Integers | undefined {
  if (!isOrdinary(begin) || !isOrdinary(step)) return undefined;
  // In small steps, an endless run would take years to reach large numbers.
  if (end == null ? Math.abs(step) > 1024 : !isOrdinary(end)) return undefined;
  const size = end == null ? Infinity : countIntegers(begin, end as number, step, !!excludeEnd);
  return excludeBegin ? new Integers(begin + step, step, Math.max(size - 1, 0)) : new Integers(begin, step, size);
}

function isOrdinary(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) <= LARGEST;
}
