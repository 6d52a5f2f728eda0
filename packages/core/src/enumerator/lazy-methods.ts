import { plucker, tapStage, withIndexStage, zipAs, zipped } from "@ruby-collections/array-ext/internal";
import {
  aboutToRead,
  checkBlock,
  checkIterable,
  isRange,
  popBlock,
  sizeOf,
  staged,
  toInteger,
} from "@ruby-collections/kernel/internal";
import { attach } from "../attach.js";
import type { Source, Table } from "../mixin.js";
import { RUBY } from "../results.js";
import { repeatable, streamFor } from "./enum-for.js";
import type { Lazy } from "./lazy.js";

/** What a Lazy does in its own way. Its other steps are the `lazy` parts of Enumerable's methods. */
export const lazyMethods: Table<Record<string, unknown>, Lazy<unknown>> = {
  lazy() {
    return this;
  },
  zip(...others: Source[]) {
    if (typeof others[others.length - 1] === "function") return zipAs(RUBY, this, others);
    others.forEach(checkIterable);
    const start = (): Source => {
      // Only as much of the others is read as the receiver has, so one that counts for ever does no harm.
      for (const other of others) if (!isRange(other) && sizeOf(other) !== Infinity) aboutToRead(other);
      return zipped(RUBY, this, others);
    };
    return streamFor(this, "zip", repeatable(start), sizeOf, others);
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

/** The steps that only a Lazy has. */
export const lazySteps = attach<Pick<Lazy<unknown>, "tapEach">>({
  tapEach: { lazy: (source, block) => (checkBlock(block), staged(source, tapStage(block))), blockless: {} },
});
