import type { InOverride } from "@ruby-collections/kernel/internal";
import type { RubyArray } from "./ruby-array.js";

/** Only a RubyArray matches this, so nothing changes for any other argument. An override that takes an Iterable fits it. */
type OfRubyArray<T> = { readonly "~self": RubyArray<T> } & { readonly length: number } & Iterable<unknown>;

// The standard overloads map over a tuple or a plain array. Given a subclass, they would map over its methods.
declare global {
  interface PromiseConstructor {
    /** Waits for every element of a RubyArray. The result is a plain array. */
    all<T>(values: OfRubyArray<T>): Promise<Awaited<T>[]>;
    /** Waits for every element of a RubyArray to settle. The result is a plain array. */
    allSettled<T>(values: OfRubyArray<T>): Promise<PromiseSettledResult<Awaited<T>>[]>;

    // The standard forms again, since `call`, `apply`, `bind` and `Parameters` see only the last overload.
    all<T extends readonly unknown[] | []>(values: T): Promise<{ -readonly [P in keyof T]: Awaited<T[P]> }>;
    allSettled<T extends readonly unknown[] | []>(
      values: T,
    ): Promise<{ -readonly [P in keyof T]: PromiseSettledResult<Awaited<T[P]>> }>;
    allSettled<T>(values: Iterable<T | PromiseLike<T>>): Promise<PromiseSettledResult<Awaited<T>>[]>;
  }
}

/** An override may return a plain array, as the native method does. */
type Made<Erased, T> = Promise<InOverride<Erased, T[], RubyArray<T>>>;

/** `Array.fromAsync` on RubyArray, where the `lib` setting says that there is one. */
export type FromAsync = ArrayConstructor extends { fromAsync: unknown }
  ? {
      <T, Erased = never>(
        source: AsyncIterable<T> | Iterable<T | PromiseLike<T>> | ArrayLike<T | PromiseLike<T>>,
      ): Made<Erased, T>;
      <T, U, Erased = never>(
        source: AsyncIterable<T> | Iterable<T> | ArrayLike<T>,
        callback: (element: Awaited<T>, index: number) => U,
        thisArg?: unknown,
      ): Made<Erased, Awaited<U>>;
    }
  : unknown;
