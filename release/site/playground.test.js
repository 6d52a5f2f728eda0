import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeEach, expect, test } from "vitest";
import { collectExamples } from "../../docs/examples/collect.js";
import { toModule } from "../../docs/examples/rewrite.js";
import { toHash } from "../../docs/playground/link.js";
import { SKIP_SLOWEST } from "../../tests/settings.js";
import { open, origin, output, page, requests, run, SITE, status, write } from "./reader.js";

beforeEach(async () => {
  await open("playground/index.html");
  await status("Done.");
});

test("opens on an example, and runs what is typed, a statement at a time", async () => {
  expect(await output()).toContain("=> 5432");
  const code = `import { range } from "ruby-collections";
      const [a, b] = range(1, 2).toA();
      range(1, 2).toA().fetch(9);
      console.log("<img src=x>", [a]);
      await Promise.resolve(b)`;
  expect(await run(code)).toEqual([
    "a = 1",
    "b = 2",
    "IndexError: index 9 outside of array bounds: -2...2",
    "<img src=x> [1]",
    "=> 2",
  ]);
  expect(await page.locator("#output img").count()).toBe(0);
  expect(await run('import "ruby-collections/polyfill"; [1].sum()')).toEqual(["=> 1"]);
  expect(await run('"sum" in []')).toEqual(["=> false"]);
  await write("1 +");
  await page.click("#run");
  await status("Cannot run: line 1");
});

test("shows types, errors, and the keys of a path", async () => {
  await write('import { RubyArray } from "ruby-collections";\nconst text: string = RubyArray.of(1).sum();');
  await page.locator(".cm-lintRange-error", { hasText: "text" }).hover();
  await page.locator(".cm-diagnostic", { hasText: "'number' is not assignable to type 'string'" }).waitFor();
  await page.locator(".hover", { hasText: "const text: string" }).waitFor();

  await write('import { dig } from "ruby-collections";\ndig({ db: { host: "a", port: 1 } }, "db", ');
  await page.keyboard.type('"');
  await expect
    .poll(() => page.locator(".cm-completionLabel").allTextContents(), { timeout: 20_000 })
    .toEqual(["host", "port"]);
});

test("stops an endless loop, and endless output", async () => {
  await write("1; while (true) {}");
  await page.click("#run");
  await expect.poll(output).toEqual(["=> 1"]);
  await page.click("#stop");
  await status("Stopped.");
  await write("while (true) console.log(1)");
  await page.click("#run");
  await status("Stopped after 500 lines");
  expect(await run("2")).toEqual(["=> 2"]);
});

test("keeps the code in the link, which runs only when asked, and cannot reach the network", async () => {
  const code = `"é" + 1; await fetch("${origin}/README.md")`;
  await write(code);
  await page.waitForURL((url) => url.hash === toHash(code));
  const link = page.url();
  // As someone else would open it.
  await page.evaluate("localStorage.clear()");
  await page.goto("about:blank");
  await page.goto(link);
  await status("came from a link");
  expect([await page.locator(".cm-content").innerText(), page.workers().length < 2, await output()]).toEqual([
    code,
    true,
    [],
  ]);
  expect(await run()).toEqual(['=> "é1"', expect.stringMatching(/^TypeError: Failed to fetch/)]);
  requests.splice(0, Infinity, ...requests.filter((url) => !url.endsWith("README.md")));
  await open("playground/index.html#code=%");
  await status("no code that can be read");
});

test("shows what happens after the last statement, and says that something threw", async () => {
  const code = `async function main() { throw new Error("late"); } void main();
      void setTimeout(() => console.log([1]), 50); Object.freeze([0])[0] = 1;`;
  expect(await run(code)).toEqual(expect.arrayContaining(["Error: late", "[1]", expect.stringMatching(/^TypeError/)]));
  await status("2 errors");
});

test("hides the variables of a program that logs, keeps typed code, and names the line of a redeclaration", async () => {
  await run("const a = 1; console.log(a)");
  expect(await page.locator("#output .variable").isVisible()).toBe(false);
  await write("const a = 1;\nconst a = 2;");
  await page.selectOption("#examples", { index: 2 });
  await page.selectOption("#examples", "Your code");
  await page.click("#run");
  await status("Cannot run: line 2");
});

test("completes a whole key, and nothing after a closing quote", async () => {
  await write('import { dig } from "ruby-collections";\ndig({ "max-conn": 1 }, ');
  await page.keyboard.type('"max-co');
  await page.locator(".cm-completionLabel", { hasText: "max-conn" }).click();
  expect(await page.locator(".cm-content").innerText()).toContain('}, "max-conn"');
  await write("const a = ");
  await page.keyboard.type('"x"');
  await page.waitForTimeout(1000);
  expect(await page.locator(".cm-completionLabel").count()).toBe(0);
});

test("loads the compiler again after a failure", async () => {
  await page.route("**/language.js", (route) => route.abort());
  await page.reload();
  await status("did not load");
  await page.unroute("**/language.js");
  expect(await run()).toContain("=> 5432");
});

test.skipIf(SKIP_SLOWEST)("gives the results that the examples in the guides claim", { timeout: 300_000 }, async () => {
  const checks = `import { equal as $equal, inspect as $inspect } from "ruby-collections";
      void Object.assign(globalThis, {
        $same(a, b) { if (!$equal(a, b) && $inspect(a) !== $inspect(b)) throw new Error($inspect([a, b])); },
        $throws(call, text) {
          try { call(); } catch (error) { if (String(error).startsWith(text)) return; throw error; }
          throw new Error("no " + text);
        },
      });`;
  const failures = [];
  for (const example of collectExamples()) {
    if (!/^(README|docs)/.test(example.place) || /from "(?!ruby-collections)/.test(example.code)) continue;
    await page.evaluate((hash) => (globalThis.location.hash = hash), toHash(`${checks}\n${toModule(example)}`));
    await status("came from a link");
    await run();
    for (const error of await page.locator("#output .error samp").allTextContents())
      failures.push([example.place, error]);
  }
  expect(failures).toEqual([]);
});

test("works from a file, with no server", async () => {
  await page.goto(pathToFileURL(join(SITE, "playground/index.html")).href);
  await status("Done.");
  expect(await output()).toContain("=> 5432");
});

const typed = () => page.locator(".cm-content").innerText();

test.for([
  ["a reload", () => page.reload()],
  ["a copied link", () => page.click("#share")],
  ["a change to the example", () => page.locator(".cm-content").press("Space")],
])("keeps typed code through an example and %s", async ([, disturb]) => {
  await write("const mine = 1;");
  await page.selectOption("#examples", { index: 2 });
  await disturb();
  await page.selectOption("#examples", "Your code");
  expect(await typed()).toBe("const mine = 1;");
});

test("after hundreds of quick changes, the link holds the code in the editor", async () => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await write(`7${"0".repeat(300)}`);
  for (let i = 0; i < 300; i++) await page.keyboard.press("Backspace");
  await page.click("#share");
  await status("copied");
  expect(new URL(await page.evaluate("navigator.clipboard.readText()")).hash).toBe(toHash("7"));
  await page.waitForURL((url) => url.hash === toHash("7"), { timeout: 2000 });
});

test("blames a late error on the line that made it", async () => {
  await run(`setTimeout(() => { throw new Error("a") }, 10); void Promise.reject(new Error("b"));
    await new Promise((resolve) => setTimeout(resolve, 200)); null.c`);
  const errors = await page.locator("#output .error").allTextContents();
  expect(errors.sort()).toEqual([
    expect.stringMatching(/^1: setTimeout.*Error: a$/),
    expect.stringMatching(/^1: setTimeout.*Error: b$/),
    expect.stringMatching(/^2: .*null.cTypeError/),
  ]);
});

test("has a browser's console", async () => {
  const code = `import { range } from "ruby-collections";
    console.log("%s is %d%%", "a", 1.5, [2]); console.assert(true); console.assert(false, "no");
    console.group("g"); console.count(); console.count(); console.groupEnd();
    console.time("t"); console.timeEnd("t"); console.table(range(7, 8))`;
  expect(await run(code)).toEqual([
    "a is 1% [2]",
    "Assertion failed: no",
    "g",
    "  default: 1",
    "  default: 2",
    expect.stringMatching(/^t: [\d.]+ ms$/),
  ]);
  expect(await page.locator("#output td").allTextContents()).toEqual(["0", "7", "1", "8"]);
});
