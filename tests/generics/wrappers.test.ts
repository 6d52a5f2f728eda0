// Whatever compiles on a concrete type must compile in an exported generic helper too, in a project that has installed the
// packed package and writes declarations.
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { SKIP_SLOWEST } from "../settings.js";
import { compile, COMPILERS, NEWEST, SETTINGS } from "../types/compiler.js";
import { CALLS, parametersOf, PRELUDE, signatureOf } from "./calls.js";
import { CANNOT_COMPILE, NOT_CALLED, WIDER } from "./exceptions.js";

const project = mkdtempSync(join(tmpdir(), "generics-"));
afterAll(() => rmSync(project, { recursive: true }));

const installed = join(project, "node_modules/ruby-collections");
mkdirSync(installed, { recursive: true });
execSync(`npm pack --ignore-scripts --silent --pack-destination "${project}"`, {
  cwd: new URL("../..", import.meta.url),
});
execSync("tar -xzf ../../*.tgz --strip-components 1", { cwd: installed });

// The marks keep a call from passing on these types for a reason that no type parameter could share.
const CONCRETE = `export type T = Row & { mine?: 1 }; export type K = "id" | typeof mark;
  export type N = number & { mine: 1 }; export type S = string & { mine: 1 };`;

/** What can be read from a result: its elements and its fields, with literal keys widened. */
const USABLE = `type Usable<V> = V extends string ? PropertyKey : V extends number ? number : V extends Function ? Function
  : V extends { "~fields": infer Fields } ? { toObject(): Usable<Fields> }
  : V extends Iterable<infer Element> ? Iterable<Usable<Element>>
  : V extends object ? { readonly [Key in keyof V as Exclude<Key, "mine" | symbol>]: Usable<V[Key]> } : V;`;

/** Compiles one line for each call, and returns the error of each call that has one. */
function failures(compiler, calls: string[], lineFor, options = {}) {
  const lines = calls.map((call, i) => `${lineFor(call, i)} // ${i}`);
  writeFileSync(join(project, "user.mts"), [PRELUDE, CONCRETE, USABLE, ...lines].join("\n"));
  const compilerOptions = { ...SETTINGS, outDir: "out", noEmit: true, ...options };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["user.mts"] }));
  const found = compile(compiler, join(project, "tsconfig.json"));
  return new Map(found.lines.map((line, i) => [calls[/\d+$/.exec(line)[0]], found.errors[i]]));
}

const GENERIC = "<T extends Row, K extends keyof T, N extends number, S extends string>";
const concrete = (call, i) => `const concrete${i} = (${signatureOf(call)}) => ${call};`;
const generic = (call, i) => `export const generic${i} = ${GENERIC}(${signatureOf(call)}) => ${call};`;

const refused = failures(
  NEWEST,
  CALLS.flatMap(({ calls }) => calls),
  concrete,
);
const accepted = CALLS.map(({ name, calls }) => ({ name, calls: calls.filter((call) => !refused.has(call)) }));

/** Of calls that differ only in a constant, the first will do. */
const shapeOf = (call) =>
  `${parametersOf(call)} ${call.includes("=>")} ${call.includes('"')} ${call.split(",").length}`;
const calls = accepted.flatMap(({ calls: all }) =>
  all.filter((call, i) => all.findIndex((other) => shapeOf(other) === shapeOf(call)) === i),
);

const reports = (found) => [...found].map(([call, error]) => `${call}: ${error}`);
const unexcused = (found, excuses: RegExp[]) =>
  reports(found)
    .filter((report) => !excuses.some((excuse) => excuse.test(report)))
    .map((report) => report.slice(0, 300));
const unused = (found, excuses: RegExp[]) =>
  excuses.filter((excuse) => !reports(found).some((report) => excuse.test(report)));

test("every function and method is called", () => {
  console.log(`${accepted.length} functions and methods, ${calls.length} calls`);
  const uncalled = new Map(accepted.filter((each) => each.calls.length === 0).map(({ name }) => [name, "has no call"]));
  expect([unexcused(uncalled, NOT_CALLED), unused(uncalled, NOT_CALLED)]).toEqual([[], []]);
});

test.for(SKIP_SLOWEST ? [NEWEST] : COMPILERS)(
  "each call compiles in a generic helper, and its declaration is written, on %s",
  { timeout: 600_000 },
  (compiler) => {
    const found = failures(compiler, calls, generic);
    expect([unexcused(found, CANNOT_COMPILE), unused(found, CANNOT_COMPILE)]).toEqual([[], []]);

    const compiling = calls.filter((call) => !found.has(call));
    const both = (call, i) => `${generic(call, i)} export ${concrete(call, i)}`;
    const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true };
    expect(unexcused(failures(compiler, compiling, both, emitting), [])).toEqual([]);
    const written = readFileSync(join(project, "out/user.d.mts"), "utf8");
    expect(written.match(/const generic\d+/g)).toHaveLength(compiling.length);
    const cutShort = [...written.matchAll(/const (?:generic|concrete)(\d+).*(?:elided|node_modules)/g)];
    expect(cutShort.map(([, i]) => compiling[i])).toEqual([]);
  },
);

test("each result can be used as the result on the constraint can", () => {
  const broken = failures(NEWEST, calls, generic);
  // With a literal key, since `K` may be a field that the constraint lacks.
  const usable = calls.filter((call) => !parametersOf(call).includes("key") && !broken.has(call));
  const used = (call, i) =>
    `${concrete(call, i)} ${GENERIC.replace(">", ",>")}(${signatureOf(call)}): Usable<ReturnType<typeof concrete${i}>> => { const result = ${call}; return result; };`;
  const found = failures(NEWEST, usable, used);
  expect([unexcused(found, WIDER), unused(found, WIDER)]).toEqual([[], []]);
});
