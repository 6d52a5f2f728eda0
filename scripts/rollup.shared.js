import { existsSync, rmSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { dts } from "rollup-plugin-dts";
import esbuild, { minify } from "rollup-plugin-esbuild";

export const PACKAGES = ["kernel", "array-ext", "hash-ext", "core", "range", "polyfill", "async", "eslint-plugin"];

const SCOPE = "@ruby-collections/";
const ENTRIES = [
  "index",
  "internal",
  "shared-types",
  "install",
  "number",
  "object",
  "set",
  "access",
  "active-support",
  "statistics",
  "testing",
];
const SET_CHUNK = "ruby-set";
// ESLint compares plugins by identity, so `require` must give the default export itself.
const DEFAULT_AS_EXPORTS =
  'module.exports = Object.defineProperty(exports.default, "default", { value: exports.default });';
const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const tsconfig = fromRoot("tsconfig.base.json");

/** Splits `@ruby-collections/kernel/internal` into its package and its entry. */
export function parse(id) {
  const [name, entry = "index"] = id.slice(SCOPE.length).split("/");
  return { name, entry };
}

const compile = () => esbuild({ target: "es2022", tsconfig });

function onwarn(warning) {
  throw new Error(warning.message);
}

/** The ESM types pass on the CommonJS ones, so a program that loads both still sees each type once. */
function esmTypes(names) {
  return {
    name: "esm-types",
    // With this marker, a mapped type such as Vue's `Reactive<RubyHash>` would no longer pass for the class.
    renderChunk: (code) => code.replace(/^ *#private;\n/gm, ""),
    generateBundle(_, files) {
      for (const name of names) {
        // `export *` would not pass on a default export.
        const { code, exports } = files[`${name}.d.cts`];
        const source = exports.includes("default") ? code : `export * from "./${name}.cjs";\n`;
        this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source });
      }
    },
  };
}

/** rollup-plugin-dts drops the `type` of `export type *`, and the types would then promise values that are not there. */
function keepTypeOnly() {
  const sources = new Set();
  return {
    name: "keep-type-only",
    transform(code) {
      for (const [, source] of code.matchAll(/^export type \* from "(.*)"/gm)) sources.add(source);
    },
    renderChunk: (code) =>
      code.replace(/^export \* from '(.*)'/gm, (line, source) =>
        sources.has(source) ? `export type * from '${source}'` : line,
      ),
  };
}

/** Builds the entries of the package in the current folder as ESM and CommonJS, with types. The code is not minified,
 * so it needs no source maps, which would be most of the download. */
export function bundle() {
  rmSync("dist", { recursive: true, force: true });
  const names = ENTRIES.filter((name) => existsSync(`src/${name}.ts`));
  const shared = {
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    external: (id) => id.startsWith(SCOPE) || id.startsWith("node:"),
    onwarn,
  };
  // TypeScript 7 has written these already, for all the packages at once.
  const declarations = fromRoot(join(".declarations", relative(fromRoot(""), "src")));
  const output = (format, extension) => ({
    dir: "dist",
    format,
    entryFileNames: `[name].${extension}`,
    // Stack traces show these names. The code that a package's entries share is named after the package.
    chunkFileNames: ({ name }) => `${name === SET_CHUNK ? name : basename(process.cwd())}.${extension}`,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    generatedCode: "es2015",
    exports: "named",
  });
  return [
    {
      ...shared,
      // An entry may hold only types.
      onwarn: (warning) => warning.code === "EMPTY_BUNDLE" || onwarn(warning),
      plugins: [compile()],
      output: [output("es", "js"), output("cjs", "cjs")].map((each) => ({
        ...each,
        footer: ({ exports }) => (each.format === "cjs" && exports.includes("default") ? DEFAULT_AS_EXPORTS : ""),
        // In a file of its own, which a bundler drops whole unless RubySet is imported.
        manualChunks: (id) => (/[\\/]core[\\/]src[\\/]set[\\/]/.test(id) ? SET_CHUNK : undefined),
        onlyExplicitManualChunks: true,
      })),
    },
    {
      ...shared,
      input: Object.fromEntries(names.map((name) => [name, join(declarations, `${name}.d.ts`)])),
      // Types may refer to each other in a ring.
      onwarn: (warning) => warning.code === "CIRCULAR_DEPENDENCY" || onwarn(warning),
      plugins: [keepTypeOnly(), dts(), esmTypes(names)],
      output: output("es", "d.cts"),
    },
  ];
}

/** Builds the file for a <script> tag, with every package inside, if the package has one. */
export function script() {
  const input = "src/script.ts";
  const workspace = {
    name: "workspace",
    resolveId: (id) => (id.startsWith(SCOPE) ? fromRoot(`packages/${parse(id).name}/src/${parse(id).entry}.ts`) : null),
  };
  const output = { file: "dist/script.js", format: "iife", name: "RubyCollections" };
  return existsSync(input)
    ? [{ input, output, onwarn, plugins: [workspace, compile(), minify({ keepNames: true })] }]
    : [];
}
