// examples.test.js runs the TypeScript on this page, and checks which lint rule catches each trap.
import { expect, test } from "vitest";
import { rerun, ruby, rubyString } from "../../tests/cruby/ruby.js";
import { rowsUnder, sectionsOf } from "./sections.js";
import { compileAndImport, compileAndRun } from "./tables.js";
import { TABLED_TRAPS, TRAP_VALUES } from "./traps.js";

test.for(sectionsOf("porting.md"))("$name ends with Ruby's answer", ({ part, text, ruby, theirs, ours }) => {
  expect(ruby.map(rerun)).toEqual(ruby);
  expect(ours.slice(-theirs.length)).toEqual(theirs);
  if (part === "Idioms") return;
  expect(ours[0]).not.toBe(theirs[0]);
  expect(text).toMatch(/^(Caught by|No rule)/m);
});

// The values count as part of an answer, since some traps differ only in what they change.
const answerTo = (code, values = TRAP_VALUES) => `() => { ${values}; return inspect([${code}, list, cells, hash]); }`;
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

function rubysAnswerTo(code) {
  const values = 'list, cells, empty, hash = [3, 1, 10], [[0, 1]], [], { "a" => 1 }';
  return ruby([`eval(${rubyString(`${values}; [(${code}), list, cells, hash].inspect`)})`])[0];
}

test.for(TABLED_TRAPS)("$right gives Ruby's answer, and $trap does not", (row) => {
  const expected = rubysAnswerTo(row.ruby);
  const [trap, right] = calls[TABLED_TRAPS.indexOf(row)].map(outcomeOf);
  expect(right).toBe(expected);
  expect(trap).not.toBe(expected);
});

const NATIVE_VALUES = 'const list = [3, 1, 10], cells = [[0, 1]], empty = list.take(0), hash = new Map([["a", 1]])';
const FIRST_FORMS = rowsUnder("porting.md", "What every port needs");
const FORMS = [...FIRST_FORMS, ...TABLED_TRAPS.map((row) => [row.ruby, row.right])];

test.for([
  ["on the classes", "", TRAP_VALUES, ([, form]) => form],
  ["under the polyfill", 'import "ruby-collections/polyfill";', NATIVE_VALUES, ([, form, other]) => other || form],
])("each row gives Ruby's answer %s, and the first forms need no `!`", async ([, setUp, values, formOf]) => {
  const sure = (row) => (FIRST_FORMS.includes(row) ? `(${formOf(row)}) satisfies {}` : formOf(row));
  const answers = await compileAndRun(
    "forms",
    `${setUp} import { equal, inspect, interval, range, RubyArray, RubyHash } from "ruby-collections";
    import { exactly } from "ruby-collections/array";
    import { modify } from "ruby-collections/hash";
    declare const console: { log(text: string): void };
    console.log(JSON.stringify([${FORMS.map((row) => `(${answerTo(sure(row), values)})()`)}]));`,
  );
  expect(answers).toEqual(FORMS.map(([code]) => rubysAnswerTo(code)));
});
