import { growable, listOf, type Maker, NATIVE, put, toInteger, trim } from "@ruby-collections/kernel/internal";
import { afterCharacter, checkText, matchFrom, refuseBlock, searcherFor, type TextPattern } from "./matching.js";

const SPACES = /[ \t\n\v\f\r]+/g;

/**
 * Splits text at a pattern, or by default at runs of whitespace. Unlike JavaScript's `split`, it drops empty fields at the
 * end. A positive `limit` is the most fields to make, with the rest of the text in the last. A negative one keeps the empty
 * fields. The groups of a RegExp are listed too. Ruby's `String#split`.
 *
 * @example
 * split(" a  b "); // => ["a", "b"]
 * split("a:b::", ":"); // => ["a", "b"]
 * split("k=v=w", "=", 2); // => ["k", "v=w"]
 */
export function split(text: string, pattern?: TextPattern | null, limit?: number): string[];
export function split(text: unknown, pattern?: unknown, limit?: unknown, ...rest: unknown[]): string[] {
  return splitAs(NATIVE, [text, pattern, limit, ...rest].slice(0, arguments.length));
}

export function splitAs(make: Maker, args: unknown[]): string[] {
  refuseBlock("split", args);
  const [text, pattern, limit] = args;
  checkText(text);
  const most = args.length > 2 ? toInteger(limit) : 0;
  if (most === 1) return text === "" ? make.list(0) : listOf(make, text);
  const bySpaces = pattern == null || pattern === " ";
  const separator = bySpaces ? SPACES : searcherFor(pattern);
  const fields = growable<string>(make);
  let count = 0;
  let start = bySpaces ? text.search(/[^ \t\n\v\f\r]|$/) : 0;
  for (let made = 1; made !== most; made++) {
    const match = nextSeparator(separator, text, start);
    if (!match) break;
    put(fields, count++, text.slice(start, match.index));
    for (let group = 1; group < match.length; group++)
      if (match[group] !== undefined) put(fields, count++, match[group]);
    start = match.index + match[0].length;
  }
  if (text !== "") put(fields, count++, text.slice(start));
  if (most === 0) while (count > 0 && fields[count - 1] === "") count--;
  return trim(fields, count);
}

/** An empty match separates only what comes before it, so one at the start of a field does not count. */
function nextSeparator(separator: RegExp, text: string, start: number): RegExpExecArray | null {
  const match = matchFrom(separator, text, start);
  return match?.[0] === "" && match.index === start ? matchFrom(separator, text, afterCharacter(text, start)) : match;
}
