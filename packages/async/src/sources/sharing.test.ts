// Sources that share something with the rest of the program: a socket to reply on, a pool, an emitter or a child.
import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { connect, createServer } from "node:net";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { AsyncEnumerator } from "ruby-collections/async";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const { from, lines } = AsyncEnumerator;
const listed = async (enumerator) => [...(await enumerator.toA())];

describe.for([1, 4])("at a concurrency of %i", (concurrency) => {
  test.for([
    ["each", (all, reply) => all.each(reply, { concurrency })],
    ["map, and then each", (all, reply) => all.map((line) => sleep(5, line), { concurrency }).each(reply)],
    ["take", (all, reply) => all.take(3).each(reply, { concurrency })],
  ])("%s replies to every line of a half-open socket", async ([, answer]) => {
    const server = createServer({ allowHalfOpen: true }, async (socket) => {
      await answer(lines(socket), (line) => sleep(10).then(() => new Promise((sent) => socket.write(line, sent))));
      socket.end();
    });
    onTestFinished(() => void server.close());
    await once(server.listen(0, "127.0.0.1"), "listening");
    expect(await text(connect(server.address().port, "127.0.0.1").end("a\nb\nc\n"))).toBe("a\nb\nc\n");
  });

  test.for([
    ["a web stream", (stream) => Readable.toWeb(stream)],
    ["a Node stream", (stream) => stream],
  ])("%s that is cut after the line that is needed gives that line", async ([, wrap]) => {
    const stream = new PassThrough();
    stream.write("a\n");
    const slow = (line) => (stream.destroy(new Error("cut")), sleep(10, line));
    expect(await lines(wrap(stream)).map(slow, { concurrency }).first()).toBe("a\n");
  });
});

describe("a pool of one connection", () => {
  /** `borrow` waits for the connection. A source gives it back when it is closed. */
  function pool() {
    let free = Promise.resolve();
    const borrow = () => new Promise((lend) => (free = free.then(() => new Promise(lend))));
    const open = () =>
      borrow().then((giveBack) => Readable.from([1, 2].flatMap((n) => Array(500).fill(n))).on("close", giveBack));
    return { borrow, open };
  }

  test("is freed for a block in another lane", async () => {
    const { borrow, open } = pool();
    const needy = from([1]).map(() => sleep(5).then(borrow));
    const all = from([open, () => needy]).flatMap((make) => make(), { concurrency: 2 });
    await expect(all.each(() => sleep(20).then(() => Promise.reject("no")))).rejects.toBe("no");
  });

  test("is freed for an earlier lane, when a lane between them fails", async () => {
    const { open } = pool();
    const makers = [() => sleep(20).then(open), () => sleep(5).then(() => Promise.reject("no")), open];
    await expect(
      from(makers)
        .flatMap((make) => make(), { concurrency: 3 })
        .count(),
    ).rejects.toBe("no");
  });
});

describe("a child's output that Node has thrown away", () => {
  const child = (count) =>
    spawn(process.execPath, [
      "-e",
      `for (const out of [process.stdout, process.stderr]) out.write("line\\n".repeat(${count}))`,
    ]);
  const wholeOrRefused = (counting, count) =>
    counting.then(
      (counted) => expect(counted).toBe(count),
      (error) => expect(error.message).toContain("was emptied"),
    );

  test.for([1, 20_000])("is never short in silence, at %i lines", async (count) => {
    const waited = child(count);
    const output = lines(waited.stdout);
    waited.stderr.resume();
    await once(waited, "exit");
    await wholeOrRefused(output.count(), count);

    const both = child(count);
    expect(await lines(both.stdout).count()).toBe(count);
    await wholeOrRefused(lines(both.stderr).count(), count);

    const children = [child(count), child(count), child(count)];
    children.forEach((each) => each.stderr.resume());
    await wholeOrRefused(
      from(children)
        .flatMap((each) => lines(each.stdout))
        .count(),
      count * 3,
    );
  });

  test("is not mistaken for one whose first chunk was read by hand", async () => {
    const { stdout, stdin } = spawn(process.execPath, [
      "-e",
      "console.log('ready'); process.stdin.pipe(process.stdout)",
    ]);
    await once(stdout, "data");
    stdin.end("rest");
    expect(await listed(lines(stdout))).toEqual(["rest"]);
  });
});

test("an emitter that can be read again forgets the error of an earlier pass, and keeps no listener", async () => {
  const emitter = Object.assign(new EventEmitter(), { [Symbol.asyncIterator]: () => on(emitter, "m") });
  const messages = from(emitter);
  const failed = messages.first();
  emitter.emit("error", new Error("old"));
  await expect(failed).rejects.toThrow("old");
  const second = messages.first();
  emitter.emit("m", 1);
  expect([await second, emitter.eventNames()]).toEqual([[1], []]);
});

describe("readline", () => {
  const reader = () => createInterface(Readable.from(["a\nb\nc"]));

  test("keeps its lines until a result is asked for, and refuses a second pass", async () => {
    const [whole, part] = [from(reader()), from(reader())];
    await sleep(5);
    expect([await listed(whole), await part.first()]).toEqual([["a", "b", "c"], "a"]);
    for (const again of [whole, part]) await expect(again.count()).rejects.toThrow("only once");
  });

  test("that has closed is refused", async () => {
    const late = reader();
    await once(late, "close");
    await expect(from(late).count()).rejects.toThrow("its lines are gone");
  });

  test("may fail after an early stop", async () => {
    const input = new PassThrough();
    input.write("a\n");
    await from(createInterface(input)).first();
    expect(() => input.emit("error", new Error("late"))).not.toThrow();
  });
});

describe("a source is closed once", () => {
  test("when it aborts the pass from inside", async () => {
    const close = vi.fn();
    const sources = [
      function* (abort) {
        try {
          yield abort();
        } finally {
          close();
        }
      },
      (abort) => ({ [Symbol.iterator]: () => (abort(), { next: () => ({}), return: close }) }),
      (abort) => ({ [Symbol.asyncIterator]: () => (abort(), { next: async () => ({}), return: close }) }),
      (abort) => new AsyncEnumerator(() => (abort(), { next: async () => ({}), return: close })),
    ];
    for (const [index, make] of sources.entries()) {
      const stop = new AbortController();
      await expect(
        from(
          make(() => stop.abort("enough")),
          { signal: stop.signal },
        ).toA(),
      ).rejects.toBe("enough");
      expect(close).toHaveBeenCalledTimes(index + 1);
    }
  });

  test.for([Symbol.iterator, Symbol.asyncIterator])("in each pass that holds it twice, by %s", async (key) => {
    const source = { [key]: () => source, next: () => ({ value: 1 }), return: vi.fn() };
    await from(source).zip(source).first();
    await from(source).chain(source).first(0);
    expect(source.return).toHaveBeenCalledTimes(2);
  });
});

test.for(["chain", "zip"])("a stream that %s is refused with is watched, and left open", async (method) => {
  for (const argsFor of [(stream) => [5, stream], (stream) => [stream, { concurrency: 2 }]]) {
    const stream = new PassThrough();
    expect(() => from([])[method](...argsFor(stream))).toThrow();
    expect(stream.destroyed).toBe(false);
    stream.emit("error", new Error("later"));
    await expect(from(stream).toA()).rejects.toThrow("later");
  }
});
