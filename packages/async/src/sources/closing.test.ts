import { getEventListeners, once } from "node:events";
import { Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import { AsyncEnumerator } from "ruby-collections/async";
import { expect, onTestFinished, test, vi } from "vitest";

const { from } = AsyncEnumerator;

const ones = (fields = {}) =>
  new Readable({
    objectMode: true,
    read() {
      this.push(1);
    },
    ...fields,
  });

test("a stream that takes a while to close has closed when the result comes", async () => {
  const stream = ones({ destroy: (error, done) => setTimeout(done, 10, error) });
  await from(stream).first(0);
  expect(stream.closed).toBe(true);
});

test("no timer is left, or waited for, once a stream has closed", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  await from(ones()).first(0);
  await from(ones({ destroy: (error, done) => setImmediate(done, error) })).first(0);
  const closed = ones().destroy();
  await once(closed, "close");
  await from(closed).first(0);
  expect(vi.getTimerCount()).toBe(0);
});

test("a stream's own iterator is ended too", async () => {
  const stream = ones();
  const iterator = stream[Symbol.asyncIterator]();
  const end = vi.spyOn(iterator, "return");
  stream[Symbol.asyncIterator] = () => iterator;
  await from(stream).first();
  expect(end).toHaveBeenCalledTimes(1);
});

test.for([
  [{ httpVersion: "1.1", method: "GET" }, null],
  [{ httpVersion: "1.1", method: null }, "kept"],
  [{ method: "GET" }, "kept"],
])("only a server's request is parted from its socket: %j", async ([fields, socket]) => {
  const stream = Object.assign(ones(), fields, { socket: "kept" });
  await from(stream).first(0);
  expect(stream.socket).toBe(socket);
});

test.for([["readSync"], ["closeSync"], ["on"], ["emit"], ["on", "emit", "pipe"], ["on", "emit", "destroy"]])(
  "a source with only %s is closed through its iterator",
  async (names) => {
    const close = vi.fn();
    const methods = Object.fromEntries(names.map((name) => [name, vi.fn()]));
    const source = { ...methods, [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: close }) };
    await from(source).first(0);
    expect(close).toHaveBeenCalledTimes(1);
    if (names.length === 1) expect(methods[names[0]]).not.toHaveBeenCalled();
  },
);

test("an iterator that has ended is not closed, and a source that failed to open is not opened again", async () => {
  const close = vi.fn();
  await from({ [Symbol.iterator]: () => ({ next: () => ({ done: true }), return: close }) }).count();
  const open = vi.fn(() => {
    throw new Error("no");
  });
  await expect(from({ [Symbol.asyncIterator]: open }).count()).rejects.toThrow("no");
  expect([close.mock.calls.length, open.mock.calls.length]).toEqual([0, 1]);
});

test("a failure to close is reported once", async () => {
  const source = { next: async () => ({ value: 1 }), return: () => Promise.reject(new Error("stuck")) };
  const iterator = from({ [Symbol.asyncIterator]: () => source })[Symbol.asyncIterator]();
  await iterator.next();
  await expect(iterator.return()).rejects.toThrow("stuck");
  expect(await iterator.return(5)).toEqual({ value: 5, done: true });
});

test("a source that fails to close after its own abort does not fail the pass around it", async () => {
  const controller = new AbortController();
  const source = { next: async () => ({ value: 1 }), return: () => Promise.reject(new Error("stuck")) };
  const inner = from({ [Symbol.asyncIterator]: () => source }, { signal: controller.signal });
  const iterator = from([1, 2]).zip(inner)[Symbol.asyncIterator]();
  await iterator.next();
  controller.abort();
  await new Promise(setImmediate);
  expect(await iterator.return(5)).toEqual({ value: 5, done: true });
});

test("with a signal that is aborted already, nothing is read, and the source is told why", async () => {
  const [pull, cancel] = [vi.fn(), vi.fn()];
  const stream = new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
  await expect(from(stream, { signal: AbortSignal.abort("late") }).first()).rejects.toBe("late");
  expect([pull.mock.calls, cancel.mock.calls]).toEqual([[], [["late"]]]);
});

test("a source that comes after the pass has ended leaves no listener on its signal", async () => {
  const { signal } = new AbortController();
  const later = new Promise((resolve) => setTimeout(resolve, 10, from([2], { signal })));
  await from([1]).chain(later).first();
  await later;
  await new Promise(setImmediate);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("a Promise from another realm is watched too", () => {
  const foreign = runInNewContext("new Promise(() => {})");
  const then = vi.spyOn(foreign, "then");
  from([foreign]);
  expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
});
