import { conversionError, describe, isRegExp } from "@ruby-collections/kernel/internal";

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

/** Makes a RegExp of our own, so that the caller's `lastIndex` is neither read nor changed. It reads code points. */
export function searcherFor(pattern: unknown): RegExp {
  if (typeof pattern === "string") return new RegExp(pattern.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "gu");
  if (!isRegExp(pattern)) throw new TypeError(`wrong argument type ${describe(pattern)} (expected Regexp)`);
  const flags = `${pattern.flags.replace(/[gy]/g, "")}g`;
  if (/[uv]/.test(flags)) return new RegExp(pattern.source, flags);
  try {
    return new RegExp(pattern.source.replace(/\\([^])/g, respell), `${flags}u`);
  } catch {
    // It has syntax that the `u` flag forbids, such as a bare brace.
    return new RegExp(pattern.source, flags);
  }
}

/** The `u` flag forbids needless escapes such as `\-` and `\#`, so escaped punctuation is written by its number. */
function respell(escape: string, character: string): string {
  return /[a-z\d]/i.test(character) ? escape : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function matchFrom(searcher: RegExp, text: string, index: number): RegExpExecArray | null {
  searcher.lastIndex = index;
  return searcher.exec(text);
}

/** The index after the character that starts at `index`. */
export function afterCharacter(text: string, index: number): number {
  return index + (text.codePointAt(index)! > 0xffff ? 2 : 1);
}
