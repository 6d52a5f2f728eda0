// A Promise or an async function, where a value is needed at once.
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import { dig, Enumerator, equal, inspect, range, RubyArray, RubyHash, RubySet } from "ruby-collections";
import { describe, expect, test } from "vitest";
import { attempt, block, methodsOf } from "./calls.js";

const RECEIVERS = {
  array: () => RubyArray.of(2, 1),
  hash: () => RubyHash.from({ a: 1, b: 2 }),
  set: () => RubySet.of(2, 1),
  range: () => range(1, 2),
  enumerator: () => Enumerator.from([2, 1]),
  lazy: () => RubyArray.of(2, 1).lazy(),
};

/** What a call gives, and what it leaves, with any Enumerator read. */
function outcomeOf(kind, name, leading, block) {
  const receiver = RECEIVERS[kind]();
  const { result, error } = attempt(name, () => receiver[name](...leading, block));
  return { result, error, after: [...receiver] };
}

const holdsPromise = (value) =>
  value instanceof Promise || ((Array.isArray(value) || value instanceof Map) && [...value].some(holdsPromise));

/** A method judges its block's answers if they decide its outcome, and are not simply handed back in it as values. */
function judges(kind, name, leading) {
  let turn = 0;
  const answers = [() => true, () => false, () => 1, () => -1, () => turn++];
  const outcomes = answers.map((answer) => inspect(outcomeOf(kind, name, leading, block(answer))));
  const { result, error, after } = outcomeOf(
    kind,
    name,
    leading,
    block(() => Promise.resolve()),
  );
  const kept = [
    result instanceof Map ? [...result.values()] : result,
    kind === "hash" ? after.map(([, value]) => value) : after,
  ];
  return new Set(outcomes).size > 1 && (error || !holdsPromise(kept));
}

describe.for(Object.keys(RECEIVERS))("on a(n) %s", (kind) => {
  const calls = methodsOf(RECEIVERS[kind]())
    .filter((name) => !/^(sample|shuffle|hashCode)/.test(name))
    .flatMap((name) => [[], [2]].map((leading) => [name, leading]))
    .filter(([name, leading]) => judges(kind, name, leading));

  test("an async predicate or key is refused before anything is called or changed", () => {
    expect(calls.length).toBeGreaterThan(25);
    const accepted = calls.filter(([name, leading]) => {
      let called = false;
      const { error, after } = outcomeOf(kind, name, leading, async () => (called = true));
      return called || error !== "TypeError" || !equal(after, [...RECEIVERS[kind]()]);
    });
    expect(accepted.map(String)).toEqual([]);
    expect(() => RECEIVERS[kind]().select(async () => true)).toThrow(/async function/);
  });

  test("map and each take an async block", async () => {
    expect(await Promise.all(RECEIVERS[kind]().map(async () => 1))).toEqual([1, 1]);
    expect(() => RECEIVERS[kind]().each(async () => {})).not.toThrow();
  });
});

test.for([
  () => H.fetch(Promise.resolve({ a: 1 }), "a", 0),
  () => H.merge({}, Promise.resolve({ a: 1 })),
  () => A.sum(Promise.resolve([1])),
  () => A.fetch(Promise.resolve([1]), 0, 0),
  () => dig(Promise.resolve({ a: 1 }), "a"),
  () => RubyArray.from(Promise.resolve([1])),
  () => RubyArray.of(1).zip(Promise.resolve([1])),
  () => RubyHash.from(Promise.resolve({ a: 1 })),
  () => new RubySet(Promise.resolve([1])),
])("a forgotten await is named: %s", (call) => {
  expect(call).toThrow(
    expect.objectContaining({ name: "TypeError", message: expect.stringMatching(/Promise.*await/) }),
  );
});

test("an async iterable is refused", () => {
  async function* numbers() {
    yield 1;
  }
  for (const call of [() => new Enumerator(numbers).first(2), () => Enumerator.from(numbers()), () => A.toA(numbers())])
    expect(call).toThrow(expect.objectContaining({ name: "TypeError", message: expect.stringMatching(/async/) }));
});
