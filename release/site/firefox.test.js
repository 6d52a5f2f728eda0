import { afterAll, expect, test } from "vitest";
import { toHash } from "../../docs/playground/link.js";
import { startFirefox } from "../browsers.js";

const { browser, origin, stop } = await startFirefox();
afterAll(stop);

const page = await browser.newPage();
const texts = (selector) => page.$$eval(selector, (found) => found.map(({ textContent }) => textContent));
const eventually = (read) => expect.poll(read, { timeout: 60_000 });

test("search finds a method by a phrase, and Enter opens it", async () => {
  await page.goto(`${origin}/docs/site/index.html`);
  await page.click("#tsd-search-trigger");
  await page.type("#tsd-search-input", "sliding window");
  await eventually(async () => (await texts("#tsd-search-results .text"))[0]).toBe("RubyArray.eachCons");
  await page.keyboard.press("Enter");
  await eventually(() => page.url()).toMatch(/RubyArray.html#eachcons$/);
});

test("the playground runs its first example, and keeps what is typed", async () => {
  await page.goto(`${origin}/docs/site/playground/index.html`);
  await eventually(() => texts("#output samp")).toContain("=> 5432");
  await page.type(".cm-content", "/* mine */");
  await page.goto(`${origin}/docs/site/playground/index.html`);
  await page.select("#examples", "Your code");
  expect((await texts(".cm-content"))[0]).toContain("/* mine */");
});

test.for([
  [
    'import "ruby-collections/polyfill"; console.log([1, 1].tally()); [].fetch(1)',
    "Done. It threw an error.",
    ["new Map([[1, 2]])", expect.stringMatching(/^IndexError/)],
  ],
  ['setTimeout(() => { throw new Error("late") }), 1', "Done. It threw an error.", ["=> 1", "Error: late"]],
  ["const a = 1;\nconst a = 2;", expect.stringMatching(/^Cannot run: line 2/), []],
])("the playground runs %s", async ([code, status, output]) => {
  await page.goto("about:blank");
  await page.goto(`${origin}/docs/site/playground/index.html${toHash(code)}`);
  await page.click("#run");
  await eventually(() => texts("#status")).toEqual([status]);
  expect(await texts("#output samp")).toEqual(output);
});
