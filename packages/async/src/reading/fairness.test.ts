// No element or lane holds up the others, and none costs more for their number. These tests count, and take no timings.
import { setTimeout as sleep } from "node:timers/promises";
import { promiseHooks } from "node:v8";
import { range } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { describe, expect, test, vi } from "vitest";
import { Owner } from "./owner.js";

const { from } = AsyncEnumerator;

describe("each", () => {
  test("goes on past an element that is stuck", async () => {
    let [done, release] = [0, undefined];
    const block = async (n) => (n === 1 ? new Promise((resolve) => (release = resolve)) : ++done === 999 && release());
    await from(range(1, 1000)).each(block, { concurrency: 8 });
    expect(done).toBe(999);
  });

  test.for([
    [true, 30],
    [false, 5],
  ])("with ordered: %s, fails with the error that took %i ms", async ([ordered, ms]) => {
    const block = (wait) => sleep(wait).then(() => Promise.reject(wait));
    await expect(from([30, 5, 15]).each(block, { concurrency: 3, ordered })).rejects.toBe(ms);
  });
});

test.for([100, 50_000])("a lane that needs %i reads is not starved by one that never ends", async (needed) => {
  let reads = 0;
  const lanes = [from(range(1, null)).select(() => ++reads < 0), from(range(1, null)).select((n) => n === needed)];
  await from(lanes)
    .flatMap((lane) => lane, { concurrency: 2, ordered: false })
    .first();
  expect(reads).toBeLessThan(5000 + needed * 3);
});

async function promisesMadeBy(work) {
  let count = 0;
  const stop = promiseHooks.onInit(() => count++);
  await work().finally(stop);
  return count;
}

test.for([
  ["map", async (n) => n],
  ["each", async (n) => n],
  ["flatMap", (n) => range(n, n + 20).lazy()],
])("%s makes as many Promises for each element, however many are under way", async ([method, block]) => {
  const cost = (concurrency) =>
    promisesMadeBy(async () => {
      const result = from(range(1, 20_000))[method](block, { concurrency });
      await (result.count?.() ?? result);
    });
  const narrow = await cost(8);
  expect(Math.max(await cost(2000), await cost(Infinity))).toBeLessThan(narrow * 2);
});

test.for([true, false])(
  "lanes that fail together are each stopped only a few times, with ordered: %s",
  async (ordered) => {
    const stop = vi.spyOn(Owner.prototype, "stop");
    const failure = sleep(100).then(() => Promise.reject("no"));
    await expect(
      from(range(1, 1000))
        .flatMap(() => failure, { concurrency: Infinity, ordered })
        .toA(),
    ).rejects.toBe("no");
    expect(stop.mock.calls.length).toBeLessThan(5000);
    stop.mockRestore();
  },
);

test("an owner refuses a second source", () => {
  const owner = new Owner();
  owner.hold(() => {});
  expect(() => owner.hold(() => {})).toThrow("only one source");
});
