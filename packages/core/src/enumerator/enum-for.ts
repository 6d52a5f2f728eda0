import { each } from "@ruby-collections/array-ext";
import { Cursor, cursor, DONE, inspectCall, mayStop, popBlock, sizeOf } from "@ruby-collections/kernel";
import type { Method } from "../mixin.js";
import { list } from "../results.js";
import { Enumerator, planned } from "./enumerator.js";
import { Lazy } from "./lazy.js";
import { type Block, type Plan } from "./plan.js";

export type Source = Iterable<unknown>;
type FromCall<R> = (receiver: never, ...args: never[]) => R;
type Call = (this: Source, ...args: unknown[]) => unknown;

/** How a method behaves when it is called without a block. */
interface Blockless {
  /** How many other arguments it takes. */
  takes?: number;
  /** What it would pass to the block. By default, the receiver's elements. */
  items?: FromCall<Source>;
  /** By default, the receiver's size. */
  size?: FromCall<number | undefined>;
  /** Refuses bad arguments at the call. Most methods leave that until the Enumerator runs. */
  check?: (...args: never[]) => unknown;
}

/** For searches, which may stop anywhere. */
export const UNSIZED: Blockless = { size: () => undefined };

/** Makes the Enumerator for a call, or the Lazy if the receiver is one. */
export function enumFor(receiver: Source, name: string, args: unknown[], plan: Plan): Enumerator<unknown> {
  plan.mayStop ??= mayStop(receiver);
  plan.label ??= () => inspectCall(receiver, name, args);
  return planned(receiver instanceof Lazy ? Lazy : Enumerator, plan);
}

/** Lets a method that needs a block return an Enumerator when it has none. */
export function orEnumerator(
  method: Method,
  { takes = 0, items = cursor, size = sizeOf, check }: Blockless = {},
): Call {
  const call = function (this: never, ...args: never[]): unknown {
    if (args.length > takes || typeof args[args.length - 1] === "function") return method.apply(this, args);
    check?.(...args);
    return enumFor(this, call.name, args, {
      iterate: () => cursor(items(this, ...args)),
      run: (block) => method.call(this, ...args, block as never),
      size: () => size(this, ...args),
    });
  };
  return call as Call;
}

/** Makes a method of a function that returns an iterator of new arrays. With a block, the method returns its receiver. */
export function groups(items: FromCall<Source>, size: Blockless["size"], check?: Blockless["check"]): Call {
  const wrapped = (receiver: Source, ...args: unknown[]): Source =>
    mapped(items(receiver as never, ...(args as never[])), (group) => list(receiver, group));
  function withBlock(this: Source, ...args: unknown[]): Source {
    const block = popBlock(args) as Block;
    each(wrapped(this, ...args), block);
    return this;
  }
  return orEnumerator(withBlock, { takes: 1, items: wrapped, size, check });
}

export function mapped<T, U>(source: Iterable<T>, transform: (element: T) => U): Cursor<U> {
  const elements = cursor(source);
  const { pull } = elements;
  return new Cursor(() => {
    const element = pull();
    return element === DONE ? DONE : transform(element);
  }, elements.close);
}
