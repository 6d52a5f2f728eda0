// What a user sees while typing: completions, and the text of errors.
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import { equal, RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import { attempt, block, methodsOf } from "../robustness/calls.js";
import { check, COMPILERS, NEWEST } from "./compiler.js";
import { commentsOf, completions, errorsInEditor, hover, linesWithSuggestions } from "./editor.js";

const CONFIG = `import { dig, digStrict, RubyArray, RubyHash } from "ruby-collections";
  import { fetch } from "ruby-collections/hash";
  declare const config: { db?: { host: string; port: number }[]; name: string };
  const record = RubyHash.record(config);`;

test.for([
  ['digStrict(config, "db", 0, "^")', ["host", "port"]],
  ['fetch(config, "^")', ["db", "name"]],
  ['dig(config, "^")', ["db", "name"]],
  ['RubyArray.of(config).findAt(0, "^")', ["db", "name"]],
  ...["fetch", "get", "fetchValues", "valuesAt", "modify", "set", "store", "slice", "except", "dig", "findAt"].map(
    (method) => [`record.${method}("^")`, ["db", "name"]],
  ),
  ['record.digStrict("db", 0, "^")', ["host", "port"]],
  ['record.delete("^")', ["db"]],
  ['record.merge({ debug: true }).except("db").fetch("^")', ["debug", "name"]],
])("an editor completes the keys in %s", ([call, keys]) => {
  expect(completions(`${CONFIG} ${call}`)).toEqual(keys);
});

test.for([
  'fetch("nmae")',
  'fetch("nmae", "x")',
  'get("nmae")',
  'fetchValues("name", "nmae")',
  'valuesAt("nmae")',
  'set("nmae", "x")',
  'slice("nmae")',
  'except("nmae")',
  'dig("nmae")',
  'digStrict("db", 0, "nmae")',
  'findAt("nmae")',
])("the misspelt key in record.%s gets a few lines that name it", (call) => {
  const errors = errorsInEditor(`${CONFIG} record.${call}`);
  expect(errors).toEqual([expect.stringContaining('"nmae"')]);
  expect(errors[0].split("\n").length).toBeLessThanOrEqual(8);
});

test("a call that could remove a required field says so", () => {
  expect(errorsInEditor(`${CONFIG} record.clear()`)).toEqual([expect.stringContaining("remove a required field")]);
});

const SLIP = '(key, value) => key.startsWith("a") && value.toFixed()';

/** Finds the names that call a block with one entry of a hash, by trying them all. */
function givingAnEntry(names, call) {
  return names.filter((name) => {
    const given = [];
    attempt(name, () =>
      call(
        name,
        block((...args) => (given.push(args), [1, 1])),
      ),
    );
    return given.length > 0 && given.every((args) => args.length === 1 && equal(args[0], ["a", 1]));
  });
}

const entry = () => RubyHash.from({ a: 1 });
const functionsIn = (module) => Object.keys(module).filter((name) => /^[a-z]/.test(name));
const METHODS = givingAnEntry(methodsOf(entry()), (name, given) => entry()[name](given));
const ARRAY_FUNCTIONS = givingAnEntry(functionsIn(A), (name, given) => A[name](entry(), given));
const HASH_FUNCTIONS = givingAnEntry(functionsIn(H), (name, given) => H[name]({ a: 1 }, given));

const WITH_MORE = [
  ["minBy", `2, ${SLIP}`],
  ["sum", `"", ${SLIP}`],
  ["grep", `Array, ${SLIP}`],
  ["grepV", `Array, ${SLIP}`],
  ["inOrderOf", `${SLIP}, []`],
  ["inject", "0, (total, key, value) => total + key.length + value"],
  ["eachWithIndex", "(key, value, index) => key.length + value + index"],
  ["eachWithObject", "[0], (key, value, list) => list.push(key.length + value)"],
];

const HASH = `import { RubyHash } from "ruby-collections";
  import * as A from "ruby-collections/array";
  import * as H from "ruby-collections/hash";
  const hash = RubyHash.from({ a: 1 });`;

const SLIPS = [
  ...METHODS.map((name) => `hash.${name}(${SLIP});`),
  ...ARRAY_FUNCTIONS.map((name) => `A.${name}([...hash], ${SLIP});`),
  ...HASH_FUNCTIONS.map((name) => `H.${name}({ a: 1 }, ${SLIP});`),
  ...WITH_MORE.flatMap(([name, args]) => [`hash.${name}(${args});`, `A.${name}(hash, ${args});`]),
  ...["hash.toA()", "hash.lazy()", "RubyHash.record({ a: 1 })"].map((receiver) => `${receiver}.select(${SLIP});`),
  "hash.reduce((total, key, value) => total + key.length + value, 0);",
  "hash.map().withIndex((key, value, index) => key.length + value + index);",
];

test.for(COMPILERS)("(key, value) in place of an entry does not compile, on %s", (compiler) => {
  const { lines } = check(compiler, `${HASH}\n${SLIPS.join("\n")}`);
  expect(SLIPS.length).toBeGreaterThan(115);
  expect([...new Set(lines)]).toEqual(SLIPS);
});

test("the example of each of a hash's own methods shows the brackets", () => {
  const [methods, shared, functions] = ["hash", "hash.toA()", "H"].map((value) => commentsOf(HASH, value));
  const own = METHODS.filter(
    (name) => methods[name].holder !== shared[name]?.holder && /Hash/.test(methods[name].holder),
  );
  const lacking = (comments, names) => names.filter((name) => !comments[name].example.includes("(["));
  expect(own.length).toBeGreaterThan(8);
  expect([lacking(methods, own), lacking(functions, HASH_FUNCTIONS)]).toEqual([[], []]);
});

test("the lint rule suggests the brackets for each of those", () => {
  expect(linesWithSuggestions("no-split-entry", `${HASH}\n${SLIPS.join("\n")}`)).toEqual(SLIPS);
});

test.for([
  ["hash.select^(([key]) => key)", /block: \(entry: \[string, number\]\) => string\)/],
  ["hash.each^(([key]) => key)", /block: \(\w+: \[string, number\]\) => string\)/],
  ["H.reject^({ a: 1 }, ([key]) => key)", /block: \(entry: [^|]*\) => "a"\)/],
  ["hash.rbValues().inject^(0, (a, b) => a + b)", /block: \(memo: number, element: number\) => number\)/],
])("the block in %s hovers as a plain function", ([call, plain]) => {
  expect(hover(`${HASH}\n${call}`)).toMatch(plain);
});

const RETURNS_TEXT = /'string' is not assignable to type '(number|bigint)/;
const WANTS_A_FUNCTION = /not assignable to parameter of type '\(element: Row\) =>/;
const ANY_ROWS = (args, names) => names.flatMap((name) => [`rows.${name}(${args});`, `A.${name}(rows, ${args});`]);

const COMMON_SLIPS = [
  ...ANY_ROWS("(row) => row.team", ["sum"]).map((call) => [call, RETURNS_TEXT]),
  ...ANY_ROWS(
    '"team"',
    "groupBy sortBy minBy maxBy sum uniq indexBy select reject partition collect detect".split(" "),
  ).map((call) => [call, WANTS_A_FUNCTION]),
  ...[
    ...ANY_ROWS('"taem"', ["pluck", "pick", "maximum"]),
    ...["fetch", "fetchValues", "slice", "except", "dig", "digStrict", "findAt"].map(
      (name) => `H.${name}(row, "taem");`,
    ),
    'rows.digStrict(0, "taem");',
    ...["fetch", "get", "fetchValues", "valuesAt", "slice", "dig", "digStrict"].map(
      (name) => `RubyHash.record(row).${name}("taem");`,
    ),
    '<T extends Row>(given: T) => H.fetch(given, "taem");',
  ].map((call) => [call, /"taem"/]),
];

test.for(COMPILERS)("a common slip gets one error, which names its cause, on %s", (compiler) => {
  const { errors, lines } = check(
    compiler,
    `import { RubyArray, RubyHash } from "ruby-collections";
    import * as A from "ruby-collections/array";
    import * as H from "ruby-collections/hash";
    interface Row { team: string; score: number }
    declare const row: Row, rows: RubyArray<Row>;\n${COMMON_SLIPS.map(([call]) => call).join("\n")}`,
  );
  expect(lines).toEqual(COMMON_SLIPS.map(([call]) => call));
  // The older compilers list every overload when there are few.
  const longest = compiler === NEWEST ? 5 : Infinity;
  const misleads = (error, i) =>
    !COMMON_SLIPS[i][1].test(error) || /\[key, value]/.test(error) || error.split("\n").length > longest;
  expect(errors.map((error, i) => misleads(error, i) && `${lines[i]}\n${error}`).filter(Boolean)).toEqual([]);
});
