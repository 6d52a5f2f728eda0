import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { linesOf } from "./sections.js";
import { compileAndImport } from "./tables.js";

const page = readFileSync(new URL("../guides/getting-started.md", import.meta.url), "utf8");
const blockIn = (language) => linesOf(page, language).join("\n");

test("the program prints the report that the page shows", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await compileAndImport("getting-started", blockIn("ts"));
  expect(log.mock.calls).toEqual([[blockIn("text")]]);
  log.mockRestore();
});

test.for([
  ['fetch("shop")', 'fetch("shpo")'],
  ['"address", "city"', '"adress", "city"'],
])("the typo in place of %s does not compile", async ([right, wrong]) => {
  await expect(compileAndImport("typo", blockIn("ts").replace(right, wrong))).rejects.toThrow(/shpo|adress/);
});
