import { rehash } from "../equality/refilling.js";
import { CLAIM, comparesByValue } from "../equality/stored-keys.js";
import { makerOf } from "../maker.js";
import { MAPS, type Storage, storageOfNested } from "../storage.js";
import { isMap, isObject } from "../values/kinds.js";
import { survey } from "./cycles.js";
import { Descent, eachValue } from "./descent.js";
import type { Dupped } from "./types.js";

/**
 * Copies arrays, Maps and plain objects to any depth. Any other object is shared, and so are the keys of a Map that
 * compares them by identity. Data that has a cycle gets one copy of each object, so it keeps its shape. In other data, a
 * part that occurs twice is copied twice. ActiveSupport's `deep_dup`.
 *
 * @example
 * const original = { rows: [{ id: 1 }] };
 * deepDup(original).rows[0] === original.rows[0]; // => false
 */
export function deepDup<T>(value: T): Dupped<T>;
export function deepDup(value: unknown): unknown {
  if (!isObject(value)) return value;
  try {
    return copyTree(value, new Descent("copy", { eachPart: eachCopiedPart }));
  } catch (error) {
    // Looking for a cycle first would double the time for the usual data. One may lie beyond the limit that was met.
    if (!survey(value, eachCopiedPart).cyclic) throw error;
    return copyGraph(value);
  }
}

function eachCopiedPart(container: object, visit: (part: unknown) => void): void {
  eachValue(container, visit);
  if (isMap(container) && comparesByValue(container)) for (const key of container.keys()) visit(key);
}

type Filler = Pick<Storage, "walk" | "writeCopied">;
type CopyOf = (part: unknown) => unknown;

function copyTree(value: object, descent: Descent): object {
  const storage = storageOfNested(value);
  const copy = emptyCopy(value, storage);
  if (!copy) return value;
  descent.enter(value);
  fill(copy, value, storage, (part) => (isObject(part) ? copyTree(part, descent) : part));
  descent.leave();
  return copy;
}

// A key may still be empty when it is stored, so it is stored by identity, and hashed once everything is whole.
const UNHASHED_MAPS: Filler = {
  walk: (map, visit) => MAPS.walk(map, visit),
  writeCopied: (map, key, value) => void Map.prototype.set.call(map, key, value),
};

function copyGraph(root: object): unknown {
  const copies = new Map<object, object>();
  const copyOf: CopyOf = (part) => {
    if (!isObject(part)) return part;
    let copy = copies.get(part);
    if (!copy && (copy = emptyCopy(part, storageOfNested(part)))) copies.set(part, copy);
    return copy ?? part;
  };
  const result = copyOf(root);
  // The loop also reaches the containers that are found on the way.
  for (const [original, copy] of copies)
    fill(copy, original, isMap(original) ? UNHASHED_MAPS : storageOfNested(original), copyOf);
  for (const copy of copies.values()) if (isMap(copy) && CLAIM in copy) rehash(copy as Map<unknown, unknown>);
  return result;
}

/** Starts the copy of a container. Gives nothing for any other object. */
function emptyCopy(value: object, storage: Storage | undefined): object | undefined {
  return Array.isArray(value) ? makerOf(value).list(value.length) : storage?.emptyLike(value, "all");
}

function fill(copy: object, original: object, storage: Filler | undefined, copyOf: CopyOf): void {
  if (storage) {
    const copiesKeys = isMap(original) && comparesByValue(original);
    storage.walk(original, (key, part) => storage.writeCopied(copy, copiesKeys ? copyOf(key) : key, copyOf(part)));
  } else {
    const list = copy as unknown[];
    for (let i = 0; i < list.length; i++) list[i] = copyOf((original as unknown[])[i]);
  }
}
