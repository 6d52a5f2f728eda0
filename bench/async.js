// AsyncEnumerator beside its peers. They take turns in one process, and each keeps its best time.
import { deepStrictEqual } from "node:assert";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import * as ix from "ix/asynciterable";
import * as operators from "ix/asynciterable/operators";
import { pMapIterable } from "p-map";
import * as streaming from "streaming-iterables";
import { AsyncEnumerator } from "../dist/async/index.js";
import { table } from "./report.js";

async function* numbers() {
  for (let n = 0; n < 100_000; n++) yield n;
}
async function total(source, weigh = (n) => n) {
  let sum = 0;
  for await (const element of source) sum += weigh(element);
  return sum;
}

const [triple, isEven, next, isRough, add] = [
  (n) => n * 3,
  (n) => n % 2 === 0,
  (n) => n + 1,
  (n) => n % 5 > 0,
  (a, b) => a + b,
];
const load = async (n) => n * 2;
const lengthOf = (line) => line.length;

const folder = mkdtempSync(join(tmpdir(), "bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** Writes a real file, with lines of many lengths, and returns the way to open it. */
function fileOf(name, count, lineFor) {
  writeFileSync(join(folder, name), Array.from({ length: count }, (_, n) => `${lineFor(n)}\n`).join(""));
  return () => createReadStream(join(folder, name));
}

const NAMES = ["Zoë", "Ada Lovelace", "Bo", "Grace Brewster Hopper"];
const file = fileOf("orders", 300_000, (id) => JSON.stringify({ id, name: NAMES[id % 4], total: (id % 977) / 4 }));
const shortFile = fileOf("short", 350_000, (id) => `${id},${id % 3 ? "ok" : "late"}`);
const isEvenLong = (line) => line.length % 2 === 0;

const WORK = {
  "five plain blocks": {
    ours: () => new AsyncEnumerator(numbers).map(triple).select(isEven).map(next).select(isRough).reduce(add, 0),
    "streaming-iterables": () => {
      const { filter, map, pipeline, reduce } = streaming;
      return pipeline(numbers, map(triple), filter(isEven), map(next), filter(isRough), reduce(add, 0));
    },
    IxJS: () => {
      const { filter, map } = operators;
      const chain = ix.from(numbers()).pipe(map(triple), filter(isEven), map(next), filter(isRough));
      return ix.reduce(chain, { callback: add, seed: 0 });
    },
    "Node's stream helpers": () =>
      Readable.from(numbers()).map(triple).filter(isEven).map(next).filter(isRough).reduce(add, 0),
    async "a loop written by hand"() {
      let sum = 0;
      for await (const n of numbers()) {
        const tripled = triple(n);
        if (!isEven(tripled)) continue;
        const following = next(tripled);
        if (isRough(following)) sum = add(sum, following);
      }
      return sum;
    },
  },
  "map, 8 at a time": {
    ours: () => new AsyncEnumerator(numbers).map(load, { concurrency: 8 }).sum(),
    pMapIterable: () => total(pMapIterable(numbers(), load, { concurrency: 8 })),
    async "8 loops written by hand, in no order"() {
      const source = numbers();
      let sum = 0;
      const work = async () => {
        for await (const n of source) sum = add(await load(n), sum);
      };
      await Promise.all(Array.from({ length: 8 }, work));
      return sum;
    },
  },
  lines: {
    ours: () => AsyncEnumerator.lines(file(), { chomp: true }).sum(lengthOf),
    "node:readline": () => total(createInterface({ input: file(), crlfDelay: Infinity }), lengthOf),
    async "a loop written by hand"() {
      let [sum, rest] = [0, ""];
      for await (const text of file().setEncoding("utf8")) {
        const lines = (rest + text).split("\n");
        rest = lines.pop();
        for (const line of lines) sum += lengthOf(line);
      }
      return sum;
    },
  },
  "short lines, then select": {
    ours: () => AsyncEnumerator.lines(shortFile(), { chomp: true }).select(isEvenLong).sum(lengthOf),
    "node:readline": () =>
      total(createInterface({ input: shortFile(), crlfDelay: Infinity }), (line) =>
        isEvenLong(line) ? lengthOf(line) : 0,
      ),
  },
};

const rows = [];
for (const [work, contenders] of Object.entries(WORK)) {
  const expected = await contenders.ours();
  const best = {};
  for (let round = 0; round < 7; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const start = performance.now();
      deepStrictEqual(await run(), expected, `${work}: ${name}`);
      best[name] = Math.min(best[name] ?? Infinity, performance.now() - start);
    }
  }
  const { ours, ...peers } = best;
  for (const [name, time] of Object.entries(peers)) rows.push([work, name, (time / ours).toFixed(2)]);
}
console.log(`\n## Async data\n\n${table(["Work", "Against", "Ratio"], rows)}\n`);
