// `toPlain` through the real packages that data leaves by.
import assert from "node:assert";
import { Hono } from "hono";
import knex from "knex";
import { observable } from "mobx";
import * as R from "ramda";
import { range, RubyArray, RubyHash, RubySet, toPlain } from "ruby-collections";
import { eachSlice, tally } from "ruby-collections/array";
import { expect, test } from "vitest";
import { runNode } from "../node.js";

const report = () => ({
  counts: tally(["a", "a"]),
  pages: eachSlice([1, 2, 3], 2),
  teams: RubyArray.of("x", "yy").groupBy((name) => name.length),
  seen: RubySet.of(new Set([1])),
  few: range(1, 4)
    .lazy()
    .select((n) => n > 2),
  span: range(1, null),
});
const PLAIN = {
  ...{ counts: { a: 2 }, pages: [[1, 2], [3]], teams: { 1: ["x"], 2: ["yy"] }, seen: [[1]], few: [3, 4] },
  span: { begin: 1, excludeEnd: false, excludeBegin: false, descending: false },
};

test("Hono sends all of it", async () => {
  const sent = async (body) => (await new Hono().get("/", (c) => c.json(body)).request("/")).json();
  expect(await sent(report())).toEqual({ ...PLAIN, counts: {}, pages: {}, seen: [{}] });
  expect(await sent(toPlain(report()))).toEqual(PLAIN);
});

test("structuredClone, node:assert, Ramda and MobX take it for what it is", () => {
  expect(() => structuredClone(report())).toThrow(/could not be cloned/);
  assert.deepStrictEqual(structuredClone(toPlain(report())), PLAIN);
  assert.deepStrictEqual(toPlain(report()), PLAIN);
  expect(R.equals(toPlain(report()), PLAIN)).toBe(true);
  expect(R.filter((n) => n > 1, toPlain(RubyHash.from({ a: 1, b: 2 })))).toEqual({ b: 2 });
  expect(observable(toPlain(report())).teams[2][0]).toBe("yy");
});

test("knex gets every condition", () => {
  const query = knex({ client: "pg" })("users")
    .where(toPlain(RubyHash.from({ team: "a", since: new Date(0) })))
    .whereIn("id", toPlain(RubySet.of(1, 2)));
  expect(query.toSQL()).toMatchObject({
    sql: 'select * from "users" where "team" = ? and "since" = ? and "id" in (?, ?)',
    bindings: ["a", new Date(0), 1, 2],
  });
});

test("a React Server Component sends it whole, with no warning", () => {
  const [received, warnings] = runNode(
    `import { createRequire } from "node:module";
    import { PassThrough } from "node:stream";
    import { range, RubyArray, RubySet, toPlain } from "ruby-collections";
    import { eachSlice, tally } from "ruby-collections/array";
    const require = createRequire(process.cwd() + "/tests/");
    const warnings = [];
    console.error = (text) => warnings.push(text);
    const { renderToPipeableStream } = require("react-server-dom-webpack/server");
    const { createFromNodeStream } = require("react-server-dom-webpack/client");
    const props = toPlain({
      counts: tally(["a", "a"]), pages: eachSlice([1, 2, 3], 2), teams: RubyArray.of("x", "yy").groupBy((name) => name.length),
      seen: RubySet.of(new Set([1])), few: range(1, 4).lazy().select((n) => n > 2), span: range(1, null),
    });
    const stream = renderToPipeableStream(props, {}).pipe(new PassThrough());
    console.log(JSON.stringify([await createFromNodeStream(stream, { moduleMap: {} }), warnings]));`,
    ["--conditions=react-server"],
  );
  expect([received, warnings]).toEqual([PLAIN, []]);
});
