import {
  checkKeysAmong,
  growable,
  isObject,
  isRegExp,
  type LastForms,
  listOf,
  type Maker,
  NATIVE,
  put,
  trim,
} from "@ruby-collections/kernel/internal";
import { checkText, matchFrom, refuseBlock, searcherFor } from "./matching.js";

/**
 * Returns the lines of a text, each with its line ending. With `chomp`, the `\n` or `\r\n` is left out. A separator takes
 * the place of `\n`: `""` splits at blank lines, and `null` does not split. Ruby's `String#lines`.
 *
 * @example
 * lines("a\nb\n"); // => ["a\n", "b\n"]
 * lines("a\r\nb", { chomp: true }); // => ["a", "b"]
 * lines("a,b", ","); // => ["a,", "b"]
 */
export function lines(text: string, options?: { chomp?: boolean }): string[];
export function lines(text: string, separator: string | null, options?: { chomp?: boolean }): string[];
export function lines<Args extends unknown[] = never>(
  ...args: LastForms<
    Args,
    [text: string, separatorOrOptions?: string | null | { chomp?: boolean }, options?: { chomp?: boolean }]
  >
): string[];
export function lines(text: unknown, first?: unknown, ...rest: unknown[]): string[] {
  return linesAs(NATIVE, [text, first, ...rest]);
}

export function linesAs(make: Maker, args: unknown[]): string[] {
  refuseBlock("lines", args);
  const [text, first, second] = args;
  const hasSeparator = first !== undefined && !areOptions(first);
  const separator = hasSeparator ? first : "\n";
  const options = (hasSeparator ? second : first) ?? {};
  checkText(text);
  if (separator !== null) checkText(separator);
  checkKeysAmong(options, ["chomp"]);
  if (separator === null) return listOf(make, text);
  const { chomp } = options as { chomp?: boolean };
  const ending = separator === "" ? PARAGRAPH_END : separator === "\n" ? LINE_END : searcherFor(separator);
  const list = growable<string>(make);
  let count = 0;
  for (let start = 0; start < text.length;) {
    const match = matchFrom(ending, text, start);
    const kept = match && !chomp ? (match[1] ?? match[0]) : "";
    put(list, count++, text.slice(start, match ? match.index + kept.length : text.length));
    start = match ? match.index + match[0].length : text.length;
  }
  return trim(list, count);
}

/** Any object will do, but for those that someone may have meant as a separator. */
const areOptions = (value: unknown): boolean => isObject(value) && !isRegExp(value) && !(Symbol.iterator in value);

const LINE_END = /\r?\n/g;

// A paragraph keeps only the first two of the line endings after it. Ruby reads a run of `\r` two at a time, so only an
// odd one out belongs to the ending.
const PARAGRAPH_END = /((?:\r(?=\n)(?<=(?<!\r)(?:\r\r)*\r))?\n\r?\n)(?:\r?\n)*/g;

/**
 * Returns the characters of a text. A character is a code point, so an emoji is not cut in two. Ruby's `String#chars`.
 *
 * @example
 * chars("a😀"); // => ["a", "😀"]
 */
export function chars(text: string): string[];
export function chars(text: unknown, ...rest: unknown[]): string[] {
  return charsAs(NATIVE, [text, ...rest]);
}

export function charsAs(make: Maker, args: unknown[]): string[] {
  refuseBlock("chars", args);
  const [text] = args;
  checkText(text);
  const list = growable<string>(make, text.length);
  let count = 0;
  for (const character of text) put(list, count++, character);
  return trim(list, count);
}
