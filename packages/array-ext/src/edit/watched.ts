import { MAKER } from "@ruby-collections/kernel/internal";

// Another library may watch an array through its methods. Mongoose, for one, does not see a write to `length`.

/** More arguments than this could overflow the stack. */
const MOST_AT_ONCE = 10_000;

/** Tells whether an array has a `splice` that is neither the native one nor RubyArray's. */
export function isWatched(array: unknown[]): boolean {
  return array.splice !== Array.prototype.splice && !(MAKER in array);
}

export function pushWatched<T>(array: T[], items: readonly T[]): void {
  for (let i = 0; i < items.length; i += MOST_AT_ONCE) array.push(...items.slice(i, i + MOST_AT_ONCE));
}

/** Replaces some elements through the array's own `splice`. The items must be a plain array. */
export function spliceWatched<T>(array: T[], start: number, length: number, items: T[]): void {
  if (start > array.length)
    return spliceWatched(
      array,
      array.length,
      0,
      Array(start - array.length)
        .fill(undefined)
        .concat(items),
    );
  // Mongoose runs a getter on each element that is read, and a setter on each that is stored, so those that stay are not moved.
  const gone = Reflect.get(array, "isMongooseArray") ? runsGone(array, start, length, items) : [];
  for (const [from, count] of gone) array.splice(from, count);
  if (gone.length > 0 || length + items.length === 0) return;
  array.splice(start, length, ...items.slice(0, MOST_AT_ONCE));
  for (let i = MOST_AT_ONCE; i < items.length; i += MOST_AT_ONCE)
    array.splice(start + i, 0, ...items.slice(i, i + MOST_AT_ONCE));
}

/** Lists, from last to first, the runs whose removal leaves the items. There are none if it takes more than removing. */
function runsGone<T>(array: T[], start: number, length: number, items: T[]): [from: number, count: number][] {
  const runs: [from: number, count: number][] = [];
  let kept = 0;
  for (let i = start; i < start + length; i++) {
    const last = runs.at(-1);
    if (kept < items.length && Object.is(array[i], items[kept])) kept++;
    else if (last && last[0] + last[1] === i) last[1]++;
    else runs.push([i, 1]);
  }
  return kept === items.length ? runs.reverse() : [];
}
