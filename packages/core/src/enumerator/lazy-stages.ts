import {
  Concatenated,
  dropStage,
  dropWhileStage,
  filterMapStage,
  grepMatches,
  isNil,
  mapStage,
  plucker,
  rejectStage,
  selectStage,
  takeStage,
  takeWhileStage,
  toDropCount,
  toTakeCount,
  uniqStage,
  withIndexStage,
  zipAs,
  zipped,
} from "@ruby-collections/array-ext/internal";
import { ArgumentError } from "@ruby-collections/kernel";
import {
  checkBlock,
  checkIterable,
  checkSyncBlock,
  popBlock,
  refuseAsyncBlock,
  sizeOf,
  staged,
  toInteger,
} from "@ruby-collections/kernel/internal";
import type { Block, Source, Table } from "../mixin.js";
import { RUBY } from "../results.js";
import { repeatable, streamFor } from "./enum-for.js";
import { Lazy } from "./lazy.js";
import { unknownSize } from "./plan.js";

// The streaming forms of Enumerable's methods. Their types are Enumerable's own, which stay lazy on a Lazy.

/** Returns the block of a stage that cannot do without one. `name` is the one in Ruby's complaint. */
export function required(name: string, block: Block): Block {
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
  return new Concatenated(staged(source, mapStage(toPart)));
}

function sizeAfterTake(source: Source, count: number): number | undefined {
  const size = sizeOf(source);
  return size && Math.min(size, toInteger(count));
}

function sizeAfterDrop(source: Source, count: number): number | undefined {
  const size = sizeOf(source);
  return size && Math.max(size - toInteger(count), 0);
}

export const lazyStages: Table<Record<string, unknown>, Lazy<unknown>> = {
  lazy() {
    return this;
  },
  map(block) {
    return streamFor(this, "map", staged(this, mapStage(required("map", block))), sizeOf);
  },
  collect(block) {
    return streamFor(this, "collect", staged(this, mapStage(required("map", block))), sizeOf);
  },
  flatMap(block) {
    return streamFor(this, "flatMap", spliced(this, required("flat_map", block)));
  },
  collectConcat(block) {
    return streamFor(this, "collectConcat", spliced(this, required("flat_map", block)));
  },
  select(block) {
    return streamFor(this, "select", staged(this, selectStage(predicate("select", block))));
  },
  filter(block) {
    return streamFor(this, "filter", staged(this, selectStage(predicate("select", block))));
  },
  findAll(block) {
    return streamFor(this, "findAll", staged(this, selectStage(predicate("select", block))));
  },
  reject(block) {
    return streamFor(this, "reject", staged(this, rejectStage(predicate("reject", block))));
  },
  filterMap(block) {
    return streamFor(this, "filterMap", staged(this, filterMapStage(predicate("filter_map", block))));
  },
  takeWhile(block) {
    return streamFor(this, "takeWhile", staged(this, takeWhileStage(predicate("take_while", block))));
  },
  dropWhile(block) {
    return streamFor(this, "dropWhile", staged(this, dropWhileStage(predicate("drop_while", block))));
  },
  grep(pattern, block) {
    return streamFor(this, "grep", grepMatches(this, pattern, "passes", block), unknownSize, [pattern]);
  },
  grepV(pattern, block) {
    return streamFor(this, "grepV", grepMatches(this, pattern, "fails", block), unknownSize, [pattern]);
  },
  compact() {
    return streamFor(this, "compact", staged(this, rejectStage(isNil)));
  },
  uniq(block?: Block) {
    if (block != null) checkSyncBlock(block);
    return streamFor(this, "uniq", staged(this, uniqStage(block)));
  },
  take(count) {
    return streamFor(this, "take", staged(this, takeStage(toTakeCount(count))), sizeAfterTake, [count]);
  },
  drop(count) {
    return streamFor(this, "drop", staged(this, dropStage(toDropCount(count))), sizeAfterDrop, [count]);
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
    const start = (): Source => staged(this, withIndexStage(toInteger(offset), block));
    return streamFor(this, "withIndex", repeatable(start), sizeOf, [offset]);
  },
  pluck(...keys) {
    return this.map(plucker(RUBY, keys));
  },
};
