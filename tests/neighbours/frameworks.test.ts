// What cannot be mended from our side. Each test shows the trap, and then the way round that the manual gives.
import assert from "node:assert";
import { install } from "@ruby-collections/polyfill/install";
import Ajv from "ajv";
import { buildSchema, graphqlSync } from "graphql";
import Handlebars from "handlebars";
import knex from "knex";
import _ from "lodash";
import Mustache from "mustache";
import nunjucks from "nunjucks";
import { RubyArray, RubyHash } from "ruby-collections";
import { derived, get, proxy } from "svelte/internal/client";
import { expect, test, vi } from "vitest";
import YAML from "yaml";
import { runNode } from "../node.js";

test("Mustache calls a method that has the name of a field", () => {
  const render = (rows) => Mustache.render("{{#rows}}{{clear}}{{/rows}}", { rows, clear: "x" });
  const row = RubyArray.of(1);
  render([row]);
  expect(row).toEqual([]);

  using _patches = install();
  const native = [1];
  render([native]);
  expect(native).toEqual([]);

  const cells = [1];
  expect([render([{ cells }]), cells]).toEqual(["x", [1]]);
});

test("knex reads a Map as no conditions at all", () => {
  const users = () => knex({ client: "pg" })("users");
  const conditions = RubyHash.from({ id: 1 });
  expect(users().where(conditions).del().toString()).toBe('delete from "users"');
  expect(users().where(conditions.toObject()).del().toString()).toBe('delete from "users" where "id" = 1');
});

test("Nunjucks, Handlebars and lodash find patched names", () => {
  using patches = install();
  expect(nunjucks.renderString("{% if list.count %}yes{% endif %}", { list: [] })).toBe("yes");
  expect(nunjucks.renderString("{% if list | length %}yes{% endif %}", { list: [] })).toBe("");

  // It finds the method, and refuses it with a logged error.
  using logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const render = (text) => Handlebars.compile(text, { compat: true })({ rows: [[7]], count: "x" });
  expect([render("{{#each rows}}{{@root.count}}{{/each}}"), logged.mock.calls.length]).toEqual(["x", 0]);
  expect([render("{{#each rows}}{{count}}{{/each}}"), logged.mock.calls.length]).toEqual(["x", 1]);

  expect([typeof _.get({ list: [] }, "list.first", 0), _.has({ list: [] }, "list.first")]).toEqual(["function", false]);
  _.set({ list: [] }, "list.first.mark", 1);
  expect([].first.mark).toBe(1);
  delete [].first.mark;
  expect(patches.installed).toContain("Array#first");
});

test("Svelte's $state tracks only plain arrays", () => {
  // `proxy` is what `$state` compiles to.
  const lengths = [RubyArray.of(1), [...RubyArray.of(1)]].map((list) => {
    const state = proxy(list);
    const length = derived(() => state.length);
    get(length);
    state.push(2);
    return get(length);
  });
  expect(lengths).toEqual([1, 2]);
});

test("graphql's default resolver calls a hash's method", () => {
  const schema = buildSchema("type Query { count: Int }");
  const query = (rootValue) => graphqlSync({ schema, source: "{ count }", rootValue }).data.count;
  const hash = RubyHash.from({ count: 7 });
  expect(query(hash)).not.toBe(7);
  expect(query(hash.toObject())).toBe(7);
});

test("node:assert and ajv tell a RubyArray from an array", () => {
  const list = RubyArray.of(1);
  expect(() => assert.deepStrictEqual(list, [1])).toThrow();
  expect(() => assert.deepStrictEqual([...list], [1])).not.toThrow();
  const validate = new Ajv().compile({ enum: [[1]] });
  expect([validate(list), validate([...list])]).toEqual([false, true]);
});

test("yaml and snapshots write a hash through toJSON", () => {
  const hash = new RubyHash([[1, "a"]]);
  expect([YAML.stringify(hash), YAML.stringify(new Map(hash))]).toEqual(['"1": a\n', "1: a\n"]);
  expect([hash, new Map(hash)]).toMatchInlineSnapshot(`
    [
      {
        "1": "a",
      },
      Map {
        1 => "a",
      },
    ]
  `);
});

test("a name that core-js took is left to it, with a warning", () => {
  const warnings = runNode(`
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    await import("./tests/node_modules/core-js/full/index.js");
    await import("ruby-collections/polyfill/access");
    await import("ruby-collections/polyfill");
    console.log(JSON.stringify(warnings));
  `);
  expect(warnings).toHaveLength(1);
  const named = warnings[0].split(": ").at(-1).split(", ");
  expect(named).toEqual(expect.arrayContaining(["Array#groupBy", "Map#merge", "Map#update", "Map#find", "Map#reduce"]));
  expect(named).not.toContain("Array#fetch");
});
