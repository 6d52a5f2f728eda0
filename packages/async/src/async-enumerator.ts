import { StopIteration } from "@ruby-collections/kernel";
import { brand, checkBlock, checkKeysAmong, className, DONE, type Stage } from "@ruby-collections/kernel/internal";
import { Folding } from "./folding.js";
import { decoderFor, linesStage } from "./lines.js";
import { flattened, type Plan, PLAN, planOf, start, withStage } from "./plan.js";
import type { Signal } from "./reading/abortable.js";
import { asyncIteratorOf } from "./reading/iterator.js";
import type { Awaitable } from "./reading/reader.js";
import { type AsyncSource, checkReadable, iteratorReader } from "./reading/sources.js";
import { DERIVE } from "./streaming.js";

/**
 * How to stop a pass from outside.
 *
 * @example
 * const hurried: SourceOptions = { signal: AbortSignal.timeout(1000) };
 */
export interface SourceOptions {
  /** When it is aborted, the result rejects at once with its reason, and the source is closed. */
  signal?: Signal | undefined;
}

/**
 * How `lines` reads its source.
 *
 * @example
 * const fromWindows: LinesOptions = { chomp: true, encoding: "windows-1252" };
 */
export interface LinesOptions extends SourceOptions {
  /** Leaves out each `\n` or `\r\n`. */
  chomp?: boolean | undefined;
  /** Any name that TextDecoder knows. It is UTF-8 by default. */
  encoding?: string | undefined;
}

/**
 * A Lazy that can wait. Its source may be a stream, and any block but a comparator may return a Promise. Nothing runs
 * until a result is asked for, and when that result is there, nothing is left running.
 *
 * @example
 * const ids = new AsyncEnumerator(async function* () {
 *   yield* [1, 2, 3];
 * });
 * await ids.map(async (id) => id * 2, { concurrency: 2 }).sum(); // => 12
 */
export class AsyncEnumerator<T> extends Folding<T> implements AsyncIterable<T> {
  /** @param generate Called for every pass. */
  constructor(generate: () => AsyncIterator<T>);
  /** @internal */
  constructor(from: typeof PLAN, plan: Plan);
  constructor(generate: (() => AsyncIterator<T>) | typeof PLAN, plan?: Plan) {
    super();
    if (generate !== PLAN) checkBlock(generate);
    const value = generate === PLAN ? plan : { open: () => iteratorReader(generate()), stages: [] };
    Object.defineProperty(this, PLAN, { value });
  }

  /**
   * Wraps an async iterable such as a stream, an iterable, or a Promise of either. A stream can be read only once.
   *
   * @example
   * await AsyncEnumerator.from(Promise.resolve([1, 2])).sum(); // => 3
   */
  static from<T>(source: AsyncSource<T>, options: SourceOptions = {}): AsyncEnumerator<T> {
    checkReadable(source);
    return new AsyncEnumerator(PLAN, withSignal(planOf(source), checked(options, [])));
  }

  /**
   * Starts from a value, and feeds each element to the block for the next, until it throws StopIteration.
   *
   * @example
   * await AsyncEnumerator.produce(1, async (n) => n * 2).first(4); // => [1, 2, 4, 8]
   */
  static produce<T>(initial: Awaitable<T>, block: (previous: T) => Awaitable<NoInfer<T>>): AsyncEnumerator<T> {
    checkBlock(block);
    checkReadable([initial]);
    const forever = { next: () => ({ value: undefined, done: false }) };
    return new AsyncEnumerator(PLAN, { open: () => iteratorReader(forever), stages: [produceStage(initial, block)] });
  }

  /**
   * Reads chunks of bytes or text as lines, wherever the chunks are cut. A byte-order mark is dropped.
   *
   * @throws ArgumentError, once it reads them, at bytes that are not valid in the encoding.
   * @example
   * await AsyncEnumerator.lines(["a\r\nb", "c\n"], { chomp: true }).toA(); // => ["a", "bc"]
   */
  static lines(
    source: AsyncSource<string | ArrayBufferView | ArrayBuffer>,
    options: LinesOptions = {},
  ): AsyncEnumerator<string> {
    const { chomp = false, encoding, signal } = checked(options, ["chomp", "encoding"]);
    // Only for its complaint about an unknown encoding.
    decoderFor(encoding);
    const chunks = AsyncEnumerator.from(typeof source === "string" ? [source] : source, { signal });
    const lists = withStage(chunks[PLAN], linesStage(chomp, encoding));
    return new AsyncEnumerator(
      PLAN,
      flattened(lists, (list: string[]) => iteratorReader(list.values())),
    );
  }

  /**
   * Starts a pass, for `for await`, `pipeline` and the like. Leaving the loop early closes the source.
   *
   * @example
   * const seen = [];
   * for await (const n of AsyncEnumerator.from([1, 2])) seen.push(n);
   * seen; // => [1, 2]
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return asyncIteratorOf(() => start<T>(this[PLAN]));
  }

  /**
   * Names the class, without reading anything.
   *
   * @example
   * AsyncEnumerator.from([1]).inspect(); // => "#<AsyncEnumerator>"
   */
  inspect(): string {
    return `#<${className(this)}>`;
  }

  /** @internal */
  [DERIVE]<U>(plan: Plan): AsyncEnumerator<U> {
    return new AsyncEnumerator(PLAN, plan);
  }
}

brand(AsyncEnumerator, "AsyncEnumerator");

function checked<Options extends SourceOptions>(options: Options, others: string[]): Options {
  checkKeysAmong(options, [...others, "signal"]);
  if (options.signal !== undefined && typeof options.signal?.addEventListener !== "function")
    throw new TypeError(`signal must be an AbortSignal, not ${className(options.signal)}`);
  return options;
}

/** A source that has a signal of its own keeps it. */
function withSignal(plan: Plan, { signal }: SourceOptions): Plan {
  return signal ? { open: () => start(plan), stages: [], signal } : plan;
}

/** A stage and not a generator, so that an early stop waits for its block as for any other. */
function produceStage<T>(initial: Awaitable<T>, block: (previous: T) => Awaitable<T>): Stage<unknown, T> {
  return (emit) => {
    let latest: [T] | undefined;
    return {
      async ask() {
        try {
          return await (latest ? block(latest[0]) : initial);
        } catch (error) {
          if (error instanceof StopIteration) return DONE;
          throw error;
        }
      },
      visit: (_, element: T | typeof DONE) => element === DONE || emit((latest = [element])[0]),
    };
  };
}
