import { checkMutable, checkSize, copyAs, NATIVE, whileMutable } from "@ruby-collections/kernel/internal";
import { checkArray } from "../arguments.js";
import { isWatched, spliceWatched } from "./watched.js";

export function checkEditable(array: unknown): void {
  checkArray(array);
  checkMutable(array);
}

export function edit<R>(array: unknown[], change: () => R): R {
  checkArray(array);
  return whileMutable(array, change);
}

/** Puts `items` in place of `length` elements at `start`, padding with nil. Spreading them could overflow the stack. */
export function splice<T>(array: T[], start: number, length: number, items: readonly T[]): void {
  const size = array.length;
  const tail = Math.min(start + length, size);
  const count = items.length;
  const newSize = start + count + (size - tail);
  if (newSize > size) checkSize(newSize);
  if (isWatched(array)) return spliceWatched(array, start, Math.max(tail - start, 0), copyAs(NATIVE, items));
  const source = items === array ? copyAs(NATIVE, items) : items;

  for (let i = size; i < newSize; i++) array[i] = i < start ? (undefined as T) : source[0];
  const shift = newSize - size;
  if (shift > 0) for (let i = size - 1; i >= tail; i--) array[i + shift] = array[i];
  if (shift < 0) for (let i = tail; i < size; i++) array[i + shift] = array[i];
  for (let i = 0; i < count; i++) array[start + i] = source[i];
  if (shift < 0) array.length = newSize;
}

/** Keeps the elements that pass, and tells whether any went. If `keep` throws, the unvisited ones stay, as in Ruby. */
export function keepWhere<T>(array: T[], keep: (element: T) => unknown): boolean {
  return edit(array, () => {
    // An array that is watched is changed once, at the end.
    const survivors: T[] = isWatched(array) ? [] : array;
    let read = 0;
    let kept = 0;
    try {
      for (; read < array.length; read++) {
        const element = array[read];
        if (!keep(element)) continue;
        if (kept !== read || survivors !== array) survivors[kept] = element;
        kept++;
      }
    } finally {
      if (kept < read && survivors !== array) splice(array, 0, read, survivors);
      else if (kept < read && kept < array.length) splice(array, kept, read - kept, []);
    }
    return kept < read;
  });
}
