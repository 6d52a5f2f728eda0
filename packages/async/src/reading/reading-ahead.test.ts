import { setTimeout as sleep } from "node:timers/promises";
import { range } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { expect, onTestFinished, test, vi } from "vitest";

const { from } = AsyncEnumerator;
const forever = () => new Promise(() => {});

test("a slow element late in the pass has as many results waiting behind it as an early one", async () => {
  let [started, startedByThen] = [0, 0];
  const block = async (n) => (started++, n === 400 && (await sleep(200), (startedByThen = started)));
  await from(range(0, 999)).map(block, { concurrency: 4 }).count();
  expect(startedByThen).toBe(400 + 4 + 256);
});

test("a signal is heard while an endless source is read with no limit", async () => {
  let calls = 0;
  const all = from(range(1, 1e6)).map(() => (calls++, forever()), { concurrency: Infinity });
  await expect(from(all, { signal: AbortSignal.timeout(20) }).count()).rejects.toThrow("timeout");
  expect(calls).toBeLessThan(1e6);
});

test.for(["map", "select", "flatMap"])(
  "where the clock stands still, %s with no limit reads only a little past the result",
  async (method) => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const all = from(range(1, 200_000));
    for (const ordered of [true, false]) {
      let calls = 0;
      expect(await all[method](async () => ++calls, { concurrency: Infinity, ordered }).first()).toBe(1);
      expect(calls).toBeLessThan(50_000);
    }
  },
);

test("no batch is begun while the consumer is busy", async () => {
  const read = vi.fn();
  const all = from(range(1, 9)).tapEach(async () => read());
  const batches = all.eachSlice(2, { within: 1000 })[Symbol.asyncIterator]();
  await batches.next();
  await sleep(5);
  expect(read).toHaveBeenCalledTimes(2);
  await batches.return();
});

test("an early stop does not wait for a generator that has stalled", async () => {
  async function* stalling() {
    yield 1;
    await forever();
  }
  expect(
    await from(stalling())
      .map((n) => sleep(5, n), { concurrency: 2 })
      .first(),
  ).toBe(1);
});

const fail = () => {
  throw new Error("no");
};

const READING_AHEAD = {
  map: (all) => all.map((n) => n, { concurrency: 2 }),
  flatMap: (all) => all.flatMap((n) => [n], { concurrency: 2 }),
  eachSlice: (all) => all.eachSlice(2, { within: 1000 }),
};

test.for(Object.keys(READING_AHEAD))("%s does not take a step's failure for the end of its source", async (name) => {
  await expect(READING_AHEAD[name](from([1]).map(fail)).toA()).rejects.toThrow("no");
});

test.for(Object.keys(READING_AHEAD))("%s does not tell an iterator that has failed to return", async (name) => {
  const iterator = { next: async () => fail(), return: vi.fn() };
  await expect(READING_AHEAD[name](from({ [Symbol.asyncIterator]: () => iterator })).toA()).rejects.toThrow("no");
  expect(iterator.return).not.toHaveBeenCalled();
});

test("blocks that answer at once stay within the limit of the consumer, after a pause too", async () => {
  let [started, furthestAhead] = [0, 0];
  await from(range(1, 5000))
    .map(() => ++started, { concurrency: 4 })
    .each((n) => (furthestAhead = Math.max(furthestAhead, started - n)));
  expect(furthestAhead).toBe(4);
});

test("with no limit given, flatMap reads no element before it is asked for", async () => {
  const read = vi.fn();
  const all = from([1]).flatMap(() => from(range(1, 9)).tapEach(read));
  const iterator = all[Symbol.asyncIterator]();
  await iterator.next();
  await sleep(5);
  expect(read).toHaveBeenCalledTimes(1);
  await iterator.return();
});
