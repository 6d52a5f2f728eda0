// How an async pass's time grows with ten times the work. Linear is 10.
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncEnumerator } from "../dist/async/index.js";
import { table } from "./report.js";

const numbers = (size) => AsyncEnumerator.from(Array(size).keys());

async function failingTogether(size) {
  let [fail, started] = [undefined, 0];
  const failure = new Promise((_, reject) => (fail = reject));
  const block = () => (++started === size && fail(new Error("lost")), failure);
  await numbers(size).flatMap(block, { concurrency: Infinity }).toA().catch(String);
}

const STEPS = {
  map: (all, options) => all.map(async (n) => n, options).count(),
  each: (all, options) => all.each(async (n) => n, options),
  flatMap: (all, options) => all.flatMap(async (n) => [n, n], options).count(),
};

const WORK = [
  ...Object.entries(STEPS).flatMap(([name, step]) =>
    [8, 2000, Infinity].map((concurrency) => [name, concurrency, (size) => step(numbers(size), { concurrency })]),
  ),
  [
    "map with a 10 ms timer",
    Infinity,
    (size) =>
      numbers(size)
        .map(() => sleep(10), { concurrency: Infinity })
        .count(),
  ],
  ["lanes that fail together", Infinity, failingTogether],
];

async function cost(work, size) {
  let best = Infinity;
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    await work(size);
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

const rows = [];
for (const [name, concurrency, work] of WORK) {
  const [small, large] = [await cost(work, 20_000), await cost(work, 200_000)];
  rows.push([name, `${concurrency}`, (large / small).toFixed(1), (large / 200).toFixed(1)]);
}
const heads = ["work", "concurrency", "time", "µs for each"];
console.log(`\n## Async growth, from 20,000 elements to 200,000\n\n${table(heads, rows)}\n`);
