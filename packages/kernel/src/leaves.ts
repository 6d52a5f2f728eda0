import { ArgumentError } from "./errors.js";
import { checkDepth, checkSize } from "./limits.js";

// Measuring first would slow the usual small result, so it waits until one has grown to this size.
const MEASURE_AT = 1_048_576;

/**
 * Lists what nested arrays hold, down to `level`, or to any depth when that is negative. Arrays and hashes both
 * flatten through this. With `joining`, an empty inner array leaves an empty string.
 *
 * @example
 * leaves([1, [2, [3]]], 1); // => [1, 2, [3]]
 */
export function leaves(root: readonly unknown[], level: number, joining = false): unknown[] {
  const result: unknown[] = [];
  const open: unknown[] = [];
  let measured = false;

  const enter = (array: readonly unknown[]): void => {
    if (level < 0 && open.includes(array))
      throw new ArgumentError(joining ? "recursive array join" : "tried to flatten recursive array");
    checkDepth(open.push(array));
    checkSize(array.length);
  };

  const measure = (array: readonly unknown[], sizes: Map<unknown, number>[]): number => {
    const known = (sizes[level < 0 ? 0 : open.length] ??= new Map());
    let size = known.get(array) ?? 0;
    if (known.has(array)) return size;
    enter(array);
    for (let i = 0; i < array.length; i++) {
      const element = array[i];
      checkSize((size += Array.isArray(element) && open.length !== level + 1 ? measure(element, sizes) : 1));
    }
    open.pop();
    if (size > 64) known.set(array, size);
    return size;
  };

  const collect = (array: readonly unknown[]): void => {
    if (!measured && result.length > MEASURE_AT) {
      measured = true;
      const outer = open.splice(0);
      measure(root, []);
      open.push(...outer);
    }
    enter(array);
    const descend = open.length !== level + 1;
    for (let i = 0; i < array.length; i++) {
      const element = array[i];
      if (!descend || !Array.isArray(element)) result.push(element);
      // An empty inner array still takes its place between separators.
      else if (joining && element.length === 0) result.push("");
      else collect(element);
    }
    open.pop();
  };

  collect(root);
  return result;
}
