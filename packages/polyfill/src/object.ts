import { type Digging, type IndexRange, RubyArray } from "@ruby-collections/core";
import { fetchValues, type KeyOf, type LookupKey, type ValueOf, valuesAt } from "@ruby-collections/hash-ext";
import { DIG_METHODS } from "@ruby-collections/kernel/internal";
import { applyOwn } from "./patch.js";

export type Key<S, ForHash> = S extends readonly unknown[] ? number | IndexRange : ForHash;
export type Value<S, K> = S extends readonly (infer T)[] ? T : ValueOf<S, K>;

export type * from "./helper-types.js";

declare global {
  interface Object extends Digging {
    /**
     * Returns the values at the given keys, and throws KeyError at the first that is missing, unless a block supplies it.
     *
     * @example
     * import "ruby-collections/polyfill/object";
     * ({ a: 1, b: 2 }).fetchValues("b", "a"); // => [2, 1]
     */
    fetchValues<S, const K extends Key<S, KeyOf<S>>>(this: S, ...keys: K[]): Value<S, K>[];
    fetchValues<S, const K extends Key<S, LookupKey<S>>, D>(
      this: S,
      ...args: [...keys: K[], block: (key: K) => D]
    ): (Value<S, K> | D)[];

    /**
     * Returns the values at the given keys, with `undefined` for those that are missing.
     *
     * @example
     * import "ruby-collections/polyfill/object";
     * ({ a: 1 }).valuesAt("a", "b"); // => [1, undefined]
     */
    valuesAt<S, const K extends Key<S, LookupKey<S>>>(this: S, ...keys: K[]): (Value<S, K> | undefined)[];
  }
}

type Lookup = (receiver: never, ...args: never[]) => unknown;

function method(lookUp: Lookup, forArrays: (...args: never[]) => unknown): object {
  return function (this: never, ...args: never[]): unknown {
    // An array inherits these too, when the main polyfill is not loaded.
    return Array.isArray(this) ? forArrays.apply(this, args) : lookUp(this, ...args);
  };
}

// Never `fetch`: every options object would then seem to bring its own.
applyOwn(Object, {
  ...DIG_METHODS,
  fetchValues: method(fetchValues, RubyArray.prototype.fetchValues),
  valuesAt: method(valuesAt, RubyArray.prototype.valuesAt),
});
