import type { Total } from "@ruby-collections/array-ext";
import type { Lazy, RubyArray } from "@ruby-collections/core";
import type { ReadableWebStream } from "./sources/kinds.js";

/** The elements of a source. */
export type ElementOf<Source> =
  Source extends AsyncIterable<infer T>
    ? T
    : Awaited<Source> extends AsyncIterable<infer T> | ReadableWebStream<infer T>
      ? T
      : Awaited<Source> extends Iterable<infer T>
        ? Awaited<T>
        : never;

/** What `flatMap` makes of a block's result: arrays, Lazies and async iterables give their elements. */
export type Spread<U> = U extends
  readonly unknown[] | Lazy<unknown> | AsyncIterable<unknown> | ReadableWebStream<unknown>
  ? ElementOf<U>
  : U;

/** A RubyArray whose positions have types of their own. */
export type Cells<Items> = Items extends unknown[]
  ? number extends Items["length"]
    ? RubyArray<Items[number]>
    : RubyArray<Items[number]> & Items
  : never;

/** A row of `zip`. */
export type ZipRow<T, Others extends unknown[]> = Cells<
  [T, ...{ [I in keyof Others]: ElementOf<Others[I]> | undefined }]
>;

/** The result of adding up values of type `U`. */
export type Added<U> = U extends readonly (infer Inner)[] ? RubyArray<Inner> : Total<U>;

export type Addable = number | bigint | string | readonly unknown[];
