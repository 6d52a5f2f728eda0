// What a lookup reaches into, and what it counts as missing.
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import Immutable from "immutable";
import { dig, digStrict, findAt, RubyHash } from "ruby-collections";
import { expect, test } from "vitest";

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

test.for(["", 0, false, null, undefined, NaN])("the falsy %o is not taken for missing", (falsy) => {
  const found = [
    H.fetch({ a: falsy }, "a", "x"),
    H.fetch({}, "a", falsy),
    A.fetch([falsy], 0, "x"),
    A.fetch([], 0, falsy),
    H.digStrict({ a: falsy }, "a"),
    RubyHash.new("x").set(falsy, falsy).get(falsy),
    A.inject([], falsy, () => "x"),
  ];
  expect(found).toStrictEqual(Array(found.length).fill(falsy));
});
