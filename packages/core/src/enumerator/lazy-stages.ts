import {
  Concatenated,
  counting,
  dropped,
  droppedWhile,
  filtered,
  filterMapped,
  grepped,
  isFirstOfItsKind,
  isNil,
  taken,
  takenWhile,
  toDropCount,
  toTakeCount,
  withIndices,
  zipAs,
  zipped,
} from "@ruby-collections/array-ext/internal";
import { ArgumentError } from "@ruby-collections/kernel";
import {
  checkBlock,
  checkIterable,
  checkSyncBlock,
  mapped,
  popBlock,
  refuseAsyncBlock,
  sizeOf,
  toInteger,
} from "@ruby-collections/kernel/internal";
import type { Block, Source, Table } from "../mixin.js";
import { RUBY } from "../results.js";
import { repeatable, streamFor } from "./enum-for.js";
import { Lazy } from "./lazy.js";
import { unknownSize } from "./plan.js";

// The streaming forms of Enumerable's methods. Their types are Enumerable's own, which stay lazy on a Lazy.

/** Returns the block of a stage that cannot do without one. `name` is the one in Ruby's complaint. */
function required(name: string, block: Block): Block {
  if (block == null) throw new ArgumentError(`tried to call lazy ${name} without a block`);
  checkBlock(block);
  return block;
}

function predicate(name: string, block: Block): Block {
  refuseAsyncBlock(required(name, block));
  return block;
}

function spliced(source: Source, block: Block): Source {
  const toPart = (element: unknown): Source => {
    const result = block(element);
    return Array.isArray(result) || result instanceof Lazy ? result : [result];
  };
  return new Concatenated(mapped(source, toPart));
}

function sizeAfterTake(source: Source, count: number): number | undefined {
  const size = sizeOf(source);
  return size && Math.min(size, toInteger(count));
}

function sizeAfterDrop(source: Source, count: number): number | undefined {
  const size = sizeOf(source);
  return size && Math.max(size - toInteger(count), 0);
}

export const lazyStages: Table<Record<string, unknown>, Source> = {
  lazy() {
    return this;
  },
  map(block) {
    return streamFor(this, "map", mapped(this, required("map", block)), sizeOf);
  },
  collect(block) {
    return streamFor(this, "collect", mapped(this, required("map", block)), sizeOf);
  },
  flatMap(block) {
    return streamFor(this, "flatMap", spliced(this, required("flat_map", block)));
  },
  collectConcat(block) {
    return streamFor(this, "collectConcat", spliced(this, required("flat_map", block)));
  },
  select(block) {
    return streamFor(this, "select", filtered(this, predicate("select", block), "passes"));
  },
  filter(block) {
    return streamFor(this, "filter", filtered(this, predicate("select", block), "passes"));
  },
  findAll(block) {
    return streamFor(this, "findAll", filtered(this, predicate("select", block), "passes"));
  },
  reject(block) {
    return streamFor(this, "reject", filtered(this, predicate("reject", block), "fails"));
  },
  filterMap(block) {
    return streamFor(this, "filterMap", filterMapped(this, predicate("filter_map", block)));
  },
  takeWhile(block) {
    return streamFor(this, "takeWhile", takenWhile(this, predicate("take_while", block)));
  },
  dropWhile(block) {
    return streamFor(this, "dropWhile", droppedWhile(this, predicate("drop_while", block)));
  },
  grep(pattern, block) {
    return streamFor(this, "grep", grepped(this, pattern, "passes", block), unknownSize, [pattern]);
  },
  grepV(pattern, block) {
    return streamFor(this, "grepV", grepped(this, pattern, "fails", block), unknownSize, [pattern]);
  },
  compact() {
    return streamFor(this, "compact", filtered(this, isNil, "fails"));
  },
  uniq(block?: Block) {
    if (block != null) checkSyncBlock(block);
    return streamFor(
      this,
      "uniq",
      repeatable(() => filtered(this, isFirstOfItsKind(block), "passes")),
    );
  },
  take(count) {
    return streamFor(this, "take", taken(this, toTakeCount(count)), sizeAfterTake, [count]);
  },
  drop(count) {
    return streamFor(this, "drop", dropped(this, toDropCount(count)), sizeAfterDrop, [count]);
  },
  zip(...others: Source[]) {
    if (typeof others[others.length - 1] === "function") return zipAs(RUBY, this, others);
    others.forEach(checkIterable);
    return streamFor(
      this,
      "zip",
      repeatable(() => zipped(RUBY, this, others)),
      sizeOf,
      others,
    );
  },
  withIndex(...args: unknown[]) {
    const block = popBlock(args);
    const offset = args[0] ?? 0;
    const start = (): Source => {
      if (!block) return withIndices(this, toInteger(offset));
      return mapped(
        this,
        counting((element, index) => (block(element, index), element), toInteger(offset)),
      );
    };
    return streamFor(this, "withIndex", repeatable(start), sizeOf, [offset]);
  },
};
