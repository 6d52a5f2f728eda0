import { ArgumentError } from "./errors.js";
import { checkDepth, checkSize } from "./limits.js";

// Measuring first would slow the usual result, so it waits until one is this large or this deep.
const LARGE = 1_048_576;
const DEEP = 16;

interface Job {
  root: readonly unknown[];
  level: number;
  joining: boolean;
  measured: boolean;
}

/**
 * Lists what nested arrays hold, down to `level`, or to any depth when that is negative. Arrays and hashes both
 * flatten through this. With `joining`, an empty inner array leaves an empty string.
 *
 * @example
 * leaves([1, [2, [3]]], 1); // => [1, 2, [3]]
 */
export function leaves(root: readonly unknown[], level: number, joining = false): unknown[] {
  const result: unknown[] = [];
  collect(root, 0, result, { root, level, joining, measured: false });
  return result;
}

function collect(array: readonly unknown[], depth: number, result: unknown[], job: Job): void {
  if (!job.measured && (depth > DEEP || result.length + array.length > LARGE)) {
    measure(job.root, [], [], job);
    job.measured = true;
  }
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (!Array.isArray(element) || depth === job.level) result.push(element);
    else if (job.joining && element.length === 0) result.push("");
    else collect(element, depth + 1, result, job);
  }
}

/** Counts the leaves without visiting a shared subtree twice, and refuses a cycle, or too many, or too deep. */
function measure(array: readonly unknown[], open: unknown[], sizes: Map<unknown, number>[], job: Job): number {
  const known = (sizes[open.length] ??= new Map());
  let size = known.get(array) ?? 0;
  if (size > 0) return size;
  if (job.level < 0 && open.includes(array))
    throw new ArgumentError(job.joining ? "recursive array join" : "tried to flatten recursive array");
  checkDepth(open.push(array));
  checkSize(array.length);
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    checkSize(
      (size += Array.isArray(element) && open.length !== job.level + 1 ? measure(element, open, sizes, job) : 1),
    );
  }
  open.pop();
  if (size > 64) known.set(array, size);
  return size;
}
