/**
 * What `defineValue` teaches about a class. Each part is optional.
 *
 * @example
 * const byAddress: ValueDefinition<URL> = { key: (url) => url.href };
 */
export interface ValueDefinition<T> {
  /** Returns what stands for the value in equality, hashing and `inspect`. */
  key?: (value: T) => unknown;
  /** Orders two values: negative when the first comes first, and nil when they cannot be compared. */
  compare?: (a: T, b: T) => number | null | undefined;
  /** Returns the next value, for a range to go up. */
  succ?: (value: T) => T;
  /** Returns the value before, for a range to go down. */
  pred?: (value: T) => T;
}

export type Definition = ValueDefinition<object>;

/** Definitions by prototype. It is global, for other copies of the package, and made by the first `defineValue`. */
export const REGISTRY: unique symbol = /* @__PURE__ */ Symbol.for("ruby-collections.values");

export type HasRegistry = { [REGISTRY]?: WeakMap<object, Definition> };

/** Finds the nearest definition that has a part. Two values are of one kind when this gives the same for both. */
export function definitionOf(value: object, part: keyof Definition): Definition | undefined {
  const registry = (globalThis as HasRegistry)[REGISTRY];
  if (!registry) return undefined;
  for (let prototype = Object.getPrototypeOf(value); prototype; prototype = Object.getPrototypeOf(prototype)) {
    const definition = registry.get(prototype);
    if (definition?.[part]) return definition;
  }
  return undefined;
}
