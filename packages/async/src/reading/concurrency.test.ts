import { PassThrough } from "node:stream";
import { range } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

const { from } = AsyncEnumerator;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sleep = (ms, value = undefined) => new Promise((resolve) => setTimeout(resolve, ms, value));
const forever = () => new Promise(() => {});

/** Lets the clock run, and gives the outcome with the time at which it came. */
async function timed(promise) {
  const start = Date.now();
  const outcome = promise.catch((error) => `${error}`).then((value) => [value, Date.now() - start]);
  await vi.runAllTimersAsync();
  return JSON.parse(JSON.stringify(await outcome));
}

async function* slowly(name, ...waits) {
  for (const wait of waits) yield sleep(wait, name);
}

describe("map", () => {
  test("256 results wait for one slow element, and then no more blocks start", async () => {
    const block = vi.fn(async (n) => (n === 0 ? sleep(100) : n));
    const count = from(Array(1000).keys()).map(block, { concurrency: 4 }).count();
    await vi.advanceTimersByTimeAsync(0);
    expect(block).toHaveBeenCalledTimes(4 + 256);
    expect(await timed(count)).toEqual([1000, 100]);
  });

  test.for([true, false])(
    "a slow consumer lets it run only as far ahead as the limit, with ordered: %s",
    async (ordered) => {
      const block = vi.fn((n) => sleep(n === 1 ? 100 : 1));
      void from(Array(99).keys()).map(block, { concurrency: 4, ordered }).each(forever);
      await vi.runAllTimersAsync();
      expect(block).toHaveBeenCalledTimes(5);
    },
  );

  test("with a concurrency of Infinity, all run at once", async () => {
    // Those that start together share a timer, since thousands of fake timers are slow.
    const timers = {};
    const all = from(Array(2000).keys()).map(() => (timers[Date.now()] ??= sleep(10)), { concurrency: Infinity });
    expect(await timed(all.count())).toEqual([2000, 10]);
  });

  test.for([0, -1, 1.5, -Infinity, NaN, "2"])("a concurrency of %s is refused", (concurrency) => {
    expect(() => from([]).map(String, { concurrency } as never)).toThrow(/positive whole number/);
  });

  test.for(["throws", "rejects"])("no block starts after one %s, even while an earlier one is running", async (how) => {
    const block = vi.fn((n) => {
      if (n !== 1) return sleep(n === 0 ? 50 : 5);
      if (how === "throws") throw "no";
      return sleep(1).then(() => Promise.reject("no"));
    });
    expect(await timed(from(Array(99).keys()).each(block, { concurrency: 3 }))).toEqual(["no", 50]);
    expect(block).toHaveBeenCalledTimes(how === "throws" ? 2 : 3);
  });

  test("in no order, results and errors come as they happen", async () => {
    const seen = [];
    const block = (ms) => sleep(ms).then(() => (ms === 20 ? Promise.reject("no") : ms));
    const results = from([30, 20, 10]).map(block, { concurrency: 3, ordered: false });
    expect([await timed(results.each((ms) => seen.push(ms))), seen]).toEqual([["no", 30], [10]]);
  });

  test("reading ahead does not hold back a result that is ready", async () => {
    for (const concurrency of [4, Infinity]) {
      const few = from(range(1, null)).select((n) => n < 3);
      expect([...(await few.map(async (n) => n, { concurrency }).first(2))]).toEqual([1, 2]);
      expect([
        ...(await from([1])
          .flatMap(() => few, { concurrency })
          .first(2)),
      ]).toEqual([1, 2]);
      expect(
        await from(range(1, null))
          .map(async (n) => n, { concurrency })
          .first(),
      ).toBe(1);
      expect(
        await from([1, forever()])
          .map(async (n) => n, { concurrency })
          .first(),
      ).toBe(1);
    }
  });
});

describe("flatMap", () => {
  test.for([
    [1, 600],
    [2, 300],
    [6, 100],
  ])("at a concurrency of %i, six sources take %i ms", async ([concurrency, ms]) => {
    const all = from([..."abcdef"]).flatMap((name) => slowly(name, 50, 50), { concurrency });
    expect(await timed(all.toA())).toEqual([[..."aabbccddeeff"], ms]);
  });

  test("in no order, it merges the sources as they come, and an idle one holds up nothing", async () => {
    const sources = [new PassThrough(), slowly("a", 30, 20), slowly("b", 10, 30)];
    const merged = from(sources).flatMap((source) => source, { concurrency: 3, ordered: false });
    expect((await timed(merged.first(4)))[0]).toEqual([..."baba"]);
  });

  test("in no order, sources that are always ready take turns", async () => {
    const merged = from([..."ab"]).flatMap((name) => from([name]).cycle(), { concurrency: 2, ordered: false });
    expect(await merged.take(100).count("b")).toBeGreaterThan(40);
  });

  test.for([
    [true, 256],
    [false, 1],
  ])("with ordered: %s, a source is read %i ahead", async ([ordered, ahead]) => {
    const read = vi.fn();
    const sources = [[0], from(range(1, null)).map(read)];
    void from(sources)
      .flatMap((source) => source, { concurrency: 2, ordered })
      .each(forever);
    await vi.runAllTimersAsync();
    expect(read).toHaveBeenCalledTimes(ahead);
  });

  test.for([
    [0, 258],
    [1, 258],
    [100, 4],
  ])("behind a slow source, those with %i elements stop at %i", async ([size, calls]) => {
    const block = vi.fn((n) => (n === 0 ? sleep(10, []) : Array(size).fill(n)));
    const count = from(Array(1000).keys()).flatMap(block, { concurrency: 2 }).count();
    await vi.advanceTimersByTimeAsync(0);
    expect(block).toHaveBeenCalledTimes(calls);
    expect(await timed(count)).toEqual([999 * size, 10]);
  });

  test.for([
    [true, [5, 1]],
    [false, [1, 1]],
  ])("with ordered: %s, a failure stops the sources that cannot matter now", async ([ordered, calls]) => {
    const [before, after] = [vi.fn(() => sleep(10)), vi.fn(() => sleep(10))];
    const sources = [
      from(range(1, 5)).map(before),
      from([1]).map(() => Promise.reject("no")),
      from(range(1, 5)).map(after),
    ];
    const all = from(sources).flatMap((source) => source, { concurrency: 3, ordered });
    expect((await timed(all.count()))[0]).toBe("no");
    expect([before.mock.calls.length, after.mock.calls.length]).toEqual(calls);
  });

  test("a failure to close counts only if an element of that source was used", async () => {
    const stubborn = () => ({
      [Symbol.asyncIterator]: () => ({ next: () => ({ value: 2 }), return: () => Promise.reject("no") }),
    });
    for (const concurrency of [1, 2]) {
      const firstOf = (sources) =>
        from(sources)
          .flatMap((source) => source, { concurrency })
          .first();
      expect((await timed(firstOf([slowly(1, 10), stubborn()])))[0]).toBe(1);
      expect((await timed(firstOf([stubborn(), [1]])))[0]).toBe("no");
    }
  });
});

describe("eachSlice with within", () => {
  async function departures(source, size, within, work = 0) {
    const [start, seen] = [Date.now(), []];
    const block = (batch) => (seen.push([batch.join(""), Date.now() - start]), sleep(work));
    await timed(from(source).eachSlice(size, { within }, block));
    return seen;
  }

  test("a batch leaves when it is full, when its first element has waited, and at the end", async () => {
    const source = slowly("a", 100, 10, 10, 10, 10, 200, 10);
    expect(await departures(source, 3, 50)).toEqual([
      ["aaa", 120],
      ["aa", 180],
      ["aa", 350],
    ]);
  });

  test("a batch that is due goes on filling while the block is busy", async () => {
    const source = slowly("a", 10, 100, 20, 20, 20, 20);
    expect(await departures(source, 3, 5, 500)).toEqual([
      ["a", 15],
      ["aaa", 515],
      ["a", 1040],
      ["a", 1540],
    ]);
  });

  test("nothing is read ahead after a full batch, and no timer outlives the pass", async () => {
    const read = vi.fn((n) => n);
    const batches = from(range(1, null)).map(read).eachSlice(2, { within: 1e9 });
    expect(await batches.map(async (batch) => batch.inspect()).first()).toBe("[1, 2]");
    expect([read.mock.calls.length, vi.getTimerCount()]).toEqual([2, 0]);
    const failing = from([1, 2]).map((n) => (n === 2 ? Promise.reject("no") : n));
    await expect(failing.eachSlice(5, { within: 1e9 }).toA()).rejects.toBe("no");
    expect(vi.getTimerCount()).toBe(0);
  });

  test("the longest waits are not cut short, and the options may follow the block", async () => {
    expect(await departures(slowly("a", 10, 1e6), 3, Infinity)).toEqual([["aa", 1_000_010]]);
    const block = vi.fn();
    await timed(from(slowly("a", 10, 10)).eachSlice(3, block, { within: 0 }));
    expect(block).toHaveBeenCalledTimes(2);
    expect(await from([]).eachSlice(3, { within: 0 }).count()).toBe(0);
  });

  test.for([-1, NaN, "5", null])("%s is refused", (within) => {
    expect(() => from([]).eachSlice(2, { within } as never)).toThrow(/within must be/);
  });
});
