// How long each library takes to import, in a fresh process.
import { execFileSync } from "node:child_process";
import { table } from "./report.js";

const LIBRARIES = {
  "ruby-collections": "../dist/index.js",
  lodash: "lodash",
  "es-toolkit": "es-toolkit",
  Remeda: "remeda",
};

function timeToImport(specifier) {
  const program = `const start = performance.now(); await import("${specifier}"); console.log(performance.now() - start);`;
  return Number(
    execFileSync(process.execPath, ["--input-type=module", "--eval", program], { cwd: new URL(".", import.meta.url) }),
  );
}

const rows = Object.entries(LIBRARIES).map(([name, specifier]) => {
  const times = Array.from({ length: 11 }, () => timeToImport(specifier)).sort((a, b) => a - b);
  return [name, times[5].toFixed(0)];
});
console.log(`\n## Time to import, as the median of 11\n\n${table(["library", "ms"], rows)}\n`);
