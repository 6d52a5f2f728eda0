import {
  checkBlock,
  checkHash,
  checkMutable,
  Descent,
  editableStorageOf,
  isObject,
  storageOf,
  storageOfNested,
} from "@ruby-collections/kernel/internal";
import { keys } from "../convert.js";
import { dupForMerge } from "../merge.js";
import { sliceAll } from "../select.js";
import type { HashLike } from "../types.js";
import type { Below, Clash, DeepKeys, DeepMerged, Opened, Patch } from "./deep-types.js";

type Resolve = (key: never, old: never, fresh: never) => unknown;

/**
 * Like `merge`, but where both sides have a hash at a key, those are merged too. A block decides any other key found
 * twice. The result shares the parts that only one side has. ActiveSupport's `Hash#deep_merge`.
 *
 * @example
 * deepMerge({ db: { host: "a" } }, { db: { port: 1 } }); // => { db: { host: "a", port: 1 } }
 */
export function deepMerge<H extends object, O extends HashLike>(hash: H, other: O): DeepMerged<Opened<H>, Opened<O>>;
export function deepMerge<H extends object, O extends HashLike, R = never>(
  hash: H,
  other: O,
  block?: (key: DeepKeys<Opened<H>>, old: Clash<Opened<H>, Opened<O>>, fresh: Clash<Opened<O>, Opened<H>>) => R,
): DeepMerged<Opened<H>, Opened<O>, R>;
export function deepMerge(hash: object, other: object, block?: Resolve): object {
  return startMerging(dupForMerge(storageOf(hash), hash, [other]), other, block);
}

/**
 * Merges deeply in place. The hashes inside are replaced, not changed. ActiveSupport's `Hash#deep_merge!`.
 *
 * @example
 * deepMergeBang({ db: { host: "a", port: 1 } }, { db: { port: 2 } }); // => { db: { host: "a", port: 2 } }
 */
export function deepMergeBang<H extends object>(
  hash: H,
  other: NoInfer<Patch<Opened<H>>>,
  block?: (
    key: DeepKeys<Opened<H>>,
    old: Clash<Opened<H>, Opened<H>>,
    fresh: Clash<Opened<H>, Opened<H>>,
  ) => Below<Opened<H>>,
): H;
export function deepMergeBang(hash: object, other: unknown, block?: Resolve): object {
  const storage = editableStorageOf(hash);
  // Worked out on a copy of the entries that will change, so that an error changes nothing.
  const merged = startMerging(sliceAll(storage, hash, keys(other as object)), other as object, block);
  checkMutable(hash);
  for (const key of keys(other as object)) storage.write(hash, key, storage.read(merged, key));
  return hash;
}

function startMerging(result: object, other: object, block: Resolve | undefined): object {
  if (block != null) checkBlock(block);
  checkHash(other);
  // A cycle in a part that only one side has is never entered, and so is no error.
  return mergeDeeply(result, other, block, new Descent("deep merge", { mayShareCycles: true }));
}

function mergeDeeply(result: object, other: object, block: Resolve | undefined, descent: Descent): object {
  const storage = storageOf(result);
  descent.enter(other);
  storageOf(other).walk(other, (key, fresh) => {
    let value = fresh;
    if ((block || isObject(fresh)) && storage.has(result, key)) {
      const old = storage.read(result, key);
      if (isNestedHash(old) && isNestedHash(fresh))
        value = mergeDeeply(dupForMerge(storageOf(old), old, [fresh]), fresh, block, descent);
      else if (block) value = block(key as never, old as never, fresh as never);
    }
    storage.writeCopied(result, key, value);
  });
  descent.leave();
  return result;
}

function isNestedHash(value: unknown): value is object {
  return isObject(value) && storageOfNested(value) !== undefined;
}
