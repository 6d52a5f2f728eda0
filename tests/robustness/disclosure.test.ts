// Every function and method is given marked data. The mark must not come out in an error, nor in JSON that it is no part of.
import * as library from "ruby-collections";
import { digStrict, Enumerator, range, RubyArray, RubyHash, RubySet, times, toPlain } from "ruby-collections";
import * as A from "ruby-collections/array";
import { AsyncEnumerator } from "ruby-collections/async";
import * as H from "ruby-collections/hash";
import { describe, expect, test } from "vitest";
import { block, methodsOf } from "./calls.js";

const MARK = "ann4417@example.com";
const row = () => ({ name: "a", password: MARK });

const DATA = {
  texts: () => ["a", MARK],
  rows: () => [{ name: "b" }, row()],
  pairs: () => [
    ["a", 1],
    ["b", MARK, 0],
  ],
  mixed: () => [1, MARK, [MARK], row()],
};
const HASHES = {
  values: () =>
    new Map<unknown, unknown>([
      ["a", 1],
      ["b", MARK],
      ["c", row()],
    ]),
  keys: () =>
    new Map([
      ["a", 1],
      [MARK, 2],
    ]),
};

const ARGUMENTS = [
  ...[
    [],
    [1],
    [9],
    [-1],
    ["a"],
    ["b", "x"],
    ["name"],
    ["amn4417@example.com"],
    [[0]],
    [range(5, 9)],
    [{}],
    [0, "+"],
    ["C*"],
    [null],
  ].map((args) => () => args),
  ...[() => false, () => true, (x) => x, () => undefined, () => [1, 2]].flatMap((result) => [
    () => [block(result)],
    () => [1, block(result)],
  ]),
];

/** The manual lists these, under "What an error shows". */
const SHOWN_AS_IN_RUBY = /^(can't modify frozen|Unknown key:)/;

const isLazy = (value) => value instanceof Enumerator;

/** The start of each Enumerator stands for what it holds. */
function holdsMark(result) {
  return library.inspect(isLazy(result) ? result.first(20) : result).includes(MARK);
}

function errorLeaks(error) {
  return (
    !SHOWN_AS_IN_RUBY.test(error.message) && `${error.message}${error.stack}${JSON.stringify(error)}`.includes(MARK)
  );
}

function leaks(call) {
  let result;
  try {
    result = call();
    if (result instanceof Promise) return result.then((value) => leaks(() => value), errorLeaks);
    const json = JSON.stringify(result) ?? "";
    // Written as text, it holds no elements at all.
    const isText = isLazy(result) && json.startsWith('"');
    return json.includes(MARK) && (isText || !holdsMark(result));
  } catch (error) {
    return errorLeaks(error);
  }
}

async function leaksAmong(names, call) {
  const found = [];
  for (const name of names) {
    for (const args of ARGUMENTS) if (await leaks(() => call(name, args()))) found.push(`${name}(${args()})`);
  }
  expect(names.length).toBeGreaterThan(40);
  return found;
}

const functionsOf = (module) => Object.keys(module).filter((name) => /^[a-z]/.test(name) && name !== "defineValue");
const unmarked = (element) => !library.inspect(element).includes(MARK);

const WRAPPERS = {
  RubyArray: (list) => RubyArray.from(list),
  RubySet: (list) => RubySet.from(list),
  Enumerator: (list) => Enumerator.from(list),
  Lazy: (list) => RubyArray.from(list).lazy(),
  "a Lazy that has dropped it": (list) => RubyArray.from(list).lazy().select(unmarked),
  "a Lazy that may not end": (list) => Enumerator.from(list).chain(["z"].values()).lazy().zip(list),
  AsyncEnumerator: (list) => AsyncEnumerator.from(list),
};

/** These are for debugging, and are meant to show the source. */
const isText = (name) => /^(inspect|toString|toS)$/.test(name);
const methods = (receiver) => methodsOf(receiver).filter((name) => !isText(name));

describe.for(Object.entries(DATA))("with the mark among %s", ([, make]) => {
  test.for(Object.entries(WRAPPERS))("no method of %s leaks it", async ([, wrap]) => {
    const native = ["map", "filter", "find", "flatMap"].filter((name) => name in wrap([]));
    expect(await leaksAmong([...methods(wrap([])), ...native], (name, args) => wrap(make())[name](...args))).toEqual(
      [],
    );
  });

  test("no function on arrays leaks it", async () => {
    expect(await leaksAmong(functionsOf(A), (name, args) => A[name](make(), ...args))).toEqual([]);
  });
});

describe.for(Object.entries(HASHES))("with the mark among a hash's %s", ([, make]) => {
  test("no method leaks it", async () => {
    expect(await leaksAmong(methods(new RubyHash()), (name, args) => new RubyHash(make())[name](...args))).toEqual([]);
  });

  test.for([(map) => map, Object.fromEntries])("no function leaks it", async (as) => {
    expect(await leaksAmong(functionsOf(H), (name, args) => H[name](as(make()), ...args))).toEqual([]);
  });
});

test("the check notices a leak of each kind", async () => {
  const showing = Object.assign(Enumerator.from([]), { toJSON: () => [MARK] });
  const calls = [() => showing, () => JSON.parse(MARK), () => Promise.reject(new Error(MARK))];
  expect(await Promise.all(calls.map(leaks))).toEqual([true, true, true]);
});

test("steps over finite collections are written as their elements", () => {
  const users = RubyArray.of(row(), { name: "b" });
  const named = (user) => user.name;
  const finite = [
    users.lazy().select((user) => user.name === "b"),
    users.chunk(named).lazy().drop(1),
    users.sliceWhen(() => true).withIndex(),
    users.lazy().uniq().cycle(2).chain([1]).eager(),
    Enumerator.product(users.lazy().compact(), range("a", "b")),
    range("a", "e").step(2),
    times(3).lazy().reject(Boolean),
  ];
  for (const each of finite) expect(JSON.stringify(each)).toBe(JSON.stringify(toPlain(each)));
});

test("any other is written as a text with no data", () => {
  const texts = [
    RubyArray.of(MARK).lazy().compact().cycle(),
    range(1, null).lazy().zip([MARK]).grep(MARK).take(2),
    range("a", null).step(2),
    range(1, null).step(2),
  ];
  expect(JSON.parse(JSON.stringify(texts))).toEqual([
    "#<Enumerator::Lazy: #<Enumerator::Lazy: #<Enumerator::Lazy: #<Array>>:compact>:cycle>",
    "#<Enumerator::Lazy: #<Enumerator::Lazy: #<Enumerator::Lazy: #<Enumerator::Lazy: 1..>:zip(#<Array>)>:grep(#<String>)>:take(2)>",
    "#<Enumerator: #<Range>:step(2)>",
    "((1..).step(2))",
  ]);
});

describe("a hint", () => {
  const hintFor = (key) => {
    try {
      digStrict({ [key]: 1 }, `${key.slice(0, -1)}~`);
    } catch (error) {
      return error.message.includes("Did you mean");
    }
  };

  test.for([
    "max_conn",
    "S3_BUCKET",
    "content-type",
    "address2",
    "userID",
    "_links",
    "größe",
    "https",
    "x-api-key",
    "toJSON",
    "AWS_SECRET_ACCESS_KEY",
  ])("names %s", (key) => expect(hintFor(key)).toBe(true));

  test.for([
    ...["ann@example.com", "Ann Smith", "ann.smith", "10.0.0.1", "+4915112345", "4417", "user_7", "user42", "ORD-1001"],
    ...[
      "550e8400-e29b-41d4-a716-446655440000",
      "cus_NffrFeUfNVxHib",
      "sk_live_4eC39HqLyjWDarjtT1zdp7dc",
      "qwhdkauelsmcbzoqpeirut",
    ],
  ])("does not name %s", (key) => expect(hintFor(key)).toBe(false));
});
