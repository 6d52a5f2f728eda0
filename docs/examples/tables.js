import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compile, NEWEST, SETTINGS } from "../../tests/types/compiler.ts";

/** Type-checks a module against the build, under the strictest flags, and imports it. */
export async function compileAndImport(name, source, load = (file) => import(file)) {
  const file = fileURLToPath(new URL(`../../.${name}.table`, import.meta.url));
  writeFileSync(`${file}.ts`, source);
  writeFileSync(`${file}.json`, JSON.stringify({ compilerOptions: SETTINGS, files: [`${file}.ts`] }));
  try {
    const { errors } = compile(NEWEST, `${file}.json`);
    if (errors.length > 0) throw new Error(errors.join("\n"));
    return await load(`${file}.js`);
  } finally {
    for (const extension of ["ts", "js", "json"]) rmSync(`${file}.${extension}`, { force: true });
  }
}

/** The same in a process of its own, for a module that patches the natives. It returns the JSON that the module prints. */
export const compileAndRun = (name, source) =>
  compileAndImport(name, source, (file) => JSON.parse(execFileSync(process.execPath, [file])));
