import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { reportOn } from "./report.js";

const root = new URL("../../", import.meta.url);

function reportAt(folder, isWhole = false) {
  const home = new URL(folder, root);
  return reportOn(home, JSON.parse(readFileSync(new URL("package.json", home), "utf8")), isWhole);
}

const REPORTS = new Map([
  ["ruby-collections", reportAt("")],
  ...readdirSync(new URL("packages/", root)).map((name) => [name, reportAt(`packages/${name}/`)]),
]);

// `npm run api` rewrites the reports.
test.for([...REPORTS.keys()])("the public surface of %s is the one in its report", async (name) => {
  await expect(REPORTS.get(name).text).toMatchFileSnapshot(`${name}.api.txt`);
});

test("the helper types that one package takes from another's `internal` are those in their report", async () => {
  const reported = new Set([...REPORTS.values()].flatMap(({ declarations }) => declarations));
  const helpers = reportAt("", true).declarations.filter(
    (text) => /^(type|interface) /.test(text) && !reported.has(text),
  );
  await expect(`${helpers.join("\n")}\n`).toMatchFileSnapshot("helper-types.api.txt");
});

test.for([
  "ruby-collections/dist/kernel/index.cjs",
  "ruby-collections/kernel",
  "@ruby-collections/core/dist/index.cjs",
  "@ruby-collections/core/src/mixin.ts",
])("%s cannot be imported", (path) => {
  const require = createRequire(new URL(path.startsWith("@") ? "packages/range/" : ".", root));
  expect(() => require(path)).toThrow(expect.objectContaining({ code: "ERR_PACKAGE_PATH_NOT_EXPORTED" }));
});
