/* global document, NodeFilter, Range */
import { expect, test } from "vitest";
import { eventually, inBothBrowsers } from "./both.js";

const INDEX = "/docs/site/assets/search.js";
const focusIsIn = (page, selector) => page.evaluate((within) => !!document.activeElement.closest(within), selector);

/** The names that are cut by the end of a line. */
function brokenNames() {
  const texts = document.createTreeWalker(document.querySelector(".col-content"), NodeFilter.SHOW_TEXT);
  const broken = [];
  while (texts.nextNode())
    for (const { 0: name, index } of texts.currentNode.data.matchAll(/[a-z]\w{7,}/gi)) {
      const range = new Range();
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + name.length);
      if (new Set([...range.getClientRects()].filter(({ width }) => width).map(({ top }) => top)).size > 1)
        broken.push(name);
    }
  return [
    ...broken,
    ...[...document.querySelectorAll(".col-content wbr")].map(({ parentNode }) => parentNode.textContent),
  ];
}

inBothBrowsers((newTab, served) => {
  async function opened(path, width = 1280) {
    const page = await newTab();
    await page.setViewport({ width, height: 800 });
    await page.open(path);
    await page.waitForSelector("#tsd-nav-container a");
    await page.waitForSelector(".col-content", { visible: true });
    return page;
  }

  test.for(["Enter", " "])("%j opens the menu of a narrow window, and Escape closes it", async (key) => {
    const page = await opened("documents/Sets.html", 600);
    await page.focus("#menu");
    await page.keyboard.press(key);
    await page.waitForSelector(".col-sidebar", { visible: true });
    expect(await focusIsIn(page, ".col-sidebar")).toBe(true);
    await page.keyboard.press("Escape");
    await page.waitForSelector(".col-sidebar", { hidden: true });
    expect(await focusIsIn(page, "#menu")).toBe(true);
  });

  test.for([600, 1280])("%i pixels wide, Tab and Enter reach the sidebar, where Ranges is in view", async (width) => {
    const page = await opened("classes/core.RubyArray.html", width);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await focusIsIn(page, "#tsd-nav-container")).toBe(true);
    expect(await (await page.$('#tsd-nav-container > li > a[href$="Ranges.html"]')).isIntersectingViewport()).toBe(
      true,
    );
  });

  test("search takes the start of a name, and a class before a method", async () => {
    const page = await opened("index.html");
    await page.click("#tsd-search-trigger");
    for (const [query, label] of Object.entries({
      digstr: "RubyArray.digStrict",
      groupB: "RubyArray.groupBy",
      fetch_v: "RubyArray.fetchValues",
      "hash fetch": "RubyHash.fetch",
      "hash transformV": "RubyHash.transformValues",
      "set union": "RubySet.union",
      "lodash chunk": "RubyArray.eachSlice",
      "last n items": "RubyArray.last",
      "largest item by a field": "RubyArray.maxBy",
      sortBy: "RubyArray.sortBy",
    })) {
      await page.control("a");
      await page.keyboard.type(query);
      expect.soft((await page.texts("#tsd-search-results .text"))[0], query).toBe(label);
    }
    expect((await page.texts(".excerpt"))[0]).toMatch(/^Returns the elements in the order/);
  });

  test("an Enter before the index has loaded is kept", async () => {
    let resolve;
    served[INDEX] = new Promise((release) => (resolve = release));
    const page = await newTab();
    page.open("index.html").catch(() => {});
    await page.waitForFunction("document.readyState !== 'loading' && window.app && document.body.style.display === ''");
    await page.click("#tsd-search-trigger");
    await page.keyboard.type("eachCons\n");
    resolve();
    await eventually(() => page.url()).toMatch(/#eachcons$/);
  });

  test("an index that fails to load says so", async () => {
    served[INDEX] = "";
    const page = await opened("index.html");
    expect((await page.texts("#tsd-search-status"))[0]).toContain("could not be loaded");
  });

  test("the reference names what a user imports, with summaries", async () => {
    const page = await opened("modules/array-ext.html");
    expect(await page.texts("h1")).toEqual(["ruby-collections/array"]);
    expect((await page.texts(".families dd")).join()).toContain("Returns the elements in the order");
    await page.open("functions/kernel.digStrict.html");
    expect(await page.texts(".tsd-breadcrumb li")).toEqual(["ruby-collections", "digStrict"]);
  });

  test.for([
    "functions/hash-ext.deepTransformValuesBang.html",
    "classes/core.RubyHash.html",
    "documents/Ruby_→_TypeScript.html",
    "documents/The_polyfill.html",
  ])("on a phone, %s keeps its names whole", async (path) => {
    expect(await (await opened(path, 390)).evaluate(brokenNames)).toEqual([]);
  });
});
