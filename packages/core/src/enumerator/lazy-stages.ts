import { drop, eachZipped, take, zip } from "@ruby-collections/array-ext";
import {
  ArgumentError,
  checkBlock,
  checkIterable,
  Cursor,
  cursor,
  DONE,
  inspectCall,
  ValueSet,
  matcher,
  mayStop,
  popBlock,
  sizeOf,
  toInteger,
} from "@ruby-collections/kernel";
import { type Method, rows } from "../mixin.js";
import { list } from "../results.js";
import { enumFor, mapped, type Source } from "./enum-for.js";
import { planned } from "./enumerator.js";
import { Lazy } from "./lazy.js";
import type { Block, Plan } from "./plan.js";
import { counter } from "./stepping.js";

// The streaming forms of Enumerable's methods. Their types are Enumerable's own, which stay lazy on a Lazy.

type Stage = (source: Source, block: Block) => Cursor<unknown>;

function where(source: Source, keep: Block): Cursor<unknown> {
  const elements = cursor(source);
  const { pull } = elements;
  return new Cursor(() => {
    let element = pull();
    while (element !== DONE && !keep(element)) element = pull();
    return element;
  }, elements.close);
}

function flattened(source: Source, block: Block): Cursor<unknown> {
  return cursor(
    (function* () {
      for (const part of mapped(source, block)) {
        if (Array.isArray(part) || part instanceof Lazy) yield* part;
        else yield part;
      }
    })(),
  );
}

function droppedWhile(source: Source, block: Block): Cursor<unknown> {
  let started = false;
  return where(source, (element) => (started ||= !block(element)));
}

/** Makes a method of a stage that needs a block. */
function staged(name: string, stage: Stage, sized?: boolean): Method {
  const call = function (this: Source, block: Block): unknown {
    if (block == null) throw new ArgumentError(`tried to call lazy ${name} without a block`);
    checkBlock(block);
    // Not through `enumFor`, whose questions take longer than a short pipeline does.
    return planned(Lazy, {
      iterate: () => stage(this, block),
      size: sized ? () => sizeOf(this) : undefined,
      mayStop: mayStop(this),
      label: () => inspectCall(this, call.name, []),
    });
  };
  return call;
}

function sifted(source: Source, name: string, pattern: unknown, block: Block | undefined): unknown {
  if (block != null) checkBlock(block);
  const matches = matcher(pattern);
  const found = (): Cursor<unknown> => where(source, name === "grep" ? matches : (element) => !matches(element));
  return enumFor(source, name, [pattern], { iterate: block ? () => mapped(found(), block) : found });
}

function resized(source: Source, resize: (size: number) => number): Plan["size"] {
  return () => {
    const size = sizeOf(source);
    return size === undefined ? size : resize(size);
  };
}

const eagerZip = rows(zip);

export const lazyStages: Record<string, Method> = {
  map: staged("map", mapped, true),
  collect: staged("map", mapped, true),
  flatMap: staged("flat_map", flattened),
  collectConcat: staged("flat_map", flattened),
  select: staged("select", where),
  filter: staged("select", where),
  findAll: staged("select", where),
  reject: staged("reject", (source, block) => where(source, (element) => !block(element))),
  filterMap: staged("filter_map", (source, block) =>
    where(mapped(source, block), (result) => result != null && result !== false),
  ),
  takeWhile: staged("take_while", (source, block) => mapped(source, (element) => (block(element) ? element : DONE))),
  dropWhile: staged("drop_while", droppedWhile),

  grep(this: Source, pattern: unknown, block?: Block) {
    return sifted(this, "grep", pattern, block);
  },
  grepV(this: Source, pattern: unknown, block?: Block) {
    return sifted(this, "grepV", pattern, block);
  },
  compact(this: Source) {
    return enumFor(this, "compact", [], { iterate: () => where(this, (element) => element != null) });
  },
  uniq(this: Source, block?: Block) {
    if (block != null) checkBlock(block);
    const iterate = (): Cursor<unknown> => {
      const seen = new ValueSet();
      return where(this, (element) => seen.add(block ? block(element) : element));
    };
    return enumFor(this, "uniq", [], { iterate });
  },
  take(this: Source, count: number) {
    // Only for the eager form's complaints about the count.
    take([], count);
    const iterate = (): Cursor<unknown> => {
      const elements = cursor(this);
      let left = toInteger(count);
      return new Cursor(() => (left-- > 0 ? elements.pull() : DONE), elements.close);
    };
    return enumFor(this, "take", [count], { iterate, size: resized(this, (size) => Math.min(size, toInteger(count))) });
  },
  drop(this: Source, count: number) {
    drop([], count);
    const iterate = (): Cursor<unknown> => {
      let left = toInteger(count);
      return droppedWhile(this, () => left-- > 0);
    };
    return enumFor(this, "drop", [count], {
      iterate,
      size: resized(this, (size) => Math.max(size - toInteger(count), 0)),
    });
  },
  zip(this: Source, ...others: Source[]) {
    if (typeof others[others.length - 1] === "function") return eagerZip.apply(this, others);
    others.forEach(checkIterable);
    const iterate = (): Cursor<unknown> => mapped(eachZipped(this, ...others), (row) => list(this, row));
    return enumFor(this, "zip", others, { iterate, size: () => sizeOf(this) });
  },
  withIndex(this: Source, ...args: unknown[]) {
    const block = popBlock(args);
    const iterate = (): Cursor<unknown> => {
      const next = counter(args[0]);
      return mapped(this, block ? (element) => (block(element, next()), element) : (element) => [element, next()]);
    };
    return enumFor(this, "withIndex", [args[0] ?? 0], { iterate, size: () => sizeOf(this) });
  },
};
