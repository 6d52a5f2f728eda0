import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Difference } from "./differences.js";
import { ruby, rubyString } from "./ruby.js";

const linesOf = (text: string, language: string) =>
  new RegExp(`^\`\`\`${language}\n([^]*?)\n\`\`\``, "m").exec(text)?.[1].split("\n") ?? [];

/** Runs a line such as `[1].first # => 1`, and writes it again with what CRuby gives. It throws if that does not parse. */
function rerun(line: string): string {
  const [code] = line.split(/ # (?:=>|raises) /);
  const [claim] = ruby([`begin; "=> #{eval(${rubyString(code)}).inspect}"; rescue => e; "raises #{e.class}"; end`]);
  return `${code} # ${claim}`;
}

/** Checks that a guide has a section for just these differences, whose Ruby gives what it claims, and not what we give. */
export function testDifferences(differences: Difference[], guide: string) {
  const page = readFileSync(new URL(`../../docs/guides/${guide}`, import.meta.url), "utf8");
  const sections = page
    .split(/^### /m)
    .slice(1)
    .map((text) => ({ name: text.slice(0, text.indexOf("\n")), text }));

  // docs/examples runs the TypeScript.
  test.for(sections)("$name", ({ text }) => {
    const theirs = linesOf(text, "ruby");
    const ours = linesOf(text, "ts").flatMap((line) => /\/\/ (=> .*|throws \w+)/.exec(line)?.[1] ?? []);
    expect(theirs.map(rerun)).toEqual(theirs);
    expect([theirs.length > 0, ours.length]).toEqual([true, theirs.length]);
    theirs.forEach((line, i) =>
      expect(line.replace("# raises", "# throws").replaceAll("nil", "undefined").endsWith(`# ${ours[i]}`)).toBe(false),
    );
  });

  test("an example whose Ruby does not parse is a failure", () => {
    expect(() => rerun("[1, 2.first # raises SyntaxError")).toThrow(/SyntaxError/);
  });

  test("the manual lists exactly these differences", () => {
    expect(sections.map(({ name }) => name).sort()).toEqual(differences.map(({ name }) => name).sort());
  });
}
