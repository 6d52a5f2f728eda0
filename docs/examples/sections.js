// Reads the guides that set Ruby beside TypeScript, with one heading for each pair of examples.
import { readFileSync } from "node:fs";

const read = (guide) => readFileSync(new URL(`../guides/${guide}`, import.meta.url), "utf8");

/** A guide from a heading to its end. */
export const textUnder = (guide, heading) => read(guide).split(`## ${heading}\n`)[1];

/** The lines of the first block of code in a language. */
export const linesOf = (text, language) =>
  new RegExp(`^\`\`\`${language}\n([^]*?)\n\`\`\``, "m").exec(text)?.[1].split("\n") ?? [];

/** Each section has its Ruby lines, and the results that each language claims, in one spelling. */
export function sectionsOf(guide) {
  const page = read(guide);
  return [...page.matchAll(/^### (.*)\n([^]*?)(?=^##|(?![^]))/gm)].map(({ 1: name, 2: text, index }) => ({
    name,
    text,
    part: [...page.slice(0, index).matchAll(/^## (.*)/gm)].at(-1)[1],
    place: `docs/guides/${guide}:${page.slice(0, page.indexOf("```ts", index)).split("\n").length}`,
    ruby: linesOf(text, "ruby"),
    theirs: linesOf(text, "ruby").map((line) =>
      line.split(" # ").at(-1).replace("raises", "throws").replaceAll("nil", "undefined"),
    ),
    ours: linesOf(text, "ts").flatMap((line) => /\/\/ (=> .*|throws \w+)/.exec(line)?.[1] ?? []),
  }));
}

/** The rows of the table under a heading in a guide. A cell that is all code loses its backticks. */
export function rowsUnder(guide, heading) {
  const lines = textUnder(guide, heading)
    .match(/(^\|.*\n)+/m)[0]
    .trim()
    .split("\n");
  const toCell = (text) =>
    text
      .trim()
      .replaceAll("\\|", "|")
      .replace(/^`([^`]*)`$/, "$1");
  return lines.slice(2).map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map(toCell),
  );
}
