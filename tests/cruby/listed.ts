import { expect, test } from "vitest";
import { sectionsOf } from "../../docs/examples/sections.js";
import type { Difference } from "./differences.js";
import { rerun } from "./ruby.js";

/** Checks that a guide has a section for just these differences, whose Ruby gives what it claims, and not what we give. */
export function testDifferences(differences: Difference[], guide: string) {
  const sections = sectionsOf(guide);

  // docs/examples runs the TypeScript.
  test.for(sections)("$name", ({ ruby, theirs, ours }) => {
    expect(ruby.map(rerun)).toEqual(ruby);
    expect([theirs.length > 0, ours.length]).toEqual([true, theirs.length]);
    expect(ours.filter((result, i) => result === theirs[i])).toEqual([]);
  });

  test("an example whose Ruby does not parse is a failure", () => {
    expect(() => rerun("[1, 2.first # raises SyntaxError")).toThrow(/SyntaxError/);
  });

  test("the manual lists exactly these differences", () => {
    expect(sections.map(({ name }) => name).sort()).toEqual(differences.map(({ name }) => name).sort());
  });
}
