import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { run } from "./sandbox.js";

/** For each package, its entries with a use of each: `[entry, expression, its type, its result]`. */
export const USES = {
  "@ruby-collections/kernel": [["", 'lib.digStrict({ a: [1] }, "a", 0)', "number", 1]],
  "@ruby-collections/array-ext": [["", "lib.fetch([1, 2], -1)", "number", 2]],
  "@ruby-collections/hash-ext": [["", "lib.transformValues({ a: 1 }, String)", "{ a: string }", { a: "1" }]],
  "@ruby-collections/core": [
    ["", "lib.RubyArray.of(1, 2).eachSlice(1).map().withIndex((s, i) => s.sum() + i)", "number[]", [1, 3]],
    ["", "lib.RubySet.of([1]).has([1])", "boolean", true],
    ["/testing", "lib.equalityTesters.length > 0", "boolean", true],
  ],
  "@ruby-collections/range": [
    ["", "lib.reversible(lib.range(3, 1)).step(-2).toA()", "number[]", [3, 1]],
    ["", "[lib.range(1, 1).tally(), lib.range(1, 2).lazy(), lib.range(1, 1).eachCons(2)].slice(3)", "object[]", []],
  ],
  "@ruby-collections/async": [asyncUse("")],
  "@ruby-collections/polyfill": polyfillUses(""),
  "@ruby-collections/eslint-plugin": [["", "lib.configs.recommended.name", "string", "ruby-collections/recommended"]],
  "ruby-collections": [
    ["/eslint", "lib.default.configs.recommended.name", "string", "ruby-collections/recommended"],
    ["", 'lib.range("a", "b").zip([1, 2]).toH().fetch("b")', "number | undefined", 2],
    ["", "lib.range(1, 2).toA().constructor === lib.RubyArray", "boolean", true],
    asyncUse("/async"),
    ["/array", 'lib.unpack(lib.pack([7], "N"), "N").length', "number", 1],
    ["/hash", 'lib.fetch({ a: 1 }, "a")', "number", 1],
    ["/testing", "lib.equalityTesters.length > 0", "boolean", true],
    ...polyfillUses("/polyfill"),
  ],
};

function asyncUse(entry) {
  return [entry, "lib.AsyncEnumerator.from([1]).map(String).inspect()", "string", "#<AsyncEnumerator>"];
}

function polyfillUses(entry) {
  return [
    [`${entry}/install`, 'lib.install({ only: ["Array#fetch"] }).installed', "readonly string[]", ["Array#fetch"]],
    [`${entry}/access`, 'new Map([["a", 1]]).fetch("a")', "number", 1],
    [entry, '["a", "a"].tally().fetch("a")', "number", 2],
    [entry, "[[1].eachCons(2), [1].eachCons(1).toA(), [1].lazy()].slice(3)", "object[]", []],
    [`${entry}/number`, "[(1).upto(2)].slice(1)", "object[]", []],
    [`${entry}/set`, "new Set([1, 2]).sum()", "number", 3],
    [`${entry}/active-support`, '[{ id: 1 }].pluck("id")', "number[]", [1]],
    [`${entry}/number`, "(3).times().sum()", "number", 3],
    [`${entry}/object`, '({ a: { b: 1 } }).findAt("a", "b")', "number", 1],
  ];
}

/** Writes a program that makes every use of a package, with `declare` giving the line for each result. */
function program(name, load, declare) {
  const uses = USES[name].map(([entry, expression, type], i) => {
    const binding = expression.includes("lib.") ? `lib${i}` : undefined;
    return `${load(name + entry, binding)}\n${declare(i, type, expression.replaceAll("lib.", `lib${i}.`))}`;
  });
  return uses.join("\n");
}

const importing = (path, binding) => `import ${binding ? `* as ${binding} from ` : ""}"${path}";`;
const requiring = (path, binding) => `${binding ? `const ${binding} = ` : ""}require("${path}");`;

export async function expectToRun(project, name) {
  for (const [file, load] of [
    ["use.mjs", (path, binding) => `${binding ? `const ${binding} = ` : ""}await import("${path}");`],
    ["use.cjs", requiring],
  ]) {
    writeFileSync(
      join(project, file),
      program(name, load, (_, __, expression) => `console.log(JSON.stringify(${expression}));`),
    );
    const lines = (await run(project, [process.execPath, file])).split("\n");
    expect(lines.map((line) => JSON.parse(line))).toEqual(USES[name].map((use) => use[3]));
  }
}

/** Each result must have its type, and not another: that would pass only if it were `any`. */
export async function expectToCompile(project, name, tsc) {
  const source = program(
    name,
    importing,
    (i, type, expression) =>
      `export const a${i}: ${type} = ${expression};\nexport const inferred${i} = ${expression};\n// @ts-expect-error\nexport const b${i}: symbol = ${expression};`,
  );
  // These two pass on the classes' types, and have no such values.
  const refusal = /range|polyfill/.test(name)
    ? `\nimport * as all from "${name}";\n// @ts-expect-error\nall.RubyArray.of(1);`
    : "";
  for (const file of ["use.mts", "use.cts", "use.ts"]) writeFileSync(join(project, file), source + refusal);
  for (const [files, module, moduleResolution] of [
    [["use.mts", "use.cts"], "nodenext", "nodenext"],
    [["use.ts"], "esnext", "bundler"],
  ]) {
    const compilerOptions = {
      module,
      moduleResolution,
      strict: true,
      declaration: true,
      emitDeclarationOnly: true,
      outDir: "out",
      target: "es2022",
      lib: ["es2022"],
      types: [],
      skipLibCheck: false,
    };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ files, compilerOptions }));
    expect(await run(project, [tsc])).toBe("");
  }
}
