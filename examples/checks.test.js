import { fileURLToPath } from "node:url";
import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import ruby from "../dist/eslint-plugin/index.js";
import { THOROUGH } from "../tests/settings.ts";
import { compile, NEWEST } from "../tests/types/compiler.ts";

const cwd = fileURLToPath(new URL(".", import.meta.url));

// The report has a config of its own, so that the polyfill's types do not reach the other two.
test.for(["tsconfig.json", "report/tsconfig.json"])("the applications of %s compile in strict mode", (config) => {
  expect(compile(NEWEST, cwd + config).errors).toEqual([]);
});

test.runIf(THOROUGH)("our lint rules find nothing in them, and no value has the type any", async () => {
  const unsafe = ["argument", "assignment", "call", "member-access", "return"].map(
    (use) => `@typescript-eslint/no-unsafe-${use}`,
  );
  const overrideConfig = [
    typescript.configs.base,
    { ...ruby.configs.recommended, languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: cwd } } },
    { rules: Object.fromEntries(unsafe.map((rule) => [rule, "error"])) },
    { files: ["report/*.ts"], settings: { "ruby-collections": { polyfill: true } } },
  ];
  const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(
    "{service,sync,report}/*.ts",
  );
  expect(results.length).toBeGreaterThan(10);
  expect(
    results.flatMap(({ filePath, messages }) => messages.map(({ line, message }) => `${filePath}:${line} ${message}`)),
  ).toEqual([]);
});
