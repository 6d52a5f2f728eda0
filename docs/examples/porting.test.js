// examples.test.js runs the TypeScript on this page, and checks which lint rule catches each trap.
import { expect, test } from "vitest";
import { rerun, ruby, rubyString } from "../../tests/cruby/ruby.js";
import { sectionsOf } from "./sections.js";
import { compileAndImport } from "./tables.js";
import { TABLED_TRAPS, TRAP_VALUES } from "./traps.js";

test.for(sectionsOf("porting.md"))("$name ends with Ruby's answer", ({ part, text, ruby, theirs, ours }) => {
  expect(ruby.map(rerun)).toEqual(ruby);
  expect(ours.slice(-theirs.length)).toEqual(theirs);
  if (part === "Idioms") return;
  expect(ours[0]).not.toBe(theirs[0]);
  expect(text).toMatch(/^(Caught by|No rule)/m);
});

// The values count as part of an answer, since some traps differ only in what they change.
const answerTo = (code) => `() => { ${TRAP_VALUES}; return inspect([${code}, list, cells, hash]); }`;
const { calls } = await compileAndImport(
  "porting",
  `import { inspect, RubyArray, RubyHash } from "ruby-collections";
  export const calls = [${TABLED_TRAPS.map(({ trap, right }) => `[${answerTo(trap)}, ${answerTo(right)}]`)}];`,
);

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error.name;
  }
}

test.for(TABLED_TRAPS)("$right gives Ruby's answer, and $trap does not", (row) => {
  const values = 'list, cells, empty, hash = [3, 1, 10], [[0, 1]], [], { "a" => 1 }';
  const [expected] = ruby([`eval(${rubyString(`${values}; [${row.ruby}, list, cells, hash].inspect`)})`]);
  const [trap, right] = calls[TABLED_TRAPS.indexOf(row)].map(outcomeOf);
  expect(right).toBe(expected);
  expect(trap).not.toBe(expected);
});
