import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import ts from "typescript";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const read = (path) => readFileSync(path, "utf8");
const manifest = read(here("../../package.json"));
const LIBS = ["lib.esnext.d.ts", "lib.webworker.d.ts"];

/** The package as if it were installed, and the compiler's libraries with those that they name. */
function typeFiles() {
  const files = { "/node_modules/ruby-collections/package.json": manifest };
  for (const name of readdirSync(here("../../dist"), { recursive: true }).filter((each) => /\.d\.c?ts$/.test(each)))
    files[`/node_modules/ruby-collections/dist/${name.replaceAll("\\", "/")}`] = read(here(`../../dist/${name}`));
  const libs = new Set(LIBS);
  for (const lib of libs) {
    files[`/${lib}`] = read(join(dirname(ts.getDefaultLibFilePath({})), lib));
    for (const { fileName } of ts.preProcessFile(files[`/${lib}`]).libReferenceDirectives)
      libs.add(`lib.${fileName}.d.ts`);
  }
  return files;
}

/** `require` makes each entry wait until a program imports it, as a polyfill must. */
function entries() {
  const loaders = Object.entries(JSON.parse(manifest).exports)
    // The ESLint plugin needs Node.
    .filter(([entry, targets]) => targets.import && entry !== "./eslint")
    .map(([entry, targets]) => `"ruby-collections${entry.slice(1)}": () => require("../.${targets.import.default}")`);
  return `export const ENTRIES = { ${loaders.join(", ")} };`;
}

/** Their results show beside them, so they lose the comments that claim one. */
function examples() {
  const sections = read(here("examples.md")).matchAll(/^## (.*)\n\n```ts\n([^]*?)^```/gm);
  return Object.fromEntries([...sections].map(([, title, code]) => [title, code.replace(/ \/\/ (=>|throws) .*/g, "")]));
}

async function bundled(name, options) {
  const { outputFiles } = await build({
    entryPoints: [here(name)],
    bundle: true,
    minify: true,
    write: false,
    tsconfigRaw: "{}",
    alias: { "ruby-collections": here("../../dist/index.js") },
    logLevel: "error",
    ...options,
  });
  return outputFiles[0].text;
}

export async function buildPlayground(folder) {
  writeFileSync(here("../generated/playground-types.json"), JSON.stringify({ libs: LIBS, files: typeFiles() }));
  writeFileSync(here("../generated/playground-entries.js"), entries());
  writeFileSync(here("../generated/playground-examples.json"), JSON.stringify(examples()));
  for (const name of ["index.html", "style.css"]) cpSync(here(name), join(folder, name));

  const asGlobal = (name, source) => `globalThis.${name} = ${JSON.stringify(source)};\n`;
  // Errors and `inspect` show the names of classes. The library was written as modules, so it needs strict mode.
  const runner = asGlobal(
    "RUNNER_SOURCE",
    await bundled("runner.worker.js", { keepNames: true, banner: { js: '"use strict";' } }),
  );
  writeFileSync(join(folder, "main.js"), runner + (await bundled("main.js")));
  writeFileSync(
    join(folder, "language.js"),
    asGlobal("LANGUAGE_SOURCE", await bundled("language.worker.js", { external: ["fs", "path"] })),
  );
}
