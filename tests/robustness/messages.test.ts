// What an error says.
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import Immutable from "immutable";
import { RubyHash } from "ruby-collections";
import { expect, test } from "vitest";
import { runNode } from "../node.js";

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
