import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("the console has everything loaded, and prints as irb does", () => {
  const input = ['["a", null].tally()', "(2).times().toA()", "A.fetch([], 1)", "range(1, 2)"].join("\n");
  const output = execFileSync(process.execPath, ["scripts/console.js"], { input, encoding: "utf8" });
  for (const line of [
    '=> {"a" => 1, nil => 1}',
    "=> [0, 1]",
    "IndexError: index 1 outside of array bounds: 0...0",
    "=> 1..2",
  ])
    expect(output).toContain(line);
});
