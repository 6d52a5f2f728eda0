import { RUBY_NAME } from "../values/brand.js";
import { holderOf, isObject, isStandIn } from "../values/kinds.js";

/** What `toJSON` has given for each collection, until the running code has finished. */
let given: WeakMap<object, object> | undefined;

/**
 * `JSON.stringify` knows a cycle by meeting an object again. So while a collection is unchanged, its `toJSON` must give the
 * same copy. A call with no `key` is not JSON's, and gets a copy of its own.
 */
export function sameCopyFor<Copy extends object>(collection: object, copy: Copy, key: unknown): Copy {
  const parts = key === undefined ? [] : Object.values(copy);
  if (!parts.some(isObject)) return copy;
  if (!given) void Promise.resolve().then(() => (given = undefined));
  const earlier = (given ??= new WeakMap()).get(collection) as Copy | undefined;
  if (earlier && isSameList(Object.keys(earlier), Object.keys(copy)) && isSameList(Object.values(earlier), parts))
    return earlier;
  given.set(collection, copy);
  return copy;
}

const isSameList = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((part, i) => Object.is(part, b[i]));

/** Tells whether a collection has been given a `toJSON` by a subclass, which may be there to hide some of its data. */
export function hasOwnJson(collection: object): boolean {
  const holder = holderOf(collection, "toJSON");
  return !!holder && !Object.hasOwn(holder, RUBY_NAME) && !isStandIn(collection);
}
