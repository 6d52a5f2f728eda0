import { checkSize, ValueSet } from "@ruby-collections/kernel";
import { simpleType } from "../simple-type.js";
import { siftNumbers } from "./numbers.js";

// The two loops behind every set operation. Lists of only numbers or only strings take a quicker way.

type Lists<T = unknown> = (readonly T[])[];

// Up to this many are quicker to scan than to hash.
const FEW = 24;
// A longer list may hold few distinct numbers, and `siftNumbers` takes room for them all.
const MOST_NUMBERS = 1 << 22;

/** Returns the first of each set of equal elements. */
export function distinct<T>(arrays: Lists<T>): T[] {
  const count = totalLength(arrays);
  const type = simpleType(arrays);
  const few = type && count <= FEW;
  if (!few && type === "string") return [...setOf(arrays)];
  if (!few && type && count <= MOST_NUMBERS) return siftNumbers(arrays as never, [], count, false, true) as T[];
  const seen = few ? undefined : new ValueSet();
  const kept: T[] = [];
  for (const array of arrays) {
    for (let i = 0; i < array.length; i++)
      if (seen ? seen.add(array[i]) : !kept.includes(array[i])) kept.push(array[i]);
  }
  return kept;
}

/** Returns the elements that are in one of the others, or, when `wanted` is false, in none. */
export function among<T>(array: readonly T[], others: Lists, wanted: boolean): T[] {
  checkSize(array.length);
  const count = totalLength(others);
  const type = simpleType(others);
  const few = type && count <= FEW && others.length === 1;
  if (!few && type === "number" && count <= MOST_NUMBERS && simpleType([array]) === type)
    return siftNumbers([array as never], others as never, count, wanted, false) as T[];
  const members = few ? undefined : type ? setOf(others) : addAll(new ValueSet(), others);
  const kept: T[] = [];
  for (let i = 0; i < array.length; i++)
    if ((members ? members.has(array[i]) : others[0].includes(array[i])) === wanted) kept.push(array[i]);
  return kept;
}

function totalLength(arrays: Lists): number {
  return arrays.reduce((total, array) => total + checkSize(array.length), 0);
}

function setOf<T>(arrays: Lists<T>): Set<T> {
  return addAll(new Set(arrays[0]), arrays.slice(1));
}

function addAll<S extends { add(element: never): unknown }>(set: S, arrays: Lists): S {
  for (const array of arrays) for (let i = 0; i < array.length; i++) set.add(array[i] as never);
  return set;
}
