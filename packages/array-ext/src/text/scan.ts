import { copyAs, growable, type Maker, NATIVE, put, trim } from "@ruby-collections/kernel/internal";
import { afterCharacter, checkText, matchFrom, refuseBlock, searcherFor, type TextPattern } from "./matching.js";

/**
 * Returns every match of a pattern. If the RegExp has groups, each match is a list of them, with `undefined` for one that
 * took no part. TypeScript cannot see a RegExp's groups, so say which you expect with `grep`. Ruby's `String#scan`.
 *
 * @example
 * scan("a=1 b=2", /(\w)=(\d)/); // => [["a", "1"], ["b", "2"]]
 * grep(scan("ab cd", /\w+/), String, (word) => word.toUpperCase()); // => ["AB", "CD"]
 */
export function scan(text: string, pattern: string): string[];
export function scan(text: string, pattern: TextPattern): (string | (string | undefined)[])[];
export function scan(text: unknown, pattern: unknown, ...rest: unknown[]): unknown[] {
  return scanAs(NATIVE, [text, pattern, ...rest]);
}

export function scanAs(make: Maker, args: unknown[]): unknown[] {
  refuseBlock("scan", args);
  const [text, pattern] = args;
  checkText(text);
  const searcher = searcherFor(pattern);
  const matches = growable(make);
  let count = 0;
  for (let match = matchFrom(searcher, text, 0); match;) {
    put(matches, count++, match.length > 1 ? copyAs(make, match, 1, match.length - 1) : match[0]);
    match = matchFrom(searcher, text, match[0] === "" ? afterCharacter(text, match.index) : searcher.lastIndex);
  }
  return trim(matches, count);
}
