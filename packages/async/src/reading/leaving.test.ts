import { EventEmitter, getEventListeners, on } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { range } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { describe, expect, test, vi } from "vitest";

const { from, lines } = AsyncEnumerator;
const DONE = { value: undefined, done: true };
const listed = async (enumerator) => JSON.parse(JSON.stringify(await enumerator.toA()));

/** A bus that has had some messages, and is then quiet. */
function quiet(...messages) {
  const bus = new EventEmitter();
  const all = from(on(bus, "m")).map(([message]) => message);
  for (const message of messages) bus.emit("m", message);
  return { bus, all };
}

const STEPS = {
  map: (all) => all.map(String),
  "a concurrent map": (all) => all.map(async (n) => n, { concurrency: 4, ordered: false }),
  chain: (all) => all.chain(["never"]),
  zip: (all) => from([1]).zip(all),
  flatMap: (all) => from(range(1, null)).flatMap((n) => (n === 1 ? all : ["never"])),
  "a concurrent flatMap": (all) => all.flatMap((n) => [n], { concurrency: 4 }),
  "a lane": (all) => from([all]).flatMap((part) => part, { concurrency: 2, ordered: false }),
  eachSlice: (all) => from([1]).chain(all).eachSlice(2),
  "eachSlice with within": (all) => from([1]).chain(all).eachSlice(2, { within: 1e6 }),
  reverseEach: (all) => from([1]).chain(all).reverseEach(),
  "a signal": (all) => from(all, { signal: new AbortController().signal }),
  takeUntil: (all) => all.takeUntil(new AbortController().signal).chain(["never"]),
  "a Promise": (all) => from(sleep(1, all)),
};

describe("a consumer that leaves", () => {
  test.for(Object.keys(STEPS))(
    "does not wait for a quiet source behind %s, and gets no part of a result",
    async (name) => {
      for (const pause of [() => {}, () => sleep(5)]) {
        const { bus, all } = quiet();
        const iterator = STEPS[name](all)[Symbol.asyncIterator]();
        const waiting = [iterator.next(), iterator.next()];
        await pause();
        expect(await iterator.return(5)).toEqual({ value: 5, done: true });
        expect([await Promise.all(waiting), bus.eventNames()]).toEqual([[DONE, DONE], []]);
      }
    },
  );

  test.for([
    ["throw", (all) => ((it) => (it.next(), it.throw("no").catch(String)))(all[Symbol.asyncIterator]())],
    ["destroy", (all) => ((stream) => sleep(5).then(() => stream.destroy()))(Readable.from(all).resume())],
    [
      "cancel",
      (all) =>
        ((reader) => (reader.read(), sleep(5).then(() => reader.cancel())))(ReadableStream.from(all).getReader()),
    ],
  ])("by %s closes the source", async ([, leave]) => {
    const { bus, all } = quiet();
    await leave(all);
    await vi.waitFor(() => expect(bus.eventNames()).toEqual([]));
  });

  test.for([{}, { concurrency: 4 }, { concurrency: 4, ordered: false }])(
    "is first given an element that needs only a block, with %j",
    async (options) => {
      for (const [method, block] of [
        ["map", (n) => sleep(20, n)],
        ["flatMap", (n) => sleep(20, [n])],
      ]) {
        const iterator = quiet(1).all[method](block, options)[Symbol.asyncIterator]();
        const waiting = iterator.next();
        await sleep(1);
        await iterator.return();
        expect((await waiting).value).toBe(1);
      }
    },
  );

  test("does not hear of the failure that closing causes", async () => {
    let fail;
    const source = { next: () => new Promise((_, reject) => (fail = reject)), return: () => fail("closed") };
    const iterator = new AsyncEnumerator(() => source)[Symbol.asyncIterator]();
    expect(await Promise.all([iterator.next(), iterator.return()])).toEqual([DONE, DONE]);
  });
});

describe("takeUntil", () => {
  test.for([undefined, { within: 1e6 }])("lets a half-full batch be saved, with %j", async (options) => {
    const { bus, all } = quiet(1, 2);
    const signal = AbortSignal.timeout(10);
    expect(await listed(all.takeUntil(signal).eachSlice(10, options))).toEqual([[1, 2]]);
    expect([bus.eventNames(), getEventListeners(signal, "abort")]).toEqual([[], []]);
  });

  test("lets running blocks finish before it closes the source", async () => {
    const { bus, all } = quiet(1, 2);
    const listeners = () => sleep(30).then(() => bus.listenerCount("m"));
    expect(await listed(all.takeUntil(AbortSignal.timeout(5)).map(listeners, { concurrency: 4 }))).toEqual([1, 1]);
  });

  test("passes on what a waiting read still gives", async () => {
    async function* slow() {
      for (let n = 1; ; n++) yield await sleep(30, n);
    }
    expect(await listed(from(slow()).takeUntil(AbortSignal.timeout(5)))).toEqual([1]);

    let give;
    const flushing = { next: () => new Promise((resolve) => (give = resolve)), return: () => give({ value: 2 }) };
    expect(await listed(new AsyncEnumerator(() => flushing).takeUntil(AbortSignal.timeout(5)))).toEqual([2]);

    const [stream, stop] = [new PassThrough(), new AbortController()];
    setTimeout(() => (stream.write("a\nhalf a line"), stop.abort()), 5);
    expect([await listed(lines(stream).takeUntil(stop.signal)), stream.closed]).toEqual([["a\n"], true]);
  });

  test("reads no more of any source, and is heard in a plain loop", async () => {
    for (const options of [{}, { concurrency: 4 }]) {
      const none = from(range(1, null)).select(() => false, options);
      expect(await listed(none.takeUntil(AbortSignal.timeout(5)).chain([0]))).toEqual([0]);
    }
    const stream = new PassThrough().end("a");
    expect([await listed(from(stream).takeUntil(AbortSignal.abort())), stream.destroyed]).toEqual([[], true]);
  });

  test("changes nothing if the signal is not aborted, and passes on errors", async () => {
    const { signal } = new AbortController();
    expect(await listed(from([1, 2]).takeUntil(signal))).toEqual([1, 2]);
    await expect(
      from([Promise.reject("no")])
        .takeUntil(signal)
        .toA(),
    ).rejects.toBe("no");
    expect(getEventListeners(signal, "abort")).toEqual([]);
    const late = from([1]).map(() => sleep(20).then(() => Promise.reject("late")));
    await expect(late.takeUntil(AbortSignal.timeout(5)).toA()).rejects.toBe("late");
  });

  test.for([undefined, null, 5, new AbortController()])("refuses %s", (signal) => {
    expect(() => from([]).takeUntil(signal as never)).toThrow("signal must be an AbortSignal");
  });
});
