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
 * @remarks Splits the text at line endings.
 * @example
 * lines("a\nb\n"); // => ["a\n", "b\n"]
 * lines("a\r\nb", { chomp: true }); // => ["a", "b"]
 * lines("a,b", ","); // => ["a,", "b"]
 */
export function lines(text: string, options?: { chomp?: boolean }): string[];
/** Splits the text at `separator`. */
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
  const list = growable<string>(make);
  let count = 0;
  const add = (line: string): void => put(list, count++, line);
  const rest = cutLines(text, separator, !!chomp, add);
  if (rest < text.length) add(text.slice(rest));
  return trim(list, count);
}

/** Gives `add` each line that has its ending, and returns the index at which the rest of the text begins. */
export function cutLines(text: string, separator: string, chomp: boolean, add: (line: string) => void): number {
  let start = 0;
  if (separator === "\n") {
    for (let end; (end = text.indexOf("\n", start)) >= 0; start = end + 1)
      add(text.slice(start, !chomp ? end + 1 : text[end - 1] === "\r" ? end - 1 : end));
  } else {
    const ending = separator === "" ? PARAGRAPH_END : searcherFor(separator);
    for (let match; (match = matchFrom(ending, text, start)); start = match.index + match[0].length)
      add(text.slice(start, match.index + (chomp ? 0 : (match[1] ?? match[0]).length)));
  }
  return start;
}

/** Any object will do, but for those that someone may have meant as a separator. */
const areOptions = (value: unknown): boolean => isObject(value) && !isRegExp(value) && !(Symbol.iterator in value);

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
