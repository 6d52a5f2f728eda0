// Real files, child processes, sockets and web streams.
import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { createReadStream, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { opendir, readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { eachSlice } from "ruby-collections/array";
import { AsyncEnumerator, StopIteration } from "ruby-collections/async";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";

const { from, lines } = AsyncEnumerator;

const folder = mkdtempSync(join(tmpdir(), "sources-"));
afterAll(() => rmSync(folder, { recursive: true }));

const [good, missing] = [join(folder, "good"), join(folder, "missing")];
writeFileSync(good, "a\nb\n".repeat(40_000));

const linesAt = (path) => lines(createReadStream(path), { chomp: true });
const listed = async (enumerator) => [...(await enumerator.toA())];
const outputOf = (code) => spawn(process.execPath, ["-e", code], { stdio: ["ignore", "pipe", "ignore"] }).stdout;

async function serve(handler) {
  const server = createServer(handler);
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

describe("a file that is missing", () => {
  test.for([
    ["in flatMap", () => from([good, missing]).flatMap(linesAt, { concurrency: 2 })],
    ["in chain", () => linesAt(good).chain(createReadStream(missing))],
    ["in zip", () => from([sleep(20)]).zip(linesAt(missing))],
    ["in a Promise", () => from([sleep(20)]).chain(Promise.resolve(createReadStream(missing)))],
  ])("%s rejects when its turn comes, however late the pass starts", async ([, build]) => {
    await expect(build().count()).rejects.toMatchObject({ code: "ENOENT" });
    const waiting = build();
    await sleep(30);
    await expect(waiting.count()).rejects.toMatchObject({ code: "ENOENT" });
  });

  test("does no harm if it is never read", async () => {
    expect([...(await linesAt(missing).first(0))]).toEqual([]);
    expect(await linesAt(good).chain(linesAt(missing)).first()).toBe("a");
    expect(await from([good, missing]).flatMap(linesAt, { concurrency: 2 }).first()).toBe("a");
  });
});

describe.runIf(existsSync("/proc/self/fd"))("when the result is there, no descriptor is left open", () => {
  const paths = from([good, good, good, good]);
  const fail = () => Promise.reject(new Error("no"));
  test.for([
    ["flatMap", () => paths.flatMap(linesAt, { concurrency: 4 }).first()],
    ["flatMap in no order", () => paths.flatMap(linesAt, { concurrency: 4, ordered: false }).first()],
    ["flatMap, after an error", () => paths.flatMap(linesAt, { concurrency: 3 }).each(fail).catch(String)],
    ["chain", () => linesAt(good).chain(linesAt(good), createReadStream(good)).first()],
    ["zip", () => from([1]).zip(linesAt(good), linesAt(good)).toA()],
    ["cycle", () => linesAt(good).cycle(0).toA()],
    ["an iterator that never started", () => linesAt(good)[Symbol.asyncIterator]().return(0)],
    [
      "a directory",
      async () =>
        from([1])
          .chain(await opendir(folder))
          .first(),
    ],
    ["a directory that was begun", async () => from(await opendir(folder)).first()],
  ])("%s", async ([, work]) => {
    const descriptors = () => readdirSync("/proc/self/fd").length;
    await work();
    const before = descriptors();
    for (let run = 0; run < 10; run++) await work();
    expect(descriptors()).toBeLessThanOrEqual(before);
  });
});

describe("a child process", () => {
  const [slow, quick] = ["setTimeout(console.log, 300, 'a')", "console.log('b')"];

  test("keeps its output while it waits its turn", async () => {
    const merged = from([slow, quick]).flatMap((code) => lines(outputOf(code)), { concurrency: 2 });
    const chained = lines(outputOf(slow)).chain(lines(outputOf(quick)));
    expect(await Promise.all([merged, chained].map(listed))).toEqual(Array(2).fill(["a\n", "b\n"]));
  });

  test("that ends before a result is asked for gives an error, and not silence", async () => {
    const stdout = outputOf(quick);
    const late = lines(stdout);
    await once(stdout, "close");
    await expect(late.toA()).rejects.toThrow(/was emptied before/);
  });
});

describe("a server on loopback", () => {
  test("gives its pages, and the web stream of each", async () => {
    const origin = await serve(({ url }, response) => response.end(url === "/3" ? "" : `${url}a\n${url}b\n`));
    const load = async (number) => {
      const rows = await lines((await fetch(`${origin}/${number}`)).body, { chomp: true }).toA();
      if (rows.isEmpty()) throw new StopIteration();
      return { number, rows };
    };
    const pages = AsyncEnumerator.produce(load(1), (page) => load(page.number + 1));
    expect(await listed(pages.flatMap((page) => page.rows))).toEqual(["/1a", "/1b", "/2a", "/2b"]);
  });

  test("sees every endless response hung up after an early stop", async () => {
    let hungUp = 0;
    const origin = await serve((_, response) => response.on("close", () => hungUp++).write("a\n"));
    const bodies = from([1, 2, 3]).flatMap(async () => lines((await fetch(origin)).body), { concurrency: 3 });
    expect(await bodies.first()).toBe("a\n");
    await vi.waitFor(() => expect(hungUp).toBe(3), 5000);
  });

  test("can still answer a request whose body it stopped reading", async () => {
    const origin = await serve(async (request, response) => {
      const check = (line) => sleep(10).then(() => JSON.parse(line));
      await lines(request)
        .each(check, { concurrency: 4 })
        .catch(() => response.writeHead(400).end());
    });
    const body = new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from("{\n")) });
    expect((await fetch(origin, { method: "POST", body, duplex: "half" })).status).toBe(400);
  });
});

describe("a Node stream", () => {
  test("that has stalled is closed by an abort", async () => {
    const [stream, abort] = [new PassThrough(), new AbortController()];
    const result = lines(stream, { signal: abort.signal }).toA();
    abort.abort(new Error("enough"));
    await expect(result).rejects.toThrow("enough");
    expect(stream.destroyed).toBe(true);
  });

  test("that never finishes closing does not hold the result back for long", async () => {
    const stream = new Readable({ objectMode: true, read: () => void stream.push(1), destroy() {} });
    expect(await from(stream).first()).toBe(1);
  });

  test("that asks to stay open after its end does", async () => {
    const stream = Readable.from([1], { autoDestroy: false });
    expect([await from(stream).count(), stream.destroyed]).toEqual([1, false]);
  });

  test("that only emits its error keeps the first for its turn, and is then closed", async () => {
    const stream = new PassThrough();
    const [early] = [from(stream), from(stream)];
    for (const message of ["first", "second"]) stream.emit("error", new Error(message));
    expect(stream.listenerCount("error")).toBe(1);
    await expect(early.toA()).rejects.toThrow("first");
    expect(stream.destroyed).toBe(true);
  });

  test("that its owner had read to the end is empty", async () => {
    const stream = Readable.from([1]);
    await stream.toArray();
    expect(await listed(from(stream))).toEqual([]);
  });

  test("is read from where its owner left it", async () => {
    const stream = new PassThrough({ objectMode: true });
    const rest = from(stream);
    stream.write("head");
    stream.end("body").read();
    expect(await listed(rest)).toEqual(["body"]);
  });

  test("can be fed by for await, Readable.from and pipeline", async () => {
    const stream = createReadStream(good);
    for await (const line of lines(stream)) if (line === "b\n") break;
    expect(stream.destroyed).toBe(true);
    const letters = from(["a", "b"]).map(async (letter) => letter.toUpperCase(), { concurrency: 2 });
    expect(await Readable.from(letters).toArray()).toEqual(["A", "B"]);
    expect(await pipeline(letters, new PassThrough(), (out) => lines(out).first())).toBe("AB");
  });
});

describe("an emitter", () => {
  test("such as readline keeps its lines while it waits its turn", async () => {
    const waiting = createInterface(Readable.from(["a\nb"]));
    expect(await listed(from([sleep(20, "z")]).chain(waiting))).toEqual(["z", "a", "b"]);
  });

  test("keeps an early error for its turn", async () => {
    const early = from(createInterface(createReadStream(missing)));
    await sleep(30);
    await expect(early.toA()).rejects.toMatchObject({ code: "ENOENT" });
  });

  test("loses our listener after an early stop", async () => {
    const emitter = new EventEmitter();
    const result = from(on(emitter, "tick")).first(2);
    for (const n of [1, 2, 3]) emitter.emit("tick", n);
    expect([[...(await result)], emitter.listenerCount("tick")]).toEqual([[[1], [2]], 0]);
  });
});

describe("a web stream", () => {
  test("is unlocked after a failed read", async () => {
    const stream = new ReadableStream({ pull: (controller) => controller.error(new Error("lost")) });
    await expect(from(stream).toA()).rejects.toThrow("lost");
    expect(stream.locked).toBe(false);
  });

  test("is given the reason for an abort, and none for a stop", async () => {
    const reasons = [];
    const make = () =>
      new ReadableStream({ start: (c) => c.enqueue(1), cancel: (reason) => void reasons.push(reason) });
    const abort = new AbortController();
    const all = from(make(), { signal: abort.signal }).chain(make());
    await expect(all.each(() => abort.abort("enough"))).rejects.toBe("enough");
    await from(make()).first();
    expect(reasons).toEqual(["enough", "enough", undefined]);
  });

  test("that fails to cancel says so, but is not waited for in the middle of a read", async () => {
    const make = (cancel) => new ReadableStream({ start: (controller) => controller.enqueue(1), cancel });
    await expect(from(make(() => Promise.reject("no"))).first()).rejects.toBe("no");
    const stalled = make(() => new Promise(() => {}));
    expect(
      await from(stalled)
        .map((n) => sleep(5, n), { concurrency: 2 })
        .first(),
    ).toBe(1);
    expect(stalled.locked).toBe(false);
  });
});

describe("a second pass", () => {
  test.for([
    ["a Node stream", () => Readable.from([1, 2])],
    ["a web stream", () => new Response("12").body],
    [
      "a generator",
      () =>
        (function* () {
          yield* [1, 2];
        })(),
    ],
    [
      "an async generator",
      () =>
        (async function* () {
          yield* [1, 2];
        })(),
    ],
    ["an iterator of ours", () => eachSlice([1, 2], 1)],
    ["a Promise of a stream", async () => Readable.from([1, 2])],
  ])("over %s says why it cannot be made", async ([, make]) => {
    for (const end of [(rows) => rows.count(), (rows) => rows.first(), (rows) => from([0]).chain(rows).first()]) {
      const source = make();
      await end(from(source));
      await sleep(0);
      await expect(from(source).toA()).rejects.toThrow(/can be read only once/);
    }
  });

  test("over an iterator that cannot be closed goes on, and one over an iterable starts again", async () => {
    const rest = from([1, 2, 3].values());
    expect([await rest.first(), await listed(rest)]).toEqual([1, [2, 3]]);
    let n;
    const resetting = {
      [Symbol.asyncIterator]: () => ((n = 0), resetting),
      next: async () => ({ value: n++, done: false }),
      return: async () => ({ done: true }),
    };
    expect([await from(resetting).first(), await from(resetting).first()]).toEqual([0, 0]);
  });

  test("closes nothing again", async () => {
    const generator = Object.assign(
      (async function* () {
        yield* [1, 2, 3];
      })(),
      { return: vi.fn() },
    );
    const twice = from(generator).zip(generator);
    expect([...(await twice.first())]).toEqual([1, 2]);
    await twice.first(0);
    expect(generator.return).toHaveBeenCalledOnce();
  });
});

describe("a Promise", () => {
  const late = () => sleep(10).then(() => Promise.reject(new Error("late")));
  const early = () => Promise.reject(new Error("early"));

  test.for([
    ["an array", () => from([late(), early()])],
    ["a Set", () => from(new Set([late(), early()]))],
    [
      "a Map",
      () =>
        from(
          new Map([
            [1, late()],
            [early(), early()],
          ]),
        ).map(([, value]) => value),
    ],
    ["a promised array", () => from([late()]).chain(Promise.resolve([early()]))],
    ["the arguments of chain", () => from([late()]).chain(early())],
    ["a result of flatMap", () => from([late, early]).flatMap((load) => [load(), load()], { concurrency: 2 })],
    ["produce", () => from([late()]).chain(AsyncEnumerator.produce(early(), Number))],
  ])("in %s keeps its rejection for its turn", async ([, build]) => {
    const waiting = build();
    await sleep(0);
    await expect(waiting.toA()).rejects.toThrow("late");
  });

  test("of a source is closed when it comes, even after the pass", async () => {
    const stream = new PassThrough();
    const promised = sleep(10, stream);
    expect([await from([1]).chain(promised).first(), stream.destroyed]).toEqual([1, false]);
    await vi.waitFor(() => expect(stream.destroyed).toBe(true));
  });

  test("of something that cannot be read is refused in its turn", async () => {
    await expect(from(Promise.resolve(5) as never).toA()).rejects.toThrow("must respond to :each");
    expect(await lines(readFile(good)).count()).toBe(80_000);
  });

  test("that is also an async iterable is iterated", async () => {
    const pager = () =>
      Object.assign(Promise.resolve({ page: 1 }), {
        async *[Symbol.asyncIterator]() {
          yield* "ab";
        },
      });
    expect(await listed(from(pager()).chain(pager()))).toEqual([..."abab"]);
    for (const concurrency of [1, 2])
      expect(await listed(from([1]).flatMap(pager, { concurrency }))).toEqual([..."ab"]);
  });

  test("that is a query builder runs once, and only if its turn comes", async () => {
    const query = { then: vi.fn((resolve) => resolve([2, 3])) };
    const both = from([1]).chain(query as never);
    await both.first();
    expect(query.then).not.toHaveBeenCalled();
    expect(await listed(both)).toEqual([1, 2, 3]);
    expect(query.then).toHaveBeenCalledOnce();
  });
});
