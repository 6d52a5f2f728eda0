// What Ruby 4.1 adds, against a real 4.1. CRuby 4.0 decides everything else.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { LEFT_OUT } from "../../scripts/ruby-names.js";
import { disagreements, draw } from "./compare.js";
import { DIRECTIVE, directive, integer, noiseOf, testPacking } from "./packing.js";
import { RUBY_VERSION } from "./ruby.js";
import { methodsNotIn, shortest } from "./seeded.js";
import { SPECS, SPECS_OF_4_1 } from "./specs/index.js";
import { between, just, mostly, oneOf } from "./terms.js";

vi.hoisted(() => vi.stubEnv("RUBY_LINE", "4.1"));

test("every public method of CRuby 4.1's classes is compared, or left out with a reason", () => {
  expect(RUBY_VERSION).toMatch(/^4\.1\./);
  expect(methodsNotIn([...SPECS, ...SPECS_OF_4_1])).toEqual(Object.keys(LEFT_OUT).sort());
});

test.for(SPECS_OF_4_1)("$rubyClass $method does what CRuby 4.1 does", ({ rubyClass, method, receivers, forms }) => {
  const calls = forms.flatMap((form) => draw(rubyClass, method, receivers, form));
  expect(calls.length).toBeGreaterThan(0);
  expect(shortest(disagreements(calls))).toEqual([]);
});

const alignment = fc
  .tuple(
    just("x!", "@!"),
    just(..."12348cCsSiIlLqQjJnNvVdDfFeEgG", "16", "0", "s!", "l_", "s<", "C!", "*", "a", "U", "R"),
  )
  .map((parts) => ({ text: `${parts.join("")} `, values: [] }));
const edge = fc
  .tuple(between(5, 72), just(-1n, 0n, 1n), just(1n, -1n))
  .map(([bits, off, sign]) => sign * (2n ** BigInt(bits) + off));
const position = just("^", "^2", "^*").map((text) => ({ text, values: [] }));

testPacking(
  oneOf(
    DIRECTIVE,
    directive(just("R", "r"), integer),
    directive(just("R", "r"), edge),
    alignment,
    mostly(alignment, position),
  ),
  noiseOf("CsRrxx@^!!_<*02 #é"),
  { offsets: mostly(between(-3, 3), between(-30, 30)), buffers: just("", "a", "abc") },
);
