import * as A from "@ruby-collections/array-ext";
import type { OneOfEach } from "@ruby-collections/array-ext";
import { inspect, StopIteration } from "@ruby-collections/kernel";
import {
  brand,
  checkIterable,
  className,
  cursor,
  ELEMENTS,
  elementsOf,
  type InOverride,
  inspectCall,
  IS_ENDLESS,
  IS_FINITE,
  isNumeric,
  isObject,
  isRange,
  type IteratorHelpers,
  MAY_STOP,
  mayStop,
  popBlock,
  readIfSure,
  sameCopyFor,
  sizeOf,
  surelyEndless,
  surelyEnds,
  withLength,
} from "@ruby-collections/kernel/internal";
import { Enumerable } from "../enumerable/enumerable.js";
import type { IsRuby, Row } from "../result-types.js";
import { FROM_PLAN, type Plan, PLAN, type Show } from "./plan.js";
import { productOf } from "./product.js";
import { generated, Generating, produced } from "./sources.js";
import type { Stepping } from "./stepping.js";

export interface Enumerator<T, Result = unknown> extends Stepping<T> {
  /**
   * Carries the type that `each` and `withIndex` return. It has no value at run time.
   * @hidden
   */
  readonly "~each": Result;
  /** @hidden */
  readonly "~self": Enumerator<T, Result>;
}

/**
 * A repeatable source of elements, which is what most methods return when they are given no block.
 * `Result` is what the method will return once it has one.
 *
 * @example
 * const fibonacci = new Enumerator(function* () {
 *   for (let [a, b] = [0, 1]; ; [a, b] = [b, a + b]) yield a;
 * });
 * fibonacci.first(6); // => [0, 1, 1, 2, 3, 5]
 */
export class Enumerator<out T, out Result = unknown> extends Enumerable<T> {
  /** @internal */
  declare [PLAN]: Plan<T>;

  /**
   * @param generate Called for every pass. Under `each`, a `yield` evaluates to the block's result.
   * @param size The number of elements, or a function that works it out.
   */
  constructor(generate: () => Iterator<T, Result>, size?: number | (() => number | undefined));
  /** @internal */
  constructor(from: typeof FROM_PLAN, plan: Plan<T>);
  constructor(generate: (() => Iterator<T, Result>) | typeof FROM_PLAN, sizeOrPlan?: unknown) {
    super();
    this[PLAN] = generate === FROM_PLAN ? (sizeOrPlan as Plan<T>) : generated(generate, sizeOrPlan as number);
  }

  /**
   * Wraps any iterable. A generator object can be read only once, so prefer the constructor for those.
   *
   * @example
   * Enumerator.from(new Set([1, 2])).sum(); // => 3
   */
  static from<T>(source: Iterable<T>): Enumerator<T> {
    if (typeof source !== "string") checkIterable(source);
    return planned({
      items: () => source,
      size: () => sizeOf(source),
      mayStop: () => mayStop(source),
      isFinite: () => surelyEnds(source),
      isEndless: () => surelyEndless(source),
      label: (show) => inspectCall(source, "each", [], show),
    });
  }

  /**
   * Starts from a value, and feeds each element to the block for the next, until it throws StopIteration.
   * Its `size` is Infinity unless an option says otherwise. Ruby's `Enumerator.produce`.
   *
   * @remarks Makes each element from the one before, and starts with `initial`.
   * @example
   * Enumerator.produce(1, (n) => n * 2).first(4); // => [1, 2, 4, 8]
   */
  static produce<T>(initial: T, block: (previous: T) => T): Enumerator<T>;
  /** Also says what `size` should answer. */
  static produce<T>(
    initial: T,
    options: { size?: number | null | (() => number | undefined) },
    block: (previous: T) => T,
  ): Enumerator<T>;
  /** Makes each element from the one before, and starts with the block's result for `undefined`. */
  static produce<T>(block: (previous: NoInfer<T> | undefined) => T): Enumerator<T>;
  static produce(...args: unknown[]): Enumerator<unknown> {
    return planned(produced(args));
  }

  /**
   * Makes, on demand, every way of taking one element from each source. Ruby's `Enumerator.product`.
   *
   * @remarks Without a block, returns an Enumerator, which runs `product` when it is given one.
   * @example
   * Enumerator.product([1, 2], ["a", "b"]).first(3); // => [[1, "a"], [1, "b"], [2, "a"]]
   */
  static product<Sources extends Iterable<unknown>[]>(...sources: Sources): Enumerator<Row<IsRuby, OneOfEach<Sources>>>;
  static product<Sources extends Iterable<unknown>[]>(
    ...args: [...sources: Sources, block: (row: Row<IsRuby, OneOfEach<Sources>>) => unknown]
  ): undefined;
  static product(...sources: unknown[]): unknown {
    const block = popBlock(sources);
    const rows = planned(productOf(sources as Iterable<unknown>[]));
    return block ? void rows.each(block) : rows;
  }

  /**
   * The number of elements, when it is known without reading them. Ruby's `Enumerator#size`.
   *
   * @example
   * RubyArray.of(1, 2, 3).permutation().size; // => 6
   */
  get size(): number | undefined {
    return this[PLAN].size?.();
  }

  /** @internal */
  get [MAY_STOP](): boolean | undefined {
    return this[PLAN].mayStop?.();
  }

  /** @internal */
  get [IS_FINITE](): boolean | undefined {
    return this[PLAN].isFinite?.();
  }

  /** @internal */
  get [IS_ENDLESS](): boolean | undefined {
    return this[PLAN].isEndless?.();
  }

  /** @internal */
  [ELEMENTS](whole: boolean): Iterable<T> {
    // A subclass may have an iterator of its own.
    return this[Symbol.iterator] === Enumerator.prototype[Symbol.iterator]
      ? elementsOf(this[PLAN].items(), whole)
      : this;
  }

  /** @hidden */
  [Symbol.iterator]<Helpers = IteratorHelpers<T>>(): Iterator<T> & InOverride<Helpers, unknown, NoInfer<Helpers>>;
  // With two overloads, TypeScript ignores `Helpers` when it checks an override, which may return any Iterator.
  /** @hidden */
  [Symbol.iterator](): Iterator<T>;
  [Symbol.iterator](): Iterator<T> {
    return iterate(this[PLAN]);
  }

  /**
   * Returns the next element and moves on. Only `peek` and `rewind` share its position. Ruby's `Enumerator#next`.
   *
   * @throws StopIteration at the end.
   * @example
   * const letters = Enumerator.from(["a", "b"]);
   * [letters.next(), letters.next()]; // => ["a", "b"]
   */
  next(): T {
    const element = this.peek();
    this[PLAN].peeked = undefined;
    return element;
  }

  /**
   * Returns the next element without moving on. Ruby's `Enumerator#peek`.
   *
   * @throws StopIteration at the end.
   * @example
   * const letters = Enumerator.from(["a", "b"]);
   * [letters.peek(), letters.next()]; // => ["a", "a"]
   */
  peek(): T {
    const plan = this[PLAN];
    const iterator = plan.external ?? iterate(plan);
    // As in Ruby, a pass that fails is dropped, and the next call starts again.
    plan.external = undefined;
    plan.peeked ??= iterator.next();
    plan.external = iterator;
    if (plan.peeked.done) throw new StopIteration("iteration reached an end");
    return plan.peeked.value;
  }

  /**
   * Closes the pass that `next` was reading, so that it starts again. Ruby's `Enumerator#rewind`.
   *
   * @example
   * const letters = Enumerator.from(["a", "b"]);
   * letters.next();
   * letters.rewind().next(); // => "a"
   */
  rewind(): this {
    const plan = this[PLAN];
    const { external } = plan;
    plan.external = plan.peeked = undefined;
    external?.return?.();
    return this;
  }

  /**
   * Shows where the elements come from, without reading them. Ruby's `Enumerator#inspect`.
   *
   * @example
   * RubyArray.of(1, 2).cycle(3).inspect(); // => "#<Enumerator: [1, 2]:cycle(3)>"
   */
  override inspect(): string {
    return written(this, inspect);
  }

  /**
   * Lets `JSON.stringify` write the elements. If they may never end, as a generator's may not, it gives a text such as
   * `inspect` does, which shows no data.
   *
   * @example
   * JSON.stringify(range(1, 4).eachSlice(2)); // => "[[1,2],[3,4]]"
   */
  toJSON(): unknown;
  toJSON(...[key]: unknown[]): unknown {
    const elements = surelyEnds(this) && readIfSure(() => A.toA(this));
    return elements ? sameCopyFor(this, elements, key) : outline(this);
  }

  /**
   * The same as `inspect`.
   *
   * @example
   * `${range(1, 9).step(2)}`; // => "((1..9).step(2))"
   */
  override toString(): string {
    return this.inspect();
  }

  // A native `slice` would otherwise read it as NaN, and so as 0.
  /** @internal */
  [Symbol.toPrimitive](hint: string): unknown {
    const value = hint === "string" ? this : this.valueOf();
    if (value !== this) return value;
    if (hint !== "number") return this.toString();
    throw new TypeError(
      `an ${className(this)} is not a number; to pick elements by its indices, use valuesAt(...indices)`,
    );
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return inspect(this);
  }
}

brand(Enumerator, "Enumerator");
withLength(3, Enumerator);

export function planned<T>(plan: Plan<T>): Enumerator<T> {
  return new Enumerator(FROM_PLAN, plan);
}

function written(enumerator: Enumerator<unknown>, show: Show): string {
  const plan = enumerator[PLAN];
  return `#<${plan.className ?? className(enumerator)}: ${plan.label?.(show) ?? "#<Enumerator::Generator>:each"}>`;
}

/** As `inspect`, but it shows only counts and ranges of numbers. Of anything else, it names the class. */
function outline(value: unknown): string {
  if (value == null || isNumeric(isRange(value) && value instanceof Enumerable ? (value.begin ?? value.end) : value))
    return inspect(value);
  return isObject(value) && PLAN in value ? written(value as Enumerator<unknown>, outline) : `#<${className(value)}>`;
}

function iterate<T>(plan: Plan<T>): Iterator<T> {
  const items = plan.items();
  // A user's generator is handed out as it is, so that values can be sent into it.
  return items instanceof Generating ? items[Symbol.iterator]() : cursor(items);
}
