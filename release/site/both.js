// Runs the same tests in Chromium and in Firefox.
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from "vitest";
import { SKIP_SLOWEST } from "../../tests/settings.js";
import { startChromiumLikeFirefox, startFirefox } from "../browsers.js";

const BROWSERS = [["Chromium", startChromiumLikeFirefox], ...(SKIP_SLOWEST ? [] : [["Firefox", startFirefox]])];

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** A tab, with the few things that the tests do in one. */
async function tabOf(context, origin) {
  const page = await context.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  return Object.assign(page, {
    open: (path) => page.goto(`${origin}/docs/site/${path}`),
    texts: (selector) => page.$$eval(selector, (found) => found.map(({ textContent }) => textContent)),
    async control(key) {
      await page.keyboard.down("Control");
      await page.keyboard.press(key);
      await page.keyboard.up("Control");
    },
  });
}

/** Each test starts with empty storage. `served` replaces files of the site, by their address. */
export function inBothBrowsers(define) {
  describe.for(BROWSERS)("%s", ([, start]) => {
    const served = {};
    let running, context;
    beforeAll(async () => void (running = await start(served)));
    afterAll(() => running.stop());
    beforeEach(async () => void (context = await running.browser.createBrowserContext()));
    afterEach(async () => {
      for (const address of Object.keys(served)) delete served[address];
      await context.close();
    });
    define(() => tabOf(context, running.origin), served);
  });
}
