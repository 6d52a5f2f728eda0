import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startChromium } from "../chromium.js";
import { ROOT, run, sandbox } from "../sandbox.js";
import { PASSED } from "./smoke.js";

const box = sandbox();
afterAll(box.remove);

test.for([
  ["Node 20", "node@20", "node"],
  ["Node 24", "node@24", "node"],
  ["Node 26", "node@26", "node"],
  ["Bun", "bun@1", "bun"],
  ["Deno", "deno@2", "deno"],
])("the smoke suite passes on %s", async ([runtime, source, command]) => {
  const project = box.emptyProject();
  await run(project, ["npm", "install", source]);
  const program = join(project, "node_modules/.bin", command);
  const outcomeOf = async (file) =>
    JSON.parse(
      await run(ROOT, [program, `release/runtimes/${file}`], { DENO_NO_PACKAGE_JSON: "1", DENO_NO_UPDATE_CHECK: "1" }),
    );
  expect(await outcomeOf("main.js")).toEqual({ runtime, ...PASSED });
  if (!/^Node 2[46]/.test(runtime)) return;
  const { checks, ...outcome } = await outcomeOf("modern.js");
  expect(outcome).toEqual({ temporal: runtime === "Node 26", failures: [] });
  expect(checks).toBeGreaterThan(10_000);
  // These engines have methods that the models of hashes and sets skip on Node 20.
  const models = await run(
    ROOT,
    [program, "node_modules/vitest/vitest.mjs", "run", "tests/models/sets", "tests/models/hashes"],
    { NO_COLOR: "1" },
  );
  expect(models).toMatch(/Test Files +2 passed/);
});

describe("in headless Chromium", () => {
  const PAGES = {
    "/modules": "<title>Modules</title>",
    "/tag": '<script src="/dist/polyfill/script.js"></script>',
  };
  let chromium;
  beforeAll(async () => void (chromium = await startChromium(PAGES)));
  afterAll(() => chromium?.stop());

  test.for([
    ["/modules", 'import("/release/runtimes/main.js").then(({ outcome }) => outcome)', PASSED],
    [
      "/tag",
      'import("/release/runtimes/smoke.js").then(({ smoke }) => smoke(RubyCollections))',
      { ...PASSED, checks: 20 },
    ],
  ])("the smoke suite passes when loaded by %s", async ([path, script, outcome]) => {
    const page = await chromium.browser.newPage();
    await page.goto(chromium.origin + path);
    expect(await page.evaluate(script)).toEqual(outcome);
  });
});
