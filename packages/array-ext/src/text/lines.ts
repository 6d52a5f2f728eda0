import {
  brief,
  checkKeysAmong,
  growable,
  isObject,
  type Maker,
  NATIVE,
  put,
  trim,
} from "@ruby-collections/kernel/internal";
import { checkText } from "./matching.js";

/**
 * Returns the lines of a text, each with its line ending. With `chomp`, the `\n` or `\r\n` is left out. Ruby's
 * `String#lines`.
 *
 * @example
 * lines("a\nb\n"); // => ["a\n", "b\n"]
 * lines("a\r\nb", { chomp: true }); // => ["a", "b"]
 */
export function lines(text: string, options?: { chomp?: boolean }): string[] {
  return linesAs(NATIVE, text, options);
}

export function linesAs(make: Maker, text: string, options: { chomp?: boolean } = {}): string[] {
  checkText(text);
  if (!isObject(options)) throw new TypeError(`expected { chomp }, got ${brief(options)}`);
  checkKeysAmong(options, ["chomp"]);
  const list = growable<string>(make);
  let count = 0;
  for (let start = 0, end; start < text.length; start = end) {
    end = text.indexOf("\n", start) + 1 || text.length;
    const line = text.slice(start, end);
    put(list, count++, options.chomp ? withoutEnding(line) : line);
  }
  return trim(list, count);
}

function withoutEnding(line: string): string {
  return line.endsWith("\n") ? line.slice(0, line.endsWith("\r\n") ? -2 : -1) : line;
}

/**
 * Returns the characters of a text. A character is a code point, so an emoji is not cut in two. Ruby's `String#chars`.
 *
 * @example
 * chars("a😀"); // => ["a", "😀"]
 */
export function chars(text: string): string[] {
  return charsAs(NATIVE, text);
}

export function charsAs(make: Maker, text: string): string[] {
  checkText(text);
  const list = growable<string>(make, text.length);
  let count = 0;
  for (const character of text) put(list, count++, character);
  return trim(list, count);
}
