import {
  counting,
  eachConsStage,
  eachFold,
  eachSliceStage,
  passing,
  toAFold,
  toSliceWidth,
  toWindowWidth,
} from "@ruby-collections/array-ext/internal";
import type { RubyArray } from "@ruby-collections/core";
import { RUBY } from "@ruby-collections/core/internal";
import type { Tuple } from "@ruby-collections/kernel";
import { type InOverride, itself, NATIVE, popBlock, type Stage, toInteger } from "@ruby-collections/kernel/internal";
import type { AsyncEnumerator } from "./async-enumerator.js";
import { givenBlock } from "./blocks.js";
import { type Concurrency, limitsOf, looksLikeOptions, refuseOptions, withinOf } from "./options.js";
import { run } from "./passes.js";
import { Batched } from "./reading/batched.js";
import { ignore } from "./reading/reader.js";
import { feedingAhead, type Route, ROUTE, withStage } from "./route.js";
import { routesOf } from "./sources/adopt.js";
import type { AsyncSource } from "./sources/kinds.js";
import { cycled, flatMapped, visited, zippedWith } from "./steps.js";
import { DERIVE, Streaming } from "./streaming.js";
import type { Cells, ZipRow } from "./types.js";

/** The methods that pass elements to a block, or without one give another AsyncEnumerator. */
export abstract class Iterating<T> extends Streaming<T> {
  /**
   * Passes each element to the block, and waits for it. The Promise gives the AsyncEnumerator.
   *
   * @remarks Passes each element to the block.
   * @example
   * let total = 0;
   * await AsyncEnumerator.from([1, 2, 3]).each(async (n) => (total += n), { concurrency: 2 });
   * total; // => 6
   */
  each(block: (element: T) => unknown, options?: Concurrency): Promise<this>;
  /** Without a block, returns the sequence itself. */
  each(): this;
  each(block?: unknown, options?: Concurrency): unknown {
    if (arguments.length === 0) return this;
    return run(visited(this[ROUTE], givenBlock(block), limitsOf(options)), { visit: ignore, result: () => this });
  }

  /**
   * The same as `each`.
   *
   * @remarks Passes each element to the block.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).eachEntry().count(); // => 3
   */
  eachEntry(block: (element: T) => unknown, options?: Concurrency): Promise<this>;
  /** Without a block, returns the sequence itself. */
  eachEntry(): this;
  eachEntry(...args: never[]): unknown {
    return Reflect.apply(this.each, this, args);
  }

  /**
   * Passes each element and its index to the block.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).eachWithIndex().first(); // => [1, 0]
   */
  eachWithIndex(block: (element: T, index: number) => unknown): Promise<this>;
  /** Without a block, returns an AsyncEnumerator of `[element, index]` pairs. */
  eachWithIndex(): AsyncEnumerator<[T, number]>;
  eachWithIndex(block?: unknown): unknown {
    refuseOptions("eachWithIndex", arguments, 1);
    return arguments.length === 0 ? this.withIndex() : this.each(counting(givenBlock(block), 0));
  }

  /**
   * Passes each element and `memo` to the block. The Promise gives `memo`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).eachWithObject([0], async (n, memo) => memo.push(n)); // => [0, 1, 2, 3]
   */
  eachWithObject<M>(memo: M, block: (element: T, memo: M) => unknown): Promise<M>;
  /** Without a block, returns an AsyncEnumerator of `[element, memo]` pairs. */
  eachWithObject<M>(memo: M): AsyncEnumerator<[T, M]>;
  eachWithObject(memo: unknown, block?: unknown): unknown {
    refuseOptions("eachWithObject", arguments, 2);
    if (arguments.length < 2) return this.map((element) => [element, memo]);
    return this.each(passing(givenBlock(block), memo)).then(() => memo);
  }

  /**
   * The same as `eachWithObject`.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).withObject("a").first(); // => [1, "a"]
   */
  withObject<M>(memo: M, block: (element: T, memo: M) => unknown): Promise<M>;
  /** Without a block, returns an AsyncEnumerator of `[element, memo]` pairs. */
  withObject<M>(memo: M): AsyncEnumerator<[T, M]>;
  withObject(...args: never[]): unknown {
    return Reflect.apply(this.eachWithObject, this, args);
  }

  /**
   * Passes the elements to the block in groups of `size`. With `{ within }`, a group also leaves when its first element
   * has waited that many milliseconds, so that a live stream is never held up.
   *
   * @remarks Passes each group to the block.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).eachSlice(2).toA(); // => [[1, 2], [3]]
   */
  eachSlice(
    size: number,
    block: (slice: RubyArray<T>) => unknown,
    options?: { within?: number | undefined },
  ): Promise<this>;
  /** Passes each group to the block, and takes the options first. */
  eachSlice<Erased = never>(
    size: number,
    options: InOverride<Erased, never, { within?: number | undefined }>,
    block: (slice: RubyArray<T>) => unknown,
  ): Promise<this>;
  /** Without a block, returns an AsyncEnumerator of groups of `size` elements. */
  eachSlice(size: number, options?: { within?: number | undefined }): AsyncEnumerator<RubyArray<T>>;
  eachSlice(size: number, ...rest: unknown[]): unknown {
    const width = toSliceWidth(size);
    const within = withinOf(rest.find(looksLikeOptions));
    const slices =
      within === undefined
        ? withStage(this[ROUTE], eachSliceStage(RUBY, width))
        : feedingAhead(this[ROUTE], (owner, open) => new Batched(owner, open, width, within));
    return eachOrStream(
      this,
      slices,
      rest.filter((each) => each !== undefined && !looksLikeOptions(each)),
      this,
    );
  }

  /**
   * Passes each run of `size` neighbours to the block.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).eachCons(2).toA(); // => [[1, 2], [2, 3]]
   */
  eachCons<Size extends number>(size: Size, block: (run: Cells<Tuple<T, Size>>) => unknown): Promise<this>;
  /** Without a block, returns an AsyncEnumerator of each run of `size` neighbours. */
  eachCons<Size extends number>(size: Size): AsyncEnumerator<Cells<Tuple<T, Size>>>;
  eachCons(size: number, ...block: unknown[]): unknown {
    refuseOptions("eachCons", arguments, 2);
    return eachOrStream(this, withStage(this[ROUTE], eachConsStage(RUBY, toWindowWidth(size))), block, this);
  }

  /**
   * Reads every element, and then passes them to the block from last to first.
   *
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).reverseEach().toA(); // => [3, 2, 1]
   */
  reverseEach(block: (element: T) => unknown): Promise<this>;
  /** Without a block, returns an AsyncEnumerator of the elements from last to first. */
  reverseEach(): AsyncEnumerator<T>;
  reverseEach(...block: unknown[]): unknown {
    refuseOptions("reverseEach", block, 1);
    return eachOrStream(this, flatMapped(withStage(this[ROUTE], reversedStage), itself, limitsOf()), block, this);
  }

  /**
   * Goes through the elements `times` times, or for ever. It reads the source once, and remembers it.
   *
   * @remarks Passes the elements to the block, over and over.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).cycle().first(4); // => [1, 2, 3, 1]
   */
  cycle(block: (element: T) => unknown): Promise<undefined>;
  /** Passes the elements to the block, `times` times over. */
  cycle(times: number | null, block: (element: T) => unknown): Promise<undefined>;
  /** Without a block, returns an AsyncEnumerator of the elements, repeated `times` times or for ever. */
  cycle(times?: number | null): AsyncEnumerator<T>;
  cycle(...args: unknown[]): unknown {
    refuseOptions("cycle", args, 2);
    const block = popBlock(args);
    const times = args[0] == null ? Infinity : toInteger(args[0]);
    return eachOrStream(this, cycled(this[ROUTE], times), block ? [block] : [], undefined);
  }

  /**
   * Pairs each element with those at the same position in other sources. A short one is padded with `undefined`.
   *
   * @remarks Without a block, returns an AsyncEnumerator of the rows.
   * @example
   * await AsyncEnumerator.from([1, 2, 3]).zip(["a"]).first(2); // => [[1, "a"], [2, undefined]]
   */
  zip<Others extends AsyncSource<unknown>[]>(...others: Others): AsyncEnumerator<ZipRow<T, Others>>;
  zip<Others extends AsyncSource<unknown>[]>(
    ...args: [...others: Others, block: (row: ZipRow<T, Others>) => unknown]
  ): Promise<undefined>;
  zip(...others: unknown[]): unknown {
    const block = popBlock(others);
    const rows = zippedWith(this[ROUTE], routesOf("zip", others));
    return eachOrStream(this, rows, block ? [block] : [], undefined);
  }
}

/** With no block, gives the route's elements. With one, passes them to it, and then gives `result`. */
function eachOrStream<T>(receiver: Streaming<T>, route: Route, block: unknown[], result: unknown): unknown {
  if (block.length === 0) return receiver[DERIVE](route);
  return run(route, { ...eachFold(givenBlock(block[0])), result: () => result });
}

/** Emits one list of all the elements, reversed. */
const reversedStage: Stage<unknown, unknown[]> = (emit) => {
  const { visit, result } = toAFold(NATIVE);
  return { visit, end: () => emit(result().reverse()) };
};
