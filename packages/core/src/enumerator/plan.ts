import * as A from "@ruby-collections/array-ext";
import { mapWithIndexAs, selectWithIndexAs } from "@ruby-collections/array-ext/internal";
import {
  inspectCall,
  isAsyncFunction,
  type Maker,
  mayStop,
  sizeOf,
  surelyEndless,
  surelyEnds,
} from "@ruby-collections/kernel/internal";
import type { Block, Method, Source } from "../mixin.js";

/** All that an Enumerator knows. It has nothing `#private`, so that an Enumerator works behind a proxy. */
export interface Plan<T = unknown> {
  /** Gives the elements for one pass. */
  items(): Iterable<T>;
  /** Runs the method that made the Enumerator, with a block. Without it, the block just gets the elements. */
  run?(block: Block): unknown;
  size?(): number | undefined;
  /** Whether the elements may end before `size` says. */
  mayStop?(): boolean | undefined;
  /** Whether it ends, where its size is not known. */
  isFinite?(): boolean;
  /** Whether it has no end, where its size is not known. */
  isEndless?(): boolean;
  /** What `inspect` shows after the class. Each value in it is written by `show`. */
  label?(show: Show): string;
  className?: string;
  /** The pass that `next` reads, and the step that `peek` has taken from it. */
  external?: Iterator<T>;
  peeked?: IteratorResult<T>;
}

export type Show = (value: unknown) => string;

export const PLAN = Symbol();

/** Tells an Enumerator's constructor that it is given a plan, and not a generator. */
export const FROM_PLAN = Symbol();

type FromCall<R> = (receiver: never, ...args: never[]) => R;

/** How a method behaves when it is called without a block. */
export interface Blockless {
  /** What it would pass to the block. By default, the receiver's elements. */
  items?: FromCall<Source>;
  /** By default, the receiver's size. */
  size?: FromCall<number | undefined>;
  /** Refuses a bad argument at the call, before anything is read. */
  check?: FromCall<unknown>;
  /** Tells whether it goes on for ever, even on a receiver that ends. */
  repeats?: FromCall<boolean>;
  /** Set when it passes two values, which its Enumerator yields as a pair. */
  pairs?: boolean;
  /** A quicker way to run it on an array with a block that wants an index. */
  withIndex?: (make: Maker, array: unknown[], block: Block, offset: number) => unknown;
}

export function unknownSize(): undefined {
  return undefined;
}

/** For searches, which may stop anywhere. */
export const UNSIZED: Blockless = { size: unknownSize };

export const MAPPING: Blockless = { withIndex: mapWithIndexAs };
export const SELECTING: Blockless = { withIndex: selectWithIndexAs };

/** A call whose result is an Enumerator. The plans that are made most often are classes, as those need no closures. */
abstract class Call implements Plan {
  declare readonly receiver: Source;
  declare readonly args: unknown[];
  declare readonly sizeOf: FromCall<number | undefined>;

  constructor(receiver: Source, args: unknown[], size: FromCall<number | undefined>) {
    this.receiver = receiver;
    this.args = args;
    this.sizeOf = size;
  }

  abstract items(): Source;

  size(): number | undefined {
    return this.sizeOf(this.receiver as never, this.args[0] as never);
  }

  mayStop(): boolean | undefined {
    return mayStop(this.receiver);
  }

  isFinite(): boolean {
    return surelyEnds(this.receiver);
  }

  isEndless(): boolean {
    return this.sizeOf === sizeOf && surelyEndless(this.receiver);
  }
}

/** A call that still waits for its block. */
export class BlocklessCall extends Call {
  declare readonly method: Method;
  declare readonly rules: Blockless;

  constructor(receiver: Source, method: Method, rules: Blockless, args: unknown[]) {
    super(receiver, args, rules.size ?? sizeOf);
    this.method = method;
    this.rules = rules;
  }

  items(): Source {
    const { items } = this.rules;
    return items ? items(this.receiver as never, this.args[0] as never) : this.receiver;
  }

  override isFinite(): boolean {
    return !this.rules.repeats?.(this.receiver as never, this.args[0] as never) && super.isFinite();
  }

  run(block: Block): unknown {
    const passed = this.rules.pairs ? withAsyncTagOf(block, (first, second) => block([first, second])) : block;
    const { receiver, method, args } = this as unknown as { receiver: Source; method: Block; args: unknown[] };
    return args.length > 0 ? method.call(receiver, args[0], passed) : method.call(receiver, passed);
  }

  label(show: Show): string {
    return inspectCall(this.receiver, this.method.name, this.args, show);
  }
}

/** A call that has all it needs, and streams its results. */
export class StreamingCall extends Call {
  declare readonly name: string;
  declare readonly results: Source;

  constructor(receiver: Source, name: string, results: Source, size: FromCall<number | undefined>, args: unknown[]) {
    super(receiver, args, size);
    this.name = name;
    this.results = results;
  }

  items(): Source {
    return this.results;
  }

  label(show: Show): string {
    return inspectCall(this.receiver, this.name, this.args, show);
  }
}

/** What `lazy()` makes. */
export class LazyView extends Call {
  constructor(receiver: Source) {
    super(receiver, [], sizeOf);
  }

  items(): Source {
    return this.receiver;
  }

  run(block: Block): unknown {
    return A.each(this.receiver, block);
  }

  label(show: Show): string {
    return show(this.receiver);
  }
}

/** Lets a wrapper be known for async when its block is, so that a method which needs an answer at once refuses it. */
export function withAsyncTagOf(block: Block, wrapper: Block): Block {
  return isAsyncFunction(block)
    ? Object.defineProperty(wrapper, Symbol.toStringTag, { value: "AsyncFunction" })
    : wrapper;
}
