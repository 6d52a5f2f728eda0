import { arityError } from "../errors.js";
import { isMissing, step } from "./step.js";
import type { Dig, LenientPath, Path } from "./types.js";

/**
 * Follows a path through arrays, Maps, objects and anything with `has` and `get`, and gives `undefined` as soon as a step
 * is missing or nil. Ruby's `dig`.
 *
 * @throws TypeError when the path runs into a primitive.
 * @example
 * dig({ rows: [{ id: 1 }] }, "rows", -1, "id"); // => 1
 * dig({ rows: [{ id: 1 }] }, "rows", 5, "id"); // => undefined
 */
export function dig<T, const P extends readonly unknown[]>(data: T, ...path: Path<T, P>): Dig<T, P>;
export function dig<T, const P extends readonly unknown[]>(data: T, ...path: LenientPath<T, P>): Dig<T, P>;
export function dig(data: unknown, ...path: unknown[]): unknown {
  return digAlong(data, path);
}

export function digAlong(data: unknown, path: unknown[]): unknown {
  if (path.length === 0) throw arityError(0, "1+");
  for (let i = 0; i < path.length; i++) {
    if (data == null || isMissing((data = step(data, path[i], true)))) return undefined;
  }
  return data;
}
