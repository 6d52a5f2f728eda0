import type fc from "fast-check";
import { hashCode } from "ruby-collections";
import { current } from "./observe.js";
import type { Term } from "./terms.js";

/** One way to call a method: generators for its arguments, the last of which may be a block. */
export interface Form {
  args: fc.Arbitrary<unknown>[];
  /** Replaces the class's usual receivers. */
  receiver?: fc.Arbitrary<unknown>;
  /** Goes on from the method's result, and takes the block if there is one. */
  next?: { rb: string; js: (result, block) => unknown };
}

export interface Call {
  rubyClass: string;
  method: string;
  receiver: Term;
  args: Term[];
  block?: Term;
  next?: Form["next"];
}

export const form = (...args): Form => ({ args });
export const on = (receiver, ...args): Form => ({ args, receiver });
export const followed = (base: Form, rb: string, js): Form => ({ ...base, next: { rb, js } });

/** The three forms of a method that takes a block: with it, without it, and with it by way of the Enumerator. */
export function enumerating(base: Form): Form[] {
  return [
    base,
    { ...base, args: base.args.slice(0, -1) },
    followed(base, ".each", (enumerator, block) => enumerator.each(block)),
  ];
}

/** Hash codes differ between the languages, so this compares whether the receiver's is that of an equal copy. */
export function sameHash(receivers): Form {
  return followed(
    on(receivers),
    " == (r.is_a?(Enumerator) ? r : r.dup).hash",
    (code) => code === hashCode(current.twin()),
  );
}
