import { inspect } from "ruby-collections";
import { expect, test } from "vitest";
import { ruby } from "../../tests/cruby/ruby.js";
import { compileAndImport, returning, rowsUnder } from "./tables.js";

const idioms = rowsUnder("porting.md", "Idioms");
const traps = rowsUnder("porting.md", "Traps");

const RUBY_NAMES = 'a = [3, 1, 10]; w = ["x", "", "yz"]; h = Hash.new(0).merge("k" => 1); g = {}; pairs = w.zip(a)';
const OUR_NAMES = `const a = RubyArray.of(3, 1, 10), w = RubyArray.of("x", "", "yz"), pairs = w.zip(a);
  const h = RubyHash.new<string, number>(0).set("k", 1), g = new RubyHash<string, RubyArray<number>>();`;

const cells = [...idioms.map((row) => row[2]), ...traps.flatMap((row) => [row[2], row[4]])];
const { runs } = await compileAndImport(
  "porting",
  `import { RubyArray, RubyHash } from "ruby-collections";
  export const runs = [${cells.map((cell) => `() => { ${OUR_NAMES} ${returning(cell)} }`)}];`,
);

const inRuby = (code) => ruby([`-> { ${RUBY_NAMES}; ${code} }.call.inspect`])[0];

function here(code) {
  try {
    return inspect(runs[cells.indexOf(code)]());
  } catch (error) {
    return error.name;
  }
}

test.for(idioms)("the idiom for %s gives Ruby's answer", ([, theirs, ours]) => {
  expect(here(ours)).toBe(inRuby(theirs));
});

test.for(traps)(
  "the trap in %s is as the guide says, and so is the way round",
  ([theirs, right, trap, wrong, ours]) => {
    expect([inRuby(theirs), here(trap), here(ours)]).toEqual([right, wrong, right]);
    expect(wrong).not.toBe(right);
  },
);
