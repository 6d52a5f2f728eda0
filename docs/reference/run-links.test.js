import { readFileSync } from "node:fs";
import { Application, PageEvent } from "typedoc";
import { expect, test } from "vitest";
import { linkToPlayground } from "./run-links.js";

const GUIDE = readFileSync(new URL("../guides/getting-started.md", import.meta.url), "utf8");

async function builtWith(env) {
  const app = await Application.bootstrap({}, []);
  linkToPlayground(app, env);
  const page = { url: "documents/Getting_started.html", contents: GUIDE };
  app.renderer.trigger(PageEvent.END, page);
  return { header: app.options.getValue("navigationLinks"), text: page.contents };
}

test("built in a workflow, the header and the install step link to its repository", async () => {
  const { header, text } = await builtWith({
    GITHUB_SERVER_URL: "https://git.example",
    GITHUB_REPOSITORY: "owner/name",
  });
  expect(header.Repository).toBe("https://git.example/owner/name");
  expect(text).toContain(`<a href="https://git.example/owner/name">the repository's git URL</a>`);
});

test("built anywhere else, neither does", async () => {
  const { header, text } = await builtWith({});
  expect([Object.keys(header), text]).toEqual([["Reference", "Playground"], GUIDE]);
});
