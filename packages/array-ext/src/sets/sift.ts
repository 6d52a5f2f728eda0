import { checkSize, ValueSet } from "@ruby-collections/kernel";
import { NumberSet } from "./number-set.js";

// The two loops behind every set operation, each with the quickest set that suits the elements.

function setFor(arrays: (readonly unknown[])[]): ValueSet | NumberSet {
  const count = arrays.reduce((total, array) => total + checkSize(array.length), 0);
  for (const array of arrays) {
    for (let i = 0; i < array.length; i++)
      if (typeof array[i] !== "number" || array[i] !== array[i]) return new ValueSet();
  }
  // A long list may hold few distinct numbers, and a NumberSet takes room for them all.
  return count <= 1 << 22 ? new NumberSet(count) : new ValueSet();
}

/** Returns the first of each set of equal elements. */
export function distinct<T>(arrays: (readonly T[])[]): T[] {
  const seen = setFor(arrays);
  const result: T[] = [];
  for (const array of arrays) for (let i = 0; i < array.length; i++) if (seen.add(array[i])) result.push(array[i]);
  if (seen instanceof NumberSet) seen.release();
  return result;
}

/** Returns the elements that are in one of the others, or, when `wanted` is false, in none. */
export function among<T>(array: readonly T[], others: (readonly unknown[])[], wanted: boolean): T[] {
  checkSize(array.length);
  const members = setFor(others);
  for (const other of others) for (let i = 0; i < other.length; i++) members.add(other[i]);
  const result: T[] = [];
  for (let i = 0; i < array.length; i++) if (members.has(array[i]) === wanted) result.push(array[i]);
  if (members instanceof NumberSet) members.release();
  return result;
}
