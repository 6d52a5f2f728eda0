// Usage: node scripts/from-source.js FILE ARGUMENT... Runs a script that imports ruby-collections, with no build.
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { SOURCES } from "./sources.js";

const outfile = fileURLToPath(new URL("../node_modules/.cache/from-source.mjs", import.meta.url));
// The script then finds its own arguments where it expects them.
const [script] = process.argv.splice(2, 1);

await build({
  entryPoints: [script],
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  target: "es2022",
  keepNames: true,
  // Each package's `sideEffects` names the files of its build, and not those of its source.
  ignoreAnnotations: true,
  define: { "import.meta.url": JSON.stringify(pathToFileURL(script).href) },
  plugins: [
    {
      name: "sources",
      setup({ onResolve }) {
        for (const { find, replacement } of SOURCES)
          onResolve({ filter: find }, ({ path }) => ({ path: path.replace(find, replacement) }));
      },
    },
  ],
});
await import(pathToFileURL(outfile));
