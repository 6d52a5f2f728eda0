import { ArgumentError } from "../errors.js";
import { copyAs, makerOf } from "../maker.js";
import { toOffset } from "../ranges/offsets.js";
import { dupForMerge, storageOf, storageOfNested } from "../storage.js";
import { checkBlock } from "../values/convert.js";
import { className } from "../values/kinds.js";
import { formatPath } from "./format.js";
import { isMissing, MISSING } from "./step.js";
import { walkPath } from "./strict.js";
import type { OwnField, Path, Replaced, Slot } from "./types.js";

/**
 * Returns a copy with a value stored at a path. It shares every part that is off the path, and is `data` itself if the
 * value is there already. Only the last key of a hash may be new. It is not in Ruby.
 *
 * @throws What `digStrict` throws for a missing step, and TypeError for an instance of a class on the path.
 * @example
 * setIn({ db: [{ port: 1 }] }, ["db", 0, "port"], 2); // => { db: [{ port: 2 }] }
 */
export function setIn<T, const P extends readonly unknown[]>(
  data: T,
  path: readonly [...Path<T, P>],
  value: NoInfer<Slot<T, P> | OwnField<T, P>>,
): T;
export function setIn(data: unknown, path: readonly unknown[], value: unknown): unknown {
  return rewrite(data, path, () => value);
}

/**
 * Like `setIn`, with the block's result for the value that is there. For a new key, the block gets what `get` gives.
 * It is not in Ruby.
 *
 * @example
 * updateIn({ cart: { tea: 1 } }, ["cart", "tea"], (count) => count + 1); // => { cart: { tea: 2 } }
 */
export function updateIn<T, const P extends readonly unknown[]>(
  data: T,
  path: readonly [...Path<T, P>],
  block: (value: NoInfer<Replaced<T, P>>) => NoInfer<Slot<T, P>>,
): T;
export function updateIn(data: unknown, path: readonly unknown[], block: (value: never) => unknown): unknown {
  checkBlock(block);
  return rewrite(data, path, (current) => block(current() as never));
}

/** The current value is read only if it is asked for, since a hash's default block may do anything. */
function rewrite(data: unknown, path: readonly unknown[], valueFor: (current: () => unknown) => unknown): unknown {
  if (!Array.isArray(path)) throw new TypeError(`the path must be an array of keys, not ${className(path)}`);
  if (path.length === 0) throw new ArgumentError("the path must have at least one key");
  const trail: object[] = [];
  const found = walkPath(data, path, false, () => MISSING, trail);
  const last = path.length - 1;
  // This time it throws.
  if (isMissing(found) && (trail.length <= last || Array.isArray(trail[last]))) walkPath(data, path, false);
  const copies = trail.map((container, depth) => copyOf(container, path, depth));
  const value = valueFor(() => (isMissing(found) ? storageOf(copies[last]).read(copies[last], path[last]) : found));
  if (Object.is(value, found)) return data;
  copies.forEach((copy, depth) => write(copy, path[depth], depth < last ? copies[depth + 1] : value));
  return copies[0];
}

function copyOf(container: object, path: readonly unknown[], depth: number): object {
  if (Array.isArray(container)) return copyAs(makerOf(container), container);
  const storage = storageOfNested(container);
  if (storage) return dupForMerge(storage, container, []);
  const where = formatPath(path.slice(0, depth)) || "the root";
  throw new TypeError(`cannot copy an instance of ${className(container)} to write into it (at ${where})`);
}

function write(copy: object, key: unknown, value: unknown): void {
  if (Array.isArray(copy)) copy[toOffset(key, copy.length)] = value;
  else storageOf(copy).write(copy, key, value);
}
