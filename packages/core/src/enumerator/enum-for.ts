import { cursor, ELEMENTS } from "@ruby-collections/kernel/internal";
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

function enumeratorOver(receiver: Source, plan: Plan): Enumerator<unknown> {
  return !Array.isArray(receiver) && receiver instanceof Lazy
    ? new Lazy(FROM_PLAN, plan)
    : new Enumerator(FROM_PLAN, plan);
}

/** Makes a repeatable source of a function that starts a pass. */
export function repeatable(start: () => Source): Source {
  return { [Symbol.iterator]: () => cursor(start()), [ELEMENTS]: start } as Source;
}
