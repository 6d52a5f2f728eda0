// Other people's TypeScript must compile under the polyfill as it does without. `npm test` checks the everyday calls.
import { readFileSync, realpathSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { THOROUGH } from "../../settings.js";
import { compileFiles, COMPILERS } from "../../types/compiler.js";

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

const POLYFILL = ["", "/access", "/set", "/active-support", "/statistics", "/number"]
  .map((entry) => `import "ruby-collections/polyfill${entry}";`)
  .join("\n");

/** These packages ship their source. */
const SOURCES = [
  "rxjs/src/index",
  "zod/src/index",
  "@reduxjs/toolkit/src/index",
  "@tanstack/query-core/src/index",
  "@tanstack/table-core/src/index",
  "@tanstack/form-core/src/index",
  "@tanstack/virtual-core/src/index",
  "@trpc/server/src/index",
  "immer/src/immer",
  "mobx/src/mobx",
];

const importOf = (source) =>
  `import ${JSON.stringify(realpathSync(pathOf(`../../node_modules/${source}.ts`)).replace(/\.ts$/, ""))};`;

const OPTIONS = {
  module: "ESNext",
  moduleResolution: "Bundler",
  target: "ESNext",
  jsx: "react-jsx",
  noUncheckedIndexedAccess: false,
  allowImportingTsExtensions: true,
};

/** The errors that cannot be helped, by file and line. Each has a row in "Other libraries". */
const EXCEPTIONS = [
  {
    where: /^observable(map|set)\.ts:/,
    reason: "A class that only implements Map or Set lacks the methods that we add.",
  },
];

function compare(compiler, name, text) {
  const [without, under] = ["", POLYFILL].map((imports) => {
    const files = { [name]: text, "polyfill.ts": `${imports}\nexport {};` };
    const { errors, files: paths, lines, lineNumbers, instantiations } = compileFiles(compiler, files, OPTIONS);
    const found = errors.map((error, i) => ({
      file: basename(paths[i]),
      at: lineNumbers[i],
      line: lines[i].trim(),
      error,
    }));
    return { found, instantiations };
  });
  console.log(
    `${compiler}, ${name}: ${without.instantiations} instantiations, and ${under.instantiations} under the polyfill`,
  );
  const isOld = ({ file, at }) => without.found.some((old) => old.file === file && old.at === at);
  return { old: without.found, added: under.found.filter((each) => !isOld(each)) };
}

describe.for(COMPILERS.filter((compiler) => compiler !== "TypeScript 5.4"))("on %s", (compiler) => {
  test("everyday calls of lodash, React and React Native compile, and so do recursive types", () => {
    const text = readFileSync(pathOf("everyday.tsx.txt"), "utf8");
    expect(compare(compiler, "everyday.tsx", text)).toEqual({ old: [], added: [] });
  });

  test.runIf(THOROUGH)(
    "the source of ten packages has no new error, but those that are listed",
    { timeout: 600_000 },
    () => {
      const { added } = compare(compiler, "packages.ts", SOURCES.map(importOf).join("\n"));
      const exceptionFor = ({ file, line }) => EXCEPTIONS.find(({ where }) => where.test(`${file}: ${line}`));
      expect(added.filter((each) => !exceptionFor(each))).toEqual([]);
      expect(EXCEPTIONS.filter((exception) => !added.some((each) => exceptionFor(each) === exception))).toEqual([]);
    },
  );
});
