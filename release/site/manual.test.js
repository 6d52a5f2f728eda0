// The built site, as a reader meets it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeEach, describe, expect, test } from "vitest";
import { collectExamples } from "../docs/examples/collect.js";
import { toModule } from "../docs/examples/rewrite.js";
import { toHash } from "../docs/playground/link.js";
import { RUBY_NAMES } from "../scripts/ruby-names.js";
import { startChromium } from "./chromium.js";
import { ROOT } from "./sandbox.js";

const { browser, origin, stop } = await startChromium();
const SITE = join(ROOT, "docs/site");
const read = (path) => readFileSync(join(SITE, path), "utf8");
let page, requests, crashes;

afterAll(stop);

beforeEach(async () => {
  [page, requests, crashes] = [await browser.newPage(), [], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => crashes.push(error.message));
});

afterEach(async () => {
  await page.close();
  expect(crashes).toEqual([]);
  expect(requests.filter((url) => /^http/.test(url) && !url.startsWith(`${origin}/docs/site/`))).toEqual([]);
});

const PLUMBING = /this:|"~|\b(Self|SelfAnd|Answer|Key|List|Dict|Stream|Steps|Row|NoInfer|Sought)<|EntryHint|nothing:/;

const open = (path) => page.goto(`${origin}/docs/site/${path}`);
const status = (text) => page.locator("#status", { hasText: text }).waitFor();
const output = () => page.locator("#output samp").allTextContents();

async function write(code) {
  await page.locator(".cm-content").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
}

async function run(code) {
  if (code) await write(code);
  await page.click("#run");
  await status("Done.");
  return output();
}

describe("the playground", () => {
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
      "=> nil",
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
    const link = await page.evaluate("location.href");
    await page.goto("about:blank");
    await page.goto(link);
    await status("came from a link");
    expect([await page.locator(".cm-content").innerText(), page.workers().length < 2, await output()]).toEqual([
      code,
      true,
      [],
    ]);
    expect(await run()).toEqual(['=> "é1"', expect.stringMatching(/^TypeError: Failed to fetch/)]);
    requests = requests.filter((url) => !url.endsWith("README.md"));
    await open("playground/index.html#code=%");
    await status("no code that can be read");
  });

  test("shows what happens after the last statement, and says that something threw", async () => {
    const code = `async function main() { throw new Error("late"); } void main();
      void setTimeout(() => console.table([1]), 50); Object.freeze([0])[0] = 1;`;
    expect(await run(code)).toEqual(
      expect.arrayContaining(["Error: late", "0: 1", expect.stringMatching(/^TypeError/)]),
    );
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

  test("gives the results that the examples in the guides claim", { timeout: 300_000 }, async () => {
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
});

describe("the manual", () => {
  test("every example has a link", () => {
    const pages = readdirSync(SITE, { recursive: true })
      .filter((name) => name.endsWith(".html"))
      .map(read);
    const count = (pattern) => pages.reduce((total, html) => total + (html.match(pattern)?.length ?? 0), 0);
    expect(count(/<a class="run" href="(\.\.\/)*playground\/index.html#code=/g)).toBe(count(/<code class="ts">/g));
    expect(count(/<code class="ts">/g)).toBeGreaterThan(1000);
  });

  test.for([
    ["functions/hash-ext.deepMerge.html", '=> {"db" => {"host" => "a", "port" => 1}}'],
    ["documents/Sets.html", "=> true"],
  ])("an example in %s opens, and runs", async ([path, result]) => {
    await open(path);
    expect(requests.filter((url) => url.includes("playground"))).toEqual([]);
    await page.locator("a.run").first().click();
    await status("came from a link");
    expect(await run()).toContain(result);
  });

  test("the sidebar has guides, then classes, then functions, and a class has families", async () => {
    await open("classes/core.RubyArray.html");
    await page.locator("#tsd-nav-container a").first().waitFor();
    const top = (await page.locator("#tsd-nav-container > li").allInnerTexts()).map((text) => text.trim());
    const marks = ["Getting started", "Porting Ruby", "RubyArray", "RubyHash", "Array functions", "Helper types"];
    expect(top.filter((text) => marks.includes(text))).toEqual(marks);
    expect(await page.locator(".families h3").allInnerTexts()).toEqual(
      expect.arrayContaining(["Looking up", "Grouping"]),
    );
    expect((await page.locator(".families dd").allInnerTexts()).filter((text) => !text.trim())).toEqual([]);
  });

  test.for([
    ["each_slice", /eachSlice$/],
    ["slice!", /slice(Bang|!)"?$/],
    ["empty?", /isEmpty$/],
    ["sort", /rbSort$/],
    ["Array#each_slice", /RubyArray.eachSlice$/],
    ["Enumerator::Lazy", /Lazy$/],
  ])("a search for %s finds ours first", async ([query, name]) => {
    await open("index.html");
    await page.click("#tsd-search-trigger");
    await page.fill("#tsd-search-input", query);
    expect((await page.locator("#tsd-search-results li").first().innerText()).trim()).toMatch(name);
  });

  test("every name, in Ruby's spelling and ours, finds its method among the first three", async () => {
    await open("index.html");
    await page.click("#tsd-search-trigger");
    await page.fill("#tsd-search-input", "sort");
    await page.locator("#tsd-search-results li").first().waitFor();
    const queries = [...RUBY_NAMES].flatMap(([ruby, ours]) =>
      [ruby, ruby.replace(/^[\w:]+[#.]/, ""), ours].map((query) => [query, ours]),
    );
    const missed = await page.locator("#tsd-search").evaluate((dialog, all) => {
      const input = dialog.querySelector("input");
      return all.filter(([query, ours]) => {
        input.value = query;
        input.dispatchEvent(new Event("input"));
        return ![...dialog.querySelectorAll("li .text")].slice(0, 3).some((text) => text.lastChild.data === ours);
      });
    }, queries);
    expect(missed).toEqual([]);
  });

  test("a result on the current page closes the search", async () => {
    await open("classes/core.RubyArray.html");
    await page.click("#tsd-search-trigger");
    await page.fill("#tsd-search-input", "Array#fetch");
    await page.locator("#tsd-search-results a").first().click();
    await page.locator("#tsd-search").waitFor({ state: "hidden" });
    expect(page.url()).toMatch(/RubyArray.html#fetch$/);
  });

  test("the contents keep words in code font, and a function has its import line", async () => {
    await open("documents/Porting_Ruby.html");
    expect(await page.locator(".tsd-page-navigation a").allTextContents()).toEqual(
      expect.arrayContaining(["sort", "keys and values"]),
    );
    await open("functions/array-ext.sort.html");
    expect(await page.locator(".import").innerText()).toBe('import { sort } from "ruby-collections/array";');
  });

  test("on a phone, no guide and none of its tables scrolls sideways", async () => {
    await page.setViewportSize({ width: 390, height: 800 });
    for (const name of readdirSync(join(SITE, "documents"))) {
      await open(`documents/${name}`);
      const tooWide = await page
        .locator("html, .tsd-typography table")
        .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).length);
      expect(tooWide, name).toBe(0);
    }
  });

  async function callsOn(path) {
    await open(path);
    return page.locator(".call").allInnerTexts();
  }

  test.for([
    ["classes/core.RubyArray.html", "groupBy<K>(block: (element: T) => K): RubyHash<K, RubyArray<T>>"],
    ["classes/core.RubyHash.html", "groupBy<K2>(block: (element: [K, V]) => K2): RubyHash<K2, RubyArray<[K, V]>>"],
    ["classes/core.RubySet.html", "dup(): RubySet<T>"],
    ["classes/core.Lazy.html", "select(block: (element: T) => unknown): Lazy<T>"],
    ["classes/range.RubyRange.html", "select(block: (element: T) => unknown): RubyArray<T>"],
    ["interfaces/core.RubyRecord.html", "fetch<K extends keyof T>(key: K): T[K]"],
    ["functions/array-ext.groupBy.html", "groupBy<T, K>(source: Iterable<T>, block: (element: T) => K): Map<K, T[]>"],
  ])("%s shows %s", async ([path, signature]) => {
    const calls = await callsOn(path);
    expect(calls).toContain(signature);
    expect(calls.filter((call) => PLUMBING.test(call))).toEqual([]);
  });

  test("llms-full.txt has the same signatures, and says what each overload is for", () => {
    const reference = read("llms-full.txt").split("\n# Reference\n")[1];
    expect(reference).toContain("first(count: number): RubyArray<T> // Returns a list of up to `count` elements.");
    const lines = [...reference.matchAll(/^```text\n([^]*?)^```/gm)].flatMap(([, block]) => block.split("\n"));
    expect(lines.length).toBeGreaterThan(1000);
    expect(lines.filter((line) => PLUMBING.test(line))).toEqual([]);
  });

  test.for(["llms.txt", "llms-full.txt"])("%s starts with the names and the traps", (name) => {
    expect(
      read(name)
        .match(/^#+ .*/gm)
        .slice(0, 5),
    ).toEqual(["# ruby-collections", "## Porting Ruby", "### Blocks", "### Names", "### Lint rules"]);
    expect(read(name)).toContain(name === "llms.txt" ? "](sets.md)" : "### eachSlice");
  });
});
