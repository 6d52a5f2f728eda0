import { arityError, IndexError, KeyError } from "../errors.js";
import { isPromise } from "../values/async.js";
import { popBlock } from "../values/convert.js";
import { formatKey, formatPath } from "./format.js";
import { isIndexOf, isMissing, step } from "./step.js";
import { hintFor, nearestKey } from "./suggest.js";
import type { DigStrict, Fallback, FindAt, Path } from "./types.js";

/**
 * Describes an index that lies outside an array, as Ruby does.
 *
 * @example
 * outOfBounds(9, 5); // => "index 9 outside of array bounds: -5...5"
 */
export function outOfBounds(index: unknown, length: number): string {
  return `index ${index} outside of array bounds: ${-length}...${length}`;
}

// An editor completes keys from the first overload, which must therefore be a plain path that a block cannot fit.

/**
 * Follows a path, and fails at the first step that is missing, saying where. A nil stored at the end is returned.
 * A trailing block, called with `(key, path)`, stands in for the KeyError or IndexError.
 *
 * @remarks Returns the value at a path, and throws if the path breaks off.
 * @throws KeyError for a missing key or a nil midway, IndexError for a missing index, TypeError for a primitive midway.
 * @example
 * const config = JSON.parse('{ "db": [{ "host": "a" }] }');
 * digStrict(config, "db", 0, "host"); // => "a"
 * digStrict(config, "db", 0, "hots"); // throws KeyError: key not found: "hots" (at db[0].hots). Did you mean "host"?
 */
export function digStrict<T, const P extends readonly PropertyKey[]>(data: T, ...path: Path<T, P>): DigStrict<T, P>;
/** Returns the value at a path, or the block's result if the path breaks off. */
export function digStrict<T, const P extends readonly unknown[], R>(
  data: T,
  ...args: [...Path<T, P>, Fallback<R>]
): DigStrict<T, P> | R;
/** Returns the value at a path, and throws if the path breaks off. */
export function digStrict<T, const P extends readonly unknown[]>(data: T, ...path: Path<T, P>): DigStrict<T, P>;
export function digStrict(data: unknown, ...path: unknown[]): unknown {
  return follow(data, path, false);
}

/**
 * Like `digStrict`, but a nil at the end fails too, so the result is never nil.
 *
 * @remarks Returns the value at a path, and throws if the path breaks off or ends in nil.
 * @throws KeyError for anything missing or nil, TypeError for a primitive midway.
 * @example
 * const user: { name: string | null } = { name: null };
 * findAt(user, "name"); // throws KeyError: name is nil
 * findAt(user, "name", () => "anonymous"); // => "anonymous"
 */
export function findAt<T, const P extends readonly PropertyKey[]>(data: T, ...path: Path<T, P>): FindAt<T, P>;
/** Returns the value at a path, or the block's result if the path breaks off or ends in nil. */
export function findAt<T, const P extends readonly unknown[], R>(
  data: T,
  ...args: [...Path<T, P>, Fallback<R>]
): FindAt<T, P> | R;
/** Returns the value at a path, and throws if the path breaks off or ends in nil. */
export function findAt<T, const P extends readonly unknown[]>(data: T, ...path: Path<T, P>): FindAt<T, P>;
export function findAt(data: unknown, ...path: unknown[]): unknown {
  return follow(data, path, true);
}

export function follow(data: unknown, keys: unknown[], refuseNil: boolean): unknown {
  return walkPath(data, keys, refuseNil, popBlock(keys));
}

/** @param trail Is given each container on the way. */
export function walkPath(
  data: unknown,
  keys: readonly unknown[],
  refuseNil: boolean,
  block?: Fallback<unknown>,
  trail?: unknown[],
): unknown {
  if (keys.length === 0) throw arityError(0, "1+");
  let receiver: unknown;
  let taken = 0;
  try {
    for (; taken < keys.length && data != null && !isMissing(data); taken++) {
      receiver = data;
      trail?.push(data);
      data = step(data, keys[taken], false);
    }
  } catch (error) {
    throw located(error, receiver, keys.slice(0, taken + 1));
  }
  if (!isMissing(data) && taken === keys.length && (data != null || !refuseNil)) return data;
  const path = keys.slice(0, taken);
  if (block) return block(path[taken - 1], path);
  throw lookupError(receiver, path, isMissing(data), refuseNil);
}

/** Adds the path to an error of ours. One from a user's getter or key is theirs, and passes untouched. */
function located(error: unknown, receiver: unknown, path: unknown[]): unknown {
  if (typeof receiver === "object" && !isIndexOf(receiver, path[path.length - 1]) && !isPromise(receiver)) return error;
  const { constructor, message } = error as Error;
  return new (constructor as ErrorConstructor)(`${message} (at ${formatPath(path)})`);
}

function lookupError(receiver: unknown, path: unknown[], missing: boolean, refuseNil: boolean): IndexError {
  const key = path[path.length - 1];
  const where = formatPath(path);
  const details = { key, path, receiver };
  const hint = missing ? hintFor(nearestKey(receiver as object, key)) : "";
  if (!missing || refuseNil) return new KeyError(`${where || "receiver"} is nil${hint}`, details);
  return isIndexOf(receiver, key)
    ? new IndexError(`${outOfBounds(key, receiver.length)} (at ${where})`, details)
    : new KeyError(`key not found: ${formatKey(key)} (at ${where})${hint}`, details);
}
