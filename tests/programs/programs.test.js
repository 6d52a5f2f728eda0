// Whole programs, each written in Ruby and then ported line for line. A port must compile under the strictest flags
// with no escape from the types, and print what CRuby prints.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { lint } from "../../docs/examples/lint.js";
import { ruby, rubyString } from "../cruby/ruby.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const outDir = `${here}.compiled`;
const files = readdirSync(here);
const ports = files.filter((file) => files.includes(`${file.split(".")[0]}.rb`) && file.endsWith(".ts"));

afterAll(() => rmSync(outDir, { recursive: true, force: true }));

function printedByRuby(name) {
  const source = rubyString(readFileSync(`${here}${name}.rb`, "utf8"));
  const run = `require "stringio"; out, $stdout = $stdout, StringIO.new; Module.new.module_eval(${source}); $stdout.string`;
  return ruby([`begin; ${run}; ensure; $stdout = out; end`])[0];
}

// ActiveSupport changes Ruby's own classes, so it is loaded once the other programs have run.
const programs = files.filter((file) => file.endsWith(".rb")).map((file) => file.slice(0, -3));
const needsSupport = (name) => readFileSync(`${here}${name}.rb`, "utf8").startsWith("# With ActiveSupport");
const expected = new Map(programs.filter((name) => !needsSupport(name)).map((name) => [name, printedByRuby(name)]));
await import("../cruby/active-support.js");
for (const name of programs.filter(needsSupport)) expected.set(name, printedByRuby(name));

function escapes(file) {
  const found = file.text.match(/@ts-\w+/g) ?? [];
  const visit = (node) => {
    if (ts.isAssertionExpression(node) || ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.AnyKeyword)
      found.push(node.getText(file));
    node.forEachChild(visit);
  };
  visit(file);
  return found;
}

test("every Ruby program has a port, and a third have one for the polyfill too", () => {
  expect(programs.filter((name) => !ports.includes(`${name}.ts`))).toEqual([]);
  expect(ports.filter((file) => file.includes(".polyfill.")).length).toBeGreaterThanOrEqual(programs.length / 3);
});

// Global types cannot be unloaded, so the two kinds of port are compiled apart.
describe.for([
  ["the classes", ports.filter((file) => !file.includes(".polyfill."))],
  ["the polyfill", ports.filter((file) => file.includes(".polyfill."))],
])("on %s", ([, names]) => {
  const program = ts.createProgram(
    names.map((name) => here + name),
    {
      strict: true,
      noUncheckedIndexedAccess: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types: [],
      skipLibCheck: true,
      rootDir: here,
      outDir,
    },
  );

  test("the lint rules report nothing", () => {
    const polyfill = names[0].includes(".polyfill.");
    expect(
      lint(
        program,
        names.map((name) => here + name),
        { polyfill },
      ),
    ).toEqual([]);
  });

  test.for(names)("%s compiles, and prints what CRuby prints", (name) => {
    const file = program.getSourceFile(here + name);
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
    expect([...errors, ...escapes(file)]).toEqual([]);
    for (const each of [file, program.getSourceFile(`${here}output.ts`)]) program.emit(each);
    const printed = execFileSync(process.execPath, [`${outDir}/${name.replace(/ts$/, "js")}`], { encoding: "utf8" });
    expect(printed).toBe(expected.get(name.split(".")[0]));
  });
});
