import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { attempt } from "./observe.js";
import { ruby } from "./ruby.js";

/** Checks that each difference is real, and that a guide lists just these. */
export function testDifferences(differences, guide: string) {
  test.for(differences)("$name", ({ examples }) => {
    for (const [source, ours, result] of examples) {
      expect(attempt(ours)).toEqual(result);
      expect(ruby([`attempt { ${source} }`])[0]).not.toEqual(result);
    }
  });

  test("the manual lists exactly these differences", () => {
    const page = readFileSync(new URL(`../../docs/guides/${guide}`, import.meta.url), "utf8");
    const listed = [...page.matchAll(/^- \*\*(.+?)\.\*\*/gm)].map(([, name]) => name);
    expect(listed.sort()).toEqual(differences.map(({ name }) => name).sort());
  });
}
