import { Concatenated } from "@ruby-collections/array-ext/internal";
import { ArgumentError, StopIteration } from "@ruby-collections/kernel";
import {
  arityError,
  checkBlock,
  Cursor,
  DONE,
  isObject,
  mayStop,
  NativeIterator,
  popBlock,
  refuseAsync,
  sizeOf,
  surelyEnds,
  toInteger,
} from "@ruby-collections/kernel/internal";
import type { Plan } from "./plan.js";

/** The elements of a user's generator function. */
export class Generating<T> implements Iterable<T> {
  constructor(readonly generate: () => Iterator<T>) {}

  [Symbol.iterator](): Iterator<T> {
    const { generate } = this;
    const iterator = generate();
    refuseAsync(iterator);
    return iterator instanceof NativeIterator ? iterator : withHelpers(iterator);
  }
}

/** Gives an iterator that was written by hand the helpers that a generator has. */
function withHelpers<T>(iterator: Iterator<T>): Iterator<T> {
  const { next, return: finish, throw: fail } = iterator;
  return Object.assign(new NativeIterator(), {
    next: next.bind(iterator),
    return: finish?.bind(iterator),
    throw: fail?.bind(iterator),
  });
}

export function generated<T>(generate: () => Iterator<T>, size?: number | (() => number | undefined)): Plan<T> {
  checkBlock(generate);
  const items = new Generating(generate);
  return {
    items: () => items,
    size: typeof size === "function" ? size : () => size,
    // A size is only the author's word, and Infinity often means "until I stop".
    mayStop: () => size === Infinity,
    run(block) {
      const iterator = items[Symbol.iterator]();
      try {
        let step = iterator.next();
        while (!step.done) step = iterator.next(block(step.value));
        return step.value;
      } finally {
        iterator.return?.();
      }
    },
  };
}

export function produced(args: unknown[]): Plan {
  const block = popBlock(args);
  if (!block) throw new ArgumentError("no block given");
  const size =
    args.length === 2 && isObject(args[1]) && !(Symbol.iterator in args[1]) ? sizeOption(args.pop()!) : () => Infinity;
  if (args.length > 1) throw arityError(args.length, "0..1");
  return {
    items() {
      let [current] = args;
      let ready = args.length > 0;
      return new Cursor(() => {
        try {
          if (!ready) current = block(current);
        } catch (error) {
          if (error instanceof StopIteration) return DONE;
          throw error;
        }
        ready = false;
        return current;
      });
    },
    size,
    mayStop: () => true,
    label: () => "#<Enumerator::Producer>:each",
  };
}

function sizeOption(options: { size?: unknown }): Plan["size"] {
  const unknown = Object.keys(options).find((name) => name !== "size");
  if (unknown !== undefined) throw new ArgumentError(`unknown keyword: :${unknown}`);
  const { size = Infinity } = options;
  if (typeof size === "function") return () => size();
  const known = size === null || size === Infinity ? size : toInteger(size);
  return () => (known ?? undefined) as number | undefined;
}

export function chained(sources: Iterable<unknown>[]): Plan {
  const size = (): number | undefined => {
    let total = 0;
    for (const source of sources) if (total < Infinity) total += sizeOf(source) ?? NaN;
    return isNaN(total) ? undefined : total;
  };
  return combined("Chain", sources, () => new Concatenated(sources), size);
}

export function combined(name: string, sources: unknown[], items: Plan["items"], size: Plan["size"]): Plan {
  return {
    items,
    size,
    mayStop: () => sources.some(mayStop),
    className: `Enumerator::${name}`,
    isFinite: () => sources.every(surelyEnds),
    label: (show) => `[${sources.map((source) => show(source)).join(", ")}]`,
  };
}
