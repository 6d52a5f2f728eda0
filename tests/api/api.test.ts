import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { expect, test } from "vitest";

const root = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const printer = ts.createPrinter({ removeComments: true });

// The report is the package's entries and its whole declaration files, so it takes in global types and the
// unexported types that signatures are made of. `npm run api` rewrites it.
test.for([
  ["ruby-collections", ""],
  ...readdirSync(new URL("packages/", root)).map((name) => [name, `packages/${name}/`]),
])("the public surface of %s is the one in its report", async ([name, folder]) => {
  const entries = Object.keys(JSON.parse(read(`${folder}package.json`)).exports).map((entry) => `// entry ${entry}\n`);
  const declarations = readdirSync(new URL(`${folder}dist/`, root))
    .filter((file) => file.endsWith(".d.cts") && file !== "internal.d.cts")
    .sort()
    .map(
      (file) =>
        `\n// ${file}\n${printer.printFile(ts.createSourceFile(file, read(`${folder}dist/${file}`), ts.ScriptTarget.Latest))}`,
    );
  await expect([...entries, ...declarations].join("")).toMatchFileSnapshot(`${name}.api.txt`);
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
