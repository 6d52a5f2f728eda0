// Where the bytes go in a bundle that holds both classes and range. Each row builds it without one part.
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { table } from "./report.js";

const PARTS = {
  "`pack`": /\/pack\//,
  "overrides of native methods": /\/fast-(copying|visiting)\./,
  "our own sorts, and sets of numbers": /\/order\/(arrange|deal|merge)\.|\/sets\/numbers\./,
  "the stages of Lazy": /\/lazy-stages\./,
  "combinations and permutations": /\/combinatorics\./,
  "ranges of strings and dates": /\/stepping\/(strings|dates)\./,
  "`bsearch`": /\/bsearch\./,
};

const source = (name) => fileURLToPath(new URL(`../packages/${name}/src/index.ts`, import.meta.url));
const alias = Object.fromEntries(
  ["kernel", "array-ext", "hash-ext", "core", "range"].map((name) => [`@ruby-collections/${name}`, source(name)]),
);

async function sizeWithout(parts) {
  const drop = (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const file = new URL(path.replace(/js$/, "ts"), pathToFileURL(`${resolveDir}/`));
      return parts.some((part) => part.test(file.pathname))
        ? { path: "x", external: true, sideEffects: false }
        : { path: fileURLToPath(file) };
    });
  const { outputFiles } = await build({
    stdin: {
      contents:
        'export { RubyArray, RubyHash } from "@ruby-collections/core"; export { range } from "@ruby-collections/range";',
      resolveDir: ".",
    },
    alias,
    plugins: [{ name: "drop", setup: drop }],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const whole = await sizeWithout([]);
const rows = [];
for (const [name, part] of Object.entries(PARTS)) rows.push([name, whole - (await sizeWithout([part]))]);
rows.push(["**all of these**", whole - (await sizeWithout(Object.values(PARTS)))]);
console.log(
  `\n## The bundle with both classes and range\n\nFrom source, ${whole} bytes.\n\n${table(["without", "bytes saved"], rows)}`,
);
