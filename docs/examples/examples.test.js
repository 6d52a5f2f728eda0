import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { THOROUGH } from "../../tests/settings.ts";
import { compile, NEWEST } from "../../tests/types/compiler.ts";
import { collectExamples } from "./collect.js";
import { lint } from "./lint.js";
import { toModule } from "./rewrite.js";
import { linesOf, sectionsOf } from "./sections.js";
import { TABLED_TRAPS, TRAP_VALUES } from "./traps.js";

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

// Directly under the root, where "ruby-collections" resolves to the build.
// Two projects may run this file at once, so each run has a folder of its own.
const folder = `${mkdtempSync(fromRoot(".examples-"))}/`;
afterAll(() => rmSync(folder, { recursive: true }));

const OPTIONS = {
  strict: true,
  target: "ES2022",
  module: "NodeNext",
  lib: ["ES2022", "DOM", "DOM.Iterable", "DOM.AsyncIterable", "ESNext.Temporal"],
  types: [],
  skipDefaultLibCheck: true,
};

/** The rules need the API of TypeScript 6, which is slow, so only the thorough tests ask for this. */
function reportsOn(sources) {
  return lint(ts.createProgram(sources, ts.convertCompilerOptionsFromJson(OPTIONS, folder).options), sources);
}

/** Type-checks and lints the examples as one program, runs each batch in a process, and returns what went wrong. */
function problems(examples, batchesOf, lints = THOROUGH) {
  const places = new Map();
  const files = examples.map(({ place, home, code }) => {
    const file = folder + place.replace(/\W/g, "_");
    writeFileSync(`${file}.ts`, toModule({ place, home, code }));
    places.set(file, place);
    return file;
  });
  const placeOf = (file) => places.get(file?.slice(0, -3)) ?? file;

  const config = `${folder}tsconfig.json`;
  const sources = files.map((file) => `${file}.ts`);
  writeFileSync(config, JSON.stringify({ compilerOptions: OPTIONS, files: sources }));
  const { errors, files: failed } = compile(NEWEST, config);

  const run = (batch) =>
    JSON.parse(
      execFileSync(process.execPath, [fromRoot("docs/examples/run.js"), ...batch.map((file) => `${file}.js`)]),
    );
  return [
    ...errors.map((error, i) => `${placeOf(failed[i])}: ${error}`),
    ...(lints ? reportsOn(sources).map(({ file, rule }) => `${placeOf(file)}: ${rule}`) : []),
    ...batchesOf(files)
      .flatMap(run)
      .map(([file, message]) => `${placeOf(file)}: ${message}`),
  ];
}

// A trap in a table may throw, so here it is only compiled and linted. porting.test.js runs it.
const all = [
  ...collectExamples(),
  ...TABLED_TRAPS.map(({ place, trap, right }) => ({ place, code: `${TRAP_VALUES}\n() => { ${trap}; ${right}; };` })),
];
const patching = all.filter(({ code }) => /polyfill/.test(code));

/** The examples that show a trap, and the lint rule that must catch each. */
const TRAPS = [
  ...sectionsOf("porting.md").flatMap(({ place, text }) =>
    (/^Caught by .*/m.exec(text)?.[0].match(/no-[\w-]+/g) ?? []).map((rule) => `${place}: ${rule}`),
  ),
  ...TABLED_TRAPS.filter(({ isReported }) => isReported).map(({ place }) => `${place}: no-native-lookalike`),
  ...sectionsOf("differences.md")
    .filter(({ name }) => name === "A predicate is judged by JavaScript")
    .map(({ place }) => `${place}: no-falsy-predicate`),
];

test("every example compiles and gives the result it claims, and the lint rules report only the traps", () => {
  expect(all.length).toBeGreaterThan(500);
  expect(
    problems(
      all.filter((example) => !patching.includes(example)),
      (files) => [files],
    ).sort(),
  ).toEqual(THOROUGH ? TRAPS.sort() : []);
});

test("so does every example that patches the natives, in a process of its own", () => {
  expect(problems(patching, (files) => files.map((file) => [file]))).toEqual([]);
});

test("so does each section of the porting guide on native arrays and Maps, unless it says what to write there", () => {
  const onNatives = (code) => code.replaceAll("RubyArray.of", "Array.of").replaceAll("new RubyHash", "new Map");
  const sections = sectionsOf("porting.md").filter(({ text }) => !text.includes("Under the polyfill"));
  const examples = sections.map(({ place, text }) => ({
    place: `${place} under the polyfill`,
    code: `import "ruby-collections/polyfill";\n${onNatives(linesOf(text, "ts").join("\n"))}`,
  }));
  expect(problems(examples, (files) => [files], false)).toEqual([]);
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
