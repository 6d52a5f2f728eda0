import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { RUBY_NAMES } from "../../scripts/ruby-names.js";
import { PHRASES } from "./phrases.js";
import { open, origin, page, SITE } from "./reader.js";

test.for([
  ["each_slice", /eachSlice$/],
  ["slice!", /slice(Bang|!)"?$/],
  ["empty?", /isEmpty$/],
  ["sort", /rbSort$/],
  ["Array#each_slice", /RubyArray.eachSlice$/],
  ["Enumerator::Lazy", /Lazy$/],
  ["array.sort()", /RubyArray.rbSort$/],
  ["_.chunk", /eachSlice$/],
  ["keyBy", /indexBy$/],
  ["group by", /groupBy$/],
])("a search for %s finds ours first", async ([query, name]) => {
  await open("index.html");
  await page.click("#tsd-search-trigger");
  await page.fill("#tsd-search-input", query);
  expect(await page.locator("#tsd-search-results .text").first().innerText()).toMatch(name);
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

async function searchFor(query, address = `${origin}/docs/site/index.html`) {
  await page.goto(address);
  await page.click("#tsd-search-trigger");
  await page.fill("#tsd-search-input", query);
  await page.locator("#tsd-search-results li").first().waitFor();
}

test("a phrase finds its answer among the first five", async () => {
  await searchFor("sort");
  const missed = [];
  for (const [phrase, answer] of Object.entries(PHRASES)) {
    await page.fill("#tsd-search-input", phrase);
    const labels = (await page.locator("#tsd-search-results .text").allTextContents()).slice(0, 5);
    if (!labels.some((label) => answer.test(label.replace(/^\w+\./, "")))) missed.push(phrase);
  }
  expect(missed).toEqual([]);
});

test("Enter opens the first result, and one in a guide has an excerpt and opens at its section", async () => {
  await searchFor("left join");
  expect(await page.locator("#tsd-search-results .excerpt mark").first().innerText()).toBe("left");
  await page.keyboard.press("Enter");
  await page.waitForURL(/Recipes.html#join-two-lists-by-id$/);
});

test("a label says what to import, and no row comes twice, on a page opened as a file too", async () => {
  await searchFor("fetch", pathToFileURL(join(SITE, "index.html")).href);
  const rows = await page.locator("#tsd-search-results li").allTextContents();
  expect(rows).toContainEqual(expect.stringMatching(/^fetchruby-collections\/array/));
  expect([new Set(rows).size, rows.filter((row) => /array-ext|hash-ext|kernel|core\./.test(row))]).toEqual([
    rows.length,
    [],
  ]);
});
