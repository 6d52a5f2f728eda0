// Puts each trap in each place, applies the suggestion, compiles the result, and runs it beside Ruby's meaning.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";
import { Linter } from "eslint";
import ts from "typescript";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import ruby from "../dist/eslint-plugin/index.js";
import * as library from "../dist/index.js";

const FILE = fileURLToPath(new URL("../user.ts", import.meta.url));
const PRELUDE = `import { RubyArray, RubyHash } from "ruby-collections";
const compare = () => "mine", equal = compare, show = (value: unknown): unknown => value;
const fresh = () => ({
  list: RubyArray.of(3, 1, 10), cells: RubyArray.of([0, 1], [2, 3]), pairs: RubyArray.of<[string, number]>(["a", 5]),
  maybe: RubyArray.of(3) as RubyArray<number> | undefined,
  ages: RubyHash.from({ a: 1 } as Record<string, number>), gaps: RubyArray.of(null, 2, 1),
  rows: RubyArray.of({ n: 0, hidden: false }, { n: 1, hidden: true }),
});
export const cases: (() => unknown)[] = [];
`;

/** Each is the trap, the value of the Ruby that it was ported from, and what `list` holds if that value is dropped. */
const TRAPS = [
  ["list.sort()", [1, 3, 10], [1, 3, 10]],
  ["list.concat([4])", [3, 1, 10, 4], [3, 1, 10, 4]],
  ["list.toSorted()", [1, 3, 10]],
  ["list.join()", "3110"],
  ["list.slice(1, 1)", [1]],
  ["list.indexOf(3)", 0],
  ["list.indexOf(9)", undefined],
  ["list.findIndex((n) => n === 3)", 0],
  ["cells.indexOf([0, 1])", 0],
  ["cells.indexOf([9, 9])", undefined],
  ["cells.includes([0, 1])", true],
  ["(list.take(1) === RubyArray.of(3))", true],
  ["(maybe?.take(1) === RubyArray.of(3))", true],
  ["(list < RubyArray.of(20))", true],
  ["rows.count((row) => row.n)", 2],
  ["rows.count((row) => { if (row.hidden) return false; return row.n; })", 1],
  ["rows.count((row) => (row.hidden ? false : row.n))", 1],
  ["pairs.map((name, age) => age)", [5]],
  ['(ages.delete("z") ?? 9)', 9],
  ['(ages.delete("a") ?? 9)', 1],
  ["gaps.sortBy((n) => n)", [1, 2, null]],
  ["gaps.minBy((n) => [0, n])", 1],
  ["list.lazy().map((n) => (list[2] = n + 1))", undefined, [3, 1, 3]],
  ['RubyHash.from({ 1: "x" }).rbKeys()', [1]],
] as const;

const truthy = (value) => value != null && value !== false;
const DROPPED = Symbol();

/** Each is a function's body, and what Ruby makes of a value there. */
const PLACES = [
  ["TRAP; return list;", DROPPED],
  ["[1].forEach(() => TRAP); return list;", DROPPED],
  ["list.length > 0 && TRAP; return list;", DROPPED],
  ["return [1].map(() => TRAP)[0];", (value) => value],
  ["if (list.length > 9) return 0; return TRAP;", (value) => value],
  ["const held = TRAP; return held ? show(held) : 'no';", (value) => (truthy(value) ? value : "no")],
  ["return TRAP !== -1;", (value) => value !== undefined],
  ["return TRAP === null;", (value) => value === undefined],
  ["return TRAP || 5;", (value) => (truthy(value) ? value : 5)],
  ["return TRAP || list.at(9) || 5;", (value) => (truthy(value) ? value : 5)],
  ["return TRAP || list.length > 9 ? 1 : 2;", (value) => (truthy(value) ? 1 : 2)],
  ["return TRAP && 5;", (value) => (truthy(value) ? 5 : value)],
  ["return TRAP ?? 5;", (value) => value ?? 5],
  ["return TRAP?.toString();", (value) => value?.toString()],
  ["return TRAP.toString();", (value) => value?.toString()],
] as const;

const CASES = TRAPS.flatMap(([trap, value, after = [3, 1, 10]]) =>
  PLACES.map(([place, meaning]) => ({
    code: `cases.push(() => { const { list, cells, pairs, maybe, rows, ages, gaps } = fresh(); ${place.replace("TRAP", trap)} });`,
    expected: meaning === DROPPED ? after : meaning(value),
  })),
);
const lineOf = (index) => PRELUDE.split("\n").length + index;

function compiled(text) {
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options, true);
  const { readFile } = host;
  host.readFile = (path) => (path === FILE ? text : readFile(path));
  const program = ts.createProgram([FILE], options, host);
  const file = program.getSourceFile(FILE);
  const errors = ts.getPreEmitDiagnostics(program, file);
  return { program, badLines: errors.map(({ start }) => file.getLineAndCharacterOfPosition(start).line + 1) };
}

const lint = (text, parserOptions) =>
  new Linter({ cwd: "/" }).verify(
    text,
    { ...ruby.configs.recommended, languageOptions: { parser: typescript.parser, parserOptions } },
    FILE,
  );

test("every suggestion compiles, and gives Ruby's answer", () => {
  const text = PRELUDE + CASES.map(({ code }) => code).join("\n");
  const { program, badLines } = compiled(text);
  const reports = lint(text, { programs: [program], tsconfigRootDir: "/" });
  const imports = new Set<string>();
  const applied = CASES.flatMap(({ expected }, index) => {
    const fix = reports.find(({ line }) => line === lineOf(index))?.suggestions?.[0]?.fix;
    if (!fix || badLines.includes(lineOf(index))) return [];
    const lines = (text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1])).split("\n");
    if (fix.range[0] === 0) imports.add(lines.shift());
    return [{ code: lines[lineOf(index) - 1], expected }];
  });
  expect(applied.length).toBeGreaterThan(150);

  const fixed = PRELUDE + [...applied.map(({ code }) => code), ...imports].join("\n");
  expect(compiled(fixed).badLines.map((line) => fixed.split("\n")[line - 1])).toEqual([]);
  const hoisted = [...imports].join("") + PRELUDE + applied.map(({ code }) => code).join("\n");
  const script = ts.transpile(hoisted, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
  const { cases } = runInThisContext(`(require, exports) => { ${script}; return exports; }`)(() => library, {});
  expect(applied.filter(({ expected }, i) => !library.equal(cases[i](), expected))).toEqual([]);
});

test("a file whose types are turned off is skipped, and one that merely lacks them is not", () => {
  const { parserOptions } = typescript.configs.disableTypeChecked.languageOptions as { parserOptions: object };
  expect(lint("[1].join();", { ...parserOptions, tsconfigRootDir: "/" })).toEqual([]);
  expect(() => lint("[1].join();", { tsconfigRootDir: "/" })).toThrow("needs type information");
});

test("require gives the plugin that the recommended config holds, with its version and its docs", () => {
  const required = createRequire(import.meta.url)("../dist/eslint-plugin/index.cjs");
  expect(required.configs.recommended.plugins["ruby-collections"]).toBe(required);
  expect(required.meta).toMatchObject({ version: expect.stringMatching(/^\d+\./), namespace: "ruby-collections" });
  expect(required.rules["no-number-key"].meta.docs.url).toMatch(/README\.md$/);
});
