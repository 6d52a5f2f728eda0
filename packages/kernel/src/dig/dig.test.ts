import { inspect as show } from "node:util";
import { RubyHash } from "ruby-collections";
import { describe, expect, test } from "vitest";
import { dig, digStrict, findAt, IndexError, KeyError } from "../index.js";

const config = { production: { db: [{ host: "secret", port: null }], cache: null } };

function caught(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

const outcome = (walk, path) => {
  try {
    return walk(config, ...path);
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
};

test.for([
  ["a value", ["production", "db", -1, "host"], "secret", "secret", "secret"],
  [
    "a missing key",
    ["production", "db", 0, "hots"],
    undefined,
    'KeyError: key not found: "hots" (at production.db[0].hots). Did you mean "host"?',
    'KeyError: production.db[0].hots is nil. Did you mean "host"?',
  ],
  [
    "a missing index",
    ["production", "db", 3, "host"],
    undefined,
    "IndexError: index 3 outside of array bounds: -1...1 (at production.db[3])",
    "KeyError: production.db[3] is nil",
  ],
  [
    "nil midway",
    ["production", "cache", "size"],
    undefined,
    "KeyError: production.cache is nil",
    "KeyError: production.cache is nil",
  ],
  ["nil at the end", ["production", "cache"], null, null, "KeyError: production.cache is nil"],
  [
    "a primitive midway",
    ["production", "db", 0, "host", "length"],
    "TypeError: String does not have #dig method",
    ...Array(2).fill("TypeError: String does not have #dig method (at production.db[0].host.length)"),
  ],
  ["an odd key", ["a b"], undefined, 'KeyError: key not found: "a b" (at ["a b"])', 'KeyError: ["a b"] is nil'],
])("dig, digStrict and findAt each meet %s in their own way", ([, path, ...expected]) => {
  expect([dig, digStrict, findAt].map((walk) => outcome(walk, path))).toEqual(expected);
});

test("only dig takes a hash's default", () => {
  const counts = RubyHash.new([7]);
  expect(dig(counts, "a", 0)).toBe(7);
  expect(() => digStrict(counts, "a")).toThrow(KeyError);
  expect(() => findAt(counts, "a")).toThrow(KeyError);
});

test("an instance gives its fields and getters, and nothing of its machinery", () => {
  class User {
    name = "ada";
    get initial() {
      return "a";
    }
    save() {}
  }
  const user = new User();
  expect([dig(user, "name"), dig(user, "initial")]).toEqual(["ada", "a"]);
  for (const key of ["save", "constructor", "__proto__", "toString"]) expect(dig(user, key)).toBeUndefined();
});

test("a plain object gives its own keys only, whatever they are called", () => {
  expect(dig(JSON.parse('{"__proto__": {"constructor": 1}}'), "__proto__", "constructor")).toBe(1);
  expect(dig({}, "constructor")).toBeUndefined();
  expect(dig({ a: 1 }, ["a"])).toBeUndefined();
});

test("nil at the root is reported too", () => {
  expect(dig(null, "a")).toBeUndefined();
  expect(() => digStrict(undefined, "a")).toThrow("receiver is nil");
});

describe.for([digStrict, findAt])("%o", (walk) => {
  test("calls a block with the key and the path in place of the error", () => {
    expect(walk(config, "production", "x", "y", (...args) => args)).toEqual(["x", ["production", "x"]]);
    expect(() => walk({ a: 1 }, "a", "b", () => 0)).toThrow(TypeError);
  });

  test("puts the key, the path and the receiver on its error, and shows no values", () => {
    const error = caught(() => walk(config, "production", "db", 0, "hots", "more"));
    expect(error).toBeInstanceOf(IndexError);
    expect([error.key, error.path]).toEqual(["hots", ["production", "db", 0, "hots"]]);
    expect(error.receiver).toBe(config.production.db[0]);
    expect(show(error, { showHidden: true, depth: 9 }) + JSON.stringify(error)).not.toContain("secret");
  });

  test("suggests a near key of a Map, and no distant one", () => {
    expect(caught(() => walk(new Map([["Color", 1]]), "colour")).message).toContain('Did you mean "Color"?');
    expect(caught(() => walk({ a: 1 }, "b")).message).not.toContain("Did you mean");
  });

  test("leaves an error from a getter as it is", () => {
    const broken = {
      get a() {
        throw new Error("mine");
      },
    };
    expect(caught(() => walk(broken, "a")).message).toBe("mine");
  });
});
