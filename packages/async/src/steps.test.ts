import { RubyArray } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { expect, test, vi } from "vitest";

const { from } = AsyncEnumerator;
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

test("steps that each give two elements at once keep Lazy's order, and its calls, around a block that waits", async () => {
  // An element that stands alone also ends the run before it.
  const keyOf = (n) => (n % 2 === 0 ? "_alone" : "run");
  const chunked = (all) => all.chunk(keyOf).chunk(([key]) => (key === "run" ? "_alone" : "run"));
  const numbers = RubyArray.of(1, 2, 3, 4, 6, 7, 9, 10);
  const expected = [...chunked(numbers.lazy())];
  expect(await listed(chunked(from(numbers)).map(async (run) => run))).toEqual(expected);
  const read = [];
  for await (const run of chunked(from(numbers))) read.push(run);
  expect(read).toEqual(expected);
  const block = vi.fn();
  await from(numbers).chunk(keyOf).tapEach(block).first();
  expect(block).toHaveBeenCalledTimes(1);
});

test("of the elements that are waiting between steps, the one that has come furthest goes first", async () => {
  const numbers = RubyArray.of(2, 3, 4, 5, 6);
  const first = (all) => all.chunk((n) => (n % 2 === 0 ? "_alone" : "run"));
  const second = (all) => all.chunk(([, [n]]) => (n === 2 ? "run" : "_alone"));
  const expected = [...second(first(numbers.lazy()))];
  for (const all of [first(from(numbers)), first(from(numbers)).map(async (run) => run)])
    expect(await listed(second(all).map(async (run) => run))).toEqual(expected);
});

test("a string is read by its characters, and nil is refused", async () => {
  expect(await listed(from("ab"))).toEqual(["a", "b"]);
  expect(() => from(undefined)).toThrow("must respond to :each");
});

test("an array is read by index, as a Lazy reads it", async () => {
  const array = Object.assign(RubyArray.of(1, 2), { [Symbol.iterator]: () => ["other"].values() });
  expect([await listed(from(array)), [...array.lazy()]]).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test("the iterator is its own iterable, and starts on a call at once", async () => {
  const block = vi.fn();
  const iterator = from([1, 2]).tapEach(block)[Symbol.asyncIterator]();
  expect(iterator[Symbol.asyncIterator]()).toBe(iterator);
  await iterator.next();
  const second = iterator.next();
  expect([block.mock.calls.length, (await second).value]).toEqual([2, 2]);
});
