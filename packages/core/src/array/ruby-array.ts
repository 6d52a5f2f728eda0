import { exactly, fetch, type IndexRange, store, type Test, type TextPattern } from "@ruby-collections/array-ext";
import { charsAs, linesAs, scanAs, splitAs } from "@ruby-collections/array-ext/internal";
import { ArgumentError, equal, hashCode, inspect } from "@ruby-collections/kernel";
import {
  type Answer,
  arityError,
  brand,
  checkBlock,
  checkMutable,
  checkSize,
  type InOverride,
  type LastForms,
  makerOf,
  popBlock,
  type Sought,
  toInteger,
  toOffset,
  withLength,
} from "@ruby-collections/kernel/internal";
import type { ArraySupport } from "../active-support/array.js";
import type { EnumerableMethods } from "../enumerable/enumerable.js";
import type { FlatMapped, Mapped } from "../enumerable/mapping.js";
import type { Enumerator } from "../enumerator/enumerator.js";
import type { IsRuby, Run, Self } from "../result-types.js";
import type { ArrayMethods } from "./methods.js";
import type { FromAsync } from "./promises.js";

type Visit<T, R> = (element: T, index: number, array: T[]) => R;

// The native methods, with the types of what they return here. Their code is in fast-copying.ts and fast-visiting.ts.
export interface RubyArray<T> extends ArrayMethods<T>, EnumerableMethods<T>, ArraySupport<T> {
  /**
   * Tells the types of the methods which class they are called on. It has no value at run time.
   * @hidden
   */
  readonly "~self": RubyArray<T>;

  /**
   * The native length. Ruby's `Array#length`.
   *
   * @example
   * RubyArray.of(1, 2).length; // => 2
   */
  length: number;

  /**
   * The native `at`. Ruby's `Array#at`.
   *
   * @example
   * RubyArray.of(1, 2).at(-1); // => 2
   */
  at(index: number): T | undefined;

  /**
   * Returns the index of the first element that equals a value or passes a block. Ruby's `Array#index`.
   * The polyfill leaves it out, because a RegExp match is an array with an `index` of its own.
   *
   * @example
   * RubyArray.of([1], [2]).index([2]); // => 1
   */
  index<R = unknown, P = never>(valueOrBlock: Test<T, Answer<R, P>> | Sought<T>): number | undefined;
  /** Without a block, returns an Enumerator, which runs `index` when it is given one. */
  index(): Enumerator<T, number | undefined>;

  /**
   * With a range or a sequence, Ruby's slice; with numbers, the native one. `rbSlice` takes a start and length.
   *
   * @remarks Returns the elements whose indices are in a range.
   * @example
   * RubyArray.of("a", "b", "c").slice(reversible(range(2, 1))); // => ["c", "b"]
   * RubyArray.of("a", "b", "c").slice(1, 2); // => ["b"]
   */
  slice(range: IndexRange): RubyArray<T> | undefined;
  /** The native method: from `start` up to, but not including, `end`. */
  slice(start?: number, end?: number): RubyArray<T>;

  /**
   * The native `map`, or without a callback, an Enumerator. Ruby's `Array#map`.
   *
   * @example
   * RubyArray.of("a", "b").map().withIndex(1, (letter, i) => letter + i); // => ["a1", "b2"]
   */
  map<U>(callback: Visit<T, U>, thisArg?: unknown): RubyArray<U>;
  /** Without a block, returns an Enumerator, which runs `map` when it is given one. */
  map(): Enumerator<T, Mapped<IsRuby>>;
  // Again, for `call`. On a union such as `RubyArray<T> | never[]`, the first is the one that TypeScript joins.
  map<U>(callback: Visit<T, U>, thisArg?: unknown): RubyArray<U>;

  /**
   * The native `filter`, or without a callback, an Enumerator. Ruby's `Array#filter`.
   *
   * @remarks Without a block, returns an Enumerator, which runs `filter` when it is given one.
   * @example
   * RubyArray.of(1, 2, 3).filter((n) => n > 1).sum(); // => 5
   */
  // The type parameter keeps this form, like that of `find`, from being the one that is joined in a union with `never[]`.
  filter<_Unused = never>(): Enumerator<T, RubyArray<T>>;
  /** Returns the elements that pass a type guard, with the narrower type. */
  filter<U extends T>(
    callback: (element: T, index: number, array: T[]) => element is U,
    thisArg?: unknown,
  ): RubyArray<U>;
  filter(callback: Visit<T, unknown>, thisArg?: unknown): RubyArray<T>;

  /**
   * The native `find`, or without a callback, an Enumerator. Ruby's `Array#find`.
   *
   * @remarks Without a block, returns an Enumerator, which runs `find` when it is given one.
   * @example
   * RubyArray.of(1, 2, 3).find((n) => n > 1); // => 2
   */
  find<_Unused = never>(): Enumerator<T, T | undefined>;
  /** Returns the first element that passes a type guard, with the narrower type. */
  find<U extends T>(
    callback: (element: T, index: number, array: T[]) => element is U,
    thisArg?: unknown,
  ): U | undefined;
  find(callback: Visit<T, unknown>, thisArg?: unknown): T | undefined;

  /**
   * The native `flatMap`, or without a callback, an Enumerator. Ruby's `Array#flat_map`.
   *
   * @example
   * RubyArray.of(1, 2).flatMap((n) => [n, n]).sum(); // => 6
   */
  flatMap<U, This = undefined>(
    callback: (this: This, element: T, index: number, array: T[]) => U | readonly U[],
    thisArg?: This,
  ): RubyArray<U>;
  /** Without a block, returns an Enumerator, which runs `flatMap` when it is given one. */
  flatMap(): Enumerator<T, FlatMapped<IsRuby>>;
  flatMap<U, This = undefined>(
    callback: (this: This, element: T, index: number, array: T[]) => U | readonly U[],
    thisArg?: This,
  ): RubyArray<U>;

  /**
   * The native `concat`, which makes a copy. `rbConcat` works in place.
   *
   * @example
   * RubyArray.of(1).concat([2], 3).sum(); // => 6
   */
  concat(...items: ConcatArray<T>[]): RubyArray<T>;
  concat(...items: (T | ConcatArray<T>)[]): RubyArray<T>;

  /**
   * The native `splice`, which works in place.
   *
   * @example
   * RubyArray.of(1, 2, 3).splice(1, 2).sum(); // => 5
   */
  splice(start: number, deleteCount?: number, ...items: T[]): RubyArray<T>;

  /**
   * The native `flat`, which goes one level deep by default. `flatten` goes all the way.
   *
   * @example
   * RubyArray.of([1], [2]).flat().sum(); // => 3
   */
  flat<A, D extends number = 1>(this: A, depth?: D): RubyArray<FlatArray<A, D>>;

  /**
   * The native `reverse`, which works in place. `rbReverse` makes a copy.
   *
   * @example
   * RubyArray.of(1, 2).reverse().first(); // => 2
   */
  reverse(): this;
}

/**
 * A real Array with all of Ruby's Array and Enumerable methods. Any call that is valid on a native array means
 * the same here, so it can go wherever an array can.
 *
 * @example
 * RubyArray.of("b", "a", "b").tally().maxBy(([, count]) => count); // => ["b", 2]
 */
export class RubyArray<out T> extends Array<T> {
  /**
   * Makes a RubyArray of its arguments.
   *
   * @example
   * RubyArray.of(3); // => [3]
   */
  declare static of: {
    <T>(...elements: T[]): RubyArray<T>;
    <Items extends unknown[]>(...elements: Items): RubyArray<Items[number]>;
  };

  /**
   * Copies an iterable or an array-like, as `Array.from` does.
   *
   * @example
   * RubyArray.from(new Set([1, 2]), (n) => n * 2); // => [2, 4]
   */
  declare static from: {
    /** Makes a collection that holds the given elements. */
    <T>(source: Iterable<T> | ArrayLike<T>): RubyArray<T>;
    /** Makes a collection that holds the block's result for each element. */
    <T, U>(
      source: Iterable<T> | ArrayLike<T>,
      callback: (element: T, index: number) => U,
      thisArg?: unknown,
    ): RubyArray<U>;
  };

  /**
   * The native `Array.fromAsync`, on an engine that has it.
   * @hidden
   */
  declare static fromAsync: FromAsync;

  /**
   * Makes a RubyArray of a given size, or a copy of an array.
   * Ruby's `Array.new`.
   *
   * @remarks Copies an array, or makes an empty one.
   * @example
   * RubyArray.new(3, (i) => i * i); // => [0, 1, 4]
   */
  static new<T = never>(source?: readonly T[]): RubyArray<T>;
  /** Makes a collection that holds `size` times `undefined`. */
  static new<T = never>(size: number): RubyArray<T | undefined>;
  /** Makes a collection that holds `size` times the value, or the block's result for each index. */
  static new<T>(size: number, valueOrBlock: ((index: number) => T) | T): RubyArray<T>;
  static new(...args: unknown[]): RubyArray<unknown> {
    const block = popBlock(args);
    if (args.length > 2) throw arityError(args.length, "0..2");
    if (args.length === 1 && Array.isArray(args[0])) return this.from(args[0]);
    const length = args.length > 0 ? checkSize(toInteger(args[0])) : 0;
    if (length < 0) throw new ArgumentError("negative array size");
    const result = new this<unknown>(length);
    for (let i = 0; i < length; i++) result[i] = block ? block(i) : args[1];
    return result;
  }

  /**
   * Turns any value into a RubyArray. Nil gives `[]`, an array gives its elements, and anything else gives `[value]`.
   * A RubyArray is returned as it is; another array is copied.
   *
   * @example
   * [null, [1], "a"].map((value) => RubyArray.wrap(value)); // => [[], [1], ["a"]]
   */
  static wrap<T>(value: T): RubyArray<T extends readonly (infer Inner)[] ? Inner : NonNullable<T>>;
  static wrap(value: unknown): RubyArray<unknown> {
    return value instanceof RubyArray
      ? value
      : RubyArray.from(Array.isArray(value) ? value : value == null ? [] : [value]);
  }

  /**
   * Splits text at a pattern, or by default at runs of whitespace, and drops empty fields at the end. A positive `limit` is
   * the most fields to make, and a negative one keeps the empty fields. Ruby's `String#split`.
   *
   * @example
   * RubyArray.split("b a").rbSort(); // => ["a", "b"]
   * RubyArray.split("a:b::", ":"); // => ["a", "b"]
   */
  static split(text: string, pattern?: TextPattern | null, limit?: number): RubyArray<string>;
  static split(...args: unknown[]): unknown {
    return splitAs(makerOf(RubyArray.prototype), args);
  }

  /**
   * Splits text into lines. With `chomp`, they lose their `\n` or `\r\n`. A separator takes the place of `\n`, and
   * `""` splits at blank lines. Ruby's `String#lines`.
   *
   * @remarks Splits the text at line endings.
   * @example
   * RubyArray.lines("a\nb\n", { chomp: true }); // => ["a", "b"]
   */
  static lines(text: string, options?: { chomp?: boolean }): RubyArray<string>;
  /** Splits the text at `separator`. */
  static lines<Erased = never>(
    text: string,
    separator: InOverride<Erased, unknown, string | null>,
    options?: { chomp?: boolean },
  ): RubyArray<string>;
  static lines<Args extends unknown[] = never>(
    ...args: LastForms<
      Args,
      [text: string, separatorOrOptions?: string | null | { chomp?: boolean }, options?: { chomp?: boolean }]
    >
  ): RubyArray<string>;
  static lines(...args: unknown[]): unknown {
    return linesAs(makerOf(RubyArray.prototype), args);
  }

  /**
   * Splits text into characters, which are code points. Ruby's `String#chars`.
   *
   * @example
   * RubyArray.chars("aba").tally().fetch("a"); // => 2
   */
  static chars(text: string): RubyArray<string>;
  static chars(...args: unknown[]): unknown {
    return charsAs(makerOf(RubyArray.prototype), args);
  }

  /**
   * Lists every match of a pattern in text. If the RegExp has groups, each match is a list of them. TypeScript cannot see a
   * RegExp's groups, so say which you expect with `grep(String)` or `grep(Array)`. Ruby's `String#scan`.
   *
   * @example
   * RubyArray.scan("ab cd", /\w+/).grep(String).map((word) => word.toUpperCase()); // => ["AB", "CD"]
   * RubyArray.scan("a=1 b=2", /(\w)=(\d)/).grep(Array).toH().fetch("b"); // => "2"
   */
  static scan(text: string, pattern: string): RubyArray<string>;
  static scan(text: string, pattern: TextPattern): RubyArray<string | RubyArray<string | undefined>>;
  static scan(...args: unknown[]): unknown {
    return scanAs(makerOf(RubyArray.prototype), args);
  }

  /**
   * The number of elements. Ruby's `Array#size`.
   *
   * @example
   * RubyArray.of(1, 2).size; // => 2
   */
  get size(): number {
    return this.length;
  }

  /**
   * Returns the array itself, typed as having `count` elements, so that it can be taken apart with no `!`. It is the checked
   * form of Ruby's `a, b = list`, and is not in Ruby.
   *
   * @throws IndexError when the array has any other length.
   * @example
   * const [key, value] = RubyArray.split("port=80", "=").exactly(2);
   * key.length + value.length; // => 6
   */
  exactly<S, Count extends number>(this: Self<S>, count: Count): Run<S, T, Count>;
  exactly(count: number): unknown {
    return exactly(this, count);
  }

  /**
   * Stores in place, and returns, the block's result for the element at an index; `updateIn` returns a copy. It is how
   * `array[index] += 1` is written, and is not in Ruby.
   *
   * @throws IndexError when there is no such element.
   * @example
   * RubyArray.of(1, 2).modify(-1, (n) => n + 1); // => 3
   */
  modify(index: number, block: (element: T) => T): T {
    checkMutable(this);
    checkBlock(block);
    const element = fetch(this, index);
    // Counted from the start, in case the block adds elements.
    const offset = toOffset(index, this.length);
    return store(this, offset, block(element));
  }

  /**
   * Compares with any array, by value. Ruby's `Array#==` and `Array#eql?`.
   *
   * @example
   * RubyArray.of([1]).equals([[1]]); // => true
   */
  equals(other: unknown): boolean {
    return equal(this, other);
  }

  /**
   * Returns a number that is the same for equal arrays. Ruby's `Array#hash`.
   *
   * @example
   * RubyArray.of(1).hashCode() === hashCode([1]); // => true
   */
  hashCode(): number {
    return hashCode(this);
  }

  /**
   * Writes the array as Ruby would. Ruby's `Array#inspect` and `Array#to_s`.
   *
   * @example
   * RubyArray.of("a", null).inspect(); // => '["a", nil]'
   */
  inspect(): string {
    return inspect(this);
  }
}

brand(RubyArray, "Array");
withLength(3, RubyArray.split);
withLength(2, RubyArray.lines);
withLength(1, RubyArray.chars);
withLength(2, RubyArray.scan);
