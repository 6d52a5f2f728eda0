import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compile, NEWEST, SETTINGS } from "../../tests/types/compiler.ts";

/** The rows of the table under a heading in a guide. A cell that is all code loses its backticks. */
export function rowsUnder(guide, heading) {
  const page = readFileSync(new URL(`../guides/${guide}`, import.meta.url), "utf8");
  const lines = page
    .split(`## ${heading}\n`)[1]
    .match(/(^\|.*\n)+/m)[0]
    .trim()
    .split("\n");
  const toCell = (text) =>
    text
      .trim()
      .replaceAll("\\|", "|")
      .replace(/^`([^`]*)`$/, "$1");
  return lines.slice(2).map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map(toCell),
  );
}

/** Type-checks a module against the build, under the strictest flags, and imports it. */
export async function compileAndImport(name, source) {
  const file = fileURLToPath(new URL(`../../.${name}.table`, import.meta.url));
  writeFileSync(`${file}.ts`, source);
  writeFileSync(`${file}.json`, JSON.stringify({ compilerOptions: SETTINGS, files: [`${file}.ts`] }));
  try {
    const { errors } = compile(NEWEST, `${file}.json`);
    if (errors.length > 0) throw new Error(errors.join("\n"));
    return await import(`${file}.js`);
  } finally {
    for (const extension of ["ts", "js", "json"]) rmSync(`${file}.${extension}`, { force: true });
  }
}
