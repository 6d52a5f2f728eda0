// What a build offers its users. A release is recorded in this form, and today's build is read in it.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root package has no entry for kernel, though its build holds a copy. */
export const KERNEL = "@ruby-collections/kernel";

const withoutComments = (text) => text.replace(/^ *\/\*\*[^]*?\*\/\n/gm, "");

/**
 * Describes the built repository in a folder:
 * - `entries`: for each name that can be imported, its declaration file;
 * - `declarations`: the lines of each such file;
 * - `functions`: the `name` and `length` of each function and method.
 */
export function describeBuild(folder) {
  const dist = join(folder, "dist");
  const { name, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = Object.fromEntries(
    Object.entries(exports)
      .filter(([, { require }]) => require)
      .map(([entry, { require }]) => [name + entry.slice(1), require.types.replace("./dist/", "")]),
  );
  entries[KERNEL] = "kernel/index.d.cts";

  const files = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith(".d.cts"));
  const linesOf = (file) => withoutComments(readFileSync(join(dist, file), "utf8")).split(/\n\s*/);
  const declarations = Object.fromEntries(files.sort().map((file) => [file.replaceAll("\\", "/"), linesOf(file)]));

  // In a process of its own, since it loads the polyfill.
  const script = fileURLToPath(new URL("functions.js", import.meta.url));
  const functions = execFileSync(process.execPath, [script, dist, JSON.stringify(entries)], { encoding: "utf8" });
  return { entries, declarations, functions: JSON.parse(functions) };
}
