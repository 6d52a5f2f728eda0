import { getEventListeners } from "node:events";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { range } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { afterEach, describe, expect, test, vi } from "vitest";

const { from, produce } = AsyncEnumerator;

afterEach(() => vi.unstubAllGlobals());

const forever = () => new Promise(() => {});
const soon = () => ({ signal: AbortSignal.timeout(20) });
const TIMEOUT = { name: "TimeoutError" };

/** An endless source whose `return` is the given function. */
const closingWith = (close) => ({
  [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: close }),
});

describe("a signal is heard", () => {
  test.for([
    ["by produce", () => produce(1, async (n) => n + 1, soon())],
    [
      "around produce",
      () =>
        from(
          produce(1, async (n) => n + 1),
          soon(),
        ),
    ],
    [
      "by the constructor",
      () =>
        new AsyncEnumerator(async function* () {
          for (;;) yield 1;
        }, soon()),
    ],
    ["in a plain loop", () => from(range(1, null), soon()).reject(() => true)],
    ["in a cycle", () => from([1], soon()).cycle()],
    ["in an inner source", () => from([1], soon()).flatMap(() => range(1, null).lazy())],
    ["as an inner source's own", () => from([1]).flatMap(() => from(range(1, null), soon()))],
  ])("%s, though nothing waits for I/O", ([, build]) => expect(build().count()).rejects.toMatchObject(TIMEOUT));

  test("where there is no MessageChannel", async () => {
    vi.stubGlobal("MessageChannel", undefined);
    await expect(from(range(1, null), soon()).count()).rejects.toMatchObject(TIMEOUT);
  });

  test("while the pass waits for a stalled block, or for its source to close", async () => {
    const stalling = () => from([1, 2], soon()).map((n) => (n === 2 ? forever() : n), { concurrency: 2 });
    const leave = async () => {
      for await (const n of stalling()) if (n === 1) break;
    };
    await expect(leave()).rejects.toMatchObject(TIMEOUT);
    await expect(stalling().first()).rejects.toMatchObject(TIMEOUT);
    await expect(stalling().each(() => Promise.reject(new Error("no")))).rejects.toMatchObject(TIMEOUT);
    await expect(from(closingWith(forever), soon()).first()).rejects.toMatchObject(TIMEOUT);
    expect(await from([]).chain(stalling()).first()).toBe(1);
  });

  test("from inside a block, which may then throw", async () => {
    for (const concurrency of [1, 2]) {
      const abort = new AbortController();
      const block = async () => (abort.abort("enough"), await sleep(1), Promise.reject(new Error("no")));
      await expect(from([1], { signal: abort.signal }).each(block, { concurrency })).rejects.toBe("enough");
      await sleep(5);
    }
  });

  test("before the pass starts, which then only closes its source", async () => {
    const [block, stream] = [vi.fn(), new PassThrough()];
    await expect(
      from([1], { signal: AbortSignal.abort(null) })
        .chain(stream)
        .each(block),
    ).rejects.toBe(null);
    expect([block.mock.calls, stream.destroyed]).toEqual([[], true]);
  });

  test("when it has no reason, as in React Native", async () => {
    const signal = Object.assign(new EventTarget(), { aborted: true });
    await expect(from([1], { signal }).toA()).rejects.toMatchObject({ name: "AbortError", message: /aborted/ });
  });

  test("by many passes through one listener, which the last removes", async () => {
    const abort = new AbortController();
    const { signal } = abort;
    const [quick, slow] = [5, 1e4].map((ms) => from([1], { signal }).each(() => sleep(ms, 0, { ref: false })));
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    await quick;
    abort.abort("enough");
    await expect(slow).rejects.toBe("enough");
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("again by a later pass", async () => {
    const options = soon();
    await from([1], options).toA();
    await expect(from([1], options).each(forever)).rejects.toMatchObject(TIMEOUT);
  });
});

test("after an abort, an answer that comes late changes nothing", async () => {
  const counts = new Map();
  await expect(
    from([1], soon())
      .map(() => sleep(40, 1))
      .tally(counts),
  ).rejects.toMatchObject(TIMEOUT);
  await sleep(40);
  expect(counts.size).toBe(0);
});

test("a loop that aborts and then breaks ends quietly", async () => {
  const [abort, close] = [new AbortController(), vi.fn()];
  for await (const n of from(closingWith(close), { signal: abort.signal })) if ((abort.abort(), n)) break;
  expect(close).toHaveBeenCalledOnce();
});

test("an iterator that answers with nothing gives an error at any concurrency", async () => {
  for (const concurrency of [1, 2]) {
    for (const next of [() => undefined, async () => undefined])
      await expect(new AsyncEnumerator(() => ({ next })).each(String, { concurrency })).rejects.toThrow(TypeError);
  }
});

test("timers run while a plain loop reads ahead", async () => {
  const one = from(range(1, null)).select((n) => n === 1);
  expect(await one.map((n) => sleep(5, n), { concurrency: 2 }).first()).toBe(1);
  expect([...(await one.eachSlice(2, { within: 5 }).first())]).toEqual([1]);
});

describe("closing", () => {
  test("waits for the running blocks, and then for the source", async () => {
    const events = [];
    const source = closingWith(() => (events.push("closing"), sleep(5).then(() => events.push("closed"))));
    const block = ([, index]) => sleep(index * 10).then(() => events.push(index));
    await from(source).withIndex().map(block, { concurrency: 2 }).first();
    expect(events.slice(-2)).toEqual(["closing", "closed"]);
    expect(events).toContain(1);
  });

  test("comes as soon as take has enough, though the pass goes on", async () => {
    const [read, unread] = [vi.fn(), vi.fn()];
    const rest = new AsyncEnumerator(async function* () {
      yield read.mock.calls.length + unread.mock.calls.length;
    });
    expect([...(await from(closingWith(read)).chain(closingWith(unread)).take(1).chain(rest).toA())]).toEqual([1, 2]);
  });

  test("reports the first failure, unless an error came before it or the source was never read", async () => {
    const [fail, other] = [() => Promise.reject("stuck"), vi.fn(() => sleep(5).then(() => Promise.reject("later")))];
    await expect(from(closingWith(fail)).zip(closingWith(other)).first()).rejects.toBe("stuck");
    expect(other).toHaveBeenCalledOnce();
    await expect(from(closingWith(fail)).each(() => Promise.reject("first"))).rejects.toBe("first");
    expect(await from([1]).chain(closingWith(fail)).first()).toBe(1);
  });

  test("leaves alone a source that has ended or failed, and does not call a generator function", async () => {
    const [close, generate] = [vi.fn(), vi.fn()];
    for (const next of [async () => ({ done: true }), () => Promise.reject("no"), () => JSON.parse("")])
      await new AsyncEnumerator(() => ({ next, return: close })).toA().catch(String);
    await from([1]).chain(new AsyncEnumerator(generate)).first();
    expect([close.mock.calls, generate.mock.calls]).toEqual([[], []]);
  });

  test("reaches a generator whose Promise has rejected", async () => {
    const close = vi.fn();
    function* loads() {
      try {
        yield Promise.reject("no");
      } finally {
        close();
      }
    }
    await expect(from(loads()).toA()).rejects.toBe("no");
    expect(close).toHaveBeenCalledOnce();
  });
});

describe("a chain of 5,000 steps", () => {
  test.for([
    ["chain", (all, n) => all.chain([n]), 5001],
    ["chain on the left", (all, n) => from([n]).chain(all), 5001],
    ["map", (all) => all.map(Number), 1],
    ["map with a limit", (all) => all.map(Number, { concurrency: 2 }), 1],
    ["flatMap", (all) => all.flatMap((n) => [n]), 1],
    ["flatMap with a limit", (all) => all.flatMap((n) => [n], { concurrency: 2 }), 1],
    ["flatMap inside flatMap", (all) => from([0]).flatMap(() => all), 1],
    ["zip", (all) => all.zip([]).map(([n]) => n), 1],
  ])("of %s is read, and its source is closed", async ([name, step, count]) => {
    const source = () => new PassThrough({ objectMode: true }).end(0);
    const built = (stream) => range(1, 5000).inject(from(stream), step);
    expect(await built(source()).count()).toBe(count);
    const stream = source();
    await built(stream).first(name.includes("inside") ? 1 : 0);
    expect(stream.destroyed).toBe(true);
  });

  test("of chain takes each element through as few calls as a chain of two", async () => {
    const depthAfter = (steps) => {
      const probe = from([0]).map(() => new Error().stack.split("\n").filter((line) => line.includes("next")).length);
      return range(1, steps)
        .inject(probe, (all) => all.chain([]))
        .first();
    };
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = Infinity;
    const depths = [await depthAfter(2), await depthAfter(50)];
    Error.stackTraceLimit = stackTraceLimit;
    expect(depths[1]).toBe(depths[0]);
  });
});
