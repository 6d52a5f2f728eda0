// Compiles uses against a build, which is installed as a package so that a declaration file may name only what it exports.
import { compileFiles } from "../types/compiler.js";
import { KERNEL } from "./build.js";
import { namespaceOf } from "./declared.js";
import { PRELUDE } from "./uses.js";

function packageFiles(name, { entries, declarations }) {
  const own = Object.entries(entries).filter(([entry]) => entry.startsWith(name));
  const exports = Object.fromEntries(own.map(([entry, file]) => [entry.replace(name, "."), { types: `./${file}` }]));
  const files = Object.entries(declarations).map(([file, lines]) => [file, lines.join("\n")]);
  return [["package.json", JSON.stringify({ name, exports })], ...files].map(([file, text]) => [
    `node_modules/${name}/${file}`,
    text,
  ]);
}

/** Returns the error of each line that has one, by the line. */
function failures(compiler, { build, entries }, helpers, uses, emits = {}) {
  const imports = entries.map((entry) => `import * as ${namespaceOf(entry)} from "${entry}";`).join(" ");
  const all = [helpers, ...uses];
  const lines = [undefined, ...all.flatMap((use) => use.lines)];
  const code = [
    imports + PRELUDE,
    ...all.flatMap((use, i) => use.lines.map(([, text]) => text.replace("USE", `Use${i}`))),
  ];
  const files = [
    ...packageFiles("ruby-collections", build),
    ...packageFiles(KERNEL, build),
    ["user.mts", code.join("\n")],
  ];
  const options = { target: "ESNext", ...emits };
  const { errors, lineNumbers } = compileFiles(compiler, Object.fromEntries(files), options);
  const stray = errors.find((_, i) => !lines[lineNumbers[i] - 1]);
  if (stray) throw new Error(`the imports do not compile: ${stray}`);
  return new Map(errors.map((error, i) => [lines[lineNumbers[i] - 1], error]));
}

/**
 * Only today's build has its declarations written, since a type with no public name is a fault even if the release had it
 * too. TypeScript 6 also never finishes spelling out some of the first release's.
 */
const DECLARATIONS = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out" };

/**
 * Compiles the uses `after` a change, and those that fail `before` it too. Each of those is `{ build, entries }`.
 * Returns the lines that the change has broken, and the forms that no use manages to call.
 */
export function compare(compiler, before, after, declared, uses) {
  const helpers = { title: "a private type", lines: declared.helpers.map((code) => ["copy", code]) };
  const now = failures(compiler, after, helpers, uses, DECLARATIONS);
  const failing = uses.filter(({ lines }) => lines.some((line) => now.has(line)));
  const then = now.size > 0 ? failures(compiler, before, helpers, failing) : now;
  const broken = [helpers, ...failing].flatMap(({ title, lines }) =>
    lines
      .filter((line) => now.has(line) && !then.has(line))
      .map((line) => ({
        use: `${title}: ${line[0]}`,
        error: now.get(line),
        code: lines.map(([, code]) => code).join("\n"),
      })),
  );
  const calls = uses.filter(({ form }) => form);
  const called = new Set(calls.filter(({ lines }) => !then.has(lines[1])).map(({ form }) => form));
  return { broken, uncalled: new Set(calls.map(({ form }) => form).filter((form) => !called.has(form))), called };
}
