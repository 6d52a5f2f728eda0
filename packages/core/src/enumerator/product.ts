import { cursor, type Cursor, isMap, isRange, put, sizeOf, sureSize } from "@ruby-collections/kernel/internal";
import { RubyArray } from "../array/ruby-array.js";
import type { Plan } from "./plan.js";
import { combined } from "./sources.js";

export function productOf(sources: Iterable<unknown>[]): Plan {
  function* rows(columns: Iterable<unknown>[], row: unknown[]): Generator<unknown> {
    if (row.length === columns.length) yield RubyArray.from(row);
    else for (const element of cursor(columns[row.length])) yield* rows(columns, [...row, element]);
  }
  function* pass(): Generator<unknown> {
    // A source is read again for every row before it, unless it might not start again.
    const needsMemory = (source: Iterable<unknown>): boolean =>
      sources.lastIndexOf(source) > 0 && !isRepeatable(source);
    const remembered = new Map(sources.filter(needsMemory).map((source) => [source, new Remembered(source)]));
    try {
      yield* rows(
        sources.map((source) => remembered.get(source) ?? source),
        [],
      );
    } finally {
      for (const each of remembered.values()) each.close();
    }
  }
  const size = (): number | undefined => {
    const sizes = sources.map((source) => sizeOf(source) ?? NaN);
    return sizes.includes(0) ? 0 : sizes.reduce((total, each) => total * each, 1) || undefined;
  };
  return combined("Product", sources, pass, size);
}

/** An endless source counts, since it is never read to its end. */
function isRepeatable(source: Iterable<unknown>): boolean {
  return (
    Array.isArray(source) || isRange(source) || source instanceof Set || isMap(source) || sureSize(source) === Infinity
  );
}

/** Reads a source once, and only as far as it is asked to, and can go through what it has read any number of times. */
class Remembered<T> implements Iterable<T> {
  readonly #seen: T[] = [];
  #elements: Cursor<T> | undefined;

  constructor(readonly source: Iterable<T>) {}

  *[Symbol.iterator](): Iterator<T> {
    this.#elements ??= cursor(this.source);
    for (let i = 0; ; i++) {
      if (i === this.#seen.length) {
        const step = this.#elements.next();
        if (step.done) return;
        put(this.#seen, i, step.value);
      }
      yield this.#seen[i];
    }
  }

  close(): void {
    this.#elements?.return();
  }
}
