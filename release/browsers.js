import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { ROOT, run } from "./sandbox.js";

const TYPES = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Serves the checkout on loopback, with any extra pages, and starts a browser to look at it. */
export async function startChromium(pages = {}) {
  const server = createServer(async ({ url }, response) => {
    const body = pages[url] ?? (await readFile(join(ROOT, decodeURI(url))).catch(() => undefined));
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(url)] ?? "text/html" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? (await run(ROOT, ["which", "chromium"])),
  });
  return {
    browser,
    origin: `http://127.0.0.1:${server.address().port}`,
    async stop() {
      await browser.close();
      server.close();
    },
  };
}
