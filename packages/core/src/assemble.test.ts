import { readdirSync, readFileSync } from "node:fs";
import { Enumerable, RubyArray } from "ruby-collections";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

test("a method's table says so, if arrays run another body, and names the file that has it", () => {
  const tables = readdirSync(new URL("enumerable/", import.meta.url)).map((file) => read(`enumerable/${file}`));
  const notes = [...tables.join().matchAll(/\/\/ An array runs the (?:body in (\S+)|native).*\s+(\w+)/g)];
  const replaced = Object.entries(Object.getOwnPropertyDescriptors(Enumerable.prototype))
    .filter(([name, { value }]) => typeof value === "function" && value !== RubyArray.prototype[name])
    .map(([name]) => name);
  expect(["constructor", "inspect", ...notes.map(([, , name]) => name)].sort()).toEqual(replaced.sort());
  for (const [, file, name] of notes) if (file) expect(read(file)).toContain(`\n  ${name}(`);
});
