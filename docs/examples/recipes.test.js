// Runs each recipe as it is printed, with its sample data swapped for data that could hurt it.
import ts from "typescript";
import { expect, test } from "vitest";
import * as async from "../../dist/async/index.js";
import * as hash from "../../dist/hash-ext/index.js";
import * as main from "../../dist/index.js";
import { linesOf, sectionsOf } from "./sections.js";

const RECIPES = sectionsOf("recipes.md");
const NAMES = { ...hash, ...main, ...async };
const AsyncFunction = (async () => {}).constructor;

/** Gives the value of each line that claims one, or the name of what it throws. */
async function run(recipe, swaps) {
  let code = linesOf(recipe.text, "ts").join("\n");
  for (const [sample, hurtful] of swaps) {
    expect(code).toMatch(sample);
    code = code.replace(sample, hurtful);
  }
  const file = ts.createSourceFile("recipe.ts", code, ts.ScriptTarget.Latest);
  const statements = file.statements.filter((statement) => !ts.isImportDeclaration(statement));
  const body = statements.map((statement) =>
    /^ \/\/ (=>|throws)/.test(code.slice(statement.end))
      ? `try { results.push(${statement.expression.getText(file)}); } catch (error) { results.push(error.name); }`
      : statement.getText(file),
  );
  const { outputText } = ts.transpileModule(body.join("\n"), { compilerOptions: { target: "ES2022" } });
  const results = [];
  await new AsyncFunction("names", "results", `with (names) { ${outputText} }`)(NAMES, results).catch((error) =>
    results.push(error.name),
  );
  return results.map((result) => main.toPlain(result));
}

const LIST = /RubyArray\.of\([^]*?\)(?=[;.])/;
const list = (elements) => [LIST, `RubyArray.of(${elements})`];
const BOOKINGS = /bookings = .*/;
const STREAMS = /streams = .*/;
const at = (time) => `2026-03-02T${time}:00.000Z`;

/** The start of a recipe's heading, the results, and what to swap. */
const CASES = [
  ["Sort by several", [[]], list("")],
  ["Sort by several", [["a", "B", undefined]], list('{ total: 1 }, { name: "B", total: 1 }, { name: "a", total: 1 }')],
  ["Sort by several", ["ArgumentError"], list('{ name: "a", total: null }, { name: "b", total: 1 }')],
  ["Sort by a column", [["b", "c", "a"]], list('{ name: "a" }, { name: "b", age: 0 }, { name: "c", age: 0 }')],
  ["Paginate", [[]], ["[2, 3]", "[4, 3]"]],
  ["Paginate", ["ArgumentError"], ["[2, 3]", "[0, 3]"]],
  ["Insert or move", [[undefined, "x"], []], list("")],
  ["Join two", ["KeyError", ["", undefined], [""]], list('{ id: 1, name: "old" }, { id: 1, name: "" }')],
  ["Join two", ["KeyError", [undefined, undefined], []], list("")],
  ["Diff two", [[[2, 3], [], []]], list("")],
  ["Diff two", [[[], [], [3]]], list("{ id: 2, n: 0 }, { id: 2, n: 6 }, { id: 3, n: null }")],
  ["Find or remove", [[], []], list("")],
  ["Find or remove", [[""], [""]], list('"", "", ""')],
  ["Average", [[undefined, undefined, undefined]], list("")],
  ["Average", ["TypeError"], list("1, null")],
  ["Running totals", [[]], list("")],
  ["Running totals", [[1, NaN, NaN]], list("1, undefined, 2")],
  ["The top few", [[1, 1]], ["range(1, 9)", "RubyArray.of(1, 1, 1)"]],
  ["The top few", [[1]], ["range(1, 9)", "range(1, 2)"]],
  [
    "A pivot",
    [
      [
        [0, 0],
        [0, 0],
      ],
    ],
    list("{ city: null, month: 1 }"),
  ],
  ["Fill in days", [[0, 0, 0]], [/RubyArray.of\(.*\)\)\./, "RubyArray.of()."]],
  ["Merge overlapping", [[]], [BOOKINGS, "bookings = [];"]],
  [
    "Merge overlapping",
    [[[1, 3]]],
    [BOOKINGS, "bookings = [interval(2, 3), interval(1, 2), interval(1, 2), interval(5, 5)];"],
  ],
  ["Find free", [[new Date(at("09:00"))]], [BOOKINGS, "bookings = [];"]],
  ["Find free", [[]], [BOOKINGS, 'bookings = [interval(at("00:00"), at("16:45"))];']],
  [
    "A config",
    [{ db: { host: "h", port: null }, log: [null, 0] }, "H"],
    [/JSON.parse.*/, "{ db: { port: null }, log: [null, 0] };"],
    ["= {};", '= { DB_HOST: "h" };'],
  ],
  ["Update a nested", ["IndexError"], [/todos: \[.*\]/, "todos: []"]],
  ["Delete by path", [{ user: { name: null } }], [/= \{ user.*/, "= { user: { name: null } };"]],
  ["Merge live", [0], [STREAMS, "streams = [];"]],
  [
    "Merge live",
    [["b"]],
    [STREAMS, 'streams = [new ReadableStream(), new Blob(["b"]).stream()];'],
    ["count()", "first(1)"],
  ],
  ["Retry", [[2, 2]], ['new Error("locked")', "undefined"], ["[1, 2, 3]", "[2, 0, 2]"]],
  ["A rate limit", [0], ["[1, 2, 3]", "[]"]],
  ["Shut down", [[]], ['["a", "b", "c"]', "[]"], ["500", "5"]],
];

const recipeAt = (start) => RECIPES.find(({ name }) => name.startsWith(start));

test.for(CASES)("%s gives %j", async ([start, results, ...swaps]) => {
  expect(await run(recipeAt(start), swaps)).toEqual(results);
});

test("every recipe has a case", () => {
  expect(new Set(CASES.map(([start]) => recipeAt(start).name))).toEqual(new Set(RECIPES.map(({ name }) => name)));
});
