import { PageEvent } from "typedoc";
import { addresses } from "../../scripts/addresses.js";
import { collectExamples } from "../examples/collect.js";
import { standingAlone } from "../examples/rewrite.js";
import { toHash } from "../playground/link.js";

// The Markdown is rendered with no page in sight, so the way up to the site's root is filled in afterwards.
const ROOT = "SITE_ROOT/";

/** Gives every example a link that opens it in the playground, and every page the links of its header. */
export function linkToPlayground(app, env = process.env) {
  // It is known only in a workflow, so that a fork links to itself.
  const repository = addresses(env, ".").repository?.url.replace(/^git\+|\.git$/g, "");
  const examples = new Map(collectExamples().map((example) => [example.code.trim(), example]));
  app.options.setValue("navigationLinks", {
    Reference: `${ROOT}documents/Reference.html`,
    Playground: `${ROOT}playground/index.html`,
    ...(repository && { Repository: repository }),
  });
  app.options.setValue("markdownItLoader", ({ renderer: { rules } }) => {
    const { fence } = rules;
    rules.fence = (tokens, index, ...rest) => {
      const { info, content } = tokens[index];
      const html = fence(tokens, index, ...rest);
      if (info !== "ts") return html;
      const href = `${ROOT}playground/index.html${toHash(standingAlone(examples.get(content.trim()) ?? { code: content }))}`;
      return `<div class="example">${html}<a class="run" href="${href}">Open in the playground</a></div>`;
    };
  });
  app.renderer.on(PageEvent.END, (page) => {
    if (repository)
      page.contents = page.contents.replace(/the repository(&#39;|')s git URL/, `<a href="${repository}">$&</a>`);
    page.contents = page.contents.replaceAll(ROOT, "../".repeat(page.url.split("/").length - 1));
  });
}
