import { AsyncEnumerator } from "ruby-collections/async";
import { expect, test } from "vitest";

const numbers = AsyncEnumerator.from([1, 2]);

const names = new Set();
for (let owner = AsyncEnumerator.prototype; owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
  for (const name of Object.getOwnPropertyNames(owner)) names.add(name);

const block = async (n) => n;
/** The longest call of each method that takes more than a block. */
const ARGUMENTS = {
  ...{ eachSlice: [2, block], eachCons: [2, block], reduce: [block, 0], inOrderOf: [block, [], {}] },
  ...{ grep: [1, block], grepV: [1, block], eachWithObject: [0, block], withObject: [0, block] },
};
/** These take any number of values, or read nothing. */
const TAKE_ANYTHING = ["constructor", "excluding", "without", "pluck", "pick", "inspect", "lazy"];

test.for([...names].filter((name) => !TAKE_ANYTHING.includes(name)))(
  "%s refuses an option that it lacks",
  async (name) => {
    const call = async () => numbers[name](...(ARGUMENTS[name] ?? [block]), { retries: 2 });
    await expect(call()).rejects.toThrow(/Unknown key: "retries"/);
  },
);

test("a method with no block refuses a signal, and says where it goes", async () => {
  await expect(numbers.toA({ signal: AbortSignal.abort() })).rejects.toThrow(/toA takes no options.*signal.*from/);
  expect(() => numbers.take(1, { signal: 1 })).toThrow(/take takes no options/);
  expect(() => numbers.eachSlice(1, { concurrency: 2 })).toThrow(/Valid keys are: "within"/);
  expect(() => AsyncEnumerator.produce(1, block, { concurrency: 2 })).toThrow(/Valid keys are: "signal"/);
  expect(() => new AsyncEnumerator(block, { signal: 1 })).toThrow(/must be an AbortSignal/);
});

test("an object that is a value is not taken for options", async () => {
  const rows = AsyncEnumerator.from([{ concurrency: 2 }]);
  expect(await rows.count({ concurrency: 2 })).toBe(1);
  expect(await rows.reduce((memo, row) => ({ ...memo, ...row }), { a: 1 })).toEqual({ a: 1, concurrency: 2 });
  expect(await rows.count(() => true, {})).toBe(1);
});

test.for(["max", "min", "minmax", "sort"])("%s says that a comparator cannot wait", async (name) => {
  for (const compare of [async (a, b) => a - b, (a, b) => Promise.resolve(a - b)])
    await expect(numbers[name](compare)).rejects.toThrow(/a comparator cannot wait.*sortBy/);
});
