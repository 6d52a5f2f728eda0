// TypeDoc's search reads `?`, `#` and `::` as its own syntax, and knows no Ruby. Ours takes over its dialog.
import { readFileSync, writeFileSync } from "node:fs";
import { IndexEvent, ReflectionKind } from "typedoc";
import { descriptionOf, textOf } from "./comments.js";

const FIRST_OWNERS = ["RubyArray", "RubyHash", "RubySet", "RubyRange", "Enumerable"];

function rubyNamesOf(member) {
  const sentence = /(?:Ruby|ActiveSupport)'s\s+(`[A-Z][^]*?`)\.(\s|$)/.exec(descriptionOf(member))?.[1] ?? "";
  return [...sentence.matchAll(/`[A-Z][\w:]*[#.]([^`]+)`/g)].map(([, name]) => name);
}

/** Classes and guides, then methods, then functions and the rest. */
function rankOf(member) {
  if (member.kindOf(ReflectionKind.Class | ReflectionKind.Document)) return 0;
  if (FIRST_OWNERS.includes(member.parent.name)) return 1 + FIRST_OWNERS.indexOf(member.parent.name);
  return member.parent.kindOf(ReflectionKind.Class) ? 10 : member.kindOf(ReflectionKind.Function) ? 11 : 12;
}

/** Returns a function that writes the search, once the site is built. */
export function trackSearch(app) {
  let rows;
  app.renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults }) => {
    rows = searchResults
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      .map((member) => ({
        name: member.name.replaceAll('"', ""),
        owner: member.parent.isProject() ? "" : member.parent.name,
        url: app.renderer.router.getFullUrl(member),
        kind: member.kind,
        ruby: member.isDocument() ? [] : rubyNamesOf(member),
        text: (member.isDocument() ? textOf(member.content) : descriptionOf(member)).replace(/\s+/g, " ").toLowerCase(),
      }));
  });
  const script = readFileSync(new URL("search.browser.js", import.meta.url), "utf8");
  return (folder) =>
    writeFileSync(`${folder}/assets/search.js`, `globalThis.SEARCH_ROWS = ${JSON.stringify(rows)};\n{\n${script}}`);
}
