import type { IsInstance, SearchParams } from "../type-helpers.js";
import { freezeKeyed } from "../values/frozen.js";
import { isMap, isObject, isPlainObject, isSet } from "../values/kinds.js";
import { survey } from "./cycles.js";
import { eachValue } from "./descent.js";

/**
 * A `T` whose plain objects and native collections are readonly at every depth. Our classes keep their types.
 *
 * @example
 * const ports: DeepFrozen<{ all: number[] }>["all"] = Object.freeze([1]);
 */
export type DeepFrozen<T> = unknown extends T
  ? T
  : T extends { readonly "~self": unknown } | { readonly "~fields": unknown } | SearchParams | string | number | bigint
    ? T
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<DeepFrozen<K>, DeepFrozen<V>>
      : T extends ReadonlySet<infer Element>
        ? ReadonlySet<DeepFrozen<Element>>
        : T extends readonly unknown[]
          ? // Only a tuple is mapped, since mapping an array that holds its own type never ends.
            T[number][] extends T
            ? readonly DeepFrozen<T[number]>[]
            : { readonly [K in keyof T]: DeepFrozen<T[K]> }
          : IsInstance<T> extends true
            ? T
            : { readonly [K in keyof T]: DeepFrozen<T[K]> };

/**
 * Freezes every array, Map, Set and plain object in the data, in place, and returns the data. Cycles are fine. Any other
 * object, such as a Date or `process.env`, is left as it is. It is not in Ruby.
 *
 * @example
 * Object.isFrozen(deepFreeze({ db: { ports: [1] } }).db.ports); // => true
 */
export function deepFreeze<T>(data: T): DeepFrozen<T>;
export function deepFreeze(data: unknown): unknown {
  if (!isObject(data)) return data;
  const objects = [...survey(data, eachPart).objects];
  // A sealed Map or Set may be refused, so what is sealed goes first, and an error leaves the rest as they were.
  const sealed = objects.filter((object) => !Object.isExtensible(object));
  const open = objects.filter(Object.isExtensible);
  [...sealed, ...open].forEach(freezeOne);
  return data;
}

function eachPart(container: object, visit: (part: unknown) => void): void {
  eachValue(container, visit);
  if (isMap(container) || isSet(container)) for (const key of container.keys()) visit(key);
}

function freezeOne(object: object): void {
  if (isMap(object) || isSet(object)) freezeKeyed(object);
  else if ((Array.isArray(object) || isPlainObject(object)) && canFreeze(object)) Object.freeze(object);
}

/** A module and `process.env` pass for plain objects, but the runtime will not freeze them. */
function canFreeze(object: object): boolean {
  return Object.prototype.toString.call(object) !== "[object Module]" && Reflect.preventExtensions(object);
}
