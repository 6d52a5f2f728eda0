import { fork } from "node:child_process";
import { once } from "node:events";
import { lowMedian } from "./report.js";

const isSameCase = (a, b) => a.work === b.work && a.kind === b.kind && a.size === b.size;

/** Starts a contender's process, and returns its cases, each with a way to ask the process about it. */
async function start(suiteName, contender, only) {
  const worker = fork(new URL("worker.js", import.meta.url), [suiteName, contender, ...only]);
  worker.on("exit", (code) => code && process.exit(code));
  const reply = async () => (await once(worker, "message"))[0];
  return (await reply()).map((each, index) => ({
    ...each,
    contender,
    worker,
    ask: (action) => (worker.send({ action, index }), reply()),
  }));
}

/** Times every case of a suite. The contenders take turns at each, so a slow spell of the machine meets them all. */
export async function race(suiteName, suite, only) {
  const rows = [];
  for (const contender of Object.keys(suite.contenders)) rows.push(...(await start(suiteName, contender, only)));
  const firstOf = (row) => rows.find((other) => isSameCase(row, other));
  // Small first: after large results, the engine allocates in the old generation, which would slow the small cases.
  for (const size of suite.sizes) {
    const turns = [
      ...Map.groupBy(
        rows.filter((row) => row.size === size),
        firstOf,
      ).values(),
    ].flat();
    for (const row of turns) {
      row.digest = await row.ask("warmUp");
      if (row.digest !== firstOf(row).digest)
        throw new Error(`${row.contender} gives a different ${row.work} at size ${size}`);
    }
    for (let round = 0; round < (suite.rounds ?? 3); round++)
      for (const row of turns) (row.samples ??= []).push(await row.ask("time"));
  }
  // The machine drifts, so each sample is scaled to what it would be at the machine's usual speed.
  const usualLoop = lowMedian(rows.flatMap(({ samples }) => samples.map(({ loop }) => loop)));
  for (const row of rows) row.time = lowMedian(row.samples.map(({ call, loop }) => (call / loop) * usualLoop));
  for (const worker of new Set(rows.map((row) => row.worker))) worker.disconnect();
  return rows;
}
