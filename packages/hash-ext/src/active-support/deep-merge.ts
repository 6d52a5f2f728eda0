import {
  checkBlock,
  checkHash,
  checkMutable,
  comparesByValue,
  Descent,
  dupForMerge,
  editableStorageOf,
  isMap,
  isObject,
  type LastForms,
  popBlock,
  storageOf,
  storageOfNested,
} from "@ruby-collections/kernel/internal";
import { keys } from "../convert.js";
import { sliceAll } from "../select.js";
import type { HashLike } from "../types.js";
import type { Below, Clash, DeepKeys, DeepMerged, Layered, LayersAndBlock, Opened, Patch } from "./deep-types.js";

type Resolve = (key: never, old: never, fresh: never) => unknown;

/**
 * Like `merge`, but where both sides have a hash at a key, those are merged too. It takes any number of hashes, and the
 * last wins. A block decides any other key found twice.
 * The result shares the parts that only one side has. ActiveSupport's `Hash#deep_merge`.
 *
 * @remarks Merges at every depth. Where both have a key, the later value wins.
 * @example
 * deepMerge({ db: { host: "a" } }, { db: { port: 1 } }); // => { db: { host: "a", port: 1 } }
 */
export function deepMerge<H extends object, O extends HashLike>(hash: H, other: O): DeepMerged<Opened<H>, Opened<O>>;
/** Merges at every depth. Where both have a key, the block gives the value. */
export function deepMerge<H extends object, O extends HashLike, R = never>(
  hash: H,
  other: O,
  block?: (key: DeepKeys<Opened<H>>, old: Clash<Opened<H>, Opened<O>>, fresh: Clash<Opened<O>, Opened<H>>) => R,
): DeepMerged<Opened<H>, Opened<O>, R>;
/** Merges at every depth. Where both have a key, the later value wins. */
export function deepMerge<H extends object, O extends HashLike[]>(hash: H, ...others: O): Layered<Opened<H>, O>;
/** Merges at every depth. Where both have a key, the block gives the value. */
export function deepMerge<H extends object, O extends [HashLike, ...HashLike[]], R>(
  hash: H,
  ...args: [...others: O, block: (key: DeepKeys<Opened<H | O[number]>>, old: unknown, fresh: unknown) => R]
): Layered<Opened<H>, O, R>;
export function deepMerge<Args extends unknown[] = never>(
  hash: object,
  ...args: LastForms<Args, LayersAndBlock>
): object;
export function deepMerge(hash: object, first?: unknown, second?: unknown, ...rest: unknown[]): object {
  const storage = storageOf(hash);
  const [others, block] = layersIn([first, second, ...rest].slice(0, arguments.length - 1));
  return mergeAll(dupForMerge(storage, hash, others), others, block);
}

/**
 * Merges deeply in place; `deepMerge` returns a copy. The hashes inside are replaced, not changed.
 * ActiveSupport's `Hash#deep_merge!`.
 *
 * @remarks Merges at every depth, in place. Where both have a key, the block gives the value.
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
/** Merges at every depth, in place. Where both have a key, the later value wins. */
export function deepMergeBang<H extends object>(hash: H, ...others: NoInfer<Patch<Opened<H>>>[]): H;
/** Merges at every depth, in place. Where both have a key, the block gives the value. */
export function deepMergeBang<H extends object>(
  hash: H,
  other: NoInfer<Patch<Opened<H>>>,
  ...args: [
    ...others: NoInfer<Patch<Opened<H>>>[],
    block: (
      key: DeepKeys<Opened<H>>,
      old: Clash<Opened<H>, Opened<H>>,
      fresh: Clash<Opened<H>, Opened<H>>,
    ) => Below<Opened<H>>,
  ]
): H;
export function deepMergeBang<Args extends unknown[] = never>(
  hash: object,
  ...args: LastForms<Args, LayersAndBlock>
): object;
export function deepMergeBang(hash: object, first?: unknown, second?: unknown, ...rest: unknown[]): object {
  const storage = editableStorageOf(hash);
  const [others, block] = layersIn([first, second, ...rest].slice(0, arguments.length - 1));
  const changing = others.flatMap((other) => keys(other));
  // Worked out on a copy of the entries that will change, so that an error changes nothing.
  const merged = mergeAll(sliceAll(storage, hash, changing), others, block);
  checkMutable(hash);
  for (const key of changing) storage.write(hash, key, storage.read(merged, key));
  return hash;
}

function layersIn(args: unknown[]): [others: object[], block: Resolve | undefined] {
  // After one hash, what is not a hash was meant as a block, and nil as none.
  if (args.length === 2 && args[1] == null) args.pop();
  else if (args.length === 2 && !isObject(args[1])) checkBlock(args[1]);
  const block = popBlock(args);
  args.forEach(checkHash);
  return [args as object[], block];
}

interface Merging {
  block: Resolve | undefined;
  descent: Descent;
  /** The hashes that this call has made and nobody else has seen, which a later layer need not copy again. */
  ours: Set<object> | undefined;
}

function mergeAll(result: object, others: object[], block: Resolve | undefined): object {
  const ours = others.length > 1 ? new Set<object>() : undefined;
  // A cycle in a part that only one side has is never entered, and so is no error.
  for (const other of others)
    mergeDeeply(result, other, { block, ours, descent: new Descent("deep merge", { mayShareCycles: true }) });
  return result;
}

function mergeDeeply(result: object, other: object, merging: Merging): object {
  const { block, descent, ours } = merging;
  const storage = storageOf(result);
  descent.enter(other);
  storageOf(other).walk(other, (key, fresh) => {
    let value = fresh;
    if ((block || isObject(fresh)) && storage.has(result, key)) {
      const old = storage.read(result, key);
      if (isNestedHash(old) && isNestedHash(fresh)) value = mergeDeeply(writable(old, fresh, ours), fresh, merging);
      else if (block) {
        // The block may keep it, and whatever it holds.
        if (ours?.has(old as object)) ours.clear();
        value = block(key as never, old as never, fresh as never);
      }
    }
    storage.writeCopied(result, key, value);
  });
  descent.leave();
  return result;
}

function writable(old: object, fresh: object, ours: Set<object> | undefined): object {
  const startsComparingByValue = isMap(old) && isMap(fresh) && comparesByValue(fresh) && !comparesByValue(old);
  if (ours?.has(old) && !startsComparingByValue) return old;
  const copy = dupForMerge(storageOf(old), old, [fresh]);
  ours?.add(copy);
  return copy;
}

function isNestedHash(value: unknown): value is object {
  return isObject(value) && storageOfNested(value) !== undefined;
}
