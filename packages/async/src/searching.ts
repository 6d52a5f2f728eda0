import type { FieldOf, Fields, Pattern, Test } from "@ruby-collections/array-ext";
import {
  countFold,
  equalTo,
  findFold,
  indexWhereFold,
  onlyOf,
  pickAs,
  type Several,
  toAFold,
  toTakeCount,
  valueOrBlock,
} from "@ruby-collections/array-ext/internal";
import type { RubyArray } from "@ruby-collections/core";
import { RUBY } from "@ruby-collections/core/internal";
import type { Dig, Sought } from "@ruby-collections/kernel";
import { isTruthy } from "@ruby-collections/kernel/internal";
import { type Block, matching, optionalBlock, givenBlock, waitable } from "./blocks.js";
import { Iterating } from "./iterating.js";
import { looksLikeOptions, refuseOptions } from "./options.js";
import { run } from "./passes.js";
import { ROUTE } from "./route.js";
import type { Cells } from "./types.js";

/** The methods that look for elements. Each closes the source as soon as it has its answer. */
export abstract class Searching<T> extends Iterating<T> {
  /**
   * Gives the first element, or a list of the first `count`, and closes the source.
   *
   * @remarks Returns the first element.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).first(2); // => [1, 2]
   */
  first(): Promise<T | undefined>;
  /** Returns a list of the first `count` elements, or of all if there are fewer. */
  first(count: number): Promise<RubyArray<T>>;
  async first(count?: number): Promise<unknown> {
    refuseOptions("first", arguments, 1);
    const wanted = arguments.length > 0;
    const found = await run(this[ROUTE], toAFold(RUBY, 0, wanted ? toTakeCount(count) : 1));
    return wanted ? found : found[0];
  }

  /**
   * Gives the first element that passes the block, or else the result of `ifNone`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).find(async (n) => n > 1); // => 2
   */
  find<U extends T>(block: (element: T) => element is U): Promise<U | undefined>;
  /** Returns the first element that passes the block, or else `undefined`. */
  find(block: (element: T) => unknown): Promise<T | undefined>;
  /** Returns the first element that passes the block, or else the result of `ifNone`. */
  find<D>(ifNone: () => D, block: (element: T) => unknown): Promise<T | Awaited<D>>;
  async find(...args: unknown[]): Promise<unknown> {
    refuseOptions("find", args, 2);
    return run(this[ROUTE], findFold(givenBlock(args.pop()), optionalBlock(args[0])));
  }

  /**
   * The same as `find`.
   *
   * @remarks With a type guard, narrows the type of the result.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).detect((n) => n > 5); // => undefined
   */
  detect<U extends T>(block: (element: T) => element is U): Promise<U | undefined>;
  /** Returns the first element that passes the block, or else `undefined`. */
  detect(block: (element: T) => unknown): Promise<T | undefined>;
  /** Returns the first element that passes the block, or else the result of `ifNone`. */
  detect<D>(ifNone: () => D, block: (element: T) => unknown): Promise<T | Awaited<D>>;
  detect(...args: never[]): unknown {
    return Reflect.apply(this.find, this, args);
  }

  /**
   * Gives the index of the first element that equals a value or passes a block.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).rbFindIndex(3); // => 2
   */
  rbFindIndex(valueOrBlock: Test<T> | Sought<T>): Promise<number | undefined>;
  async rbFindIndex(...args: unknown[]): Promise<unknown> {
    refuseOptions("rbFindIndex", args, 1);
    const index = await run(this[ROUTE], indexWhereFold(soughtBy(args), "passes"));
    return index < 0 ? undefined : index;
  }

  /**
   * Tells whether any element equals a value.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).include(2); // => true
   */
  async include(value: Sought<T>): Promise<boolean> {
    refuseOptions("include", arguments, 1);
    return (await run(this[ROUTE], countFold(equalTo(value), 1))) > 0;
  }

  /**
   * The same as `include`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).member(4); // => false
   */
  member(value: Sought<T>): Promise<boolean>;
  member(...args: never[]): unknown {
    return Reflect.apply(this.include, this, args);
  }

  /**
   * The opposite of `include`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).exclude(4); // => true
   */
  async exclude(value: Sought<T>): Promise<boolean> {
    refuseOptions("exclude", arguments, 1);
    return !(await this.include(value));
  }

  /**
   * Tells whether every element matches a block or pattern, or, without one, is neither nil nor `false`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).all(async (n) => n > 0); // => true
   */
  all(pattern?: Pattern<T>): Promise<boolean>;
  async all(...pattern: unknown[]): Promise<unknown> {
    refuseOptions("all", pattern, 1);
    return (await run(this[ROUTE], indexWhereFold(testFor(pattern), "fails"))) < 0;
  }

  /**
   * Tells whether some element matches.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).any(async (n) => n > 2); // => true
   */
  any(pattern?: Pattern<T>): Promise<boolean>;
  async any(...pattern: unknown[]): Promise<unknown> {
    refuseOptions("any", pattern, 1);
    return (await run(this[ROUTE], countFold(testFor(pattern), 1))) === 1;
  }

  /**
   * The opposite of `any`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).none(String); // => true
   */
  none(pattern?: Pattern<T>): Promise<boolean>;
  async none(...pattern: unknown[]): Promise<unknown> {
    refuseOptions("none", pattern, 1);
    return (await run(this[ROUTE], countFold(testFor(pattern), 1))) === 0;
  }

  /**
   * Tells whether exactly one element matches.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).one(2); // => true
   */
  one(pattern?: Pattern<T>): Promise<boolean>;
  async one(...pattern: unknown[]): Promise<unknown> {
    refuseOptions("one", pattern, 1);
    return (await run(this[ROUTE], countFold(testFor(pattern), 2))) === 1;
  }

  /**
   * Tells whether there is more than one element, or more than one that passes the block.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).many(); // => true
   */
  async many(block?: (element: T) => unknown): Promise<boolean> {
    refuseOptions("many", arguments, 1);
    return (await run(this[ROUTE], countFold(optionalBlock(block), 2))) === 2;
  }

  /**
   * Counts all elements, those equal to a value, or those that pass a block.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).count(async (n) => n > 1); // => 2
   */
  count(valueOrBlock?: Test<T> | Sought<T>): Promise<number>;
  async count(...args: unknown[]): Promise<unknown> {
    refuseOptions("count", args, 1);
    return run(this[ROUTE], countFold(args.length > 0 ? soughtBy(args) : undefined));
  }

  /**
   * Gives the only element, or rejects with a SoleItemExpectedError.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).take(1).sole(); // => 1
   */
  async sole(): Promise<T> {
    refuseOptions("sole", arguments, 0);
    return onlyOf(await this.first(2));
  }

  /**
   * Like `pluck`, for the first element alone.
   *
   * @remarks Reads one field of the first element.
   * @example
   * await AsyncEnumerator.from([{ id: 2 }, { id: 1 }]).pick("id"); // => 2
   */
  pick<const K extends FieldOf<T>>(key: K): Promise<Awaited<Dig<T, [K]>> | undefined>;
  /** Reads two or more fields of the first element, as a list. */
  pick<const Keys extends Several<T>>(...keys: Keys): Promise<Cells<Fields<T, Keys>> | undefined>;
  async pick(...keys: unknown[]): Promise<unknown> {
    return pickAs(RUBY, await this.first(1), keys);
  }
}

const testFor = (pattern: unknown[]): Block => (pattern.length > 0 ? matching(pattern[0]) : isTruthy);

/** As in Ruby, a function with a block after it is a value to look for. */
const soughtBy = (args: unknown[]): Block =>
  valueOrBlock(waitable(args[0]), looksLikeOptions(args[1]) ? 1 : args.length);
