import {
  allOrNothing,
  checkBlock,
  checkKey,
  checkMutable,
  checkSyncBlock,
  copyAs,
  Descent,
  finishComputed,
  isMap,
  isObject,
  type Key,
  listEntries,
  makerOf,
  NATIVE,
  refillWith,
  type Storage,
  storageOf,
  storageOfNested,
  writeComputed,
} from "@ruby-collections/kernel/internal";
import type { DeepKeys, Leaves, Opened, WithKeys, WithLeaves } from "./deep-types.js";

/** What to do to every key, or to every value that is neither a hash nor an array. */
interface Change {
  key?: (key: unknown) => unknown;
  leaf?: (value: unknown) => unknown;
}

type Block = (value: never) => unknown;

/**
 * Returns a copy with the block's result for each key, in the hashes inside too, and in those inside arrays. The
 * data itself may be an array. ActiveSupport's `Hash#deep_transform_keys`.
 *
 * @example
 * deepTransformKeys({ a: [{ b: 1 }] }, (key) => key.toUpperCase()); // => { A: [{ B: 1 }] }
 */
export function deepTransformKeys<H extends object, K, P = never>(
  hash: H,
  block: (key: DeepKeys<Opened<H>>) => Key<K, P>,
): WithKeys<Opened<H>, K>;
export function deepTransformKeys(hash: object, block: Block): unknown {
  checkSyncBlock(block);
  return rebuildRoot(hash, { key: block as Change["key"] });
}

/**
 * Replaces the keys in place, at every depth; `deepTransformKeys` returns a copy.
 * ActiveSupport's `Hash#deep_transform_keys!`.
 *
 * @example
 * deepTransformKeysBang({ a: { b: 1 } }, (key) => key + key); // => { aa: { bb: 1 } }
 */
export function deepTransformKeysBang<H extends object, K, P = never>(
  hash: H,
  block: (key: DeepKeys<Opened<H>>) => Key<K, P>,
): WithKeys<Opened<H>, K>;
export function deepTransformKeysBang(hash: object, block: Block): unknown {
  checkSyncBlock(block);
  return changeInPlace(hash, { key: block as Change["key"] });
}

/**
 * Returns a copy with the block's result for each value that is neither a hash nor an array.
 * ActiveSupport's `Hash#deep_transform_values`.
 *
 * @example
 * deepTransformValues({ a: [1, { b: 2 }] }, (n) => n * 10); // => { a: [10, { b: 20 }] }
 */
export function deepTransformValues<H extends object, U>(
  hash: H,
  block: (value: Leaves<Opened<H>>) => U,
): WithLeaves<Opened<H>, U>;
export function deepTransformValues(hash: object, block: Block): unknown {
  checkBlock(block);
  return rebuildRoot(hash, { leaf: block as Change["leaf"] });
}

/**
 * Replaces in place each value that is neither a hash nor an array; `deepTransformValues` returns a copy.
 * ActiveSupport's `Hash#deep_transform_values!`.
 *
 * @example
 * deepTransformValuesBang({ a: [1] }, (n) => n + 1); // => { a: [2] }
 */
export function deepTransformValuesBang<H extends object>(
  hash: H,
  block: (value: Leaves<Opened<H>>) => NoInfer<Leaves<Opened<H>>>,
): H;
export function deepTransformValuesBang(hash: object, block: Block): unknown {
  checkBlock(block);
  return changeInPlace(hash, { leaf: block as Change["leaf"] });
}

function rebuildRoot(root: object, change: Change): unknown {
  const descent = new Descent("transform");
  return Array.isArray(root)
    ? rebuildArray(root, change, descent)
    : rebuildHash(root, storageOf(root), change, descent);
}

function rebuild(value: unknown, change: Change, descent: Descent): unknown {
  if (Array.isArray(value)) return rebuildArray(value, change, descent);
  const storage = isObject(value) && storageOfNested(value);
  return storage ? rebuildHash(value, storage, change, descent) : change.leaf ? change.leaf(value) : value;
}

function rebuildArray(array: unknown[], change: Change, descent: Descent): unknown[] {
  descent.enter(array);
  const result = makerOf(array).list(array.length);
  for (let i = 0; i < result.length; i++) result[i] = rebuild(array[i], change, descent);
  descent.leave();
  return result;
}

function rebuildHash(hash: object, storage: Storage, change: Change, descent: Descent): object {
  descent.enter(hash);
  const { key: rename } = change;
  const result = storage.emptyLike(hash, rename ? "nothing" : "identity");
  storage.walk(hash, (key, value) => {
    if (rename) writeComputed(storage, result, rename(key), rebuild(value, change, descent));
    else storage.writeCopied(result, key, rebuild(value, change, descent));
  });
  descent.leave();
  return rename ? finishComputed(result) : result;
}

/** Works out every container's new contents before it writes any, so that an error changes nothing. */
function changeInPlace(root: object, { key: rename, leaf }: Change): object {
  const descent = new Descent("transform");
  const contents = new Map<object, [key: unknown, value: unknown][]>();
  const plan = (container: object, storage: Storage | undefined): void => {
    if (contents.has(container)) return;
    checkMutable(container);
    descent.enter(container);
    const entries = storage
      ? listEntries(NATIVE, container, NATIVE.pair)
      : copyAs(NATIVE, container as unknown[]).map((value, i) => NATIVE.pair<unknown, unknown>(i, value));
    for (const entry of entries) {
      if (rename && storage) entry[0] = rename(entry[0]);
      checkKey(container, entry[0]);
      const value = entry[1];
      const inner = isObject(value) ? storageOfNested(value) : undefined;
      if (inner || Array.isArray(value)) plan(value as object, inner);
      else if (leaf) entry[1] = leaf(value);
    }
    descent.leave();
    contents.set(container, entries);
  };
  plan(root, Array.isArray(root) ? undefined : storageOf(root));
  // A block may have frozen one.
  for (const container of contents.keys()) checkMutable(container);
  // Only a Map can still fail, in a key's `hashCode`, so the Maps go first.
  const maps = [...contents.keys()].filter(isMap);
  allOrNothing(maps, () => maps.forEach((map) => refillWith(map, contents.get(map)!)));
  for (const [container, entries] of contents) {
    if (Array.isArray(container)) for (const [index, value] of entries) container[index as number] = value;
    else if (!isMap(container)) refillWith(container, entries);
  }
  return root;
}
