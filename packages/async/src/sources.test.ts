import { EventEmitter, on, once } from "node:events";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { StopIteration } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "lines-"));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function streamOf(content, highWaterMark = 3) {
  const path = join(folder, `${files++}`);
  writeFileSync(path, content);
  return createReadStream(path, { highWaterMark });
}
const listed = async (enumerator) => [...(await enumerator.toA())];
const linesOf = (content, options = {}, size = 3) => listed(AsyncEnumerator.lines(streamOf(content, size), options));
const utf16 = (text) => Buffer.from(text, "utf16le");

test.for([
  ["CRLF", "é\r\n\r\nb\r\n", undefined],
  ["a byte-order mark", "\ufeffé\n\nb\n", undefined],
  ["no last newline", "é\n\nb", undefined],
  ["UTF-16", utf16("\ufeffé\r\n\r\nb"), "utf-16le"],
  ["Windows-1252", Buffer.from("é\n\nb", "latin1"), "windows-1252"],
])("a file with %s gives its lines, wherever it is cut", async ([, content, encoding]) => {
  for (const size of [1, 2, 3, 100])
    expect(await linesOf(content, { chomp: true, encoding }, size)).toEqual(["é", "", "b"]);
});

test("Windows-1252 is not read as Latin-1", async () => {
  expect(await linesOf(Buffer.from([0x80, 0x93, 0x94]), { encoding: "windows-1252" })).toEqual(["€“”"]);
});

test("lines keep their ends, and an empty file has none", async () => {
  expect(await linesOf("a\r\nb\rc\n")).toEqual(["a\r\n", "b\rc\n"]);
  expect(await linesOf("")).toEqual([]);
});

test.for([utf16("\ufeffab\n"), utf16("ab\n"), Buffer.from("é\n", "latin1"), Buffer.from([97, 0xc3])])(
  "bytes in another encoding give an error that names the option",
  (content) => expect(linesOf(content)).rejects.toThrow(/the encoding option/),
);

test("an early stop closes a file", async () => {
  const stream = streamOf("a\nb\n".repeat(100));
  expect(await AsyncEnumerator.lines(stream).first()).toBe("a\n");
  expect(stream.destroyed).toBe(true);
});

test("an abort closes a stream that has stalled", async () => {
  const [stream, abort] = [new PassThrough(), new AbortController()];
  const result = AsyncEnumerator.lines(stream, { signal: abort.signal }).toA();
  abort.abort(new Error("enough"));
  await expect(result).rejects.toThrow("enough");
  expect(stream.destroyed).toBe(true);
});

test("it reads the pages of a server, and the web stream of each", async () => {
  const server = createServer(({ url }, response) => response.end(url === "/3" ? "" : `${url}a\n${url}b\n`));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const load = async (number) => {
    const { body } = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${number}`);
    const rows = await AsyncEnumerator.lines(body, { chomp: true }).toA();
    if (rows.isEmpty()) throw new StopIteration();
    return { number, rows };
  };
  try {
    const pages = AsyncEnumerator.produce(load(1), (page) => load(page.number + 1));
    expect(await listed(pages.flatMap((page) => page.rows))).toEqual(["/1a", "/1b", "/2a", "/2b"]);
  } finally {
    server.close().closeAllConnections();
  }
});

test("it reads readline and events", async () => {
  expect(await listed(AsyncEnumerator.from(createInterface(streamOf("a\nb"))))).toEqual(["a", "b"]);
  const emitter = new EventEmitter();
  const result = AsyncEnumerator.from(on(emitter, "tick")).first(2);
  for (const n of [1, 2, 3]) emitter.emit("tick", n);
  expect([...(await result)]).toEqual([[1], [2]]);
  expect(emitter.listenerCount("tick")).toBe(0);
});

test("it feeds for await, Readable.from and pipeline", async () => {
  const stream = streamOf("a\nb\n".repeat(100));
  for await (const line of AsyncEnumerator.lines(stream)) if (line === "b\n") break;
  expect(stream.destroyed).toBe(true);
  const letters = AsyncEnumerator.from(["a", "b"]).map(async (letter) => letter.toUpperCase(), { concurrency: 2 });
  expect(await Readable.from(letters).toArray()).toEqual(["A", "B"]);
  expect(await pipeline(letters, new PassThrough(), (out) => AsyncEnumerator.lines(out).first())).toBe("AB");
});

test("256 results wait for one slow element, and then no more blocks start", async () => {
  let started = 0;
  let release;
  const slow = new Promise((resolve) => (release = resolve));
  const count = AsyncEnumerator.from(Array(1000).keys())
    .map(async (n) => (started++, n === 0 ? slow : n), { concurrency: 4 })
    .count();
  await new Promise(setImmediate);
  expect(started).toBe(4 + 256);
  release();
  expect(await count).toBe(1000);
});

test.for([0, -1, 1.5, Infinity, "2"])("a concurrency of %s is refused", (concurrency) => {
  expect(() => AsyncEnumerator.from([]).map(String, { concurrency } as never)).toThrow(/positive whole number/);
});
