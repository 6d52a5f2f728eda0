// Usage: npm run bench -- [SUITE [WORK...]]
// `BASELINE` names another built checkout for `programs` and `short-calls` to race against. `PASSES` sets how many processes.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { chart } from "./chart.js";
import { race } from "./race.js";
import { lowMedian, ratios, report, times, where } from "./report.js";

const SUITES = [
  "programs",
  "short-calls",
  "pair-keys",
  "hashes",
  "sets",
  "value-keys",
  "active-support",
  "sort-keys",
  "overrides",
  "functions",
];

const REPORTS = ["stores", "imports", "growth", "cliffs", "range-sets", "async", "async-growth"];

const [chosen, ...only] = process.argv.slice(2);
if (chosen && ![...SUITES, ...REPORTS].includes(chosen))
  throw new Error(`Choose one of ${[...SUITES, ...REPORTS].join(", ")}.`);

const script = (name) => fileURLToPath(new URL(name, import.meta.url));

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}. A ratio above 1 means ours is faster.`,
);

for (const name of SUITES.filter((each) => !chosen || each === chosen)) {
  const { default: suite } = await import(`./suites/${name}.js`);
  // The engine does not optimise alike in every process, so each case keeps the median of its passes.
  const passes = [];
  while (passes.length < Number(process.env.PASSES ?? suite.passes ?? 2)) {
    console.error(`[${process.uptime().toFixed(0)} s] ${name}, pass ${passes.length + 1}`);
    passes.push(await race(name, suite, only));
  }
  const typical = passes[0].map((row, i) => ({ ...row, time: lowMedian(passes.map((rows) => rows[i].time)) }));
  const scores = ratios(typical, suite.ours ?? ["ours"]);
  console.log(`\n## ${suite.title}\n\n${report(scores, suite.apart)}\n`);
  if (suite.showsTimes) console.log(`In nanoseconds:\n\n${times(typical)}\n`);
  const drawn = where(scores, { contender: suite.ours?.[0] }).filter(({ peer }) => peer !== suite.limit);
  if (suite.chart && only.length === 0 && !process.env.BASELINE)
    writeFileSync(script(`../docs/guides/${suite.chart}`), chart(drawn));
}

// Luxon passes each of 100,000 ranges as an argument, which overflows the usual stack.
for (const name of REPORTS.filter((each) => !chosen || each === chosen))
  execFileSync(process.execPath, ["--stack-size=5000", script(`${name}.js`)], { stdio: "inherit" });
