import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { reportOn } from "./report.js";

const root = new URL("../../", import.meta.url);

// `npm run api` rewrites the reports.
test.for([
  ["ruby-collections", ""],
  ...readdirSync(new URL("packages/", root)).map((name) => [name, `packages/${name}/`]),
])("the public surface of %s is the one in its report", async ([name, folder]) => {
  const home = new URL(folder, root);
  const report = reportOn(home, JSON.parse(readFileSync(new URL("package.json", home), "utf8")));
  await expect(report).toMatchFileSnapshot(`${name}.api.txt`);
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
