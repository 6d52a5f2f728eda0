import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findNode } from "../../scripts/other-node.js";
import { startChromium, startFirefox } from "../browsers.js";
import { ROOT, run, sandbox } from "../sandbox.js";
import { PASSED } from "./smoke.js";

const box = sandbox();
afterAll(box.remove);

const ASYNC_OUTCOME = [[1, 2, 3], "enough", "TimeoutError"];

/** Bun and Deno publish their own builds on npm. */
async function fromNpm(name, major) {
  const project = box.emptyProject();
  await run(project, ["npm", "install", `${name}@${major}`]);
  return join(project, "node_modules/.bin", name);
}

test.for([
  ["Node 20", () => findNode(20)],
  ["Node 24", () => findNode(24)],
  // conda-forge builds it without Temporal, so this one comes from npm.
  ["Node 26", () => findNode(26, "Temporal")],
  ["Bun", () => fromNpm("bun", 1)],
  ["Deno", () => fromNpm("deno", 2)],
])("the smoke suite passes on %s", async ([runtime, find]) => {
  const program = await find();
  // The suite writes to `process.env`.
  const command = runtime === "Deno" ? [program, "run", "--allow-env"] : [program];
  const outcomeOf = async (file) =>
    JSON.parse(
      await run(ROOT, [...command, `release/runtimes/${file}`], {
        DENO_NO_PACKAGE_JSON: "1",
        DENO_NO_UPDATE_CHECK: "1",
      }),
    );
  expect(await outcomeOf("main.js")).toEqual({ runtime, ...PASSED });
  expect(await outcomeOf("async.js")).toEqual(ASYNC_OUTCOME);
  if (!/^Node 2[46]/.test(runtime)) return;
  const { checks, ...outcome } = await outcomeOf("modern.js");
  expect(outcome).toEqual({ temporal: runtime === "Node 26", failures: [] });
  expect(checks).toBeGreaterThan(10_000);
  // These engines have methods that the models of hashes and sets skip on Node 20.
  const models = await run(
    ROOT,
    [
      program,
      "node_modules/vitest/vitest.mjs",
      "run",
      "--project",
      "unit*",
      "tests/models/sets",
      "tests/models/hashes",
    ],
    { NO_COLOR: "1" },
  );
  expect(models).toMatch(/Test Files +2 passed/);
});

describe.for([
  ["Chromium", startChromium],
  // Code that has not been optimised yet takes the most stack.
  ["Chromium with no optimiser", (pages) => startChromium(pages, ["--js-flags=--no-turbofan --no-maglev"])],
  ["Firefox", startFirefox],
])("in headless %s", ([, start]) => {
  const PAGES = {
    "/modules": "<title>Modules</title>",
    "/tag": '<script src="/dist/polyfill/script.js"></script>',
  };
  let started;
  beforeAll(async () => void (started = await start(PAGES)));
  afterAll(() => started?.stop());

  test.for([
    ["/modules", 'import("/release/runtimes/main.js").then(({ outcome }) => outcome)', PASSED],
    ["/modules", 'import("/release/runtimes/async.js").then(({ outcome }) => outcome)', ASYNC_OUTCOME],
    ["/modules", 'import("/release/runtimes/nesting.js").then(({ failures }) => failures)', []],
    [
      "/tag",
      'import("/release/runtimes/smoke.js").then(({ smoke }) => smoke(RubyCollections))',
      { ...PASSED, checks: 20 },
    ],
  ])("the smoke suite passes when loaded by %s", async ([path, script, outcome]) => {
    const page = await started.browser.newPage();
    await page.goto(started.origin + path);
    expect(await page.evaluate(script)).toEqual(outcome);
  });
});
