// Hosts that restrict what a library may do. Each test shows the trap, and then the way round that the manual gives.
import { expect, test } from "vitest";
import { runNode } from "../node.js";

const fromTests = `
  import { createRequire } from "node:module";
  const require = createRequire(process.cwd() + "/tests/");
  const warnings = [];
  console.warn = (text) => warnings.push(text);`;

const FROZEN = "ruby-collections: the polyfill was not installed, because the built-in prototypes are frozen";
const loadEverything = `
  for (const entry of ["", "/set", "/active-support", "/number", "/object"]) await import("ruby-collections/polyfill" + entry);
  const { RubyArray } = await import("ruby-collections");
  const outcome = [typeof [].tally, RubyArray.of([1], [1]).tally().fetch([1])];`;

test("under --frozen-intrinsics, the polyfill says in one line why it is missing, and the classes work", () => {
  const program = `
    const warnings = [];
    process.stderr.write = (text) => warnings.push(text.trim());
    ${loadEverything}
    console.log(JSON.stringify([warnings, ...outcome]));`;
  expect(runNode(program, ["--frozen-intrinsics", "--no-warnings"])).toEqual([[FROZEN], "undefined", 2]);
});

test("SES's lockdown fails after the polyfill, and the classes work after lockdown", () => {
  const before = runNode(`${fromTests}
    require("ses");
    await import("ruby-collections/polyfill");
    try { lockdown({ reporting: "none" }); } catch (error) { process.stdout.write(JSON.stringify(error.message)); }`);
  expect(before).toMatch(/Cannot delete property/);
  const after = runNode(`${fromTests}
    require("ses");
    lockdown({ consoleTaming: "unsafe", reporting: "none" });
    ${loadEverything}
    console.log(JSON.stringify([warnings, ...outcome]));`);
  expect(after).toEqual([[FROZEN], "undefined", 2]);
});

test("a React Server Component sends a RubyHash as an object, and a Map whole", () => {
  const [hash, map] = runNode(
    `${fromTests}
    import { PassThrough } from "node:stream";
    import { RubyHash } from "ruby-collections";
    process.env.NODE_ENV = "production";
    const { renderToPipeableStream } = require("react-server-dom-webpack/server");
    const { createFromNodeStream } = require("react-server-dom-webpack/client");
    const hash = new RubyHash([[1, "a"]]);
    const stream = renderToPipeableStream([hash, new Map(hash)], {}).pipe(new PassThrough());
    const [first, second] = await createFromNodeStream(stream, { moduleMap: {} });
    console.log(JSON.stringify([first, [...second]]));`,
    ["--conditions=react-server"],
  );
  expect([hash, map]).toEqual([{ 1: "a" }, [[1, "a"]]]);
});
