import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

// Global types cannot be unloaded, so the same files are checked in two programs.
test.for(["tsconfig.json", "tsconfig.polyfill.json"])(
  "the .test-d.ts files compile against the build, under %s",
  (config) => {
    const { stdout, status } = spawnSync(process.execPath, [tsc, "--project", path(config), "--extendedDiagnostics"], {
      encoding: "utf8",
    });
    expect(stdout.split(/^Files:/m)[0]).toBe("");
    expect(status).toBe(0);
    // A type that starts to recurse shows here long before it hangs an editor.
    expect(Number(/Instantiations:\s*(\d+)/.exec(stdout)[1])).toBeLessThan(1_500_000);
  },
);

test.for([
  ['digStrict(config, "db", 0, "|")', ["host", "port"]],
  ['dig(config, "|")', ["db", "name"]],
  ['RubyArray.of(config).findAt(0, "|")', ["db", "name"]],
])("an editor completes the keys in %s", ([call, keys]) => {
  const file = path("../../completion.ts");
  const text = `import { dig, digStrict, RubyArray } from "ruby-collections";
    declare const config: { db?: { host: string; port: number }[]; name: string };
    ${call}`;
  const service = ts.createLanguageService({
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
    getCurrentDirectory: ts.sys.getCurrentDirectory,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
    }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text.replace("|", "") : ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  expect(
    service
      .getCompletionsAtPosition(file, text.indexOf("|"), {})
      .entries.map(({ name }) => name)
      .sort(),
  ).toEqual(keys);
});
