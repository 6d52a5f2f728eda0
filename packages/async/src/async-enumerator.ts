import { checkText } from "@ruby-collections/array-ext/internal";
import { StopIteration } from "@ruby-collections/kernel";
import { brand, checkBlock, className, DONE, type InOverride, type Stage } from "@ruby-collections/kernel/internal";
import { Folding } from "./folding.js";
import { checkEncoding } from "./lines/decoder.js";
import { chunksOf, linesStage } from "./lines/stage.js";
import { type LinesOptions, signalOf, type SourceOptions } from "./options.js";
import { iterate } from "./passes.js";
import { inTurn } from "./reading/flattened.js";
import type { Awaitable, Reader } from "./reading/reader.js";
import { feeding, ROUTE, type Route, withSignal, withStage } from "./route.js";
import { routeOf } from "./sources/adopt.js";
import { guardPromise } from "./sources/early-errors.js";
import { readGenerated } from "./sources/iterators.js";
import { asyncIteratorKey, type AsyncSource } from "./sources/kinds.js";
import { DERIVE } from "./streaming.js";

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
  constructor(generate: () => AsyncIterator<T>, options?: SourceOptions);
  /** @internal */
  constructor(from: typeof ROUTE, route: Route);
  constructor(generate: (() => AsyncIterator<T>) | typeof ROUTE, second?: SourceOptions | Route) {
    super();
    Object.defineProperty(this, ROUTE, { value: generate === ROUTE ? second : generatedRoute(generate, second) });
  }

  /**
   * Wraps an async iterable such as a stream, an iterable, or a Promise of either. A stream can be read only once.
   *
   * @example
   * await AsyncEnumerator.from(Promise.resolve([1, 2])).sum(); // => 3
   */
  static from<T>(source: AsyncSource<T>, options: SourceOptions = {}): AsyncEnumerator<T> {
    return new AsyncEnumerator(ROUTE, withSignal(routeOf(source), signalOf(options)));
  }

  /**
   * Starts from a value, and feeds each element to the block for the next, until it throws StopIteration.
   *
   * @example
   * await AsyncEnumerator.produce(1, async (n) => n * 2).first(4); // => [1, 2, 4, 8]
   */
  static produce<T>(
    initial: Awaitable<T>,
    block: (previous: T) => Awaitable<NoInfer<T>>,
    options: SourceOptions = {},
  ): AsyncEnumerator<T> {
    guardPromise(initial);
    checkBlock(block);
    const forever: Reader = { next: () => ({ value: undefined, done: false }) };
    const stages = [produceStage(initial, block)];
    return new AsyncEnumerator(ROUTE, { open: () => forever, stages, signal: signalOf(options) });
  }

  /**
   * Reads chunks of bytes or text as lines, wherever the chunks are cut. A byte-order mark is dropped. A whole
   * string or Buffer is one chunk, and `null`, the body of an empty response, has no lines.
   *
   * @throws ArgumentError, once it reads them, at bytes that are not valid in the encoding.
   * @example
   * await AsyncEnumerator.lines(["a\r\nb", "c\n"], { chomp: true }).toA(); // => ["a", "bc"]
   */
  static lines(
    source: AsyncSource<string | ArrayBufferView | ArrayBuffer> | Awaitable<ArrayBufferView | ArrayBuffer | null>,
    options: LinesOptions = {},
  ): AsyncEnumerator<string> {
    const chunks = withSignal(routeOf(chunksOf(source)), signalOf(options, ["chomp", "encoding", "separator"]));
    const { chomp = false, encoding, separator = "\n" } = options;
    checkEncoding(encoding);
    if (separator !== null) checkText(separator);
    const lists = withStage(chunks, linesStage(separator, chomp, encoding));
    return new AsyncEnumerator(
      ROUTE,
      feeding(lists, (owner, open) => inTurn(owner, open(owner) as Reader<Reader>)),
    );
  }

  /**
   * Starts a pass, for `for await`, `pipeline` and the like. Leaving the loop early closes the sources. The iterator
   * behaves as an async generator does, and works with `await using`.
   *
   * @example
   * const seen = [];
   * for await (const n of AsyncEnumerator.from([1, 2])) seen.push(n);
   * seen; // => [1, 2]
   */
  [Symbol.asyncIterator]<Erased = never>(): AsyncIterableIterator<T> & InOverride<Erased, unknown, AsyncGenerator<T>>;
  /** Starts a pass, as any async iterable does. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
  [Symbol.asyncIterator](): unknown {
    return iterate(this[ROUTE]);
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
  [DERIVE]<U>(route: Route): AsyncEnumerator<U> {
    return new AsyncEnumerator(ROUTE, route);
  }
}

brand(AsyncEnumerator, "AsyncEnumerator");

// On Hermes the key of that method is `undefined`, and `for await` looks elsewhere.
Object.defineProperty(
  AsyncEnumerator.prototype,
  asyncIteratorKey(),
  Object.getOwnPropertyDescriptor(AsyncEnumerator.prototype, Symbol.asyncIterator)!,
);

function generatedRoute(generate: () => AsyncIterator<unknown>, options?: SourceOptions): Route {
  checkBlock(generate);
  return { open: (owner) => readGenerated(owner, generate), stages: [], signal: signalOf(options) };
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
