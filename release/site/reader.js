// A reader of the built site, in Chromium. Each test has a fresh page, which must not crash or ask another host.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeEach, expect } from "vitest";
import { startChromium } from "../browsers.js";
import { ROOT } from "../sandbox.js";

const chromium = await startChromium();
export const { origin } = chromium;
export const SITE = join(ROOT, "docs/site");
export const read = (path) => readFileSync(join(SITE, path), "utf8");
export let page, requests;
let crashes;

afterAll(chromium.stop);

beforeEach(async () => {
  [page, requests, crashes] = [await chromium.browser.newPage(), [], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => crashes.push(error.message));
});

afterEach(async () => {
  await page.close();
  expect(crashes).toEqual([]);
  expect(requests.filter((url) => /^http/.test(url) && !url.startsWith(`${origin}/docs/site/`))).toEqual([]);
});

export const open = (path) => page.goto(`${origin}/docs/site/${path}`);
export const status = (text) => page.locator("#status", { hasText: text }).waitFor();
export const output = () => page.locator("#output samp").allTextContents();

export async function write(code) {
  await page.locator(".cm-content").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
}

export async function run(code) {
  if (code) await write(code);
  await page.click("#run");
  await status("Done.");
  return output();
}
