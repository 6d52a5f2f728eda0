import { ArgumentError } from "./errors.js";
import { checkDepth, checkSize } from "./limits.js";
import type { Maker } from "./maker.js";

/**
 * Lists what nested arrays hold, down to `level`, or to any depth when that is negative. Arrays and hashes both
 * flatten through this. With `joining`, an empty inner array leaves an empty string.
 */
export function flattenNested(make: Maker, root: readonly unknown[], level: number, joining = false): unknown[] {
  const result = make.list(measure(root, 0, level, joining, [], []));
  collect(root, level, joining, result, 0);
  return result;
}

/** Counts without visiting a large shared subtree twice, and refuses a cycle, or too many, or too deep. */
function measure(
  array: readonly unknown[],
  depth: number,
  level: number,
  joining: boolean,
  open: unknown[],
  known: Map<unknown, number>[],
): number {
  let size = known[depth]?.get(array) ?? 0;
  if (size > 0) return size;
  // A cycle goes on for ever, so the search for one can wait.
  if (depth > 8) {
    open[depth] = array;
    if (level < 0 && open.indexOf(array) < depth)
      throw new ArgumentError(joining ? "recursive array join" : "tried to flatten recursive array");
    checkDepth(depth + 1);
  }
  checkSize(array.length);
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    size +=
      Array.isArray(element) && depth !== level
        ? measure(element, depth + 1, level, joining, open, known) || +joining
        : 1;
  }
  if (size > 64) (known[depth] ??= new Map()).set(array, checkSize(size));
  return size;
}

function collect(array: readonly unknown[], level: number, joining: boolean, result: unknown[], at: number): number {
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (!Array.isArray(element) || level === 0) result[at++] = element;
    else if (joining && element.length === 0) result[at++] = "";
    else at = collect(element, level - 1, joining, result, at);
  }
  return at;
}
