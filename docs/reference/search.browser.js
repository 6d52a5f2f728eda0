/* global document */
const MOST_RESULTS = 10;
const camelCase = (name) => name.replace(/_(\w)/g, (_, letter) => letter.toUpperCase());

/** A lower number is a better match. */
function distance(row, owner, name) {
  if (owner && row.owner !== owner && row.owner !== `Ruby${owner}`) return Infinity;
  const [ours, wanted] = [row.name, camelCase(name)].map((each) => each.toLowerCase());
  const matches = [
    row.ruby.includes(name),
    row.name === name,
    ours === wanted || ours === `ruby${wanted}`,
    ours.startsWith(wanted) || row.ruby.some((each) => each.startsWith(name)),
    ours.includes(wanted),
    name.split(" ").every((word) => row.text.includes(word.toLowerCase())),
  ];
  return matches.includes(true) ? matches.indexOf(true) : Infinity;
}

const firstOfEach = (rows, keyOf) => [...Map.groupBy(rows, keyOf).values()].map(([first]) => first);

function search(query) {
  const [, owner, name] = /^(?:\w+::)?(?:([A-Z]\w*)[#.](?=.))?(.*)/.exec(query);
  const found = globalThis.SEARCH_ROWS.map((row) => ({ ...row, distance: distance(row, owner, name) }))
    .filter((row) => row.distance < Infinity)
    .sort((a, b) => a.distance - b.distance);
  if (found.length === 0 && owner) return search(name);
  // A method that several classes share comes once, and each name comes before any is repeated.
  const distinct = firstOfEach(found, (row) => `${row.name} ${row.kind} ${row.text}`);
  const leading = firstOfEach(
    distinct.filter((row) => row.distance < 2),
    (row) => row.name,
  );
  return [...new Set([...leading, ...distinct])].slice(0, MOST_RESULTS);
}

const element = (tag, fields, ...children) => {
  const made = Object.assign(document.createElement(tag), fields);
  made.append(...children);
  return made;
};

function resultFor({ name, owner, url }, index) {
  const label = element(
    "span",
    { className: "text" },
    element("span", { className: "parent" }, owner && `${owner}.`),
    name,
  );
  const link = element(
    "a",
    { tabIndex: -1, href: document.documentElement.dataset.base.replace(/\/?$/, "/") + url },
    label,
  );
  return element("li", { id: `result-${index}`, role: "option", ariaSelected: "false" }, link);
}

function start() {
  const [dialog, input, results, status] = ["", "-input", "-results", "-status"].map((part) =>
    document.getElementById(`tsd-search${part}`),
  );
  function show() {
    const query = input.value.trim();
    const rows = query ? search(query) : [];
    results.replaceChildren(...rows.map(resultFor));
    status.replaceChildren(...(query && rows.length === 0 ? [element("div", {}, `Nothing matches "${query}".`)] : []));
  }
  input.addEventListener("input", show);
  // A link within the page loads nothing, so the dialog would stay.
  results.addEventListener("click", () => dialog.dispatchEvent(new Event("cancel")));
  show();
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
else start();
