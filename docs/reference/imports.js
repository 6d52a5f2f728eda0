import * as root from "../../dist/index.js";

const ENTRIES = {
  "array-ext": "/array",
  "hash-ext": "/hash",
  async: "/async",
  install: "/polyfill/install",
  testing: "/testing",
};

/** What a user imports a class, a function or a type from. */
export function entryOf({ name, parent }) {
  const home = parent.name.split("/").at(-1);
  const entry = ENTRIES[home] ?? (name in root || home !== "kernel" ? "" : undefined);
  return entry === undefined ? `@ruby-collections/${home}` : `ruby-collections${entry}`;
}

export function importLine(member) {
  return `import { ${member.name === "delete" ? "delete as remove" : member.name} } from "${entryOf(member)}";`;
}

const SUBJECTS = { kernel: "Values and paths", core: "Collections", range: "Ranges" };

/** The heading of a module's page. Three of them make up the main entry. */
export const titleOf = ({ name }) =>
  name in SUBJECTS ? `${SUBJECTS[name]} in ruby-collections` : `ruby-collections${ENTRIES[name.split("/").at(-1)]}`;
