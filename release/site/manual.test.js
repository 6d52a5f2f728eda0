import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { open, page, read, requests, run, SITE, status } from "./reader.js";

const PLUMBING = /this:|"~|\b(Self|SelfAnd|Answer|Key|List|Dict|Stream|Steps|Row|NoInfer|Sought)<|nothing:/;

test("every example has a link", () => {
  const pages = readdirSync(SITE, { recursive: true })
    .filter((name) => name.endsWith(".html"))
    .map(read);
  const count = (pattern) => pages.reduce((total, html) => total + (html.match(pattern)?.length ?? 0), 0);
  expect(count(/<a class="run" href="(\.\.\/)*playground\/index.html#code=/g)).toBe(count(/<code class="ts">/g));
  expect(count(/<code class="ts">/g)).toBeGreaterThan(1000);
});

test.for([
  ["functions/hash-ext.deepMerge.html", '=> { db: { host: "a", port: 1 } }'],
  ["documents/Sets.html", "=> true"],
])("an example in %s opens, and runs", async ([path, result]) => {
  await open(path);
  expect(requests.filter((url) => url.includes("playground"))).toEqual([]);
  await page.locator("a.run").first().click();
  await status("came from a link");
  expect(await run()).toContain(result);
});

test("at 1280 by 800, the guides and the reference are in view, and the header links to it", async () => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await open("documents/Getting_started.html");
  await page.locator("#tsd-nav-container a.current").waitFor();
  const top = (await page.locator("#tsd-nav-container > li").allInnerTexts()).map((text) => text.trim().split("\n")[0]);
  const marks = ["First steps", "Ranges", "Limits", "Reference", "RubyArray", "Array functions", "Helper types"];
  expect(top.filter((text) => marks.includes(text))).toEqual(marks);
  const bottomOf = (part) => part.boundingBox().then(({ y, height }) => y + height);
  const edge = Math.min(800, await bottomOf(page.locator(".site-menu")));
  expect(await bottomOf(page.locator("#tsd-nav-container").getByText("Reference"))).toBeLessThan(edge);
  expect(await page.locator("#menu").isVisible()).toBe(false);
  await page.locator("#tsd-toolbar-links").getByText("Reference").click();
  await page.locator(".col-content").getByRole("link", { name: "AsyncEnumerator" }).click();
  expect(await page.locator(".import").innerText()).toBe('import { AsyncEnumerator } from "ruby-collections/async";');
});

test("the sidebar has every guide", async () => {
  await open("index.html");
  await page.locator("#tsd-nav-container li").first().waitFor();
  const linked = await page
    .locator("#tsd-nav-container a")
    .evaluateAll((links) => links.map(({ href }) => decodeURI(href).split("/").at(-1)));
  expect(linked).toEqual(expect.arrayContaining(readdirSync(join(SITE, "documents"))));
});

test("a class has its import line, and its methods in families", async () => {
  await open("classes/core.RubyArray.html");
  expect(await page.locator(".import").innerText()).toBe('import { RubyArray } from "ruby-collections";');
  expect(await page.locator(".families h2").allInnerTexts()).toEqual(
    expect.arrayContaining(["Looking up", "Grouping"]),
  );
  expect((await page.locator(".families dd").allInnerTexts()).filter((text) => !text.trim())).toEqual([]);
});

test("the contents keep words in code font, and a function has its import line", async () => {
  await open("documents/Porting_Ruby.html");
  expect(await page.locator(".tsd-page-navigation a").allTextContents()).toEqual(
    expect.arrayContaining(["equals without hashCode", "break"]),
  );
  await open("functions/array-ext.sort.html");
  expect(await page.locator(".import").innerText()).toBe('import { sort } from "ruby-collections/array";');
});

test.for([390, 1280])("%i pixels wide, no guide and none of its tables scrolls sideways", async (width) => {
  await page.setViewportSize({ width, height: 800 });
  for (const name of readdirSync(join(SITE, "documents"))) {
    await open(`documents/${name}`);
    const tooWide = await page
      .locator("html, .tsd-typography table")
      .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).length);
    expect.soft(tooWide, name).toBe(0);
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
  expect(reference).toContain("first(count: number): RubyArray<T> // Returns a list of the first `count` elements");
  const lines = [...reference.matchAll(/^```text\n([^]*?)^```/gm)].flatMap(([, block]) => block.split("\n"));
  expect(lines.length).toBeGreaterThan(1000);
  expect(lines.filter((line) => PLUMBING.test(line))).toEqual([]);
});

test.for(["llms.txt", "llms-full.txt"])("%s starts with the names and the traps", (name) => {
  expect(
    read(name)
      .match(/^#+ .*/gm)
      .slice(0, 5),
  ).toEqual(["# ruby-collections", "## Porting Ruby", "### What every port needs", "### Blocks", "### Names"]);
  expect(read(name)).toContain(name === "llms.txt" ? "](sets.md)" : "### eachSlice");
});
