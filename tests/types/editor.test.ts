// What a user sees while typing: completions, and the text of errors.
import { expect, test } from "vitest";
import { check, COMPILERS, completions, errorsInEditor } from "./compiler.js";

const CONFIG = `import { dig, digStrict, RubyArray, RubyHash } from "ruby-collections";
  declare const config: { db?: { host: string; port: number }[]; name: string };
  const record = RubyHash.record(config);`;

test.for([
  ['digStrict(config, "db", 0, "^")', ["host", "port"]],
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

const words = (text) => text.split(/\s+/);
const SLIP = '(key, value) => key.startsWith("a") && value.toFixed()';

const ON_ANY_SOURCE =
  words(`all any none one count find detect findAll select filter reject partition takeWhile dropWhile
  map collect flatMap collectConcat filterMap groupBy chunk sliceBefore sliceAfter sortBy minBy maxBy minmaxBy sum uniq
  toH toSet each eachEntry reverseEach cycle indexBy indexWith many`);
const ON_HASHES = words("eachPair deleteIf keepIf selectBang filterBang rejectBang");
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

const SLIPS = [
  ...[...ON_ANY_SOURCE, ...ON_HASHES, "rbFindIndex"].map((name) => `hash.${name}(${SLIP});`),
  ...[...ON_ANY_SOURCE, "findIndex"].map((name) => `A.${name}(hash, ${SLIP});`),
  ...[...ON_HASHES, ...words("any each select filter reject toH")].map((name) => `H.${name}({ a: 1 }, ${SLIP});`),
  ...WITH_MORE.flatMap(([name, args]) => [`hash.${name}(${args});`, `A.${name}(hash, ${args});`]),
  ...["hash.toA()", "hash.lazy()", "RubyHash.record({ a: 1 })"].map((receiver) => `${receiver}.select(${SLIP});`),
  "hash.reduce((total, key, value) => total + key.length + value, 0);",
  "hash.map().withIndex((key, value, index) => key.length + value + index);",
];

test.for(COMPILERS)("(key, value) in place of an entry gets one error, which says what to write, on %s", (compiler) => {
  const { errors, lines } = check(
    compiler,
    `import { RubyHash } from "ruby-collections";
    import * as A from "ruby-collections/array";
    import * as H from "ruby-collections/hash";
    const hash = RubyHash.from({ a: 1 });\n${SLIPS.join("\n")}`,
  );
  expect(lines).toEqual(SLIPS);
  expect(lines.filter((_, i) => !/write \(?\[key, value\]/.test(errors[i]))).toEqual([]);
});
