import { expect, test } from "vitest";
import { dig } from "./dig.js";
import { digStrict } from "./strict.js";
import { keyError } from "./suggest.js";

function failureOf(data, ...path) {
  try {
    digStrict(data, ...path);
  } catch (error) {
    return error;
  }
  expect.fail("the lookup did not throw");
}

test.for([
  [[1, "a", null], '[1, "a", nil]'],
  [[[1], 2], "[#<Array>, 2]"],
  [{ password: "secret" }, "#<Hash>"],
  [true, "true"],
])("the key %j is written as %s", ([key, text]) => {
  expect(failureOf(new Map(), key).message).toBe(`key not found: ${text} (at [${text}])`);
});

test("a path that starts with an index keeps its dots", () => {
  expect(failureOf([{ a: {} }], 0, "a", "b").message).toBe('key not found: "b" (at [0].a.b)');
});

test("a long path keeps its end", () => {
  const keys = Array(100).fill("next");
  const data = keys.reduce((inner) => ({ next: inner }), {});
  const [, path] = /\(at (.*)\)$/.exec(failureOf(data, ...keys, "end").message);
  expect(path).toBe(`...${`${keys.join(".")}.end`.slice(-197)}`);
});

test("an error from a bad index says where it is, and leaves out the rest of the path", () => {
  expect(failureOf({ list: [] }, "list", "a", "b").message).toBe(
    "no implicit conversion of String into Integer (at list.a)",
  );
});

test("an index before the start is missing", () => {
  expect(failureOf([1], -2).message).toBe("index -2 outside of array bounds: -1...1 (at [-2])");
});

test("a symbol is a key, and a typed array has fields beside its elements", () => {
  const key = Symbol();
  expect([digStrict({ [key]: 1 }, key), digStrict(new Uint8Array(3), "length")]).toEqual([1, 3]);
});

test("an object's own constructor is data, and a class's is not", () => {
  expect(dig({ constructor: 1 }, "constructor")).toBe(1);
  expect(dig(new (class {})(), "constructor")).toBeUndefined();
});

test("an object that has `get` but no `has` is read by its fields", () => {
  expect(digStrict({ has: true, get: () => 2, a: 1 }, "a")).toBe(1);
});

test("fetch's error carries the key, the receiver and the nearest key", () => {
  const receiver = new Map([
    [null, 0],
    ["host", 1],
  ]);
  const error = keyError("missing", receiver, "hots");
  expect([error.key, error.suggestion, error.message]).toEqual(["hots", "host", "missing"]);
  expect(error.receiver).toBe(receiver);
  expect(error.stack).toContain('missing. Did you mean "host"?');
});

test.for([
  ["prot", "port"],
  ["PORT", "port"],
  ["pot", "port"],
  ["pxot", undefined],
  ["prxt", undefined],
])("the nearest key to %s is %s", ([key, nearest]) => {
  expect(keyError("missing", { port: 1 }, key).suggestion).toBe(nearest);
});
