import { collect } from "@ruby-collections/array-ext/internal";
import {
  cursor,
  ELEMENTS,
  makerOf,
  refuseEndless,
  type Stage,
  staged,
  withLength,
} from "@ruby-collections/kernel/internal";
import type { Method, Source } from "../mixin.js";
import { Enumerator } from "./enumerator.js";
import { Lazy } from "./lazy.js";
import { type Blockless, BlocklessCall, FROM_PLAN, type Plan, StreamingCall, unknownSize } from "./plan.js";

const NO_RULES: Blockless = {};
const NO_ARGUMENTS: unknown[] = [];

/** Makes the Enumerator for a method that was given no block, or the Lazy if the receiver is one. */
export function enumFor(receiver: Source, method: Method, rules = NO_RULES, args = NO_ARGUMENTS): Enumerator<unknown> {
  return enumeratorOver(receiver, new BlocklessCall(receiver, method, rules, args));
}

/**
 * Makes a method that takes a block. Called with no argument, it returns its Enumerator.
 *
 * The engine cannot inline a block through this, so Enumerable's commonest methods are written out instead.
 */
export function takingBlock<Receiver extends Source>(
  name: string,
  run: (receiver: Receiver, ...args: never[]) => unknown,
  rules?: Blockless,
): (this: Receiver, ...args: never[]) => unknown {
  function method(this: Receiver, ...args: never[]): unknown {
    return args.length === 0 ? enumFor(this, method, rules) : run(this, ...args);
  }
  // For stack traces, and for the Enumerator's `inspect`.
  return withLength(1, Object.defineProperty(method, "name", { value: name }));
}

/** Makes the Enumerator or Lazy over the results of a streaming method. `args` are those that `inspect` shows. */
export function streamFor(
  receiver: Source,
  name: string,
  results: Source,
  size: Blockless["size"] = unknownSize,
  args = NO_ARGUMENTS,
): Enumerator<unknown> {
  return enumeratorOver(receiver, new StreamingCall(receiver, name, results, size, args));
}

/** Runs a stage at once, and lists its results. On a Lazy, it returns a Lazy of them. `name` is what `inspect` shows. */
export function listOrLazy(receiver: Source, name: string, stage: Stage<unknown, unknown>): unknown {
  const results = staged(receiver, stage);
  if (receiver instanceof Lazy) return streamFor(receiver, name, results);
  refuseEndless(receiver);
  return collect(makerOf(receiver), results);
}

function enumeratorOver(receiver: Source, plan: Plan): Enumerator<unknown> {
  return !Array.isArray(receiver) && receiver instanceof Lazy
    ? new Lazy(FROM_PLAN, plan)
    : new Enumerator(FROM_PLAN, plan);
}

/** Makes a repeatable source of a function that starts a pass. */
export function repeatable(start: () => Source): Source {
  return { [Symbol.iterator]: () => cursor(start()), [ELEMENTS]: start } as Source;
}
