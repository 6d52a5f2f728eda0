import { Readable } from "node:stream";
import fc from "fast-check";
import { lines } from "ruby-collections/array";
import { AsyncEnumerator } from "ruby-collections/async";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.unstubAllGlobals());

function cut(whole, size) {
  return Array.from({ length: Math.ceil(whole.length / size) }, (_, i) => whole.slice(i * size, (i + 1) * size));
}
const listed = async (enumerator) => [...(await enumerator.toA())];
const linesOf = (content, options = {}, size = 3) =>
  listed(AsyncEnumerator.lines(cut(Buffer.from(content), size), options));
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

test.for([
  ["a\nb\n\xff", undefined, ["a\n", "b\n"], 3],
  ["\xef\xbf\xbd\n\xc3\xa9\nc\xc3\nd\n", undefined, ["\ufffd\n", "é\n"], 3],
  ["a\nb\xc3", undefined, ["a\n"], 2],
  ["a\0\n\0\0\xdc\n\0", "utf-16le", ["a\n"], 2],
  ["a\0b\0\n\0", undefined, [], 1],
  ["\0a\0b\0\n", undefined, [], 1],
  ["\xfe\xff\0a\0\n", "utf-16le", [], 1],
])("the bytes %j give their good lines and then the bad one's number, wherever they are cut", async (row) => {
  const [bytes, encoding, good, bad] = row;
  for (const size of [1, 2, 3, 100]) {
    const seen = [];
    const source = AsyncEnumerator.lines(cut(Buffer.from(bytes, "latin1"), size), { encoding });
    await expect(source.each((line) => seen.push(line))).rejects.toThrow(`(line ${bad})`);
    expect([seen, [...(await source.first(good.length))]]).toEqual([good, good]);
  }
});

test("a bad byte far into one large chunk is found", async () => {
  const bytes = Buffer.concat([Buffer.from("é\n".repeat(50_000)), Buffer.from([0xff]), Buffer.alloc(70_000, "\n")]);
  await expect(AsyncEnumerator.lines(bytes).count()).rejects.toMatchObject({
    message: expect.stringContaining("not text in utf-8 (line 50001)"),
    cause: expect.any(TypeError),
  });
});

test("any separator gives what the function gives, wherever the text is cut", async () => {
  const texts = fc.string({ unit: fc.constantFrom("a", "b", "\n", "\n", "\r", "é"), maxLength: 16, size: "max" });
  const separators = fc.constantFrom("\n", "\r", "", null, "a", "aa", "ab\n", "\r\n", "\n\n");
  const sizes = fc.integer({ min: 1, max: 6 });
  const property = fc.asyncProperty(texts, separators, fc.boolean(), sizes, async (text, separator, chomp, size) => {
    const whole = text === "" ? [] : lines(text, separator, { chomp });
    expect(await linesOf(text, { separator, chomp }, size)).toEqual(whole);
  });
  await fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.for(["", "\n\n", "\n"])("a line that ends in %j comes without waiting for more", async (separator) => {
  const live = new Readable({ read() {} });
  live.push("a\n\n");
  expect(await AsyncEnumerator.lines(live, { separator, chomp: true }).first()).toBe("a");
});

test("NULs are no sign of UTF-16 in a string, in a named encoding, later on, or as the separator", async () => {
  const text = "1\x002\x003\n";
  expect(await listed(AsyncEnumerator.lines(text))).toEqual([text]);
  expect(await linesOf(text, { encoding: "utf-8" })).toEqual([text]);
  expect(await linesOf(`abcd${text}`, {}, 4)).toEqual([`abcd${text}`]);
  expect(await linesOf(text, { separator: "\0", chomp: true })).toEqual(["1", "2", "3\n"]);
});

test("only the first byte-order mark is dropped", async () => {
  expect(await listed(AsyncEnumerator.lines(["", "\ufeffa\n", "\ufeffb"]))).toEqual(["a\n", "\ufeffb"]);
});

test("whole bytes are one chunk, and null has no lines", async () => {
  const bytes = new TextEncoder().encode("xa\nb").subarray(1);
  const wholes = [bytes, Buffer.from(bytes), bytes.slice().buffer, new DataView(bytes.buffer, 1)];
  for (const whole of [...wholes, Promise.resolve(bytes), Promise.resolve("a\nb")])
    expect(await listed(AsyncEnumerator.lines(whole))).toEqual(["a\n", "b"]);
  for (const none of [new Response(null).body, Promise.resolve(null)])
    expect(await listed(AsyncEnumerator.lines(none))).toEqual([]);
});

test("what is not text is refused", async () => {
  expect(() => AsyncEnumerator.lines(undefined)).toThrow(TypeError);
  expect(() => AsyncEnumerator.lines([], { separator: /,/ } as never)).toThrow(/into String/);
  expect(() => AsyncEnumerator.lines([], { encoding: "morse" })).toThrow(/not one that TextDecoder knows/);
  await expect(AsyncEnumerator.lines([1] as never).toA()).rejects.toThrow("chunks of bytes or text, not Integer");
});

test("without TextDecoder, text still works, and bytes name what is missing", async () => {
  vi.stubGlobal("TextDecoder", undefined);
  expect(await listed(AsyncEnumerator.lines(["a\nb"], { encoding: "utf-8" }))).toEqual(["a\n", "b"]);
  await expect(linesOf("a")).rejects.toThrow(/needs the global TextDecoder/);
});
