// Runs our functions on random data, and has the compiler confirm that each result is what its type says.
import { runInThisContext } from "node:vm";
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import fc from "fast-check";
import { deepDup, RubyHash } from "ruby-collections";
import ts from "typescript";
import { expect, test } from "vitest";
import { RUNS, SEED } from "../settings.js";
import { check, COMPILERS, NEWEST } from "./compiler.js";

const PAIRS = Math.ceil(RUNS / 2);

class Money {}

const PRELUDE = `import { deepDup, RubyHash } from "ruby-collections";
  import * as A from "ruby-collections/array";
  import * as H from "ruby-collections/hash";
  declare class Money { private cents: number }
  /** What can be read from a T at a key. It is never if no member of T has that key. */
  type Read<T, K> = 0 extends 1 & T ? never
    : T extends ReadonlyMap<any, infer V> ? V
    : T extends readonly (infer Element)[] ? Element
    : T extends object ? (K extends keyof T ? T[K] : never) : never;`;

// Each generator gives the text of a type, and the text of a value of that type.
const leaf = fc.constantFrom(
  ...[
    ["number", "1"],
    ["2", "2"],
    ["string", '"x"'],
    ["string", '""'],
    ['"dev"', '"dev"'],
    ['"prod"', '"prod"'],
    ["boolean", "false"],
    ["null", "null"],
    ["Date", "new Date(0)"],
    ["URL", 'new URL("file:///a")'],
    ["Money", "new Money()"],
    ["Set<number>", "new Set([1])"],
  ].map(([type, value]) => ({ type, value })),
);

const { record } = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 2 },
    leaf,
    leaf,
    tie("record"),
    tie("record"),
    tie("any").map(({ type, value }) => ({ type: `(${type})[]`, value: `[${value}]` })),
    tie("any").map(({ type, value }) => ({
      type: `Map<string, ${type}>`,
      value: `new Map<string, ${type}>([["a", ${value}]])`,
    })),
  ),
  record: fc
    .uniqueArray(
      fc.record({
        key: fc.constantFrom("a", "b", "c"),
        field: tie("any"),
        readonly: fc.boolean(),
        optional: fc.constantFrom("no", "no", "no", "present", "absent"),
        nullable: fc.constantFrom("no", "no", "no", "present", "null"),
      }),
      { selector: ({ key }) => key, minLength: 1, size: "max", maxLength: 3 },
    )
    .map((fields) => ({
      keys: fields.map(({ key }) => key),
      type: `{ ${fields.map(
        ({ key, field, readonly, optional, nullable }) =>
          `${readonly ? "readonly " : ""}${key}${optional === "no" ? "" : "?"}: ${field.type}${nullable === "no" ? "" : " | null"}`,
      )} }`,
      value: `{ ${fields
        .filter(({ optional }) => optional !== "absent")
        .map(({ key, field, nullable }) => `${key}: ${nullable === "null" ? "null" : field.value}`)} }`,
    })),
}));

/** An object is declared with its type, or left to inference, or made `as const`. */
const declared = fc.tuple(record, fc.nat(3)).map(([{ type, value, keys }, way]) => ({
  text: way === 0 ? ` = ${value}` : way === 1 ? ` = ${value} as const` : `: ${type} = ${value}`,
  key: way < 2 ? /^\{ (\w)/.exec(value)?.[1] : keys[0],
}));

const CALLS = [
  ...["merge", "deepMerge", "reverseMerge"].flatMap((name) => [
    `H.${name}(x, y)`,
    `RubyHash.record(x).${name}(y).toObject()`,
  ]),
  "H.merge(x, y, () => 7n)",
  "H.deepMerge(x, y, () => 7n)",
  "RubyHash.record(x).merge(RubyHash.record(y)).toObject()",
  "H.deepTransformKeys(x, (key) => key.toUpperCase())",
  "H.deepTransformValues(x, () => 7n)",
  "H.deepTransformValues([x], () => 7n)",
  "deepDup(x)",
  "H.deepMerge(x, y, x)",
  "H.deepMerge(x, y, x, () => 7n)",
  "H.deepCompact(x)",
  "H.deepMerge(x, H.deepCompact(y))",
  "H.deepFreeze(deepDup(x))",
  "H.compact(x)",
  "H.compactBlank(x)",
  "RubyHash.record(x).compact().dup().toObject()",
  ...["slice", "except"].flatMap((name) => [`H.${name}(x, KEY)`, `RubyHash.record(x).${name}(KEY).toObject()`]),
  "A.pluck([x], KEY)",
  ...["get(KEY)", "dig(KEY)", "fetch(KEY, 7n)", "valuesAt(KEY)[0]", "findAt(KEY, () => 7n)"].map(
    (call) => `RubyHash.record(x).${call}`,
  ),
];

function run(source) {
  const code = ts.transpile(source, { target: ts.ScriptTarget.ES2022 });
  return runInThisContext(`(A, H, RubyHash, deepDup, Money) => { const result = {}; ${code}; return result.all; }`)(
    A,
    H,
    RubyHash,
    deepDup,
    Money,
  );
}

const partsOf = (value) =>
  value instanceof Map
    ? [...value]
    : Array.isArray(value) || value?.constructor === Object
      ? Object.entries(value)
      : undefined;

function sourceOf(value) {
  if (Array.isArray(value)) return `[${value.map(sourceOf)}]`;
  if (value instanceof Map) return `mapOf(${[...value.values()].map(sourceOf)})`;
  if (value?.constructor === Object)
    return `{ ${Object.entries(value).map(([key, inner]) => `${key}: ${sourceOf(inner)}`)} }`;
  if (typeof value === "object" && value)
    return `(null! as ${value instanceof Set ? "Set<number>" : value.constructor.name})`;
  return typeof value === "bigint" ? `${value}n` : `${JSON.stringify(value)}`;
}

/** One statement for each leaf, which compiles only if the type lets that leaf be read. */
function readings(type, value) {
  const parts = partsOf(value);
  if (!parts) return [`${sourceOf(value)} satisfies ${type};`];
  return parts.flatMap(([key, inner]) => readings(`Read<${type}, "${key}">`, inner));
}

/** One line for each call. */
function claims([x, y]) {
  const setUp = `const x${x.text}; const y${y.text};`;
  const calls = CALLS.filter((call) => x.key || !call.includes("KEY")).map((call) => call.replace("KEY", `"${x.key}"`));
  const results = run(`${setUp} result.all = [${calls}];`);
  const lines = calls.map(
    (call, i) =>
      `{ const r = [${call}] as const; type R = (typeof r)[0]; const fits: R = ${sourceOf(results[i])}; ${readings("R", results[i]).join(" ")} }`,
  );
  return `{ ${setUp}\n${lines.map((line) => `${line} // ${setUp}`).join("\n")}\n}`;
}

const program = (text) => `${PRELUDE}
  type Mutable<T> = T extends readonly unknown[] | Record<string, unknown> ? { -readonly [K in keyof T]: Mutable<T[K]> } : T;
  declare function mapOf<const Values extends unknown[]>(...values: Values): NoInfer<Map<string, Mutable<Values[number]>>>;\n${text}`;

test.for(COMPILERS)("each result fits its type, and each field in it can be read, on %s", (compiler) => {
  const pairs = fc.sample(fc.tuple(declared, declared), { seed: SEED, numRuns: PAIRS });
  const { errors, lines } = check(compiler, program(pairs.map(claims).join("\n")));
  expect(errors.slice(0, 3).map((error, i) => `${lines[i]}\n${error}`)).toEqual([]);
});

test("a type that hides a field, has it wrong or is any is caught", () => {
  const value = { a: { b: 1 } };
  const lies = ["{}", "{ a: { b: string } }", "any"].map((type) => readings(type, value).join(" "));
  expect(check(NEWEST, program(lies.join("\n"))).lines).toEqual(lies);
});
