import { range } from "ruby-collections";
import { expect, test } from "vitest";
import { Enumerator, RubyArray, StopIteration } from "../index.js";

/** An endless source that notes how far it was read, and whether it was closed. */
function watched() {
  const state = { read: 0, open: 0 };
  const source = new Enumerator(function* () {
    state.open++;
    try {
      while (true) yield ++state.read;
    } finally {
      state.open--;
    }
  });
  return { source, state };
}

const fail = () => {
  throw new Error("stop");
};

test.for([
  ["first", (s) => s.first(3), 3],
  ["take", (s) => s.take(3), 3],
  ["takeWhile", (s) => s.takeWhile((n) => n < 3), 3],
  ["find", (s) => s.find((n) => n === 3), 3],
  ["include", (s) => s.include(3), 3],
  ["eachSlice", (s) => s.eachSlice(2).first(2), 4],
  ["eachCons", (s) => s.eachCons(2).first(2), 3],
  ["withIndex", (s) => s.withIndex().first(3), 3],
  ["chunkWhile", (s) => s.chunkWhile((n) => n % 2).first(), 3],
  ["cycle", (s) => s.cycle().first(3), 3],
  ["chain", (s) => range(1, 2).chain(s).first(3), 1],
  ["zip", (s) => RubyArray.of(1, 2).zip(s), 2],
  ["product", (s) => Enumerator.product([1], s).first(3), 3],
  [
    "destructuring",
    (s) => {
      const [a, b] = s.lazy().map(String);
      return a + b;
    },
    2,
  ],
  ["rewind", (s) => s.next() + s.peek() + s.rewind(), 2],
  [
    "lazy take",
    (s) =>
      s
        .lazy()
        .map((n) => n * 2)
        .take(3)
        .force(),
    3,
  ],
  [
    "lazy takeWhile",
    (s) =>
      s
        .lazy()
        .takeWhile((n) => n < 3)
        .force(),
    3,
  ],
  [
    "a lazy pipeline",
    (s) =>
      s
        .lazy()
        .reject((n) => n % 2)
        .drop(1)
        .filterMap((n) => n)
        .uniq()
        .compact()
        .grep(Number)
        .withIndex()
        .zip([1])
        .first(2),
    6,
  ],
  [
    "lazy flatMap",
    (s) =>
      range(1, 2)
        .lazy()
        .flatMap(() => s.lazy())
        .first(3),
    3,
  ],
])("%s reads an endless source no further than it must, and closes it", ([, run, read]) => {
  const { source, state } = watched();
  run(source);
  expect(state).toEqual({ read, open: 0 });
});

test.for([
  ["each", (s) => s.each(fail)],
  ["select", (s) => s.select(fail)],
  ["eachSlice", (s) => s.eachSlice(2, fail)],
  ["a lazy map", (s) => s.lazy().map(fail).first()],
  ["next on a lazy map", (s) => s.lazy().map(fail).next()],
  ["chunk", (s) => s.chunk(fail).first()],
])("a block that throws in %s closes the source", ([, run]) => {
  const { source, state } = watched();
  expect(() => run(source)).toThrow("stop");
  expect(state.open).toBe(0);
});

test("under each, a yield evaluates to the block's result, and each to the generator's", () => {
  const doubler = new Enumerator(function* () {
    return [yield 1, yield 2];
  });
  expect(doubler.withIndex((n, i) => n * 10 + i)).toEqual([10, 21]);
});

test("produce may start from its block, and is not refused for its endless size", () => {
  const countdown = Enumerator.produce((n = 3) => {
    if (n === 0) throw new StopIteration();
    return n - 1;
  });
  expect(countdown.lazy().map(String).eager().toA()).toEqual(["2", "1", "0"]);
});

test("combinations and permutations are made on demand", () => {
  const pool = range(1, 1000).toA();
  expect(pool.permutation().first(2)[1].last(2)).toEqual([1000, 999]);
  expect(pool.combination(999).first(2)[1].last()).toBe(1000);
});
