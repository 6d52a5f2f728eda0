import { AsyncEnumerator } from "ruby-collections/async";
import { expect, test, vi } from "vitest";

const { from, lines } = AsyncEnumerator;
const listed = async (enumerator) => [...(await enumerator.toA())];

test("flatMap splices an array, and keeps a string, a Set or nil whole", async () => {
  const results = ["ab", new Set([1]), null, [2, 3]];
  expect(await listed(from(results).flatMap((each) => each))).toEqual(["ab", new Set([1]), null, 2, 3]);
});

test("cycle counts its laps, and ends on an empty source", async () => {
  expect([...(await from([1, 2]).cycle(2).first(9))]).toEqual([1, 2, 1, 2]);
  expect(await listed(from([]).cycle())).toEqual([]);
});

test("a chain inside a chain keeps its signal", async () => {
  const inner = from([2], { signal: AbortSignal.abort(new Error("inner")) }).chain([3]);
  await expect(from([1]).chain(inner).toA()).rejects.toThrow("inner");
});

test("steps that each give several elements at once keep them in order around a block that waits", async () => {
  const parts = lines(["a\nb\nc\n;d\ne\n;f\ng\n;"], { separator: ";", chomp: true });
  const all = lines(parts, { chomp: true });
  expect((await listed(all)).join("")).toBe("abcdefg");
  expect((await listed(all.map(async (line) => line))).join("")).toBe("abcdefg");
  const block = vi.fn(async (line) => line);
  expect([[...(await all.map(block).first(2))], block.mock.calls.length]).toEqual([["a", "b"], 2]);
  expect(await listed(all.take(2))).toEqual(["a", "b"]);
  const read = [];
  for await (const line of all) read.push(line);
  expect(read.join("")).toBe("abcdefg");
});

test("a string is read by its characters, and nil is refused", async () => {
  expect(await listed(from("ab"))).toEqual(["a", "b"]);
  expect(() => from(undefined)).toThrow("must respond to :each");
});

test("the iterator is its own iterable, and starts on a call at once", async () => {
  const block = vi.fn();
  const iterator = from([1, 2]).tapEach(block)[Symbol.asyncIterator]();
  expect(iterator[Symbol.asyncIterator]()).toBe(iterator);
  await iterator.next();
  const second = iterator.next();
  expect([block.mock.calls.length, (await second).value]).toEqual([2, 2]);
});
