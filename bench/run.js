// Usage: npm run bench -- [SUITE [WORK...]]
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { chart } from "./chart.js";
import { ratios, report, where } from "./report.js";

const SUITES = [
  "programs",
  "short-calls",
  "pair-keys",
  "hashes",
  "sets",
  "value-keys",
  "active-support",
  "overrides",
  "functions",
];

const REPORTS = ["stores", "imports", "growth"];

const [chosen, ...only] = process.argv.slice(2);
if (chosen && ![...SUITES, ...REPORTS].includes(chosen))
  throw new Error(`Choose one of ${[...SUITES, ...REPORTS].join(", ")}.`);

const script = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Runs every contender in a process of its own. The first sets the answers that the others must give. */
function race(suiteName, suite, pass) {
  let expected;
  return Object.keys(suite.contenders).flatMap((contender) => {
    console.error(`[${process.uptime().toFixed(0)} s] ${suiteName}, pass ${pass + 1}: ${contender}`);
    const input = JSON.stringify({ suiteName, contender, expected, only: only.length > 0 ? only : undefined });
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
  // A shared machine has slow spells that can outlast a process, so each case keeps its best pass.
  const passes = Array.from({ length: suite.passes ?? 2 }, (_, pass) => race(name, suite, pass));
  const best = passes[0].map((row, i) => ({ ...row, time: Math.min(...passes.map((rows) => rows[i].time)) }));
  const scores = ratios(best, suite.ours ?? ["ours"]);
  console.log(`\n## ${suite.title}\n\n${report(scores, suite.apart)}\n`);
  if (suite.chart && only.length === 0)
    writeFileSync(script(`../docs/guides/${suite.chart}`), chart(where(scores, { contender: suite.ours[0] })));
}

for (const name of REPORTS.filter((each) => !chosen || each === chosen))
  execFileSync(process.execPath, [script(`${name}.js`)], { stdio: "inherit" });
