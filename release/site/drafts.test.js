/* global document, location */
import { expect, test } from "vitest";
import { toHash } from "../../docs/playground/link.js";
import { SKIP_SLOWEST } from "../../tests/settings.js";
import { eventually, inBothBrowsers } from "./both.js";

const PLAYGROUND = "playground/index.html";
const code = async (page) => (await page.texts(".cm-line")).join("\n");
const stored = (page) => page.evaluate(() => Object.values(localStorage));
const status = async (page) => (await page.texts("#status"))[0];

async function type(page, text) {
  await page.focus(".cm-content");
  await page.control("a");
  await page.keyboard.type(text);
}

const choose = (page, index) =>
  page.$eval(
    "#examples",
    (list, at) => {
      list.selectedIndex = (at + list.length) % list.length;
      list.dispatchEvent(new Event("change"));
    },
    index,
  );

async function undo(page) {
  await page.focus(".cm-content");
  await page.control("z");
}

inBothBrowsers((newTab, served) => {
  async function playground() {
    // Drafts need no compiler, and it takes seconds to load.
    served["/docs/site/playground/language.js"] = "";
    const page = await newTab();
    await page.open(PLAYGROUND);
    return page;
  }

  test("undo never brings in the text of another document", async () => {
    const page = await playground();
    await type(page, "1");
    await page.keyboard.press("Home");
    await page.keyboard.type("2");
    await choose(page, 1);
    await choose(page, -1);
    await undo(page);
    expect([await code(page), await stored(page)]).toEqual(["1", ["1"]]);
  });

  test("two tabs that edit one draft each keep their own", async () => {
    const first = await playground();
    await type(first, "1");
    const second = await playground();
    await choose(second, -1);
    await type(second, "2");
    await first.bringToFront();
    await type(first, "3");
    await eventually(async () => (await stored(first)).sort()).toEqual(["2", "3"]);
  });

  test("a 21st draft drops none, and only Delete removes one", async () => {
    const page = await playground();
    for (let i = 0; i < 21; i++) await choose(page, 0).then(() => type(page, `${i}`));
    await page.control("a");
    await page.keyboard.press("Backspace");
    expect(await stored(page)).toHaveLength(21);
    await page.evaluate("window.confirm = () => true");
    await page.click("#delete");
    expect(await stored(page)).toHaveLength(20);
  });

  test("a reload straight after typing, and Back from a pasted link, bring your code", async () => {
    const page = await playground();
    await type(page, "12345");
    await page.reload();
    expect([await code(page), await status(page)]).toEqual(["12345", "Your code is back."]);
    await type(page, "678");
    await page.evaluate((hash) => void (location.hash = hash), toHash("9"));
    await eventually(() => status(page)).toContain("came from a link");
    await page.evaluate("history.back()");
    await eventually(() => code(page)).toBe("678");
    expect(await stored(page)).toEqual(["678"]);
  });

  test("it warns when the browser will not store the code", async () => {
    const page = await playground();
    await page.evaluate("void (Storage.prototype.setItem = () => { throw new Error('full') })");
    await type(page, "1");
    await page.waitForSelector("#warning", { visible: true });
    await page.reload();
    expect([await code(page), await status(page)]).toEqual(["1", "Your code is back."]);
  });

  test.for(SKIP_SLOWEST ? [1] : [1, 2])(
    "in random sequence %i, stored text changes only where its own tab edits it",
    async (seed) => {
      const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
      const tabs = [await playground(), await playground()];
      const drafts = (page) => page.evaluate(() => ({ ...localStorage }));
      const writers = new Map();
      let before = {};
      for (let step = 0; step < 40; step++) {
        const page = tabs[random(2)];
        await page.bringToFront();
        await eventually(() => drafts(page)).toEqual(before);
        const [shown, action] = [await code(page), random(6)];
        if (action < 2) await page.focus(".cm-content").then(() => page.keyboard.type(`${step % 10}`));
        else if (action === 2) await undo(page);
        else if (action === 3) await page.reload();
        else await choose(page, -random(4));

        const [after, now] = [await drafts(page), await code(page)];
        const isDraft = await page.evaluate(() => !document.getElementById("delete").hidden);
        const open = await page.evaluate("history.state.key");
        // A tab that was only reading another's draft gets its newest text.
        if (action === 3) expect(now).toBe(open && writers.get(open) !== page ? after[open] : shown);
        if (action <= 2 && isDraft && now !== shown) expect(Object.values(after)).toContain(now);
        for (const key of Object.keys(after)) if (!writers.has(key)) writers.set(key, page);
        for (const key of Object.keys(before).filter((each) => after[each] !== before[each]))
          expect([action <= 2, writers.get(key) === page, before[key], after[key]]).toEqual([true, true, shown, now]);
        before = after;
      }
      expect(writers.size).toBeGreaterThan(1);
    },
  );
});
