import { checkSize, conversionError, finishMap, type Maker, matcher, NATIVE } from "@ruby-collections/kernel/internal";
import { toA } from "../collect.js";

/**
 * Maps each word, and each prefix that only one word has, to that word, as Ruby's `abbrev` library does.
 * A string or RegExp keeps only the abbreviations that start with it or match it.
 *
 * @example
 * [...abbrev(["car", "cone"]).keys()]; // => ["car", "ca", "cone", "con", "co"]
 */
export function abbrev(words: Iterable<string>, pattern?: string | RegExp): Map<string, string> {
  return abbrevAs(NATIVE, words, pattern);
}

export function abbrevAs(make: Maker, words: Iterable<string>, pattern: string | RegExp = ""): Map<string, string> {
  const wanted = typeof pattern === "string" ? (text: string) => text.startsWith(pattern) : matcher(pattern);
  const list = toA(words);
  const table = make.hash<string, string>();
  const seen = new Set<string>();
  for (const word of list) {
    if (typeof word !== "string") throw conversionError(word, "String");
    for (let end = word.length; end > 0; end--) {
      const prefix = word.slice(0, end);
      const splitsCharacter = word.codePointAt(end - 1)! > 0xffff;
      if (splitsCharacter || !wanted(prefix)) continue;
      if (seen.has(prefix)) table.delete(prefix);
      else table.set(prefix, word);
      checkSize(seen.add(prefix).size);
    }
  }
  for (const word of list) if (wanted(word)) table.set(word, word);
  return finishMap(table);
}
