// TypeDoc's search reads `?`, `#` and `::` as its own syntax, and has no sections or excerpts. Ours takes over its dialog.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { IndexEvent, PageEvent } from "typedoc";
import { KEYWORDS } from "./keywords.js";
import { memberRows, sectionRows } from "./rows.js";

/** Returns a function that writes the search, once the site is built. */
export function trackSearch(app) {
  const rows = [];
  app.renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults }) => {
    rows.unshift(...memberRows(searchResults, app.renderer.router));
  });
  app.renderer.on(PageEvent.END, (page) => {
    // The table of names has every name, so it would match every search.
    if (page.model.isDocument?.() && !page.model.frontmatter.unsearchable) rows.push(...sectionRows(page));
  });
  return (folder) => {
    for (const [name, keywords] of Object.entries(KEYWORDS))
      if (!rows.some((row) => row.keywords === keywords)) app.logger.warn(`keywords.js: there is no ${name}.`);
    return build({
      entryPoints: [fileURLToPath(new URL("dialog.js", import.meta.url))],
      outfile: resolve(folder, "assets/search.js"),
      banner: { js: `globalThis.SEARCH_ROWS = ${JSON.stringify(rows)};` },
      bundle: true,
      minify: true,
    });
  };
}
