import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runNode } from "../node.js";

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));

// Not a snapshot, since nothing should update it: a released entry never gains or loses a name.
const NAMES = read("polyfill-names.json");

test("every entry of the polyfill has a list", () => {
  const entries = Object.keys(read("../../package.json").exports).filter((entry) => entry.startsWith("./polyfill"));
  expect(Object.keys(NAMES).sort()).toEqual(entries.map((entry) => entry.slice(2)).sort());
});

test.for(Object.keys(NAMES))("%s installs exactly the names in its list", (entry) => {
  const installed = runNode(`
    const types = [Array, Map, Set, Object, Number, BigInt, String, Function];
    const namesOn = (type) => Object.getOwnPropertyNames(type.prototype);
    const before = types.map(namesOn);
    await import("ruby-collections/${entry}");
    const added = types.map((type, i) => [type.name, namesOn(type).filter((name) => !before[i].includes(name)).sort()]);
    console.log(JSON.stringify(Object.fromEntries(added.filter(([, names]) => names.length > 0))));
  `);
  expect(installed).toEqual(NAMES[entry]);
});
