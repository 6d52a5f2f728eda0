// What real programs hand over by mistake, or because it is what they have.
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import Immutable from "immutable";
import {
  dig,
  digStrict,
  Enumerator,
  equal,
  findAt,
  inspect,
  range,
  RubyArray,
  RubyHash,
  RubySet,
} from "ruby-collections";
import { describe, expect, test } from "vitest";
import { runNode } from "../node.js";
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

test("dig reaches into anything with has and get, and into typed arrays", () => {
  const request = {
    query: new URLSearchParams("page=2&size=9"),
    headers: new Headers({ Accept: "text/csv" }),
    state: Immutable.fromJS({ users: [{ name: "Ada" }] }),
    body: Uint8Array.of(7, 8),
  };
  for (const reach of [dig, digStrict, findAt]) {
    const paths = [
      ["query", "page"],
      ["headers", "accept"],
      ["state", "users", -1, "name"],
      ["body", -1],
      ["query", "size"],
    ];
    // The last is also a getter, which the entry comes before.
    expect(paths.map((path) => reach(request, ...path))).toEqual(["2", "text/csv", "Ada", 8, "9"]);
  }
  expect([dig(request, "query", "sort"), dig(request, "body", 2)]).toStrictEqual([undefined, undefined]);
  expect(() => digStrict(request, "query", "sort")).toThrow('key not found: "sort" (at query.sort)');
  expect(() => digStrict(request, "body", 2)).toThrow("index 2 outside of array bounds: -2...2");
});

test("JSON has an Enumerator's elements, or its text where they may never end", () => {
  expect(JSON.stringify(range(1, 4).eachSlice(2))).toBe("[[1,2],[3,4]]");
  for (const open of [
    range(1, null).eachSlice(2),
    Enumerator.produce(1, (n) => n),
    range(1, null).lazy().select(Boolean),
  ])
    expect(JSON.stringify(open)).toBe(JSON.stringify(open.inspect()));
});

test("errors name what they were given", () => {
  expect(() => A.product([1], (function* () {})())).toThrow("no implicit conversion of Generator into Array");
  expect(() => H.keys(Immutable.Map())).toThrow(/conversion of an iterable .+ into Hash/);
});

test("the printed error suggests a near key, and the message stays Ruby's", () => {
  for (const call of [
    () => RubyHash.from({ host: 1 }).fetch("hots"),
    () => H.fetch({ host: 1 }, "hots"),
    () => H.fetchValues({ host: 1 }, "hots"),
  ]) {
    expect(call).toThrow(
      expect.objectContaining({
        message: 'key not found: "hots"',
        stack: expect.stringContaining('Did you mean "host"?'),
      }),
    );
  }
  const printed = runNode(`import { inspect } from "node:util"; import { fetch } from "ruby-collections/hash";
    try { fetch({ host: 1 }, "hots") } catch (error) { console.log(JSON.stringify(inspect(error))) }`);
  expect(printed).toContain('Did you mean "host"?');
});

test("produce takes a size", () => {
  expect([3, () => 4, null].map((size) => Enumerator.produce(1, { size }, (n) => n + 1).size)).toEqual([
    3,
    4,
    undefined,
  ]);
});
