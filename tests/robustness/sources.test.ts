// Sources that can be read only once, or whose size is given.
import * as A from "@ruby-collections/array-ext";
import { Enumerator } from "ruby-collections";
import { expect, test } from "vitest";

test("a one-shot source gives what an array gives", () => {
  const once = () => new Set([3, 1, 2]).values();
  const outcome = (call) => {
    try {
      const result = call();
      return typeof result?.next === "function" ? A.take(result, 9) : result;
    } catch (error) {
      return error.name;
    }
  };
  let compared = 0;
  for (const name of Object.keys(A).filter(
    (each) =>
      !/^(sample|shuffle|deepDup|deepFreeze|desc|nilFirst|nilLast|presence|isBlank|isPresent|hashCode|inspect|[A-Z])/.test(
        each,
      ),
  )) {
    for (const args of [[], [2], [(x) => x], [2, (x) => x], [[1, 2]]]) {
      if (name === "cycle" && typeof args[0] === "function") continue;
      const source = once();
      const seen = outcome(() => A[name](source, ...args));
      // It needs an array, or gives back its receiver.
      if (seen === "TypeError" || (/^(each|reverseEach)/.test(name) && typeof args.at(-1) === "function")) continue;
      expect(seen, name).toEqual(outcome(() => A[name](new Set([3, 1, 2]), ...args)));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(80);
  expect([Enumerator.product([1, 2], once()).count(), Enumerator.from(once()).cycle(2).count()]).toEqual([6, 6]);
});

test("produce takes a size", () => {
  expect([3, () => 4, null].map((size) => Enumerator.produce(1, { size }, (n) => n + 1).size)).toEqual([
    3,
    4,
    undefined,
  ]);
});
