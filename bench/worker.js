// Holds one contender, in a process of its own, and measures each case when race.js asks.
import { createHash } from "node:crypto";
import { do_not_optimize, measure } from "mitata";
import { inputs } from "./data.js";

const [suiteName, contender, ...only] = process.argv.slice(2);
const { default: suite } = await import(`./suites/${suiteName}.js`);
const works = Object.entries(await suite.contenders[contender]()).filter(
  ([name]) => only.length === 0 || only.includes(name),
);

/** Reduces the libraries' different result types to one. Hashes are sorted by key, and fractions rounded. */
function canonical(result) {
  const value = result?.toJS?.() ?? result;
  if (typeof value === "number") return Number.isInteger(value) ? value : value.toPrecision(9);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, canonical);
  return (value instanceof Map ? [...value] : Object.entries(value))
    .map(([key, item]) => [typeof key === "object" ? JSON.stringify(key) : `${key}`, canonical(item)])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

const digest = (result) =>
  createHash("sha1")
    .update(`${JSON.stringify(canonical(result))}`)
    .digest("hex");

function repeat(run, milliseconds) {
  const end = performance.now() + milliseconds;
  do do_not_optimize(run());
  while (performance.now() < end);
}

const cases = (suite.kinds ?? ["integers"]).flatMap((kind) =>
  suite.sizes.flatMap((size) => {
    const given = (suite.inputs ?? inputs)(kind, size);
    return works.map(([work, prepare]) => ({ work, kind, size, run: prepare(given) })).filter(({ run }) => run);
  }),
);

// The library sees every work and kind before any is timed.
for (const { run, size } of cases) if (size <= 1000) repeat(run, 8);

const OPTIONS = {
  gc: false,
  min_cpu_time: 4e6,
  min_samples: 1,
  warmup_samples: 2,
  batch_samples: 64,
  batch_unroll: 1,
  batch_threshold: 4000,
};

const timeOf = async (run, options) => (await measure(() => do_not_optimize(run()), { ...OPTIONS, ...options })).p50;

const SCATTERED = Int32Array.from({ length: 4096 }, (_, i) => (i * 1021 + 7) % 4096);

/** Several reads are independent, as in real work, so it slows down too when another machine shares the core. */
function fixedLoop() {
  let total = 0;
  for (let i = 0; i < 4096; i++) total = (total + (SCATTERED[i] ^ SCATTERED[SCATTERED[i]])) | 0;
  return total;
}

repeat(fixedLoop, 20);

const ACTIONS = {
  /** Returns a digest of the answer. */
  warmUp({ run }) {
    // Long enough for the optimising compiler, which shares two cores with the run.
    repeat(run, suite.warmUp ?? 90);
    return digest(run());
  },
  /** Returns the time of a call, and that of a fixed loop right after it, which shows how fast the machine is just now. */
  time: async ({ run }) => ({ call: await timeOf(run), loop: await timeOf(fixedLoop, { min_cpu_time: 1e6 }) }),
};

process.on("message", async ({ action, index }) => process.send(await ACTIONS[action](cases[index])));
process.send(cases);
