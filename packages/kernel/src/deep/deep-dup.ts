import { makerOf } from "../maker.js";
import { storageOfNested } from "../storage.js";
import { isObject } from "../values/kinds.js";
import { Descent } from "./descent.js";

/**
 * Copies arrays, Maps and plain objects to any depth, each in its own kind, keys included. Any other object is shared,
 * and a cycle stays a cycle. ActiveSupport's `deep_dup`.
 *
 * @example
 * const original = { rows: [{ id: 1 }] };
 * deepDup(original).rows[0] === original.rows[0]; // => false
 */
export function deepDup<T>(value: T): T {
  return isObject(value) ? (copyDeeply(value, new Descent("copy"), []) as T) : value;
}

/** @param copies The copy of each container that is open. */
function copyDeeply(value: object, descent: Descent, copies: object[]): object {
  const storage = Array.isArray(value) ? undefined : storageOfNested(value);
  if (!storage && !Array.isArray(value)) return value;
  const level = descent.open.indexOf(value);
  if (level >= 0) return copies[level];
  const copy = storage ? storage.emptyLike(value, "all") : makerOf(value).list((value as unknown[]).length);
  const copyOf = (inner: unknown): unknown => (isObject(inner) ? copyDeeply(inner, descent, copies) : inner);
  descent.enter(value);
  copies.push(copy);
  if (storage) storage.walk(value, (key, inner) => storage.writeCopied(copy, copyOf(key), copyOf(inner)));
  else for (let i = 0; i < (copy as unknown[]).length; i++) (copy as unknown[])[i] = copyOf((value as unknown[])[i]);
  copies.pop();
  descent.leave();
  return copy;
}
