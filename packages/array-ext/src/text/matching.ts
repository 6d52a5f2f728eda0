import { conversionError, describe, isRegExp } from "@ruby-collections/kernel/internal";
import { respelt } from "./respell.js";

/**
 * What `split` and `scan` look for: a string as it stands, or a RegExp.
 *
 * @example
 * const comma: TextPattern = /,\s?/;
 * split("a, b", comma); // => ["a", "b"]
 */
export type TextPattern = string | RegExp;

export function checkText(text: unknown): asserts text is string {
  if (typeof text !== "string") throw conversionError(text, "String");
}

/** Ruby's method would call the block, so one must not pass unnoticed. */
export function refuseBlock(name: string, args: ArrayLike<unknown>): void {
  if (args.length > 1 && typeof args[args.length - 1] === "function")
    throw new TypeError(`${name} takes no block; go through its result with each`);
}

/** Makes a RegExp of our own, so that the caller's `lastIndex` is neither read nor changed. It reads code points. */
export function searcherFor(pattern: unknown): RegExp {
  if (typeof pattern === "string") return new RegExp(pattern.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gu");
  if (!isRegExp(pattern)) throw new TypeError(`wrong argument type ${describe(pattern)} (expected Regexp)`);
  const flags = `${pattern.flags.replace(/[gy]/g, "")}g`;
  if (/[uv]/.test(flags)) return new RegExp(pattern.source, flags);
  // One that spells out half of a character is written for UTF-16 units, and means nothing in code points.
  if (SURROGATE.test(pattern.source.replace(SURROGATE_PAIRS, ""))) return new RegExp(pattern.source, flags);
  try {
    return new RegExp(respelt(pattern.source), `${flags}u`);
  } catch {
    // It has some other syntax that the `u` flag forbids, such as a repeated lookahead.
    return new RegExp(pattern.source, flags);
  }
}

const SURROGATE = /\\ud[89a-f][\da-f]{2}|\p{Cs}/iu;
const SURROGATE_PAIRS = /\\ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}/gi;

export function matchFrom(searcher: RegExp, text: string, index: number): RegExpExecArray | null {
  searcher.lastIndex = index;
  const match = searcher.exec(text);
  // Even under the `u` flag, V8 can find an empty match between the halves of a character.
  const splitsCharacter = match?.[0] === "" && text.codePointAt(match.index - 1)! > 0xffff;
  return splitsCharacter ? matchFrom(searcher, text, match.index + 1) : match;
}

/** The index after the character that starts at `index`. */
export function afterCharacter(text: string, index: number): number {
  return index + (text.codePointAt(index)! > 0xffff ? 2 : 1);
}
