import axe from "axe-core";
import { expect, test } from "vitest";
import { open, page, status } from "./reader.js";

async function search() {
  await page.click("#tsd-search-trigger");
  await page.fill("#tsd-search-input", "fetch");
  await page.locator("#tsd-search-results li").first().waitFor();
}

const PLACES = [
  ["the home page", "index.html"],
  ["a guide", "documents/Ranges.html"],
  ["a class", "classes/range.RangeSet.html"],
  ["the search", "documents/Sets.html", search],
  ["the playground", "playground/index.html", () => status("Done.")],
];

test.for(PLACES)("axe finds nothing on %s, in either theme and at either width", async ([, path, prepare]) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(path);
  await page.locator("h1").first().waitFor();
  await prepare?.();
  await page.evaluate(axe.source);
  const found = [];
  for (const colorScheme of ["light", "dark"])
    for (const width of [390, 1280]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await page.evaluate("Promise.all(document.getAnimations().map((each) => each.finished))");
      const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'], preload: false })");
      for (const { id, nodes } of violations)
        found.push(
          `${colorScheme} ${width}: ${id} in ${nodes.length}, such as ${nodes[0].html} ${nodes[0].any[0]?.message}`,
        );
    }
  expect(found).toEqual([]);
});
