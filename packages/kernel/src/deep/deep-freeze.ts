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
 * object, such as a Date, a module or `process.env`, is left as it is. It is not in Ruby.
 *
 * @example
 * Object.isFrozen(deepFreeze({ db: { ports: [1] } }).db.ports); // => true
 */
export function deepFreeze<T>(data: T): DeepFrozen<T>;
export function deepFreeze(data: unknown): unknown {
  if (!isObject(data)) return data;
  const objects = [...survey(data, eachPart).objects].filter((object) => !belongsToHost(object));
  // A sealed Map or Set may be refused, so what is sealed goes first, and an error leaves the rest as they were.
  const sealed = objects.filter((object) => !Object.isExtensible(object));
  const open = objects.filter(Object.isExtensible);
  [...sealed, ...open].forEach(freezeOne);
  return data;
}

function eachPart(container: object, visit: (part: unknown) => void): void {
  if (belongsToHost(container)) return;
  eachValue(container, visit);
  if (isMap(container) || isSet(container)) for (const key of container.keys()) visit(key);
}

function freezeOne(object: object): void {
  if (isMap(object) || isSet(object)) freezeKeyed(object);
  // The runtime refuses some objects of its own.
  else if ((Array.isArray(object) || isPlainObject(object)) && Reflect.preventExtensions(object)) Object.freeze(object);
}

/** Modules, prototypes, `Math` and `process.env` pass for plain objects, but the whole program shares them. */
function belongsToHost(object: object): boolean {
  if (object === globalThis || object === (globalThis as { process?: { env?: object } }).process?.env) return true;
  const hidden = (key: PropertyKey): unknown => {
    const field = Object.getOwnPropertyDescriptor(object, key);
    return !field?.enumerable && field?.value;
  };
  const type = hidden("constructor") as { prototype?: object } | undefined;
  return !!(type?.prototype === object || hidden(Symbol.toStringTag) || hidden("__esModule"));
}
