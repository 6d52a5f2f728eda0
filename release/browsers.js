import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import puppeteer from "puppeteer-core";
import { ROOT, run } from "./sandbox.js";

const TYPES = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Serves the checkout on loopback, with any extra pages, for a browser to look at. */
async function withServer(browser, pages = {}) {
  const server = createServer(async ({ url }, response) => {
    const body = (await pages[url]) ?? (await readFile(join(ROOT, decodeURI(url))).catch(() => undefined));
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(url)] ?? "text/html" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    browser,
    origin: `http://127.0.0.1:${server.address().port}`,
    async stop() {
      await browser.close();
      server.close();
    },
  };
}

const chromiumPath = async () => process.env.CHROMIUM ?? (await run(ROOT, ["which", "chromium"]));

export async function startChromium(pages, args = []) {
  return withServer(await chromium.launch({ executablePath: await chromiumPath(), args }), pages);
}

/** Chromium with Puppeteer's pages, so that one test can drive both browsers. */
export async function startChromiumLikeFirefox(pages) {
  const args = ["--no-sandbox", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  return withServer(await puppeteer.launch({ executablePath: await chromiumPath(), args }), pages);
}

/** Puppeteer's profile turns off updates and telemetry. With no DNS either, Firefox can reach only our server. */
const NO_BACKGROUND_NETWORKING = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.proxy.type": 0,
  "dom.push.connection.enabled": false,
};

/** Playwright drives only its own build of Firefox, so this one is Puppeteer's browser, with Puppeteer's pages. */
export async function startFirefox(pages) {
  const executablePath =
    process.env.FIREFOX ?? (await run(ROOT, ["sh", "-c", "command -v firefox-esr || command -v firefox"]));
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: NO_BACKGROUND_NETWORKING,
  });
  return withServer(browser, pages);
}
