import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { collectExamples } from "./collect.js";
import { toModule } from "./rewrite.js";

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

// Directly under the root, where "ruby-collections" resolves to the build.
const folder = fromRoot(".examples/");
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

/** Type-checks the examples as one program, runs each batch in a process, and returns what went wrong. */
function problems(examples, batchesOf) {
  const places = new Map();
  const files = examples.map(({ place, home, code }) => {
    const file = folder + place.replace(/\W/g, "_");
    writeFileSync(`${file}.ts`, toModule({ place, home, code }));
    places.set(file, place);
    return file;
  });
  const placeOf = (file) => places.get(file?.slice(0, -3)) ?? file;

  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.full.d.ts", "lib.esnext.temporal.d.ts"],
    types: [],
    skipDefaultLibCheck: true,
  };
  const program = ts.createProgram(
    files.map((file) => `${file}.ts`),
    options,
  );
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) => `${placeOf(file?.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    );
  program.emit();

  const run = (batch) =>
    JSON.parse(
      execFileSync(process.execPath, [fromRoot("docs/examples/run.js"), ...batch.map((file) => `${file}.js`)]),
    );
  return [
    ...errors,
    ...batchesOf(files)
      .flatMap(run)
      .map(([file, message]) => `${placeOf(file)}: ${message}`),
  ];
}

const all = collectExamples();
const patching = all.filter(({ code }) => /polyfill/.test(code));

test("every example compiles, and gives the result it claims", () => {
  expect(all.length).toBeGreaterThan(500);
  expect(
    problems(
      all.filter((example) => !patching.includes(example)),
      (files) => [files],
    ),
  ).toEqual([]);
});

test("so does every example that patches the natives, in a process of its own", () => {
  expect(problems(patching, (files) => files.map((file) => [file]))).toEqual([]);
});

test("a wrong result, a wrong error and a wrong type are all caught", () => {
  const wrong = [
    "range(1, 2).sum(); // => 4",
    "range(1, 2).step(0); // throws ArgumentError: no",
    "const text: string = range(1, 2).sum();",
  ];
  expect(
    problems(
      wrong.map((code, i) => ({ place: `wrong:${i}`, code })),
      (files) => [files],
    ),
  ).toHaveLength(3);
});
