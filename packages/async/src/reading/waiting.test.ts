// A pass waits only where it must. These tests count its waits, and take no timings.
import { range } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pace } from "./pace.js";

const { from } = AsyncEnumerator;
const same = (value) => value;

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date", "setTimeout"] }));
afterEach(() => void vi.useRealTimers());

/** How many times other Promises have a turn while some work is done. */
async function turnsDuring(work) {
  let [turns, isDone] = [0, false];
  const finished = work().finally(() => (isDone = true));
  for (; !isDone && turns < 100_000; turns++) await undefined;
  await finished;
  return turns;
}

test.for([
  ["200 steps", (all) => range(1, 200).inject(all, (steps) => steps.map(same))],
  ["a limit", (all) => all.map(same, { concurrency: 4 })],
  ["a signal", (all) => from([]).chain(from(all, { signal: new AbortController().signal }))],
  ["flatMap", (all) => from([0]).flatMap(() => all)],
  ["chain", (all) => all.chain(all)],
])("plain values pass through %s with no wait for each", async ([, steps]) => {
  const turnsFor = (size) => turnsDuring(() => steps(from(range(1, size))).count());
  expect((await turnsFor(2000)) - (await turnsFor(1000))).toBeLessThan(20);
});

test("a limit adds no wait to each read of an async source", async () => {
  async function* numbers() {
    for (let n = 0; n < 1000; n++) yield n;
  }
  const plain = await turnsDuring(() => from(numbers()).count());
  const limited = await turnsDuring(() => from(numbers()).map(same, { concurrency: 4 }).count());
  expect(limited - plain).toBeLessThan(20);
});

/** Reads until there is a pause, sits it out, and gives the number of reads. */
async function readsBeforePause(pace) {
  for (let reads = 1; reads < 10_000; reads++) {
    const pause = pace.pause();
    if (pause) return pause.then(() => reads);
  }
  return Infinity;
}

test.for([
  [0, 1024],
  [19, 1024],
  [20, 16],
  [-20, 16],
])("%i ms into a loop, a pause comes after %i reads, and needs no timer", async ([ms, reads]) => {
  const pace = new Pace();
  vi.setSystemTime(Date.now() + ms);
  expect(await readsBeforePause(pace)).toBe(reads);
});
