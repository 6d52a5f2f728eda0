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
