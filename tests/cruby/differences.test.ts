import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DIFFERENCES } from "./differences.js";
import { attempt } from "./observe.js";
import { ruby } from "./ruby.js";

test.for(DIFFERENCES)("$name", ({ examples }) => {
  for (const [source, ours, result] of examples) {
    expect(attempt(ours)).toEqual(result);
    expect(ruby([`attempt { ${source} }`])[0]).not.toEqual(result);
  }
});

test("the manual lists exactly these differences", () => {
  const page = readFileSync(new URL("../../docs/guides/differences.md", import.meta.url), "utf8");
  const listed = [...page.matchAll(/^- \*\*(.+?)\.\*\*/gm)].map(([, name]) => name);
  expect(listed.sort()).toEqual(DIFFERENCES.map(({ name }) => name).sort());
});
