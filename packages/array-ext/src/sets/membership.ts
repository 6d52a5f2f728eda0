import {
  checkSize,
  copyAs,
  growable,
  type Maker,
  NATIVE,
  put,
  trim,
  ValueSet,
} from "@ruby-collections/kernel/internal";
import { simpleType } from "../simple-type.js";
import { NumberSet } from "./number-set.js";

// The two loops behind every set operation, and the choice of a set for them to use.

type Lists<T = unknown> = (readonly T[])[];

interface Members {
  /** Tells whether the value was new. */
  add(value: unknown): boolean;
  has(value: unknown): boolean;
  release?(): void;
}

// Up to this many are quicker to scan than to hash.
const FEW = 24;

// A longer list may hold few distinct numbers, and a NumberSet takes room for them all.
const MOST_NUMBERS = 1 << 22;

/** Returns the first of each set of equal elements. */
export function distinct<T>(make: Maker, arrays: Lists<T>): T[] {
  const total = totalLength(arrays);
  const seen = emptySetFor(arrays, total);
  const kept = growable<T>(make, total);
  let count = 0;
  for (const array of arrays) {
    for (let i = 0; i < array.length; i++) {
      const element = array[i];
      if (seen.add(element)) put(kept, count++, element);
    }
  }
  seen.release?.();
  return trim(kept, count);
}

/** Returns the elements that are present in one of the others, or those that are absent from all. */
export function filterByPresence<T>(
  make: Maker,
  array: readonly T[],
  wanted: "present" | "absent",
  others: Lists,
): T[] {
  const kept = growable<T>(make, checkSize(array.length));
  const members = setOf(others);
  const present = wanted === "present";
  let count = 0;
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (members.has(element) === present) put(kept, count++, element);
  }
  members.release?.();
  return trim(kept, count);
}

function setOf(arrays: Lists): Members {
  const members = emptySetFor(arrays, totalLength(arrays));
  if (members instanceof ScannedSet && arrays.length === 1) return new ScannedSet(copyAs(NATIVE, arrays[0]));
  for (const array of arrays) for (let i = 0; i < array.length; i++) members.add(array[i]);
  return members;
}

/** Picks the quickest kind of set that can hold the elements. */
function emptySetFor(arrays: Lists, total: number): Members {
  let type = arrays.length > 0 ? simpleType(arrays[0]) : undefined;
  for (let i = 1; type && i < arrays.length; i++) if (simpleType(arrays[i]) !== type) type = undefined;
  if (type && total <= FEW) return new ScannedSet([]);
  return type === "number" && total <= MOST_NUMBERS ? new NumberSet(total) : new ValueSet();
}

function totalLength(arrays: Lists): number {
  let total = 0;
  for (let i = 0; i < arrays.length; i++) total += checkSize(arrays[i].length);
  return total;
}

/** A few numbers or strings. */
class ScannedSet implements Members {
  declare readonly values: unknown[];

  constructor(values: unknown[]) {
    this.values = values;
  }

  add(value: unknown): boolean {
    return !this.has(value) && this.values.push(value) > 0;
  }

  has(value: unknown): boolean {
    return this.values.includes(value);
  }
}
