/* global document, location, open */
import { createSearch, excerptOf } from "./engine.js";

const element = (tag, fields, ...children) => {
  const made = Object.assign(document.createElement(tag), fields);
  made.append(...children);
  return made;
};

function resultFor({ name, owner, guide, entry, url, text, isSection }, index, query) {
  const prefix = owner ? `${owner}.` : guide ? `${guide}: ` : "";
  const address = document.documentElement.dataset.base.replace(/\/?$/, "/") + url;
  // It has no `href`, since an option of a list may not hold a link.
  const link = element(
    "a",
    { onclick: ({ ctrlKey, metaKey }) => (ctrlKey || metaKey ? open(address) : location.assign(address)) },
    element("span", { className: "text" }, element("span", { className: "parent" }, prefix), name),
    element("span", { className: "entry" }, entry ?? ""),
    element(
      "span",
      { className: "excerpt" },
      ...excerptOf(text, query, isSection).map((piece, i) => (i % 2 ? element("mark", {}, piece) : piece)),
    ),
  );
  return element("li", { id: `result-${index}`, role: "option", ariaSelected: "false" }, link);
}

function start() {
  const [dialog, input, results, status] = ["", "-input", "-results", "-status"].map((part) =>
    document.getElementById(`tsd-search${part}`),
  );
  let search;
  function show() {
    const query = input.value.trim();
    const rows = query ? (search ??= createSearch(globalThis.SEARCH_ROWS))(query) : [];
    input.setAttribute("aria-activedescendant", "");
    results.replaceChildren(...rows.map((row, index) => resultFor(row, index, query)));
    status.replaceChildren(...(query && rows.length === 0 ? [element("div", {}, `Nothing matches "${query}".`)] : []));
  }
  input.addEventListener("input", show);
  // TypeDoc opens a result that was chosen with the arrow keys.
  input.addEventListener("keydown", ({ key, isComposing }) => {
    if (key === "Enter" && !isComposing && !input.getAttribute("aria-activedescendant"))
      results.querySelector("a")?.click();
  });
  // A link within the page loads nothing, so the dialog would stay.
  results.addEventListener("click", () => dialog.dispatchEvent(new Event("cancel")));
  show();
  if (dialog.open && input.dataset.entered === "true") results.querySelector("a")?.click();
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
