import { chain } from "@ruby-collections/array-ext";
import {
  ArgumentError,
  arityError,
  Cursor,
  cursor,
  DONE,
  inspect,
  mayStop,
  popBlock,
  sizeOf,
  StopIteration,
} from "@ruby-collections/kernel";
import { RubyArray } from "../array/ruby-array.js";
import type { Plan } from "./plan.js";

export function generated<T>(iterate: () => Iterator<T>, size?: number | (() => number | undefined)): Plan<T> {
  return {
    iterate,
    size: typeof size === "function" ? size : () => size,
    // A size is only the author's word, and Infinity often means "until I stop".
    mayStop: size === Infinity,
    run(block) {
      const iterator = iterate();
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
  if (args.length > 1) throw arityError(args.length, "0..1");
  return {
    iterate() {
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
    size: () => Infinity,
    mayStop: true,
    label: () => "#<Enumerator::Producer>:each",
  };
}

export function chained(sources: Iterable<unknown>[]): Plan {
  const size = (): number | undefined => {
    let total = 0;
    for (const source of sources) if (total < Infinity) total += sizeOf(source) ?? NaN;
    return isNaN(total) ? undefined : total;
  };
  return combined("Chain", sources, () => chain(...sources), size);
}

export function productOf(sources: Iterable<unknown>[]): Plan {
  // Sources are read again for every row before them, so none is held in memory and any may be endless.
  function* rows(row: unknown[]): Generator<unknown> {
    if (row.length === sources.length) yield RubyArray.from(row);
    else for (const element of cursor(sources[row.length])) yield* rows([...row, element]);
  }
  const size = (): number | undefined => {
    const sizes = sources.map((source) => sizeOf(source) ?? NaN);
    return sizes.includes(0) ? 0 : sizes.reduce((total, each) => total * each, 1) || undefined;
  };
  return combined("Product", sources, () => rows([]), size);
}

function combined(name: string, sources: unknown[], iterate: Plan["iterate"], size: Plan["size"]): Plan {
  return {
    iterate,
    size,
    mayStop: sources.some(mayStop),
    className: `Enumerator::${name}`,
    label: () => inspect(sources),
  };
}
