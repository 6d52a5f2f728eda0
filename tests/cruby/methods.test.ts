import "@ruby-collections/polyfill/set";
import { afterAll, expect, test } from "vitest";
import { LEFT_OUT } from "../../scripts/ruby-names.js";
import { SEED } from "../settings.js";
import { totals } from "./compare.js";
import { RUBY_VERSION } from "./ruby.js";
import { methodsNotIn, testSpecs } from "./seeded.js";
import { SPECS } from "./specs/index.js";

testSpecs(SPECS, "CRuby");

test("every public method of CRuby's classes is compared, or left out with a reason", () => {
  expect(methodsNotIn(SPECS)).toEqual(Object.keys(LEFT_OUT).sort());
});

afterAll(() => {
  const excused = [...totals.excused].map(([name, count]) => `\n  ${count} differ by design: ${name}`).join("");
  console.log(
    `CRuby ${RUBY_VERSION}, seed ${SEED}: ${SPECS.length} methods, ${totals.calls} CRuby calls, ${totals.comparisons} comparisons.${excused}`,
  );
});
