// Usage: npm run bench -- [SUITE [WORK...]]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { KINDS } from "./data.js";
import { report } from "./report.js";

const SUITES = ["peers", "inherited", "hashes", "pair-keys", "range-each", "bystanders"];
const SCRIPTS = ["growth", "bundle"];
const [chosen, ...only] = process.argv.slice(2);
if (chosen && ![...SUITES, ...SCRIPTS].includes(chosen))
  throw new Error(`Choose one of ${[...SUITES, ...SCRIPTS].join(", ")}.`);

const script = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Runs every contender on the given kinds. The first sets the results that the others must match. */
function race(suiteName, suite, kinds) {
  let expected;
  return Object.keys(suite.contenders).flatMap((contender) => {
    const input = JSON.stringify({ suiteName, contender, kinds, expected, only: only.length > 0 ? only : undefined });
    const cases = JSON.parse(execFileSync(process.execPath, [script("worker.js")], { input }));
    expected ??= Object.fromEntries(cases.map(({ work, kind, size, digest }) => [`${work}/${kind}/${size}`, digest]));
    return cases.map((each) => ({ ...each, contender }));
  });
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}. A ratio above 1 means ours is faster.`,
);

for (const name of SUITES.filter((each) => !chosen || each === chosen)) {
  const { default: suite } = await import(`./suites/${name}.js`);
  const kinds = suite.kinds ?? KINDS;
  const pass = () => [kinds.flatMap((kind) => race(name, suite, [kind])), race(name, suite, kinds)];
  // A shared machine has slow spells that can outlast a process, so each case keeps the better of two.
  const [first, second] = [pass(), pass()];
  const best = first.map((rows, run) => rows.map((row, i) => (second[run][i].time < row.time ? second[run][i] : row)));
  console.log(`\n## ${suite.title}\n\n${report(suite, ...best)}`);
}

for (const name of SCRIPTS.filter((each) => !chosen || each === chosen)) {
  execFileSync(process.execPath, ["--expose-gc", script(`${name}.js`)], { stdio: "inherit" });
}
